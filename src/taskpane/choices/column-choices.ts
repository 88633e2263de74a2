// The pane asks what each column is for; the options list the columns for each purpose.
import type { ColumnRole, InspectedColumn } from "../../analysis/inspect";
import { itemsOf, listOf, type Corrections } from "./corrections";

export function isClustered({ role }: Pick<InspectedColumn, "role">): boolean {
  return role === "number" || role === "category" || role === "tokens";
}

/** What gives `column` a role, and takes it out of the options that gave it another. */
export function roleChange(
  columns: readonly InspectedColumn[],
  corrections: Corrections,
  column: InspectedColumn,
  role: ColumnRole,
): Corrections {
  const { place } = column;
  const having = (wanted: ColumnRole): string[] =>
    columns
      .filter((other) => (other === column ? role : other.role) === wanted)
      .map((other) => other.place);
  const one = (name: "label" | "weights" | "load" | "value" | "outcome"): string | undefined => {
    if (role === name) return place;
    return corrections[name] === place ? undefined : corrections[name];
  };
  // The list of number columns stays unset for as long as it can, so that all the rows decide it.
  const needsList =
    corrections.columns !== undefined ||
    overrulesDefault(column, role) ||
    (arePickedByAuto(columns) && [column, { role }].some(isClustered));
  const dropsLabel = column.role === "label" && role === "unused";

  return {
    label: dropsLabel ? "none" : one("label"),
    weights: one("weights"),
    load: one("load"),
    value: one("value"),
    outcome: one("outcome"),
    columns: needsList ? having("number").join(",") : undefined,
    categories: listOf(having("category")),
    tokens: listOf(having("tokens")),
    ...(role !== "number" && logChange(columns, corrections, column, false)),
    ...(!isClustered({ role }) && weightChange(corrections, column, "")),
  };
}

export const NOTHING_TICKED: Corrections = {
  columns: "",
  categories: undefined,
  tokens: undefined,
  log: undefined,
  signedLog: undefined,
  columnWeights: undefined,
};

/** Ticks every plain column of numbers, beside those that are ticked already. */
export function allTicked(columns: readonly InspectedColumn[]): Corrections {
  const numbers = columns.filter(
    ({ kind, role }) => role === "number" || (kind === "number" && role === "unused"),
  );
  const isDefault = numbers.every(({ kind }) => kind === "number") && !arePickedByAuto(columns);
  return { columns: isDefault ? undefined : listOf(numbers.map(({ place }) => place)) };
}

function arePickedByAuto(columns: readonly InspectedColumn[]): boolean {
  return columns.some(({ namedByAuto }) => namedByAuto?.includes("columns"));
}

/** So that a change to one logarithm keeps the others that Automatic took. */
export function withDecidedLogs(
  columns: readonly InspectedColumn[],
  corrections: Corrections,
): Corrections {
  const decided = (option: "log" | "signedLog"): string | undefined =>
    listOf(
      columns.filter(({ namedByAuto }) => namedByAuto?.includes(option)).map(({ place }) => place),
    );
  return {
    ...corrections,
    log: corrections.log ?? decided("log"),
    signedLog: corrections.signedLog ?? decided("signedLog"),
  };
}

export function isLogged(
  { log, signedLog }: Corrections,
  { place, role }: InspectedColumn,
): boolean {
  return log === "all"
    ? role === "number"
    : [log, signedLog].flatMap((list) => itemsOf(list)).includes(place);
}

export function logChange(
  columns: readonly InspectedColumn[],
  corrections: Corrections,
  column: InspectedColumn,
  logged: boolean,
): Corrections {
  const all = columns.filter((other) => (other === column ? logged : isLogged(corrections, other)));
  const [places, signed] = [all.map(({ place }) => place), itemsOf(corrections.signedLog)];
  const none = corrections.log === "none" ? "none" : undefined;
  return {
    log: listOf(places.filter((place) => !signed.includes(place))) ?? none,
    signedLog: listOf(places.filter((place) => signed.includes(place))),
  };
}

/** As typed; empty if it has none. */
export function weightOf({ columnWeights }: Corrections, { place }: InspectedColumn): string {
  const pair = itemsOf(columnWeights).find((item) => item.startsWith(`${place}:`));
  return pair?.slice(place.length + 1) ?? "";
}

export function weightChange(
  corrections: Corrections,
  column: InspectedColumn,
  typed: string,
): Corrections {
  const start = `${column.place}:`;
  const others = itemsOf(corrections.columnWeights).filter((item) => !item.startsWith(start));
  // A decimal comma would end the item.
  const weight = typed.trim().replaceAll(",", ".");
  return { columnWeights: listOf(weight === "" ? others : [...others, start + weight]) };
}

/** Any other role takes a column out of the number columns by itself. */
function overrulesDefault(column: InspectedColumn, role: ColumnRole): boolean {
  // On the globe, the default leaves out all numbers but the coordinates.
  if (role === "number") return column.kind !== "number" || column.role === "unused";
  return role === "unused" && (column.kind === "number" || column.role === "number");
}
