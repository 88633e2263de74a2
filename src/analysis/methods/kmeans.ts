import { say } from "../../common/message";
import { suitsKernels } from "../../engine/distances/euclidean";
import { algorithmOf } from "../../engine/refine/algorithms";
import type { Search } from "../../engine/search/classic";
import type { SharedSettings } from "../options/shared";
import {
  ANCHORING,
  cancelsSigns,
  GIVEN_CENTRES,
  SEARCHING,
  type Method,
  type Problem,
} from "./method";

export const KMEANS: Method = {
  label: "K-means",
  formerLabel: "Compact groups",
  help: "Compact groups around averages. The usual choice.",
  words: { name: "k-means" },
  uses: [...SEARCHING, ...GIVEN_CENTRES, ...ANCHORING, "algorithm", "emptyClusters", "showSteps"],
  k: "given",
  findCentres: plainSearch,
  isOrderFree: ({ k, given, prepared, settings }) =>
    given.rows === k &&
    suitsKernels(prepared.geometry) &&
    !algorithmOf(settings.algorithm).transfersRows,
  isExactInOneColumn: true,
};

export const KMEDIANS: Method = {
  label: "K-medians",
  formerLabel: "Groups despite outliers",
  help: "Groups despite outliers: a few extreme rows cannot pull the centres away.",
  isExpert: true,
  words: { name: "k-medians", centre: "its rows' median in each column" },
  uses: [...SEARCHING, ...GIVEN_CENTRES, ...ANCHORING, "algorithm", "emptyClusters"],
  defaults: () => ({ metric: "cityblock" }),
  clashWith: (distance) =>
    distance.isGeographic
      ? [
          "method",
          "metric",
          "median degrees are no middle on the globe",
          say`Set {method to kmeans}`,
        ]
      : cancelsSigns(distance),
  k: "given",
  findCentres: plainSearch,
  usesMedians: true,
};

function plainSearch(
  { points, k, settings }: Problem<SharedSettings>,
  { plain }: { plain: Search },
): Search {
  // A best fit takes no algorithm.
  if (settings.search !== "best")
    algorithmOf(settings.algorithm).requireRoom?.(points.weighted.length, k);
  return plain;
}
