import { Refusal, say } from "../../common/message";
import { quote } from "../../common/wording";
import { rowAt } from "../cell-store";
import { isBlank, type Cell } from "../cells";
import type { Grid } from "../grid";
import { findColumn, findColumns } from "./column-reference";
import type { Column, ColumnKind } from "./columns";
import { coordinateColumns } from "./coordinates";

export interface RoleChoices {
  /** "auto", "none", or a column. */
  label: string;
  columns: readonly string[] | undefined;
  categories: readonly string[] | undefined;
  tokens: readonly string[] | undefined;
  /** A column, or a weight for each data row. */
  weights: string | ArrayLike<number> | undefined;
  load?: string | ArrayLike<number>;
  /** A column, or a cell for each data row. */
  pinned?: string | readonly Cell[];
  value?: string;
  outcome?: string;
  ignore?: readonly string[];
  /** The columns are to be a latitude and a longitude. */
  seeksCoordinates?: boolean;
}

/** A column to cluster on, and how it becomes numbers. */
export interface Input {
  column: Column;
  role: "number" | "category" | "tokens";
}

export interface Roles {
  label: Column | null;
  weights: Column | null;
  load: Column | null;
  /** It holds the clusters that rows must be in. */
  pinned?: Column | null;
  /** These two may be inputs as well, but only by being named. */
  value: Column | null;
  outcome: Column | null;
  /** They do not even describe the clusters. */
  ignored?: ReadonlySet<Column>;
  /** There may be none. */
  inputs: Input[];
}

/** A label is judged on this many rows. */
const SAMPLED_ROWS = 1_000;
/** What is left out for its values alone is still used if there is nothing else, in this order. */
const LAST_RESORTS: ColumnKind[] = [
  "number",
  "serial",
  "year",
  "code",
  "sparse",
  "total",
  "constant",
];

export function chooseRoles(
  grid: Grid,
  dataRows: readonly number[],
  columns: readonly Column[],
  choices: RoleChoices,
): Roles {
  const named = (option: "columns" | "categories" | "tokens" | "ignore"): Column[] =>
    namedColumns(columns, choices[option] ?? [], option);
  const [categories, tokens] = [named("categories"), named("tokens")];
  const [weights, load, pinned, value, outcome] = (
    ["weights", "load", "pinned", "value", "outcome"] as const
  ).map((option) => {
    const choice = choices[option];
    return typeof choice === "string" ? findColumn(columns, choice, option) : null;
  });
  requireOneRole({ categories, tokens, weights: weights ? [weights] : [] });

  const encoded = [...categories, ...tokens];
  const namedLabel = isKeyword(choices.label) ? null : findColumn(columns, choices.label, "label");
  const ignore = named("ignore");
  const spokenFor = new Set([
    weights,
    load,
    pinned,
    value,
    outcome,
    namedLabel,
    ...encoded,
    ...ignore,
  ]);
  const free = columns.filter((column) => !spokenFor.has(column));
  const numbers = choices.columns
    ? named("columns").filter((column) => !encoded.includes(column) && column !== pinned)
    : choices.seeksCoordinates
      ? coordinateColumns(free)
      : usableNumbers(free, encoded.length > 0);

  const uses = {
    columns: numbers,
    categories,
    tokens,
    weights,
    load,
    value,
    outcome,
    label: namedLabel,
  };
  for (const [option, used] of Object.entries(uses))
    requireOneRole({ [option]: [used ?? []].flat(), ignore, pinned: [pinned ?? []].flat() });

  const taken = [...numbers, ...encoded, weights, load, pinned, value, outcome, ...ignore];
  const inputs = [
    ...numbers.map((column): Input => ({ column, role: "number" })),
    ...categories.map((column): Input => ({ column, role: "category" })),
    ...tokens.map((column): Input => ({ column, role: "tokens" })),
  ];
  return {
    label: chooseLabel(grid, dataRows, columns, choices.label, taken),
    weights,
    load,
    pinned,
    value,
    outcome,
    ignored: new Set(ignore),
    inputs,
  };
}

export function numberColumns({ inputs }: Pick<Roles, "inputs">): Column[] {
  return inputs.filter(({ role }) => role === "number").map(({ column }) => column);
}

/** Those in which every row that is clustered must have a number, whatever `missing` says. */
export function amountColumns({ weights, load }: Pick<Roles, "weights" | "load">): Column[] {
  return [...new Set([weights, load])].filter((column) => column !== null);
}

/** Unless one is named: of the columns that measure nothing, the one that best tells rows apart. */
export function chooseLabel(
  grid: Grid,
  dataRows: readonly number[],
  columns: readonly Column[],
  choice: string,
  taken: readonly (Column | null)[],
): Column | null {
  if (choice.toLowerCase() === "none") return null;
  if (!isKeyword(choice)) return findColumn(columns, choice, "label");

  const sample = dataRows.slice(0, SAMPLED_ROWS).map((row) => rowAt(grid.cells, row));
  const variety = ({ index }: Column): number => new Set(sample.map((row) => row[index])).size;
  const unavailable = new Set(taken);
  const free = (...kinds: ColumnKind[]): Column[] =>
    columns.filter((column) => kinds.includes(column.kind) && !unavailable.has(column));

  // A few remarks beside a table name nothing.
  const isMostlyFilled = ({ index }: Column): boolean =>
    sample.filter((row) => !isBlank(row[index])).length >= sample.length / 2;
  const tellsApart = (column: Column): boolean => variety(column) > sample.length / 2;
  const names = free("text", "id", "code", "quantity").filter(isMostlyFilled);
  return (
    free("rowLabels").at(0) ??
    names.find(tellsApart) ??
    free("serial").at(0) ??
    names.at(0) ??
    free("date", "duration").at(0) ??
    free("year").find(tellsApart) ??
    null
  );
}

export function isKeyword(label: string): boolean {
  return ["auto", "none"].includes(label.toLowerCase());
}

function usableNumbers(columns: readonly Column[], hasOtherInputs: boolean): Column[] {
  const kinds = hasOtherInputs ? LAST_RESORTS.slice(0, 1) : LAST_RESORTS;
  const kind = kinds.find((wanted) => columns.some((column) => column.kind === wanted));
  return columns.filter((column) => column.kind === kind);
}

function namedColumns(
  columns: readonly Column[],
  references: readonly string[],
  option: string,
): Column[] {
  const named = findColumns(columns, references, option);
  const repeated = named.find((column, index) => named.indexOf(column) !== index);
  if (repeated)
    throw new Refusal(say`{${option}} names ${quote(repeated.name)} twice. Name it once.`);
  return named;
}

export function requireOneRole(byOption: Record<string, Column[]>): void {
  const options = new Map<Column, string>();
  for (const [option, columns] of Object.entries(byOption)) {
    for (const column of columns) {
      const other = options.get(column);
      if (other) {
        throw new Refusal(
          say`{${other}} and {${option}} both name ${quote(column.name)}. Keep one of them.`,
        );
      }
      options.set(column, option);
    }
  }
}
