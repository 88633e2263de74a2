// Of all that was ever chosen, what a run would use. The rest is kept, for a change of mind.
import { appliesTo, servesMethod } from "../../analysis/options/applicability";
import { conflictsIn, type Conflict } from "../../analysis/options/conflicts";
import {
  methodOf,
  OPTION_NAMES,
  OPTIONS,
  type OptionName,
  type Settings,
} from "../../analysis/options/options";
import { withDefaults } from "../../analysis/options/read";
import { typedValue, withOption, type Choices } from "./choices";

/** A choice that cannot go with a weightier one. */
export interface SetAside {
  option: OptionName;
  reason: string;
}

export interface InForce {
  choices: Choices;
  /** For deciding what to show. A value that cannot be read counts as unset here. */
  settings: Settings;
  setAside: SetAside[];
}

/** Of two that conflict, the later gives way. Those that are not listed come last. */
const PRECEDENCE: OptionName[] = ["method", "metric", "missing", "load", "centroids"];

export function inForce(all: Choices): InForce {
  const choices = applicable(all);
  const settings = settingsOf(choices);
  const [first] = conflictsIn(settings).flatMap((conflict) => givesWay(conflict, choices) ?? []);
  if (!first) return { choices, settings, setAside: [] };
  const rest = inForce(withOption(all, first.option));
  return { ...rest, setAside: [first, ...rest.setAside] };
}

/** Why an option cannot have this value, if it cannot. */
export function whyNot(choices: Choices, name: OptionName, value: string): string | undefined {
  const { setAside } = inForce(withOption(choices, name, value));
  return setAside.find(({ option }) => option === name)?.reason;
}

function applicable(all: Choices): Choices {
  // Those of other methods go first, as they would sway the method and the search.
  const method = withDefaults({ method: OPTIONS.method.type.read(all.form.method) }).method;
  const served = only(all, (name) =>
    name === "k" ? methodOf({ method }).k === "given" : servesMethod(name, method),
  );
  const settings = settingsOf(served);
  return only(served, (name) => appliesTo(name, settings));
}

function only(choices: Choices, isKept: (name: OptionName) => boolean): Choices {
  const dropped = OPTION_NAMES.filter((name) => typedValue(choices, name) && !isKept(name));
  return dropped.reduce((rest, name) => withOption(rest, name), choices);
}

function settingsOf(choices: Choices): Settings {
  const entries = OPTION_NAMES.flatMap((name) => {
    const typed = typedValue(choices, name).trim();
    if (typed === "") return [];
    return [[name, OPTIONS[name].type.read(name === "centroids" ? [[typed]] : typed)] as const];
  });
  return withDefaults(Object.fromEntries(entries));
}

function givesWay({ options, reason }: Conflict, choices: Choices): SetAside | undefined {
  // Only the user can tell which of two limits is the slip, so the run refuses them.
  if (options.includes("minSize") && options.includes("maxSize")) return undefined;
  const rank = (name: OptionName): number =>
    PRECEDENCE.includes(name) ? PRECEDENCE.indexOf(name) : PRECEDENCE.length;
  const option = [...options]
    .sort((a, b) => rank(b) - rank(a))
    .find((name) => typedValue(choices, name) !== "");
  return option && { option, reason };
}
