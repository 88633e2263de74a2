// How what follows from the distance and the scaling is spoken of.
import type { Model } from "../../analysis/model/model";
import { methodOf } from "../../analysis/options/options";
import { distanceOf, type Metric } from "../../engine/geometry/metric";
import type { Scale } from "../../table/scaling/scaling";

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

export function objectiveName(metric: Metric["kind"] | Model["metric"]): string {
  return distanceOf(metric).words.objective;
}

/** Whether a centre is its rows' plain mean, and the objective their sum of squares about it. */
export function hasPlainMeans(model: Model): boolean {
  return Boolean(distanceOf(model.metric).isEuclidean) && !methodOf(model).usesMedians;
}

export function weighsColumns({ columns, columnWeights }: Model): boolean {
  return columnWeights !== undefined || columns.some(({ weight = 1 }) => weight !== 1);
}

export function distanceUnits(model: Model): string {
  const { metric, scale, columns } = model;
  const { units = SCALED_UNITS[scale], afterUnits = "" } = distanceOf(metric).words;
  return [
    units,
    afterUnits,
    columns.some(({ log }) => log) ? ", after taking logarithms" : "",
    weighsColumns(model) ? ", with the columns' weights" : "",
  ].join("");
}

/** Of a row's values, where only its shape is seen. */
export function shapeUnits(metric: Model["metric"]): string {
  return SHAPE_UNITS[distanceOf(metric).shape ?? "deviations"];
}
