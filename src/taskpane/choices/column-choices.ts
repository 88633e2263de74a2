// The pane asks what each column is for; the options list the columns for each purpose.
import {
  SECOND_ROLES,
  type ColumnRole,
  type InspectedColumn,
  type SecondRole,
} from "../../analysis/inspect";
import type { Choices } from "./choices";
import { itemsOf, listOf } from "./lists";

export function isClustered({ role }: Pick<InspectedColumn, "role">): boolean {
  return role === "number" || role === "category" || role === "tokens";
}

/** The roles that one column has at most. Each is also the name of its option. */
export const SINGLE_ROLES = ["label", "weights", "load", "pinned", "value", "outcome"] as const;

/** What gives `column` a role, and takes it out of the options that gave it another. */
export function roleChange(
  columns: readonly InspectedColumn[],
  choices: Choices,
  column: InspectedColumn,
  role: ColumnRole,
): Choices {
  return rolesChange(columns, choices, new Map([[column, role]]));
}

/** The same for several columns at once. Those in `seconds` have that role as well. */
export function rolesChange(
  columns: readonly InspectedColumn[],
  choices: Choices,
  roles: ReadonlyMap<InspectedColumn, ColumnRole>,
  seconds: ReadonlyMap<InspectedColumn, SecondRole | undefined> = new Map(),
): Choices {
  const moves = [...roles].map(([column, role]) => ({ column, role }));
  const moved = (test: (move: (typeof moves)[number]) => boolean): InspectedColumn[] =>
    moves.filter(test).map(({ column }) => column);
  const having = (wanted: ColumnRole): string[] =>
    columns
      .filter((column) => (roles.get(column) ?? column.role) === wanted)
      .map(({ place }) => place);
  const one = (name: (typeof SINGLE_ROLES)[number]): string | undefined => {
    const isVacated = moves.some(({ column }) => column.place === choices[name]);
    const taker = moved(({ column, role }) => role === name || seconds.get(column) === name).at(0);
    return taker?.place ?? (isVacated ? undefined : choices[name]);
  };
  // The list of number columns stays unset for as long as it can, so that all the rows decide it.
  const needsList =
    choices.columns !== undefined ||
    moves.some(({ column, role }) => overrulesDefault(column, role)) ||
    moves.some(({ column, role }) => role === "number" && seconds.get(column)) ||
    (arePickedByAuto(columns) && moves.some((move) => [move.column, move].some(isClustered)));
  // Left unset, the label could fall to a column that was just told to do no more than describe.
  const dropsLabel =
    having("label").length === 0 &&
    moves.some(({ column, role }) =>
      column.role === "label"
        ? role === "unused" || role === "ignored"
        : role === "unused" && column.kind === "text",
    );
  const [unlogged, unweighted] = [
    moved(({ role }) => role !== "number"),
    moved((move) => !isClustered(move)),
  ];

  return {
    ...Object.fromEntries(SINGLE_ROLES.map((name) => [name, one(name)])),
    ...(dropsLabel && { label: "none" }),
    columns: needsList ? having("number").join(",") : undefined,
    categories: listOf(having("category")),
    tokens: listOf(having("tokens")),
    ignore: listOf(having("ignored")),
    ...(unlogged.length > 0 && logChange(columns, choices, unlogged, false)),
    ...(unweighted.length > 0 && weightChange(choices, unweighted, "")),
  };
}

/** The columns of an earlier inspection, with the roles that have been chosen since. */
export function withChosenRoles(
  columns: readonly InspectedColumn[],
  choices: Choices,
): InspectedColumn[] {
  const options = [
    ...SINGLE_ROLES.map((name) => [name, name] as const),
    ["ignored", "ignore"],
    ["number", "columns"],
    ["category", "categories"],
    ["tokens", "tokens"],
  ] as const;
  const chosen = new Map(
    options.flatMap(([role, name]) =>
      itemsOf(choices[name]).map((place) => [place, role] as const),
    ),
  );
  const isStillGuessed = ({ role, namedByAuto }: InspectedColumn): boolean =>
    role === "label"
      ? choices.label === undefined
      : choices.columns === undefined &&
        (role === "number" || (role === "category" && Boolean(namedByAuto?.includes("columns"))));
  return columns.map((column) => {
    const role = chosen.get(column.place) ?? (isStillGuessed(column) ? column.role : "unused");
    const second = SECOND_ROLES.find((name) => choices[name] === column.place);
    return { ...column, role, secondRole: isClustered({ role }) ? second : undefined };
  });
}

export const NOTHING_TICKED: Choices = {
  columns: "",
  categories: undefined,
  tokens: undefined,
  log: undefined,
  signedLog: undefined,
  columnWeights: undefined,
};

/** Ticks every plain column of numbers, beside those that are ticked already. */
export function allTicked(columns: readonly InspectedColumn[]): Choices {
  const numbers = columns.filter(
    ({ kind, role }) => role === "number" || (kind === "number" && role === "unused"),
  );
  const isDefault =
    numbers.every(({ kind, secondRole }) => kind === "number" && !secondRole) &&
    !arePickedByAuto(columns);
  return { columns: isDefault ? undefined : listOf(numbers.map(({ place }) => place)) };
}

/** Or by the grouping of order lines: either way, not every column of numbers is used unasked. */
function arePickedByAuto(columns: readonly InspectedColumn[]): boolean {
  return columns.some(
    ({ namedByAuto, nameInLines }) => nameInLines === null || namedByAuto?.includes("columns"),
  );
}

/** So that a change to one logarithm keeps the others that Automatic took. */
export function withDecidedLogs(columns: readonly InspectedColumn[], choices: Choices): Choices {
  const decided = (option: "log" | "signedLog"): string | undefined =>
    listOf(
      columns.filter(({ namedByAuto }) => namedByAuto?.includes(option)).map(({ place }) => place),
    );
  return {
    ...choices,
    log: choices.log ?? decided("log"),
    signedLog: choices.signedLog ?? decided("signedLog"),
  };
}

export function loggedColumns(
  columns: readonly InspectedColumn[],
  { log, signedLog }: Choices,
): InspectedColumn[] {
  const places = new Set([...itemsOf(log), ...itemsOf(signedLog)]);
  return columns.filter(({ place, role }) =>
    log === "all" ? role === "number" : places.has(place),
  );
}

/** A column that goes below 0 gets the logarithm that keeps its sign. */
export function logChange(
  columns: readonly InspectedColumn[],
  choices: Choices,
  changed: readonly InspectedColumn[],
  isLogged: boolean,
): Choices {
  const logged = new Set(loggedColumns(columns, choices));
  for (const column of changed) logged[isLogged ? "add" : "delete"](column);
  const signed = new Set(itemsOf(choices.signedLog));
  const isSigned = ({ place, histogram }: InspectedColumn): boolean =>
    signed.has(place) || (histogram.of === "numbers" && histogram.lowest < 0);
  const listed = (wanted: boolean): string | undefined =>
    listOf(
      columns
        .filter((one) => logged.has(one) && isSigned(one) === wanted)
        .map(({ place }) => place),
    );
  const none = choices.log === "none" ? "none" : undefined;
  return { log: listed(false) ?? none, signedLog: listed(true) };
}

/** As typed, by the column's place. */
export function weightsIn({ columnWeights }: Choices): Map<string, string> {
  return new Map(
    itemsOf(columnWeights).map((pair) => {
      const [place, ...weight] = pair.split(":");
      return [place, weight.join(":")];
    }),
  );
}

export function weightChange(
  choices: Choices,
  changed: readonly InspectedColumn[],
  typed: string,
): Choices {
  const weights = weightsIn(choices);
  // A decimal comma would end the item.
  const weight = typed.trim().replaceAll(",", ".");
  for (const { place } of changed) {
    if (weight === "") weights.delete(place);
    else weights.set(place, weight);
  }
  return { columnWeights: listOf([...weights].map((pair) => pair.join(":"))) };
}

/** Any other role takes a column out of the number columns by itself. */
function overrulesDefault(column: InspectedColumn, role: ColumnRole): boolean {
  // On the globe, the default leaves out all numbers but the coordinates.
  if (role === "number") return column.kind !== "number" || column.role === "unused";
  return role === "unused" && (column.kind === "number" || column.role === "number");
}
