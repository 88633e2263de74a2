// The used columns as the simple rules see them: in their own units, with a category as one column.
import type { Matrix } from "../../../common/matrix";
import { cellAt, plainNumberAt } from "../../../table/cell-store";
import { isBlank } from "../../../table/cells";
import type { Input } from "../../../table/columns/roles";
import { placesByOrigin } from "../../../table/features/features";
import { lacksLevel } from "../../../table/features/levels";
import { addressOf } from "../../../table/grid";
import { showsDate } from "../../../table/values/cell-value";
import { Holds } from "../../../table/values/parsed-column";
import type { PreparedTable } from "../../prepare/prepare-table";
import { subjectsOf, type Subject } from "../names/subjects";

/** A column that a rule can test. */
export interface Testable {
  name: string;
  input: Input;
  /** In the matrix. A category has one for each of its values. */
  places: number[];
  subject: Subject;
  /** Only of a category or of ordered answers: each value's spellings. */
  answers?: string[][];
}

/** What it takes to put a column's conditions into words, a formula or a query. */
export interface RuleColumn extends Pick<Testable, "name" | "subject"> {
  /** That of the first data row. */
  cell: string;
  numberFormat: string;
  /**
   * "converted" cells became numbers or gaps by being read, so a comparison would not see the same.
   * "grouped" ones are not on the sheet.
   */
  cells: "numbers" | "booleans" | "words" | "converted" | "grouped";
  /** Only where it has words: all of them. */
  answers?: string[];
  /** Only where some row has a gap: what that counts as. */
  gapAs?: number | string;
}

export function testablesOf(clustered: PreparedTable): Testable[] {
  const { features } = clustered.table;
  const subjects = subjectsOf(clustered);
  return placesByOrigin(features).flatMap((places, at): Testable[] => {
    const input = clustered.layout.inputs[at];
    if (input.role === "category") {
      const answers = places.map((j) => [features[j].source?.level ?? ""]);
      return [{ name: input.column.name, input, places, subject: subjects[places[0]], answers }];
    }
    return places.map((j) => {
      const { name, order } = features[j];
      return { name, input, places: [j], subject: subjects[j], answers: order?.steps };
    });
  });
}

export function isCategory({ input }: Testable): boolean {
  return input.role === "category";
}

/** Gives a row's number, or the place of its category from 0; NaN for a gap. */
export function readerOf(testable: Testable, { values, columns }: Matrix): (row: number) => number {
  const [{ places }, first] = [testable, testable.places[0]];
  if (!isCategory(testable)) return (row) => values[row * columns + first];
  return (row) => {
    const level = places.findIndex((j) => values[row * columns + j] === 1);
    return level < 0 ? NaN : level;
  };
}

/** In any row that has a cluster. */
export function hasGapsIn(
  { layout: { grid }, table: { gridRows } }: PreparedTable,
  testable: Testable,
): boolean {
  const { input } = testable;
  if (isCategory(testable)) return gridRows.some((row) => lacksLevel(grid, input, row));
  const { numbers } = grid.parsed[input.column.index];
  return input.role === "number" && gridRows.some((row) => Number.isNaN(numbers[row]));
}

/** A column that some rule does test. */
export interface Tested {
  testable: Testable;
  /** Only where it has gaps: what `readerOf` would give for their stand-in. */
  fill?: number;
}

export function ruleColumnOf(clustered: PreparedTable, { testable, fill }: Tested): RuleColumn {
  const { grid, dataRows } = clustered.layout;
  const { name, subject, input, places, answers } = testable;
  return {
    name,
    subject,
    cell: addressOf(grid, dataRows[0], input.column.index),
    numberFormat: clustered.table.numberFormats[places[0]],
    cells: cellsOf(clustered, testable),
    ...(answers && { answers: answers.flat() }),
    ...(fill !== undefined && {
      gapAs: answers?.[isCategory(testable) ? fill : fill - 1]?.[0] ?? fill,
    }),
  };
}

function cellsOf({ layout }: PreparedTable, { input, answers }: Testable): RuleColumn["cells"] {
  const { grid, dataRows } = layout;
  const { index, kind, tally, numberFormat } = input.column;
  if (layout.grouping) return "grouped";
  if (input.role === "tokens") return "converted";
  if (answers) return showsDate(numberFormat) ? "converted" : "words";
  const isBoolean = tally.booleans > 0;
  const { numbers, holds } = grid.parsed[index];
  const isAsRead = (row: number): boolean => {
    if (kind === "number" && !isBoolean && holds[row] === Holds.Number) return true;
    if (grid.hints.untyped && plainNumberAt(grid.cells, row, index) === numbers[row])
      return !isBoolean;
    const cell = cellAt(grid.cells, row, index);
    // In a text file every cell is text, and whoever opens it takes plain digits for a number.
    const seen = typeof cell === "string" && grid.hints.untyped && !isBlank(cell) ? +cell : cell;
    if (typeof seen === "number" && !Number.isNaN(seen)) return !isBoolean && seen === numbers[row];
    const isTyped = typeof cell === "boolean" || (isBoolean && grid.hints.untyped === true);
    return isTyped || Number.isNaN(numbers[row]);
  };
  if (!dataRows.every(isAsRead)) return "converted";
  return isBoolean ? "booleans" : "numbers";
}
