import { Refusal, say } from "../../common/message";
import { count, didYouMean, list, quote } from "../../common/wording";
import { nameKey, unquote } from "../names";
import type { Column } from "./columns";

/** Finds a column by its heading, by its heading in double quotes, or by its place, as in "#3". */
export function findColumn(columns: readonly Column[], reference: string, option: string): Column {
  if (columns.length === 0) {
    throw new Refusal(
      say`{${option}} names ${quote(reference)}, but there is no data. Choose a range that holds some.`,
    );
  }

  const place = /^#(\d+)$/.exec(reference.trim());
  if (place) {
    const column = columns[Number(place[1]) - 1] as Column | undefined;
    if (column) return column;
    throw new Refusal(
      say`{${option}} names ${place[0]}, but the data has ${count(columns.length, "column")}.
      Use a heading, or #1 to #${columns.length}.`,
    );
  }

  const heading = unquote(reference.trim());
  const column = columnNamed(columns, reference) ?? columnNamed(columns, heading);
  if (column) return column;
  const names = columns.map(({ name }) => name);
  const advice = /^[A-Z]{1,2}$/.test(heading)
    ? " Name a column by its heading, or by its place in the range: #2 is the second."
    : didYouMean(heading, names) || ` The data has ${list(names, quote)}.`;
  throw new Refusal(
    say`{${option}} names ${quote(heading)}, but no column has that heading.${advice}`,
  );
}

export function findColumns(
  columns: readonly Column[],
  references: readonly string[],
  option: string,
): Column[] {
  return (
    byPlainNames(columns, references.map(unquote)) ??
    references.map((reference) => findColumn(columns, reference, option))
  );
}

type Named = Pick<Column, "name" | "plainName">;

export function columnNamed<One extends Named>(
  columns: readonly One[],
  name: string,
): One | undefined {
  return called(columns, name, "name") ?? called(columns, name, "plainName");
}

/**
 * Null unless these are the names that the header row alone gives. Under a header that is one cell
 * short, some of those are other columns' names too, so all are taken in the same way.
 */
export function byPlainNames(
  columns: readonly Column[],
  names: readonly string[],
): Column[] | null {
  if (names.every((name) => called(columns, name, "name"))) return null;
  // A list of thousands of places is turned down at its first.
  if (!names.every((name) => called(columns, name, "plainName"))) return null;
  return names.flatMap((name) => called(columns, name, "plainName") ?? []);
}

function called<One extends Named>(
  columns: readonly One[],
  name: string,
  way: keyof Named,
): One | undefined {
  const key = nameKey(name);
  return columns.find((column) => nameKey(column[way]) === key);
}

export function placeOf(column: Column): string {
  return `#${column.index + 1}`;
}
