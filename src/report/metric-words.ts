// How each distance, and what follows from it, is spoken of.
import type { Model } from "../analysis/model/model";
import { isEuclidean, shapeMetric } from "../engine/geometry/metric";
import type { Scale } from "../table/scaling/scaling";

type Metric = Model["metric"];

interface MetricWords {
  /** Follows "with". */
  name: string;
  /** The heading of the objective. */
  objective: string;
  /** Follows "in". Unset where a distance has the units of the scaled columns. */
  units?: string;
}

const SQUARES = "Sum of squares";
const DISTANCES = "Sum of distances";

const WORDS: Record<Metric, MetricWords> = {
  euclidean: { name: "Euclidean distance", objective: SQUARES },
  sqeuclidean: { name: "squared Euclidean distance", objective: SQUARES },
  cityblock: { name: "city-block distance", objective: DISTANCES },
  cosine: oneMinus("cosine distance", "cosine"),
  "abs-cosine": oneMinus("absolute cosine distance", "|cosine|"),
  pearson: oneMinus("Pearson correlation distance", "r"),
  "abs-pearson": oneMinus("absolute Pearson correlation distance", "|r|"),
  spearman: oneMinus("Spearman rank correlation distance", "rho"),
  kendall: oneMinus("Kendall rank correlation distance", "tau"),
  angle: {
    name: "the angle between rows as distance",
    objective: "Sum of angles",
    units: "radians",
  },
  tanimoto: {
    name: "Tanimoto distance",
    objective: DISTANCES,
    units: "terms of Tanimoto distance",
  },
  haversine: {
    name: "great-circle (haversine) distance, in straight-line km and not by road",
    objective: "Sum of squared km",
    units: "straight-line km (not by road)",
  },
  custom: {
    name: "a program's own distance function",
    objective: DISTANCES,
    units: "the units of the distance function",
  },
};

const SCALED_UNITS: Record<Scale, string> = {
  none: "the data's own units",
  zscore: "standard deviations",
  minmax: "shares of each column's range",
  robust: "interquartile ranges",
  rows: "standard deviations of each row",
};

const SHAPE_UNITS = {
  deviations: "Standard deviations from row mean",
  ranks: "Ranks within the row, as z-scores",
  proportions: "Multiples of the row's typical size",
};

/** For where the metric is not known. */
export const ANY_OBJECTIVE = "Variation within clusters";

export function metricName(metric: Metric): string {
  return WORDS[metric].name;
}

export function objectiveName(metric: Metric): string {
  return WORDS[metric].objective;
}

/** Whether a row's cost is the square of its distance, and not that distance itself. */
export function sumsSquares(metric: Metric): boolean {
  return isEuclidean(metric) || metric === "haversine";
}

/** Whether a centre is its rows' plain mean, and the objective their sum of squares about it. */
export function hasPlainMeans({ metric, method }: Model): boolean {
  return isEuclidean(metric) && method !== "kmedians";
}

export function weighsColumns({ columns, columnWeights }: Model): boolean {
  return columnWeights !== undefined || columns.some(({ weight = 1 }) => weight !== 1);
}

export function distanceUnits(model: Model): string {
  const { metric, scale, columns } = model;
  return [
    WORDS[metric].units ?? SCALED_UNITS[scale],
    metric === "cityblock" ? ", added over the columns" : "",
    columns.some(({ log }) => log) ? ", after taking logarithms" : "",
    weighsColumns(model) ? ", with the columns' weights" : "",
  ].join("");
}

/** Of a row's values, where only its shape is seen. */
export function shapeUnits(metric: Metric): string {
  return SHAPE_UNITS[shapeMetric(metric)?.shape ?? "deviations"];
}

function oneMinus(name: string, likeness: string): MetricWords {
  const cost = `1 - ${likeness}`;
  return { name: `${name} (${cost})`, objective: `Sum of ${cost}`, units: `terms of ${cost}` };
}
