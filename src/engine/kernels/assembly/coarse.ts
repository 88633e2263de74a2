// A copy of the rows and centres on a grid of 16-bit integers, where distances are several times
// cheaper, and exact. Rounding moves a point by at most √columns / 2 steps, so by the triangle
// inequality a true distance lies within √columns steps of the coarse one.
//
// The grid covers a ball around most of the rows. A row outside it gets no coarse distances. A
// centre outside is pulled onto it, which brings it no farther from any row inside: it can then
// be ruled out, but not be taken for the nearest.
import { allocate, F32s, F64s, I32s, nowhere } from "./arrays";
import { BATCH } from "./bounds";
import { coarseNearest, fillLanes, snap } from "./simd";
import {
  BLOCK,
  centreAt,
  columns,
  inBlocks,
  k,
  rowAt,
  rows,
  spend,
  squaredDistance,
} from "./state";

/** In steps. Twice this fits 16 bits, and the square of twice this fits 31. */
const RADIUS: f64 = 15_800;
/** As a row's squared length, it makes all its distances NaN. */
const OUTSIDE: i32 = -2_000_000_000;
/** As a centre's squared length, it makes one that is never near. */
const NOWHERE: i32 = 1_500_000_000;
/** Covers the roundings of floats on the way, which are below 0.01 steps. */
const ROUNDING: f64 = 0.05;

export let origin: F64s = nowhere<f64>();
/** No row is farther from the origin. */
export let farthest: f64 = 0;
export let step: f64 = 0;
/** In steps. */
export let error: f64 = 0;
/** How far a row may be from each centre, beyond its coarse distance. */
export let excess: F64s = nowhere<f64>();

let words: i32 = 0;
let coarseRows: I32s = nowhere<i32>();
let coarseCentres: I32s = nowhere<i32>();
let blocks: I32s = nowhere<i32>();

export function reserveCoarse(mostCentres: i32): void {
  words = (columns + 1) >> 1;
  step = 0;
  origin = allocate<f64>(columns);
  excess = allocate<f64>(mostCentres);
  coarseRows = allocate<i32>(rows * (words + 1) + 3);
  coarseCentres = allocate<i32>((mostCentres + 1) * (words + 1));
  blocks = allocate<i32>(BATCH * (words + 4));
}

export function hasGrid(): bool {
  return step > 0;
}

/** Lays the grid over a ball of this radius around `origin`. */
export function layGrid(radius: f64): void {
  step = radius / RADIUS;
  error = sqrt(f64(columns)) + ROUNDING;
  const perUnit = 1 / step;
  let largest: f64 = 0;
  for (let row = 0; row < rows; row++) {
    const coarse = coarseRows.from(row * (words + 1));
    const cost = snap(rowAt(row), origin, perUnit, 1, columns, coarse);
    largest = select(cost, largest, cost > largest);
    if (cost <= radius * radius) continue;
    coarse.clear(words);
    coarse[words] = OUTSIDE;
  }
  farthest = sqrt(largest);
}

export function snapCentre(label: i32): void {
  if (!hasGrid()) return;
  const reach = sqrt(squaredDistance(centreAt(label), origin)) / RADIUS;
  const coarse = coarseCentres.from(label * (words + 1));
  snap(centreAt(label), origin, 1 / max(step, reach), -2, columns, coarse);
  excess[label] = reach <= step ? error : Infinity;
}

/** The search takes two centres at a time. */
export function padCentres(): void {
  const spare = coarseCentres.from(k * (words + 1));
  spare.clear(words);
  spare[words] = NOWHERE;
}

/** For each row of the list. The arrays all go on to the end of the last block. */
export function findCoarsely(list: I32s, count: i32, labels: I32s, near: F32s, far: F32s): void {
  const stride = words + 1;
  const source = coarseRows;
  // All the blocks are filled first, so that the rows are fetched from memory side by side.
  for (let at = count; at < inBlocks(count); at++) list[at] = list[0];
  for (let first = 0; first < inBlocks(count); first += 4) {
    const four = list.from(first);
    const lanes = blockAt(first & ~(BLOCK - 1)).from(first & (BLOCK - 1));
    fillLanes(
      source.from(four[0] * stride),
      source.from(four[1] * stride),
      source.from(four[2] * stride),
      source.from(four[3] * stride),
      stride,
      lanes,
    );
  }
  for (let first = 0; first < count; first += BLOCK) {
    coarseNearest(
      blockAt(first),
      coarseCentres,
      (k + 1) & ~1,
      words,
      labels.from(first),
      near.from(first),
      far.from(first),
    );
  }
  spend(count, 5 + 0.5 * words + k * (0.12 + 0.06 * words));
}

function blockAt(firstRow: i32): I32s {
  return blocks.from(firstRow * (words + 4));
}
