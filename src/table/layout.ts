import type { Note } from "../common/note";
import { Refusal } from "../common/refusal";
import { quote } from "../common/wording";
import { isBlank } from "./cells";
import { findColumn } from "./column-reference";
import { describeColumns, type Column, type ColumnKind } from "./columns";
import type { Grid } from "./grid";
import { findRows, type RowChoices, type RowRoles } from "./rows";

export interface LayoutChoices extends RowChoices {
  /** "auto", "none", or a column. */
  label: string;
  columns: readonly string[] | undefined;
}

/** What each row and column is taken for. */
export interface Layout extends RowRoles {
  columns: Column[];
  label: Column | null;
  /** The columns to cluster on. There may be none. */
  used: Column[];
}

/** A label is judged on this many rows. */
const SAMPLED_ROWS = 1_000;

/** Text such as "$900", "1,5" or "12 kg". */
const AMOUNT = /^\P{L}*\d/u;

const WHY_LEFT_OUT: Record<Exclude<ColumnKind, "number">, string> = {
  id: "its heading marks it as an ID",
  clusters: "its heading marks it as the result of an earlier clustering",
  code: "it holds codes with a leading zero",
  date: "it holds dates or times",
  sparse: "fewer than half of its rows hold a number",
  text: "it holds text",
  empty: "it has no values",
};

export function findLayout(grid: Grid, choices: LayoutChoices): Layout {
  const rows = findRows(grid, choices);
  const columns = describeColumns(grid, rows);
  const named = choices.columns && namedColumns(columns, choices.columns);
  const label = chooseLabel(grid, rows, columns, choices.label, named ?? []);
  const used = named ?? columns.filter((column) => column.kind === "number" && column !== label);

  const others = named ? [] : columns.filter((column) => column !== label);
  const notes = [...rows.notes, ...others.flatMap((column) => leftOutNote(grid, column))];
  if (label && !named && choices.label.toLowerCase() === "auto") {
    notes.push(...labelNote(grid, label));
  }
  return { ...rows, columns, label, used, notes };
}

/** Null for a column that is used by default. */
export function whyLeftOut({ cells, address }: Grid, column: Column): string | null {
  const { kind, index, exampleRow } = column;
  if (kind === "number") return null;
  if (exampleRow === undefined || (kind !== "text" && kind !== "code")) return WHY_LEFT_OUT[kind];
  const example = `${quote(cells[exampleRow][index])} in ${address(exampleRow, index)}`;
  return `${WHY_LEFT_OUT[kind]}, such as ${example}`;
}

/** The column as a message names it. */
export function nameColumn(grid: Grid, { name, index, hasHeading }: Column): string {
  return `column ${grid.letters(index)}${hasHeading ? ` (${quote(name)})` : ""}`;
}

function namedColumns(columns: readonly Column[], references: readonly string[]): Column[] {
  const named = references.map((reference) => findColumn(columns, reference, "columns"));
  const repeated = named.find((column, index) => named.indexOf(column) !== index);
  if (repeated) throw new Refusal(`columns names ${quote(repeated.name)} twice. Name it once.`);
  return named;
}

/** Unless one is named: of the columns that measure nothing, the one that best tells rows apart. */
export function chooseLabel(
  grid: Grid,
  { dataRows }: RowRoles,
  columns: readonly Column[],
  choice: string,
  taken: readonly Column[],
): Column | null {
  const keyword = choice.toLowerCase();
  if (keyword === "none") return null;
  if (keyword !== "auto") return findColumn(columns, choice, "label");

  const sample = dataRows.slice(0, SAMPLED_ROWS).map((row) => grid.cells[row]);
  const variety = ({ index }: Column): number => new Set(sample.map((row) => row[index])).size;
  const free = (...kinds: ColumnKind[]): Column[] =>
    columns.filter((column) => kinds.includes(column.kind) && !taken.includes(column));

  // A few remarks beside a table name nothing.
  const isMostlyFilled = ({ index }: Column): boolean =>
    sample.filter((row) => !isBlank(row[index])).length >= sample.length / 2;
  const names = free("text", "id", "code").filter(isMostlyFilled);
  const distinctive = names.find((column) => variety(column) > sample.length / 2);
  return distinctive ?? names.at(0) ?? free("date").at(0) ?? null;
}

function leftOutNote(grid: Grid, column: Column): Note[] {
  const why = whyLeftOut(grid, column);
  if (why === null || (column.kind === "empty" && !column.hasHeading)) return [];
  return [{ code: "column-left-out", message: `Left out ${nameColumn(grid, column)}: ${why}.` }];
}

/** A label of plain names needs no remark, but one of digits or amounts may be a lost measure. */
function labelNote(grid: Grid, label: Column): Note[] {
  const example = String(grid.cells[label.exampleRow ?? 0][label.index]);
  if (!label.hasNumbers && !AMOUNT.test(example)) return [];
  const message =
    `Took ${nameColumn(grid, label)} as the label, and did not cluster on it: ` +
    `${whyLeftOut(grid, label)}.`;
  return [{ code: "column-as-label", message }];
}
