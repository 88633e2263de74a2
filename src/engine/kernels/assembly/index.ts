// The engine's hot loops, in AssemblyScript. ../kernels.ts describes what is exported here.
import { commit, freeAll } from "./arrays";
import { reserveAssign } from "./assign";
import { reserveBounds } from "./bounds";
import { reserveCoarse } from "./coarse";
import { reserveExact } from "./exact";
import { reserveLiveCentres } from "./live-centres";
import { reservePresentMeans } from "./present-means";
import { reserveRuler } from "./ruler";
import { reserveState } from "./state";
import { reserveSums } from "./sums";
import { reserveTerms } from "./terms";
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
export { takePresentMeans } from "./present-means";
export {
  candidates,
  estimateListed,
  findNearestOfListed,
  LIST_LENGTH,
  listedCosts,
  listedLabels,
  listedRows,
  listedSecondCosts,
  measureListed,
  targets,
} from "./ruler";
export { BLOCK, centres, costs, data, labels, weights, work } from "./state";
export { moveRow, sizes, totals } from "./sums";
export { chooseTerms, columnWeights, laneNeighbours, sumCosts, sumSharedDistances } from "./terms";
export { transfer } from "./transfer";
export { absorb, beginMerging, findPartner, mergeDown, priceOf } from "./ward";

export function reserve(rows: i32, columns: i32, mostCentres: i32): bool {
  freeAll();
  reserveState(rows, columns, mostCentres);
  reserveSums(mostCentres);
  reserveBounds(mostCentres);
  reserveCoarse(mostCentres);
  reserveExact(mostCentres);
  reserveTerms(mostCentres);
  reserveRuler(mostCentres);
  reservePresentMeans(mostCentres);
  reserveAssign();
  reserveLiveCentres(mostCentres);
  reserveWard(mostCentres);
  return commit();
}
