// Setting and moving the centres, with all that has to follow them.
import { drifts, expireAll, useUpMargins } from "./bounds";
import { farthest, hasGrid, origin, padCentres, snapCentre } from "./coarse";
import { centreAt, columns, k, labels, rows, setCentreCount, spend } from "./state";
import { addRow, areSumsSound, clearSums, isStale, meanOf, sizes } from "./sums";

/** Call it when `centres` has been written to. The rows stay in their clusters. */
export function adoptCentres(): void {
  for (let label = 0; label < k; label++) snapCentre(label);
  padCentres();
  expireAll();
  spend(k, 20 + 2 * columns);
}

/** The same, with a new number of centres and no row in any cluster. */
export function startAfresh(count: i32): void {
  setCentreCount(count);
  memory.fill(labels.address(), 0xff, usize(rows) * 4);
  clearSums();
  adoptCentres();
}

/** Moves each centre that has rows to their mean, and says whether any moved. */
export function recentre(): bool {
  let hasMoved = false;
  for (let label = 0; label < k; label++) {
    drifts[label] = 0;
    if (isStale[label] && sizes[label] > 0 && moveToMean(label)) hasMoved = true;
    isStale[label] = 0;
  }
  useUpMargins();
  spend(k, 8);
  return hasMoved;
}

/** Values that differ by more than even 32 digits can hold may leave a trace when they go. */
export function sumAfresh(): void {
  if (hasGrid() && areSumsSound(origin, farthest)) return;
  clearSums();
  for (let row = 0; row < rows; row++) addRow(row, labels[row], 1);
  spend(rows, 6 + 0.6 * columns);
}

function moveToMean(label: i32): bool {
  const centre = centreAt(label);
  let squares: f64 = 0;
  let hasMoved = false;
  for (let j = 0; j < columns; j++) {
    const mean = meanOf(label, j);
    if (mean !== centre[j]) hasMoved = true;
    squares += (mean - centre[j]) * (mean - centre[j]);
    centre[j] = mean;
  }
  drifts[label] = sqrt(squares);
  snapCentre(label);
  spend(1, 25 + 7 * columns);
  return hasMoved;
}
