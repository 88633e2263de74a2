// Costs that add a term for each column that both points have: its squared difference, or else its
// weight times the size of that difference (city block).
import { allocate, F64s, I32s, nowhere } from "./arrays";
import { block, laneCosts, laneTotals, loadBlock } from "./exact";
import { addScaled, addScaledUp, blockCosts, blockShares, blockTerms, pairTerms } from "./simd";
import { BLOCK, columns, labels, rowAt, rows, weights } from "./state";

export let columnWeights: F64s = nowhere<f64>();
/** As `laneTotals`, of the weights of the rows that could be compared. */
export let laneNeighbours: F64s = nowhere<f64>();
let laneShares: F64s = nowhere<f64>();
/** The weight of the columns that each row of the block has, which is all it shares with a whole row. */
let ownShares: F64s = nowhere<f64>();
let hasGap: I32s = nowhere<i32>();
let areSquares: bool = true;
/** Until terms are chosen, they are squares of rows that have no gaps. */
export let areChosen: bool = false;

export function reserveTerms(mostCentres: i32): void {
  areSquares = true;
  areChosen = false;
  columnWeights = allocate<f64>(columns);
  laneNeighbours = allocate<f64>(BLOCK * mostCentres);
  laneShares = allocate<f64>(BLOCK);
  ownShares = allocate<f64>(BLOCK);
  hasGap = allocate<i32>(rows);
}

/** Call it once the rows are loaded. */
export function chooseTerms(squares: bool): void {
  areSquares = squares;
  areChosen = true;
  for (let row = 0; row < rows; row++) {
    hasGap[row] = 0;
    for (let j = 0; j < columns; j++) hasGap[row] |= i32(isNaN(rowAt(row)[j]));
  }
}

/** Leaves in `laneCosts` the costs of the block's rows at this point. */
export function measureBlock(point: F64s): void {
  // Each call is inlined, and so has no choice left to make in its loop.
  if (!areChosen) blockCosts(block, point, columns, laneCosts);
  else if (areSquares) blockTerms(block, point, columnWeights, true, columns, laneCosts);
  else blockTerms(block, point, columnWeights, false, columns, laneCosts);
}

export function measurePair(a: F64s, fromA: F64s, b: F64s, fromB: F64s, into: F64s): void {
  if (areSquares) pairTerms(a, fromA, b, fromB, columnWeights, true, columns, into);
  else pairTerms(a, fromA, b, fromB, columnWeights, false, columns, into);
}

/** As `sumDistances`, where the cost is itself the distance. */
export function sumCosts(first: i32, clusters: i32, leading: i32): void {
  laneTotals.clear(BLOCK * clusters);
  loadBlock(first);
  for (let row = 0; row < leading; row++) {
    measureBlock(rowAt(row));
    addScaled(laneCosts, weights[row], BLOCK, laneTotals.from(labels[row] * BLOCK));
  }
}

/** As `sumDistances`, with each cost scaled up to the weight of `all` the columns. */
export function sumSharedDistances(first: i32, clusters: i32, leading: i32, all: f64): void {
  laneTotals.clear(BLOCK * clusters);
  laneNeighbours.clear(BLOCK * clusters);
  loadBlock(first);
  // The weights themselves serve as a point with no gaps.
  blockShares(block, columnWeights, columnWeights, columns, ownShares);
  for (let row = 0; row < leading; row++) {
    const totals = laneTotals.from(labels[row] * BLOCK);
    const neighbours = laneNeighbours.from(labels[row] * BLOCK);
    measureBlock(rowAt(row));
    if (hasGap[row]) blockShares(block, rowAt(row), columnWeights, columns, laneShares);
    const shares = hasGap[row] ? laneShares : ownShares;
    addScaledUp(laneCosts, areSquares, shares, all, weights[row], totals, neighbours);
  }
}
