// Which part of the Settings tab has the fields of which group of options.
import { ANCHORING } from "../../analysis/methods/method";
import { optionsWith, type OptionName } from "../../analysis/options/options";

/** What sets one method apart from the others. */
export const UNDER_METHOD: readonly OptionName[] = optionsWith("group", "method");

/** How a run starts, goes and stops. What most classic runs come for is ahead of the finer points. */
export const UNDER_SEARCH: readonly OptionName[] = [
  ...optionsWith("group", "start").filter((name) => !ANCHORING.some((one) => one === name)),
  "showSteps",
  ...optionsWith("group", "search").filter((name) => name !== "search"),
];

export const UNDER_EXPERT: readonly OptionName[] = ["search", ...UNDER_SEARCH];
