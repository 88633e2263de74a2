// Which fold of the pane has the fields of which group of options.
import { optionOf, OPTIONS, optionsWith, type OptionName } from "../../analysis/options/options";
import { typedValue, type Choices } from "../choices/choices";
import { inForce } from "../choices/in-force";

/** What sets one method apart from the others. */
export const UNDER_METHOD: readonly OptionName[] = [...optionsWith("group", "method"), "heatMap"];

/** How a run starts, goes and stops. What most classic runs come for is ahead of the finer points. */
export const UNDER_SEARCH: readonly OptionName[] = [
  ...optionsWith("group", "start"),
  "showSteps",
  ...optionsWith("group", "search").filter((name) => name !== "search"),
];

export const UNDER_OPTIONS: readonly OptionName[] = [
  "stability",
  "resamples",
  "search",
  ...UNDER_SEARCH,
];

/** Those that differ from their defaults, for a fold's title, so that none works unseen. */
export function changedAmong(names: readonly OptionName[], choices: Choices): string[] {
  const used = inForce(choices).choices;
  return names
    .filter((name) => !["", String(optionOf(name).default)].includes(typedValue(used, name).trim()))
    .map((name) =>
      name === "search" || name === "effort"
        ? typedValue(used, name)
        : OPTIONS[name].label.toLowerCase(),
    );
}
