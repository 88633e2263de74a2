// Of all that was ever chosen, what a run would use. The rest is kept, for a change of mind.
import { appliesTo, CLASSIC_OPTIONS, servesMethod } from "../../analysis/options/applicability";
import { conflictsIn, type Conflict } from "../../analysis/options/conflicts";
import {
  methodOf,
  OPTION_NAMES,
  OPTIONS,
  type OptionName,
  type Settings,
} from "../../analysis/options/options";
import { withDefaults } from "../../analysis/options/read";
import { distanceOf } from "../../engine/geometry/metric";
import { isReference, only, without, type Choices } from "./choices";
import { withPlacesMoved } from "./places";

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
  const choices = withoutLoad(onItsSurface(applicable(all)));
  const settings = settingsOf(choices);
  const [first] = conflictsIn(settings).flatMap((conflict) => givesWay(conflict, choices) ?? []);
  if (!first) return { choices, settings, setAside: [] };
  const rest = inForce(without(all, [first.option]));
  return { ...rest, setAside: [first, ...rest.setAside] };
}

/** Why an option cannot have this value, if it cannot. */
export function whyNot(choices: Choices, name: OptionName, value: string): string | undefined {
  const { setAside } = inForce({ ...choices, [name]: value });
  return setAside.find(({ option }) => option === name)?.reason;
}

function applicable(all: Choices): Choices {
  // Those of other methods go first, as they would sway the method and the search.
  const { method } = withDefaults({ method: OPTIONS.method.type.read(all.method) });
  const isBestFit = servesMethod("search", method) && all.search !== "classic";
  const served = only(isBestFit ? without(all, CLASSIC_OPTIONS) : all, (name) => {
    if (name === "coordinates") return true;
    if (isReference(name)) return false;
    return name === "k" ? methodOf({ method }).k === "given" : servesMethod(name, method);
  });
  const settings = settingsOf(served);
  return only(
    served,
    (name) => name === "coordinates" || isReference(name) || appliesTo(name, settings),
  );
}

/** A method that is made for maps takes the globe only where the table has coordinates. */
function onItsSurface(choices: Choices): Choices {
  const { coordinates } = choices;
  if (!distanceOf(settingsOf(choices).metric).isGeographic)
    return without(choices, ["coordinates"]);
  if (coordinates !== undefined) return { ...choices, columns: coordinates };
  return choices.metric ? choices : { ...choices, metric: OPTIONS.metric.default };
}

/** A load is not also clustered on. */
function withoutLoad(choices: Choices): Choices {
  const { load } = choices;
  if (!load) return choices;
  return { ...withPlacesMoved(choices, (place) => (place === load ? undefined : place)), load };
}

function settingsOf(choices: Choices): Settings {
  const entries = OPTION_NAMES.flatMap((name) => {
    const typed = choices[name]?.trim();
    if (!typed) return [];
    return [[name, OPTIONS[name].type.read(name === "centroids" ? [[typed]] : typed)] as const];
  });
  return withDefaults(Object.fromEntries(entries));
}

function givesWay({ options, reason }: Conflict, choices: Choices): SetAside | undefined {
  // Only the user can tell which of two limits is the slip, so the run refuses them.
  if (options.includes("minSize") && options.includes("maxSize")) return undefined;
  const rank = (name: OptionName): number =>
    PRECEDENCE.includes(name) ? PRECEDENCE.indexOf(name) : PRECEDENCE.length;
  const option = [...options].sort((a, b) => rank(b) - rank(a)).find((name) => choices[name]);
  return option && { option, reason };
}

/** The same text for choices that give the same run. */
export function runKey(choices: Choices): string {
  return JSON.stringify(Object.entries(without(inForce(choices).choices, ["workers"])).sort());
}
