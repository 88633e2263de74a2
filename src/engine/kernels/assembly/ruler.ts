// The costs of listed rows, for the loops that run outside the kernels. See ../../state/ruler.ts.
import { allocate, F64s, I32s, nowhere } from "./arrays";
import {
  clearNearest,
  laneCosts,
  loadLanes,
  lowestCosts,
  nearestLabels,
  secondCosts,
} from "./exact";
import { keepLowest, roughCost } from "./simd";
import { BLOCK, columns, rowAt } from "./state";
import { areChosen, measureBlock, measurePair } from "./terms";

export const LIST_LENGTH: i32 = 1024;

export let listedRows: I32s = nowhere<i32>();
export let listedLabels: I32s = nowhere<i32>();
export let listedCosts: F64s = nowhere<f64>();
export let listedSecondCosts: F64s = nowhere<f64>();
/** The centres that the rows are measured from. */
export let targets: F64s = nowhere<f64>();
/** The labels of those among which the nearest is sought. */
export let candidates: I32s = nowhere<i32>();

export function reserveRuler(mostCentres: i32): void {
  listedRows = allocate<i32>(LIST_LENGTH);
  listedLabels = allocate<i32>(LIST_LENGTH);
  listedCosts = allocate<f64>(LIST_LENGTH);
  listedSecondCosts = allocate<f64>(LIST_LENGTH);
  targets = allocate<f64>(mostCentres * columns);
  candidates = allocate<i32>(mostCentres);
}

export function measureListed(count: i32): void {
  for (let at = 0; at < count; at += 2) {
    const next = min(at + 1, count - 1);
    measurePair(
      rowAt(listedRows[at]),
      targetAt(listedLabels[at]),
      rowAt(listedRows[next]),
      targetAt(listedLabels[next]),
      listedCosts.from(at),
    );
  }
}

export function estimateListed(count: i32): void {
  if (areChosen) return measureListed(count);
  for (let at = 0; at < count; at++)
    listedCosts[at] = roughCost(rowAt(listedRows[at]), targetAt(listedLabels[at]), columns);
}

export function findNearestOfListed(count: i32, candidateCount: i32): void {
  for (let first = 0; first < count; first += BLOCK) {
    for (let lane = 0; lane < BLOCK; lane += 2) {
      const at = first + lane;
      loadLanes(lane, listedRows[min(at, count - 1)], listedRows[min(at + 1, count - 1)]);
    }
    clearNearest();
    for (let at = 0; at < candidateCount; at++) {
      const label = candidates[at];
      measureBlock(targetAt(label));
      keepLowest(laneCosts, label, lowestCosts, secondCosts, nearestLabels);
    }
    for (let lane = 0; lane < BLOCK; lane++) {
      listedLabels[first + lane] = i32(nearestLabels[lane]);
      listedCosts[first + lane] = lowestCosts[lane];
      listedSecondCosts[first + lane] = secondCosts[lane];
    }
  }
}

function targetAt(label: i32): F64s {
  return targets.from(label * columns);
}
