import { say } from "../../common/message";
import { suitsKernels } from "../../engine/distances/euclidean";
import { algorithmOf } from "../../engine/refine/algorithms";
import { ANCHORING, cancelsSigns, GIVEN_CENTRES, SEARCHING, type Method } from "./method";

export const KMEANS: Method = {
  label: "K-means",
  formerLabel: "Compact groups",
  help: "Compact groups around averages. The usual choice.",
  words: { name: "k-means" },
  uses: [...SEARCHING, ...GIVEN_CENTRES, ...ANCHORING, "algorithm", "emptyClusters", "showSteps"],
  k: "given",
  findCentres: (_, { plain }) => plain,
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
  findCentres: (_, { plain }) => plain,
  usesMedians: true,
};
