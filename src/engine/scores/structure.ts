// Whether rows fall into groups, or are one cloud however skewed or stretched.
import {
  emptyMatrix,
  evenlyWeighted,
  indexes,
  pickColumns,
  presentIn,
  type Matrix,
  type WeightedRows,
} from "../../common/matrix";
import { extent } from "../../common/numbers";
import { partOf, stretch, type Steps } from "../../common/progress";
import { total } from "../assignment";
import { overallMean } from "../data/means";
import { pointsOf, type Points } from "../data/points";
import { principalComponents, project, type Components } from "../data/principal-components";
import { seededRandom, type Random } from "../data/random";
import { roughClusters, roughObjective } from "../search/rough";
import { acrossBorders } from "./borders";
import { cleanestBorder } from "./contact";
import { hasDip, pooledDip } from "./dip";
import { estimateFrom } from "./reference-data";

/** Groups show at a k near their own number, which need not be the k that was asked for. */
const LADDER = [2, 3, 4, 6, 9, 14, 21, 32];
const HIGHEST_K = 100;
const FEWEST_PER_CLUSTER = 3;
const COMPONENTS = { ladder: 8, most: 30, rowsForEach: 5 };
/** Of the largest variance: clusters do not follow a column with less, and no distance notices a component. */
const LEAST_VARIANCE = { column: 0.5, component: 0.001 };
/** In standard errors: what proves groups by itself, and the pooled dip that bears out a lead over noise. */
const EVIDENCE = { dip: 3.2, border: 3.6, pooled: 1.5 };
const REFERENCES = { first: 2, all: 12 };
/** Groups leave less over than noise does, by so many standard errors and this share besides. */
const MARGIN = { errors: 3, share: 0.04 };
/**
 * A small table proves little either way, and gets the benefit of the doubt: any pooled dip will do,
 * and clusters that look apart need no more lead than this, however much a few rows of noise vary.
 */
const SMALL = { rows: 50, lead: 0.15, rowsPerError: 14 };
/** Apart from the streams that the noise is drawn from. */
const STREAM = -2;

export interface StructureTest {
  k: number;
  seed: number;
  /** Where they are known already. */
  components?: Components;
  /** The clusters that were found, for each row. */
  labels?: Int32Array;
  /** Those need not be round. */
  takeAnyShape?: boolean;
  /** They are well apart by their own scores. */
  lookApart?: boolean;
  /** Tags have gaps by their nature, so a dip among them shows nothing. */
  hasTags?: boolean;
}

/** The rows on their first principal components, with no value missing. */
export function condensed(data: Matrix, seed: number, components?: Components): Matrix {
  const borne = Math.max(Math.floor(data.rows / COMPONENTS.rowsForEach), COMPONENTS.ladder);
  const axes = components ?? principalComponents(evenlyWeighted(data), seed);
  return project(data, axes, Math.min(borne, COMPONENTS.most));
}

/**
 * Groups have thin stretches between them. One sure dip will do: between the clusters that were
 * found, in a column by itself, or between the clusters of k-means at some k. Small groups have too
 * few rows for that, so slighter dips will do too if the rows divide better than noise.
 */
export function* showsGroups(data: Matrix, test: StructureTest): Steps<boolean> {
  const { k: ownK, seed, labels, takeAnyShape, lookApart, hasTags } = test;
  const all = condensed(data, seed, test.components);
  const view = takeAnyShape ? all : pickColumns(all, weightier(all, LEAST_VARIANCE.component));
  const random = seededRandom(seed, STREAM);
  const bordersOf = (rows: Matrix, clusters: Int32Array): Float64Array[] =>
    hasTags ? [] : acrossBorders(rows, clusters, random);

  const found = labels && ownK <= HIGHEST_K ? bordersOf(view, labels) : [];
  if (!hasTags) {
    if (hasThinBorder(found) || hasSplitColumn(data)) return true;
    if (labels && takeAnyShape && cleanestBorder(view, labels) > EVIDENCE.border) return true;
  }

  const ks = [...new Set([Math.min(ownK, HIGHEST_K), ...LADDER])].filter(
    (k) => k === 2 || (k > 2 && k * FEWEST_PER_CLUSTER <= data.rows),
  );
  function* dividesAt(k: number): Steps<boolean> {
    // k centres span k - 1 directions, and further components would drown the signal.
    const rows = pickColumns(view, indexes(Math.min(k - 1, COMPONENTS.ladder, view.columns)));
    const points = pointsOf(rows);
    if (points.picks.length <= k) return true;
    const { labels: rough, tally } = yield* roughClusters(points, k, seed);
    const borders = bordersOf(rows, rough);
    if (hasThinBorder(borders, ks.length)) return true;

    const pooled = Math.max(pooledDip(borders), k === ownK ? pooledDip(found) : 0);
    if (!hasTags && pooled <= (data.rows > SMALL.rows ? EVIDENCE.pooled : 0)) return false;
    return yield* beatsNoise(points, tally.objective, {
      k,
      seed,
      lookApart: lookApart && k === ownK,
    });
  }
  for (const [index, k] of ks.entries()) {
    if (yield* partOf("scoring", stretch(index, ks.length), dividesAt(k))) return true;
  }
  return false;
}

/** The more are tried, the deeper one dip is by chance. */
function errorsAmong(tries: number): number {
  return Math.sqrt(EVIDENCE.dip ** 2 + 2 * Math.log(tries));
}

function hasThinBorder(borders: readonly Float64Array[], rounds = 1): boolean {
  return borders.some((places) => hasDip(places, errorsAmong(rounds * borders.length), 0, 1));
}

/** Among columns of equal variance, as z-scores are, the first components need not point along a split one. */
function hasSplitColumn(data: Matrix): boolean {
  const places = weightier(data, LEAST_VARIANCE.column);
  return places.some((j) => hasDip(presentIn(data, j).sort(), errorsAmong(places.length)));
}

/** The columns that have at least this share of the largest variance. */
function weightier(data: Matrix, share: number): number[] {
  const variances = Array.from(deviationsOf(evenlyWeighted(data)), (deviation) => deviation ** 2);
  const { highest } = extent(variances);
  return [...variances.keys()].filter((j) => variances[j] >= share * highest);
}

/**
 * Of all even spreads and round clouds, even noise divides best (after SigClust; Liu and others,
 * 2008). A skewed cloud divides better still, which is why this alone is no proof.
 */
function* beatsNoise(
  points: Points,
  objective: number,
  { k, seed, lookApart }: StructureTest,
): Steps<boolean> {
  const deviations = deviationsOf(points);
  const own = Math.log(objective);
  const leads: number[] = [];
  for (let draw = 1; draw <= REFERENCES.all; draw++) {
    const noise = noiseLike(points, deviations, seededRandom(seed, draw));
    leads.push(Math.log(yield* roughObjective(noise, k, seed)) - own);
    if (draw >= REFERENCES.first && estimateFrom(leads).mean < MARGIN.share) return false;
  }
  const { mean, error } = estimateFrom(leads);
  if (lookApart && points.picks.length <= SMALL.rows && mean > SMALL.lead) return true;
  const errors = Math.min(MARGIN.errors, points.picks.length / SMALL.rowsPerError);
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
  for (let row = 0, at = 0; at < values.length; row++) {
    for (let j = 0; j < columns; j++, at++)
      squares[j] += rows.weights[row] * (values[at] - mean[j] || 0) ** 2;
  }
  const weight = total(rows.weights);
  return squares.map((sum) => Math.sqrt(sum / weight));
}
