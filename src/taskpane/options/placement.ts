// Which part of the Settings tab has the fields of which group of options.
import { optionsWith, type OptionName } from "../../analysis/options/options";

/** What sets one method apart from the others. */
export const UNDER_METHOD: readonly OptionName[] = optionsWith("group", "method");

/** How a run starts, goes and stops. What most classic runs come for is ahead of the finer points. */
export const UNDER_SEARCH: readonly OptionName[] = [
  ...optionsWith("group", "start"),
  "showSteps",
  ...optionsWith("group", "search").filter((name) => name !== "search"),
];

/** Where the job is territories, these stand with the everyday settings. */
export const OF_TERRITORIES: readonly OptionName[] = ["centroids", "fixedCentroids", "pinned"];

export const UNDER_EXPERT: readonly OptionName[] = ["search", ...UNDER_SEARCH];
