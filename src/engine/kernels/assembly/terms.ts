// Distances between rows with gaps, over the columns that both have.
import { allocate, F64s, nowhere } from "./arrays";
import { block, laneCosts, laneTotals, loadBlock } from "./exact";
import { addSharedRoots, sharedCosts } from "./simd";
import { BLOCK, columns, labels, rowAt, weights } from "./state";

export let columnWeights: F64s = nowhere<f64>();
/** As `laneTotals`, of the weights of the rows that could be compared. */
export let laneNeighbours: F64s = nowhere<f64>();
let laneShares: F64s = nowhere<f64>();

export function reserveSharedDistances(mostCentres: i32): void {
  columnWeights = allocate<f64>(columns);
  laneNeighbours = allocate<f64>(BLOCK * mostCentres);
  laneShares = allocate<f64>(BLOCK);
}

/** As `sumDistances`, with each cost scaled up to the weight of `all` the columns. */
export function sumSharedDistances(first: i32, clusters: i32, leading: i32, all: f64): void {
  laneTotals.clear(BLOCK * clusters);
  laneNeighbours.clear(BLOCK * clusters);
  loadBlock(first);
  for (let row = 0; row < leading; row++) {
    const own = labels[row] * BLOCK;
    sharedCosts(block, rowAt(row), columnWeights, columns, laneCosts, laneShares);
    addSharedRoots(
      laneCosts,
      laneShares,
      all,
      weights[row],
      laneTotals.from(own),
      laneNeighbours.from(own),
    );
  }
}
