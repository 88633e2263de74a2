// Every way in which a table's choices change. None drops a choice because another has no use for it:
// in-force.ts leaves those aside, so that to change a setting and go back changes nothing.
import { CLASSIC_OPTIONS, servesMethod } from "../../analysis/options/applicability";
import {
  OPTION_NAMES,
  optionOf,
  OPTIONS,
  optionsWith,
  type OptionName,
} from "../../analysis/options/options";
import { settingsOf, type FixSetting, type Fix } from "../../common/notes";
import { distanceOf } from "../../engine/geometry/metric";
import { LINE_COLUMNS } from "../../table/lines/names";
import { typedCentres } from "../numbers/typed-centres";
import { shownCodes, typedCodes } from "../numbers/typed-codes";
import { DEPOT_RANGE, isReference, only, without, type ChoiceName, type Choices } from "./choices";
import { itemsOf, listOf } from "./lists";
import { inForce } from "./in-force";

export type Edit =
  /** An undefined value takes its option back to the default. */
  | { set: Choices }
  /** As `set`, but worked out from the columns as they are in force. */
  | { columns: Choices }
  | { fix: Fix }
  | { replace: Choices };

/** These name columns or their values, which a turned table does not have. */
const LOST_IN_TURNING: ChoiceName[] = [
  ...optionsWith("scope", "table", "sheet", "rows").filter(
    (name) => optionOf(name).scope === "table" || optionOf(name).group !== "reading",
  ),
  "coordinates",
  ...DEPOT_RANGE,
];

/** These name columns that other figures may replace or move. */
const LOST_IN_GROUPING = OPTION_NAMES.filter(
  (name) => optionOf(name).type.namesColumns && optionOf(name).group !== "lines",
);
const MAKING_FIGURES = LINE_COLUMNS.filter((name) => name !== "orderColumn");

export function edited(choices: Choices, edit: Edit): Choices {
  if ("replace" in edit) {
    const lost: readonly ChoiceName[] = haveSameCentres(choices, edit.replace) ? [] : DEPOT_RANGE;
    const kept = only(choices, (name) => isReference(name) && !lost.includes(name));
    return withSearch({ ...kept, ...edit.replace }, edit.replace);
  }
  if ("fix" in edit) return settingsOf(edit.fix).reduce(withSetting, choices);
  return withChange(choices, "set" in edit ? edit.set : keepingUnused(choices, edit.columns));
}

export function clearing(names: readonly OptionName[]): Edit {
  return { set: Object.fromEntries(names.map((name) => [name, undefined])) };
}

function withChange(choices: Choices, change: Choices): Choices {
  const outdated: ChoiceName[] = [
    ...("transpose" in change ? LOST_IN_TURNING : []),
    ...(MAKING_FIGURES.some((name) => name in change && change[name] !== choices[name])
      ? LOST_IN_GROUPING
      : []),
    ...("centroids" in change ? DEPOT_RANGE : []),
    ...("header" in change ? (["headerRow"] as const) : []),
    ...("headerRow" in change ? (["header"] as const) : []),
  ];
  const { columns, ...others } = change;
  const isOnGlobe = distanceOf(inForce(choices).settings.metric).isGeographic;
  const placed = isOnGlobe && "columns" in change ? { ...others, coordinates: columns } : change;
  const changed = { ...without(choices, outdated), ...placed };
  const meansSomething = (name: ChoiceName): boolean =>
    changed[name] !== "" || name === "columns" || name === "coordinates";
  return withSearch(only(changed, meansSomething), change);
}

/** Whether their values are parted by tabs, as from cells, or by semicolons, as from a model. */
function haveSameCentres(...both: [Choices, Choices]): boolean {
  const [one, other] = both.map(({ centroids }) =>
    String(typedCentres(centroids)).replace(/\s/g, ""),
  );
  return one === other;
}

/** A start chooses the classic search outright, so that emptying its field does not hide it. */
function withSearch(choices: Choices, change: Choices): Choices {
  const choosesClassic =
    CLASSIC_OPTIONS.some((name) => change[name]) &&
    servesMethod("search", inForce(choices).settings.method);
  return choosesClassic ? { ...choices, search: "classic" } : choices;
}

/** The columns on show know nothing of the choices that are not in force, and must not undo them. */
function keepingUnused(choices: Choices, change: Choices): Choices {
  const used = inForce(choices).choices;
  // A load leaves the other lists only while it is in force.
  if (change.load !== undefined && change.load !== used.load) return { load: change.load };
  const isKept = ([name, value]: [string, string | undefined]): boolean =>
    value !== undefined || name in used;
  return Object.fromEntries(Object.entries(change).filter(isKept));
}

function withSetting(choices: Choices, setting: FixSetting): Choices {
  return withChange(choices, changeFor(choices, setting));
}

function changeFor(choices: Choices, { option, value }: FixSetting): Choices {
  if (!OPTIONS[option].type.grows) return { [option]: value };
  if (option === "missingCodes") {
    return { [option]: shownCodes([...new Set([...typedCodes(choices), ...itemsOf(value)])]) };
  }
  return { [option]: listOf([...new Set([...itemsOf(choices[option]), ...itemsOf(value)])]) };
}
