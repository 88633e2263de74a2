import { atOnce } from "../../common/progress";
import type { Cells } from "../../table/cells";
import { createGrid } from "../../table/grid";
import { cellKey } from "../../table/names";
import { filledRowsOf } from "../../table/rows/body";
import { labelsOf } from "../../table/rows/total-words";
import { parseGrid } from "../../table/values/parse-grid";
import { hasValue, Holds } from "../../table/values/parsed-column";

/** A row that is not blank, as the table's reader will see it. */
export interface Line {
  /** Each cell, without case and stray spaces. */
  keys: string[];
  /** NaN for a cell that has none. */
  values: number[];
  /** The columns in which it has anything, a number, and text. */
  filled: number[];
  numbers: number[];
  texts: number[];
  /** It has a label such as Total or Median. */
  namesStatistic: boolean;
}

export function linesOf(cells: Cells): Line[] {
  const grid = atOnce(parseGrid(createGrid(cells), { decimal: "auto", missingCodes: undefined }));
  const [rows, columns] = [filledRowsOf(grid), [...grid.parsed.keys()]];
  const labelled = labelsOf({ grid, sample: rows, measures: [], columns }, rows);
  return rows.map((row) => {
    const holding = (isWanted: (holds: number) => boolean): number[] =>
      columns.filter((column) => isWanted(grid.parsed[column].holds[row]));
    return {
      keys: columns.map((column) => cellKey(cells[row][column])),
      values: grid.parsed.map(({ numbers }) => numbers[row]),
      filled: holding((holds) => holds !== Holds.Blank),
      numbers: holding(hasValue),
      texts: holding((holds) => holds === Holds.Text),
      namesStatistic: labelled.has(row),
    };
  });
}

/** How many of the lines have such a cell in the column. */
export function countIn(
  lines: readonly Line[],
  column: number,
  kind: "filled" | "numbers" | "texts",
): number {
  return lines.filter((line) => line[kind].includes(column)).length;
}

export function filledColumns(lines: readonly Line[]): number[] {
  return [...new Set(lines.flatMap(({ filled }) => filled))];
}

/** The same for lines that read alike. */
export function lineKey({ keys, filled }: Line): string {
  return filled.map((column) => `${column}:${keys[column]}`).join("\t");
}
