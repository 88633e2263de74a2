// Lloyd's assignment step. Bounds skip most rows, the coarse grid settles most of the rest, and full
// precision decides the close calls. The labels are always those that full precision would give.
import { allocate, F32s, I32s, nowhere } from "./arrays";
import {
  BATCH,
  batch,
  batchSize,
  expiries,
  nextBatch,
  safeMargin,
  setMargin,
  usedUp,
} from "./bounds";
import { error, excess, findCoarsely, hasGrid, step } from "./coarse";
import { findNearest, lowestCosts, nearestLabels, secondCosts } from "./exact";
import { BLOCK, columns, labels, NO_LABEL, prefetchRow, rows, spend } from "./state";
import { moveRow } from "./sums";

/** For each row of the batch: its nearest centre, and its coarse distances to the nearest two. */
export let found: I32s = nowhere<i32>();
export let near: F32s = nowhere<f32>();
export let far: F32s = nowhere<f32>();
/** Places in the batch. */
let open: I32s = nowhere<i32>();
let closeCalls: I32s = nowhere<i32>();

/** How many more close calls the grid may leave before it is more trouble than help. */
let gridCredit: i32 = 0;

export function reserveAssign(): void {
  found = allocate<i32>(BATCH);
  near = allocate<f32>(BATCH);
  far = allocate<f32>(BATCH);
  open = allocate<i32>(BATCH);
  closeCalls = allocate<i32>(BATCH);
}

export function trustGrid(): void {
  gridCredit = hasGrid() ? 2 * BATCH : -1;
}

/**
 * Moves each row to its nearest centre, ties to the lower label, and gives how many moved. With a
 * leeway, it may instead be one that is farther by up to that share.
 */
export function assign(leeway: f64): i32 {
  let moved = 0;
  for (let next = 0; next < rows;) {
    next = nextBatch(next);
    moved += settle(gridCredit >= 0 ? sortOutCoarsely(leeway) : leaveAllOpen());
  }
  spend(moved, 12 + 0.8 * columns);
  return moved;
}

/** Renews the margins, and lists the rows that move or are too close to call. Gives how many. */
function sortOutCoarsely(leeway: f64): i32 {
  findCoarsely(batch, batchSize, found, near, far);
  // The engine would read each of these from memory again for every row.
  const list = batch,
    size = batchSize,
    own = labels,
    limits = expiries,
    used = usedUp;
  const nearest = found,
    nearness = near,
    farness = far,
    beyond = excess,
    places = open;
  const slack = error,
    unit = step;
  let listed = 0;
  for (let at = 0; at < size; at++) {
    const row = list[at];
    const label = nearest[at];
    const margin = f64(farness[at]) - slack - (f64(nearness[at]) + beyond[label]);
    // Outside the grid the margin is NaN, which must count as not clear.
    const isClear = margin > -leeway * f64(nearness[at]);
    limits[row] = used[label] + margin * unit;
    nearest[at] = select(label, NO_LABEL, isClear);
    places[listed] = at;
    listed += i32(!isClear) | i32(label !== own[row]);
  }
  gridCredit = min(gridCredit + size, 64 * BATCH);
  return listed;
}

function leaveAllOpen(): i32 {
  for (let at = 0; at < batchSize; at++) {
    open[at] = at;
    found[at] = NO_LABEL;
  }
  return batchSize;
}

/** Decides the close calls among the listed rows, and makes the moves in the rows' order. */
function settle(listed: i32): i32 {
  let close = 0;
  for (let place = 0; place < listed; place++) {
    const at = open[place];
    closeCalls[close] = at;
    close += i32(found[at] === NO_LABEL);
    prefetchRow(batch[at]);
  }
  // Where outliers have stretched the grid or fall outside it, over half of the calls are close.
  if (gridCredit >= 0) gridCredit -= 2 * close;
  for (let first = 0; first < close; first += BLOCK) {
    decideExactly(closeCalls.from(first), min(BLOCK, close - first));
  }

  let moved = 0;
  for (let place = 0; place < listed; place++) {
    const at = open[place];
    if (found[at] === labels[batch[at]]) continue;
    moveRow(batch[at], found[at]);
    moved++;
  }
  return moved;
}

function decideExactly(places: I32s, count: i32): void {
  findNearest(batch, places, count);
  for (let lane = 0; lane < count; lane++) {
    const at = places[lane];
    found[at] = i32(nearestLabels[lane]);
    setMargin(batch[at], found[at], safeMargin(lowestCosts[lane], secondCosts[lane]));
  }
}
