// Hartigan's moves (1975). A row leaves its cluster whenever that lowers the sum of squares once
// both means have followed, which it may do though its own centre is the nearest. Rows that are
// clearly at home are passed over; unlike in assign.ts, that is a matter of thrift and not of proof.
// Its margins must therefore be expired before the next assignment.
import { far, found, near } from "./assign";
import { batch, batchSize, nextBatch, setMargin } from "./bounds";
import { error, excess, findCoarsely, hasGrid, step } from "./coarse";
import { copyCentres, liveCentre, liveCosts } from "./live-centres";
import { BLOCK, columns, k, labels, rowAt, rows, spend, weights } from "./state";
import { moveRow, roughMeanOf, sizes, totals } from "./sums";

/** A gain below this share of the row's cost may be rounding, and could be made for ever. */
const LEAST_GAIN: f64 = 1e-10;
/** A row that is nearly all of its cluster's weight leaves too few digits to judge a move by. */
const LEAST_REST: f64 = 1e-5;

/** One pass. The centres must be their rows' means. Gives how much the objective fell. */
export function transfer(): f64 {
  copyCentres();
  const lightRival = lightRivalWeight();
  let gain: f64 = 0;
  for (let next = 0; next < rows;) {
    next = nextBatch(next);
    if (hasGrid()) findCoarsely(batch, batchSize, found, near, far);
    for (let at = 0; at < batchSize; at++) {
      const margin = hasGrid() ? coarseMargin(at, lightRival) : 0;
      // NaN, outside the grid, must be tried too.
      if (margin > 0) setMargin(batch[at], found[at], margin);
      else gain += tryMoving(batch[at]);
    }
  }
  return gain;
}

/** The lighter a cluster, the cheaper it is to join. The very lightest are mostly far outliers. */
function lightRivalWeight(): f64 {
  let lightest: f64 = Infinity;
  let sum: f64 = 0;
  for (let label = 0; label < k; label++) {
    lightest = min(lightest, totals[label]);
    sum += totals[label];
  }
  return max(lightest, sum / (4 * k));
}

/** The factors of `tryMoving`, for distances: √(1 + t) is at most 1 + t / 2. */
function coarseMargin(at: i32, lightRival: f64): f64 {
  const own = found[at];
  if (own !== labels[batch[at]]) return 0;
  const weight = weights[batch[at]];
  const rest = totals[own] - weight;
  const stretch = ((rest + weight / 2) * (lightRival + weight / 2)) / (rest * lightRival);
  return (f64(far[at]) - error - (f64(near[at]) + excess[own]) * stretch) * step;
}

function tryMoving(row: i32): f64 {
  const own = labels[row];
  const weight = weights[row];
  if (sizes[own] === 1 || totals[own] - weight < LEAST_REST * weight) return 0;
  const rowCosts = liveCosts(rowAt(row));
  spend(1, 25 + k * (1.2 + 0.15 * columns));

  const saving = (rowCosts[own] * totals[own]) / (totals[own] - weight);
  rowCosts[own] = Infinity;
  let cheapest: f64 = Infinity;
  let target = own;
  for (let label = 0, count = k, all = totals; label < count; label++) {
    if (!(rowCosts[label] * all[label] < cheapest * (all[label] + weight))) continue;
    cheapest = (rowCosts[label] * all[label]) / (all[label] + weight);
    target = label;
  }
  if (!(cheapest < saving * (1 - LEAST_GAIN))) {
    setMargin(row, own, sqrt(cheapest) - sqrt(saving));
    return 0;
  }
  moveRow(row, target);
  setMargin(row, target, sqrt(saving) - sqrt(cheapest));
  follow(own);
  follow(target);
  spend(1, 30 + 4 * columns);
  return weight * (saving - cheapest);
}

function follow(label: i32): void {
  const centre = liveCentre(label);
  for (let j = 0; j < columns; j++) centre[j * BLOCK] = roughMeanOf(label, j);
}
