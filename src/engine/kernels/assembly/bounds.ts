// Skips the rows that cannot have changed cluster (Hamerly, 2010). A row's margin is how much
// nearer its own centre is than any other. Moving the centres uses up at most its own centre's
// drift plus the largest other drift, so one running sum per cluster serves all of its rows.
import { allocate, F64s, I32s, nowhere } from "./arrays";
import { k, labels, rows, spend } from "./state";

/** How many rows are looked at together. Their results stay in the processor's first cache. */
export const BATCH: i32 = 256;

/** Rounding must only ever shrink a margin. These far exceed it, for underflow too. */
const RELATIVE_SLACK: f64 = 1e-9;
const ABSOLUTE_SLACK: f64 = 1e-150;
const ROUND_UP: f64 = 1 + 1e-15;

/** The rows of the current batch. */
export let batch: I32s = nowhere<i32>();
export let batchSize: i32 = 0;
/** How far each centre has just moved. */
export let drifts: F64s = nowhere<f64>();

/** For each cluster, and at -1 for rows that have none. */
export let usedUp: F64s = nowhere<f64>();
/** For each row, the value of `usedUp` at which its margin is gone. */
export let expiries: F64s = nowhere<f64>();

export function reserveBounds(mostCentres: i32): void {
  batch = allocate<i32>(BATCH);
  drifts = allocate<f64>(mostCentres);
  usedUp = allocate<f64>(mostCentres + 1).from(1);
  expiries = allocate<f64>(rows);
}

export function expireAll(): void {
  usedUp.from(-1).clear(k + 1);
  expiries.clear(rows);
}

export function setMargin(row: i32, label: i32, margin: f64): void {
  expiries[row] = usedUp[label] + margin;
}

export function safeMargin(lowestCost: f64, secondCost: f64): f64 {
  return (
    sqrt(secondCost) * (1 - RELATIVE_SLACK) -
    sqrt(lowestCost) * (1 + RELATIVE_SLACK) -
    ABSOLUTE_SLACK
  );
}

/** Fills the batch with expired rows from `first` on, and gives the row to go on from. */
export function nextBatch(first: i32): i32 {
  const list = batch;
  const own = labels;
  const limits = expiries;
  const used = usedUp;
  let size = 0;
  let row = first;
  const end = rows;
  for (; row + 4 <= end && size + 4 <= BATCH; row += 4) {
    size = listIfExpired(row, list, size, limits[row] <= used[own[row]]);
    size = listIfExpired(row + 1, list, size, limits[row + 1] <= used[own[row + 1]]);
    size = listIfExpired(row + 2, list, size, limits[row + 2] <= used[own[row + 2]]);
    size = listIfExpired(row + 3, list, size, limits[row + 3] <= used[own[row + 3]]);
  }
  for (; row < end && size < BATCH; row++) {
    size = listIfExpired(row, list, size, limits[row] <= used[own[row]]);
  }
  batchSize = size;
  spend(row - first, 0.9);
  return row;
}

/** Whether a row has expired is unpredictable, so it is counted, with no branch. */
function listIfExpired(row: i32, list: I32s, size: i32, hasExpired: bool): i32 {
  list[size] = row;
  return size + i32(hasExpired);
}

export function useUpMargins(): void {
  let largest: f64 = 0;
  let second: f64 = 0;
  for (let label = 0; label < k; label++) {
    second = max(second, min(largest, drifts[label]));
    largest = max(largest, drifts[label]);
  }
  for (let label = 0; label < k; label++) {
    const drift = drifts[label] + (drifts[label] === largest ? second : largest);
    usedUp[label] = (usedUp[label] + drift * (1 + RELATIVE_SLACK) + ABSOLUTE_SLACK) * ROUND_UP;
  }
}
