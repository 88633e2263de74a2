// Which rows of a run lie near to another row. These kernels have the memory to themselves.
import { allocate, commit, F64s, freeAll, I32s, nowhere } from "./arrays";
import { blockCosts } from "./simd";
import { BLOCK, inBlocks } from "./state";

/** The rows, in blocks. */
export let rowBlocks: F64s = nowhere<f64>();
/** What `findWithin` has found. */
export let foundRows: I32s = nowhere<i32>();
export let foundCosts: F64s = nowhere<f64>();

let width: i32 = 0;
let point: F64s = nowhere<f64>();
let laneCosts: F64s = nowhere<f64>();

export function reserveNeighbours(rows: i32, columns: i32): bool {
  freeAll();
  width = columns;
  rowBlocks = allocate<f64>(inBlocks(rows) * columns);
  foundRows = allocate<i32>(rows);
  foundCosts = allocate<f64>(rows);
  point = allocate<f64>(columns);
  laneCosts = allocate<f64>(BLOCK);
  return commit();
}

/** Lists the rows from `start` up to `end` whose squared distance from `row` is within `bound`. */
export function findWithin(row: i32, start: i32, end: i32, bound: f64): i32 {
  const own = rowBlocks.from((row & ~(BLOCK - 1)) * width + (row & (BLOCK - 1)));
  for (let j = 0; j < width; j++) point[j] = own[j * BLOCK];
  const costs = laneCosts;
  let found = 0;
  for (let first = start & ~(BLOCK - 1); first < end; first += BLOCK) {
    blockCosts(rowBlocks.from(first * width), point, width, costs);
    for (let other = max(first, start), last = min(first + BLOCK, end); other < last; other++) {
      if (costs[other - first] > bound) continue;
      foundRows[found] = other;
      foundCosts[found++] = costs[other - first];
    }
  }
  return found;
}
