// A copy of the centres in blocks, for the kernels that change one centre at a time.
import { allocate, F64s, nowhere } from "./arrays";
import { blockCosts } from "./simd";
import { BLOCK, centreAt, columns, inBlocks, k } from "./state";

let blocks: F64s = nowhere<f64>();
let pointCosts: F64s = nowhere<f64>();

export function reserveLiveCentres(mostCentres: i32): void {
  blocks = allocate<f64>(inBlocks(mostCentres) * columns);
  pointCosts = allocate<f64>(inBlocks(mostCentres));
}

export function copyCentres(): void {
  for (let label = 0; label < inBlocks(k); label++) {
    const centre = centreAt(min(label, k - 1));
    const live = liveCentre(label);
    for (let j = 0; j < columns; j++) live[j * BLOCK] = centre[j];
  }
}

/** Its coordinates lie BLOCK apart. */
export function liveCentre(label: i32): F64s {
  return blocks.from((label & ~(BLOCK - 1)) * columns + (label & (BLOCK - 1)));
}

/** The point's cost at each of them, until the next call. */
export function liveCosts(point: F64s): F64s {
  for (let first = 0; first < k; first += BLOCK) {
    blockCosts(blocks.from(first * columns), point, columns, pointCosts.from(first));
  }
  return pointCosts;
}
