import { numberIn, textReader } from "../values/cell-value";
import { cellAt } from "../cell-store";
import type { Cell } from "../cells";
import { nameKey, tidyName } from "../names";
import type { Input } from "../columns/roles";
import type { ParsedGrid } from "../values/parse-grid";
import { Holds } from "../values/parsed-column";

/** A category that a row is in, or a tag that it has. */
export interface Level {
  name: string;
  /** The same for all spellings of the name. */
  key: string;
  /** As in "apple:2"; null for a bare name, which counts 1 however often it is said. */
  value: number | null;
}

const TIME = /^\s*\d\d?:\d\d\s*$/;

/** Gives the levels in a row's cell; none if it is blank or marked as missing. */
export function levelReader(grid: ParsedGrid, input: Input): (row: number) => Level[] {
  const { column, role } = input;
  const textOf = textReader(column.numberFormat);
  const known = new Map<Cell, Level[]>();
  return (row) => {
    if (lacksLevel(grid, input, row)) return [];
    const cell = cellAt(grid.cells, row, column.index);
    let levels = known.get(cell);
    if (!levels) {
      levels = role === "tokens" ? tagsIn(textOf(cell)) : [level(textOf(cell), null)];
      known.set(cell, levels);
    }
    return levels;
  };
}

/** How many different categories the rows have, and how many rows have one. It stops above `most`. */
export function countLevels(
  grid: ParsedGrid,
  column: Input["column"],
  rows: readonly number[],
  most: number,
): { levels: number; filled: number } {
  const levelsIn = levelReader(grid, { column, role: "category" });
  const keys = new Set<string>();
  let filled = 0;
  for (const row of rows) {
    const key = levelsIn(row).at(0)?.key;
    if (key === undefined) continue;
    filled++;
    if (keys.add(key).size > most) break;
  }
  return { levels: keys.size, filled };
}

/** "None" is no number, but it is an answer, as in "Discount: None". */
export function lacksLevel(
  { cells, parsed }: ParsedGrid,
  { column, role }: Input,
  row: number,
): boolean {
  const holds = parsed[column.index].holds[row];
  if (holds !== Holds.Missing) return holds === Holds.Blank;
  const text = String(cellAt(cells, row, column.index));
  return role === "tokens" || !(nameKey(text) === "none" || (text === "NA" && column.hasInitials));
}

/** Commas, semicolons, bars and line breaks separate tags, but for the comma in "apple:1,5". */
function tagsIn(text: string): Level[] {
  return text
    .trim()
    .replace(/^[[{](.*)[\]}]$/s, "$1")
    .replace(/(\D:\s*-?\d+),(\d+\s*(?:[,;|\n]|$))/g, "$1.$2")
    .split(/[,;|\n]/)
    .map((item) => {
      const [, name, digits] = /^(.+):([^:]+)$/s.exec(item) ?? [];
      const value = numberIn(digits);
      return Number.isNaN(value) || TIME.test(item) ? level(item, null) : level(name, value);
    })
    .filter(({ name }) => name !== "");
}

function level(text: string, value: number | null): Level {
  const name = tidyName(text);
  return { name, key: nameKey(name), value };
}
