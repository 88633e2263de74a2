// Distances in full precision, from a block of rows to one point after another.
import { allocate, F64s, I32s, nowhere } from "./arrays";
import { addCapped, addRoots, blockCosts, capPair, fillPair, keepLowest, pairCosts } from "./simd";
import { BLOCK, centreAt, columns, costs, k, labels, rowAt, rows, spend, weights } from "./state";

export let block: F64s = nowhere<f64>();
export let laneCosts: F64s = nowhere<f64>();
/** For each row of the block. */
export let nearestLabels: F64s = nowhere<f64>();
export let lowestCosts: F64s = nowhere<f64>();
export let secondCosts: F64s = nowhere<f64>();
/** A block of sums for each centre. */
export let laneTotals: F64s = nowhere<f64>();

export function reserveExact(mostCentres: i32): void {
  block = allocate<f64>(BLOCK * columns);
  laneCosts = allocate<f64>(BLOCK);
  nearestLabels = allocate<f64>(BLOCK);
  lowestCosts = allocate<f64>(BLOCK);
  secondCosts = allocate<f64>(BLOCK);
  laneTotals = allocate<f64>(BLOCK * mostCentres);
}

/** Finds the nearest two centres of `count` rows, at most a block: `list[places[0]]` and so on. */
export function findNearest(list: I32s, places: I32s, count: i32): void {
  for (let lane = 0; lane < BLOCK; lane += 2) {
    loadLanes(lane, list[places[min(lane, count - 1)]], list[places[min(lane + 1, count - 1)]]);
  }
  clearNearest();
  for (let label = 0; label < k; label++) {
    blockCosts(block, centreAt(label), columns, laneCosts);
    keepLowest(laneCosts, label, lowestCosts, secondCosts, nearestLabels);
  }
  spend(BLOCK, 6 + columns + k * (0.6 + 0.15 * columns));
}

export function clearNearest(): void {
  for (let lane = 0; lane < BLOCK; lane++) {
    nearestLabels[lane] = 0;
    lowestCosts[lane] = secondCosts[lane] = Infinity;
  }
}

/** Sets each row's cost at its own centre, and gives the objective. */
export function measure(): f64 {
  const own = labels,
    last = rows - 1;
  for (let row = 0; row <= last; row += 2) {
    const next = min(row + 1, last);
    pairCosts(
      rowAt(row),
      centreAt(own[row]),
      rowAt(next),
      centreAt(own[next]),
      columns,
      costs.from(row),
    );
  }
  return objective();
}

/** Lowers each row's cost to that at the first centre, where that is lower. Gives the objective. */
export function capCosts(): f64 {
  const centre = centreAt(0),
    last = rows - 1;
  for (let row = 0; row <= last; row += 2) {
    pairCosts(rowAt(row), centre, rowAt(min(row + 1, last)), centre, columns, laneCosts);
    capPair(laneCosts, costs.from(row));
  }
  return objective();
}

function objective(): f64 {
  laneTotals.clear(BLOCK);
  for (let first = 0; first < rows; first += BLOCK) {
    addCapped(costs.from(first), costs.from(first), weights.from(first), laneTotals);
  }
  spend(rows, 3 + 0.5 * columns);
  let sum: f64 = 0;
  for (let lane = 0; lane < BLOCK; lane++) sum += laneTotals[lane];
  return sum;
}

/** For each of the first `count` centres, leaves in `laneTotals` what `capCosts` would give. */
export function tryCentres(count: i32): void {
  laneTotals.clear(BLOCK * count);
  for (let first = 0; first < rows; first += BLOCK) {
    loadBlock(first);
    for (let label = 0; label < count; label++) {
      blockCosts(block, centreAt(label), columns, laneCosts);
      addCapped(laneCosts, costs.from(first), weights.from(first), laneTotals.from(label * BLOCK));
    }
  }
  spend(rows, 2 + 0.6 * columns + count * (0.5 + 0.15 * columns));
}

/** Leaves in `laneTotals` the weighted distances from a block to the leading rows, by cluster. */
export function sumDistances(first: i32, clusters: i32, leading: i32): void {
  laneTotals.clear(BLOCK * clusters);
  loadBlock(first);
  for (let row = 0; row < leading; row++) {
    blockCosts(block, rowAt(row), columns, laneCosts);
    addRoots(laneCosts, weights[row], laneTotals.from(labels[row] * BLOCK));
  }
}

export function loadBlock(first: i32): void {
  for (let lane = 0; lane < BLOCK; lane += 2) {
    loadLanes(lane, min(first + lane, rows - 1), min(first + lane + 1, rows - 1));
  }
}

export function loadLanes(lane: i32, row: i32, nextRow: i32): void {
  fillPair(rowAt(row), rowAt(nextRow), columns, block.from(lane));
}
