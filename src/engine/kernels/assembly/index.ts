// The engine's hot loops, in AssemblyScript. ../kernels.ts describes what is exported here.
import { commit, freeAll } from "./arrays";
import { reserveAssign } from "./assign";
import { reserveBounds } from "./bounds";
import { reserveCoarse } from "./coarse";
import { reserveExact } from "./exact";
import { reserveLiveCentres } from "./live-centres";
import { reserveSharedDistances } from "./shared-distances";
import { reserveState } from "./state";
import { reserveSums } from "./sums";
import { reserveWard } from "./ward";

export { assign, trustGrid } from "./assign";
export { expireAll } from "./bounds";
export { adoptCentres, recentre, startAfresh, sumAfresh } from "./centres";
export { layGrid, origin } from "./coarse";
export { capCosts, laneTotals, measure, sumDistances, tryCentres } from "./exact";
export { expect, sumMoments, sumProducts } from "./mixture";
export { sumGaps } from "./mixture-gaps";
export {
  crossProducts,
  gapRows,
  markCosts,
  markEnds,
  marks,
  markTotals,
  memberships,
  patternEnds,
  precisions,
  products,
  pulls,
  reserveMixture,
  shapeMixture,
  squareSums,
  valueSums,
  whiteMeans,
  whiteners,
} from "./mixture-state";
export { findWithin, foundCosts, foundRows, reserveNeighbours, rowBlocks } from "./neighbours";
export { columnWeights, laneNeighbours, sumSharedDistances } from "./shared-distances";
export { BLOCK, centres, costs, data, labels, weights, work } from "./state";
export { moveRow, sizes, totals } from "./sums";
export { transfer } from "./transfer";
export { absorb, beginMerging, findPartner, mergeDown, priceOf } from "./ward";

export function reserve(rows: i32, columns: i32, mostCentres: i32): bool {
  freeAll();
  reserveState(rows, columns, mostCentres);
  reserveSums(mostCentres);
  reserveBounds(mostCentres);
  reserveCoarse(mostCentres);
  reserveExact(mostCentres);
  reserveSharedDistances(mostCentres);
  reserveAssign();
  reserveLiveCentres(mostCentres);
  reserveWard(mostCentres);
  return commit();
}
