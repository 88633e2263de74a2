import { columnOf, emptyMatrix, type WeightedRows } from "../../common/matrix";
import { partOf, stretch, type Steps } from "../../common/progress";
import { total } from "../assignment";
import { overallMean } from "../data/means";
import { pointsOf, type Points } from "../data/points";
import { project, type Components } from "../data/principal-components";
import { evenSample, seededRandom, type Random } from "../data/random";
import { estimateFrom, roughObjective } from "./reference-data";

/** Groups show at a k near their own number, which need not be the k that was asked for. */
const LADDER = [2, 3, 4, 6, 9, 14, 21, 32];
const HIGHEST_K = 100;
const MOST_COMPONENTS = 8;
const SAMPLE = { rows: 1_500, perCluster: 15 };
/** With fewer distinct rows, even plain groups could be chance. */
const FEWEST = { rows: 12, perCluster: 3 };
const REFERENCES = { first: 2, all: 12 };
/** Groups leave less over than noise does, by so many standard errors and this share besides. */
const MARGIN = { errors: 3, share: 0.04 };
/** A small table proves little either way, and gets the benefit of the doubt. */
const ROWS_PER_ERROR = 14;
/** Clusters that look apart need no more lead than this, however much a few rows of noise vary. */
const PLAIN = { lead: 0.15, mostRows: 50 };

export interface StructureTest {
  k: number;
  seed: number;
  /** Whether the clusters that were found are well apart by their own scores. */
  looksApart?: boolean;
}

/**
 * Whether the rows are shown to be one even spread or one cloud. Of all such shapes, even noise
 * divides best, so rows that at no k divide better than noise of the same variances have no groups
 * (after SigClust; Liu and others, 2008). k centres span k - 1 directions, so only that many
 * components are used: the others would drown the signal.
 */
export function* lacksGroups(
  rows: WeightedRows,
  components: Components,
  { k: askedK, seed, looksApart = false }: StructureTest,
): Steps<boolean> {
  const ownK = Math.min(askedK, HIGHEST_K);
  const size = Math.max(SAMPLE.rows, SAMPLE.perCluster * ownK);
  const { data, weights } = evenSample(rows, size, seededRandom(seed));
  if (data.rows < FEWEST.rows || hasSplitColumn({ data, weights })) return false;

  const ks = [...new Set([ownK, ...LADDER])].filter((k) => k > 1);
  for (const [index, k] of ks.entries()) {
    const points = pointsOf(project(data, components, Math.min(k - 1, MOST_COMPONENTS)), weights);
    if (k > 2 && k * FEWEST.perCluster > points.picks.length) continue;
    const trial = beatsNoise(points, { k, seed, looksApart: looksApart && k === ownK });
    if (yield* partOf("scoring", stretch(index, ks.length), trial)) return false;
  }
  return true;
}

function* beatsNoise(points: Points, { k, seed, looksApart }: StructureTest): Steps<boolean> {
  if (points.picks.length <= k) return true;
  const deviations = deviationsOf(points);
  const own = Math.log(yield* roughObjective(points, k, seed));
  const leads: number[] = [];
  for (let draw = 1; draw <= REFERENCES.all; draw++) {
    const noise = noiseLike(points, deviations, seededRandom(seed, draw));
    leads.push(Math.log(yield* roughObjective(noise, k, seed)) - own);
    if (draw >= REFERENCES.first && estimateFrom(leads).mean < MARGIN.share) return false;
  }
  const { mean, error } = estimateFrom(leads);
  if (looksApart && points.picks.length <= PLAIN.mostRows && mean > PLAIN.lead) return true;
  const errors = Math.min(MARGIN.errors, points.picks.length / ROWS_PER_ERROR);
  return !(mean <= errors * error + MARGIN.share);
}

/** Even noise with exactly these deviations, which takes out much of the chance. */
function noiseLike({ data, weights }: Points, deviations: Float64Array, random: Random): Points {
  const noise = emptyMatrix(data.rows, data.columns);
  noise.values.forEach((_, at, all) => (all[at] = random()));
  const factors = deviationsOf({ data: noise, weights }).map((own, j) => deviations[j] / own);
  noise.values.forEach((value, at, all) => (all[at] = value * factors[at % data.columns]));
  return pointsOf(noise, weights);
}

function deviationsOf(rows: WeightedRows): Float64Array {
  const { values, columns } = rows.data;
  const mean = overallMean(rows).values;
  const squares = new Float64Array(columns);
  values.forEach((value, at) => {
    squares[at % columns] +=
      rows.weights[Math.floor(at / columns)] * (value - mean[at % columns]) ** 2;
  });
  const weight = total(rows.weights);
  return squares.map((sum) => Math.sqrt(sum / weight));
}

/** Of even noise, which no single cloud falls below: its looseness, and the logarithm's error at one row. */
const EVEN_NOISE = { looseness: 0.8, error: 1.45 };
const SPLIT_MARGIN = { errors: 2, share: 0.3 };
/** Flags and tags split by their nature. */
const FEWEST_VALUES = 12;
/** Of the largest variance. Clusters do not follow a column with less. */
const LEAST_VARIANCE = 0.5;

interface Shape {
  variance: number;
  /** Kurtosis less the squared skewness and 1, which is 0 only for two points. */
  looseness: number;
}

/**
 * Whether one of the weightier columns falls into two humps by itself. Among columns of equal
 * variance, as z-scores are, the first components need not point along it.
 */
function hasSplitColumn({ data, weights }: WeightedRows): boolean {
  const columns = Array.from({ length: data.columns }, (_, j) => columnOf(data, j));
  const shapes = columns.map((values) => shapeOf(values, weights));
  const largest = shapes.reduce((most, { variance }) => Math.max(most, variance || 0), 0);
  const errors = SPLIT_MARGIN.errors + Math.sqrt(2 * Math.log(data.columns));
  return shapes.some(({ variance, looseness }, j) => {
    const { size } = new Set(columns[j]);
    const lead = Math.log(EVEN_NOISE.looseness / looseness);
    const needed = Math.max((errors * EVEN_NOISE.error) / Math.sqrt(size), SPLIT_MARGIN.share);
    return size >= FEWEST_VALUES && variance >= LEAST_VARIANCE * largest && lead > needed;
  });
}

function shapeOf(values: Float64Array, weights: Float64Array): Shape {
  const meanOf = (term: (value: number) => number): number => {
    let [sum, weight] = [0, 0];
    values.forEach((value, row) => {
      if (Number.isNaN(value)) return;
      sum += weights[row] * term(value);
      weight += weights[row];
    });
    return sum / weight;
  };
  const mean = meanOf((value) => value);
  const variance = meanOf((value) => (value - mean) ** 2);
  const moment = (power: number): number =>
    meanOf((value) => ((value - mean) / Math.sqrt(variance)) ** power);
  return { variance, looseness: Math.max(moment(4) - moment(3) ** 2 - 1, 0) };
}
