// How many rows a silhouette can afford to compare. Work is counted in rough nanoseconds.
import type { Matrix } from "../../common/matrix";
import { euclidean } from "../distances/euclidean";
import { pairWorkOf, type Geometry } from "../geometry/geometry";
import { filledShare, isSparse } from "../geometry/sparse";

const EXACT = { rows: 10_000, work: 5e9 };
const SAMPLE = { rows: 5_000, work: 0.6e9 };
/** Where a fair estimate for every row takes more, it may have up to `mostWork`. */
const PER_ROW = { work: 0.4e9, mostWork: 3e9, fair: 200, fairPerCluster: 10, fewest: 30 };

export interface SilhouettePlan {
  isExact: boolean;
  /** Otherwise, the mean is that of a sample of so many, */
  sample: number;
  /** and each row is measured against so many others. */
  panel: number;
}

/** `pairWork` is as `workOfSums` gives it. */
export function silhouettePlan(rows: number, k: number, pairWork: number): SilhouettePlan {
  const isExact = pairWork === 0 || (rows <= EXACT.rows && rows * rows * pairWork <= EXACT.work);
  const affordable = (work: number): number => work / (rows * pairWork);
  const fair = Math.max(PER_ROW.fair, PER_ROW.fairPerCluster * k);
  const panel = Math.max(
    affordable(PER_ROW.work),
    Math.min(fair, affordable(PER_ROW.mostWork)),
    PER_ROW.fewest,
  );
  return {
    isExact,
    sample: Math.min(Math.sqrt(SAMPLE.work / pairWork), SAMPLE.rows),
    panel: Math.min(panel, SAMPLE.rows),
  };
}

/** What `distanceSums` takes for each pair of these rows; 0 where it needs no pairs. */
export function workOfSums(data: Matrix, geometry: Geometry): number {
  if (geometry.isQuadratic) return 0;
  if (isSparse(geometry, data)) return 6 + 0.3 * filledShare(data) * data.columns;
  if (!isSummedInKernels(geometry)) return pairWorkOf(geometry, data);
  return 2 + data.columns * (geometry === euclidean ? 0.2 : 0.4);
}

export function isSummedInKernels(geometry: Geometry): boolean {
  const { terms, scalesUp } = geometry;
  return geometry === euclidean || Boolean(scalesUp) || terms?.areSquares === false;
}
