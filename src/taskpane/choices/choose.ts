// A change of one option, with what must change along with it.
import { CLASSIC_OPTIONS, servesMethod } from "../../analysis/options/applicability";
import type { OptionName } from "../../analysis/options/options";
import { distanceOf } from "../../engine/geometry/metric";
import { withOption, type Choices } from "./choices";
import { itemsOf } from "./corrections";
import { inForce } from "./in-force";

export function choose(choices: Choices, name: OptionName, value?: string): Choices {
  const before = inForce(choices).settings;
  const changed = withOption(choices, name, value);
  if (CLASSIC_OPTIONS.some((one) => one === name) && servesMethod("search", before.method)) {
    return asClassic(changed);
  }
  const comesToGlobe =
    !distanceOf(before.metric).isGeographic &&
    distanceOf(inForce(changed).settings.metric).isGeographic;
  // Two ticked columns may be the coordinates. Otherwise these are found by their headings.
  const needsCoordinates = comesToGlobe && itemsOf(choices.corrections.columns).length !== 2;
  return needsCoordinates ? withOption(changed, "columns") : changed;
}

/** Said outright, so that emptying a field does not make the fields vanish. */
export function asClassic(choices: Choices): Choices {
  return withOption(withOption(choices, "effort"), "search", "classic");
}

export function asBestFit(choices: Choices): Choices {
  return without(choices, ["search", ...CLASSIC_OPTIONS]);
}

export function without(choices: Choices, names: readonly OptionName[]): Choices {
  return names.reduce((rest, name) => withOption(rest, name), choices);
}
