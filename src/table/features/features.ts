import { emptyMatrix, LARGEST_VALUE, type Matrix } from "../../common/matrix";
import type { Note } from "../../common/note";
import { Refusal } from "../../common/refusal";
import { count, list, quote } from "../../common/wording";
import { nameColumn } from "../columns/columns";
import { placesByOrigin, type Feature } from "../features";
import { addressOf, nameRows } from "../grid";
import { levelReader } from "./levels";
import { nameKey } from "../names";
import type { Input } from "../columns/roles";
import type { ParsedGrid } from "../values/parse-grid";

const MOST_VALUES = 100_000_000;
/** The columns are copied a block of rows at a time, which stays in the processor's cache. */
const BLOCK_ROWS = 512;

/** The features' values in `rows`, with NaN for a missing one. Features stand in their inputs' order. */
export function encode(
  grid: ParsedGrid,
  inputs: readonly Input[],
  features: readonly Feature[],
  rows: readonly number[],
): { matrix: Matrix; notes: Note[] } {
  if (rows.length * features.length > MOST_VALUES) {
    throw new Refusal(
      `${count(rows.length, "row")} by ${count(features.length, "column")} are more than the ` +
        `${count(MOST_VALUES, "number")} that can be clustered. Use fewer rows, categories or tags.`,
    );
  }
  const matrix = emptyMatrix(rows.length, features.length);
  const places = placesByOrigin(features);
  const notes: Note[] = [];
  const numbers: [input: Input, place: number][] = [];
  inputs.forEach((input, at) => {
    if (input.role === "number") return void numbers.push([input, places[at][0]]);
    const placeOf = new Map(places[at].map((j) => [nameKey(features[j].source?.level ?? ""), j]));
    notes.push(...encodeLevels(grid, input, placeOf, rows, matrix));
  });

  for (let first = 0; first < rows.length; first += BLOCK_ROWS) {
    const end = Math.min(first + BLOCK_ROWS, rows.length);
    for (const [{ column }, place] of numbers) {
      const source = grid.parsed[column.index].numbers;
      for (let at = first; at < end; at++) {
        const value = source[rows[at]];
        if (Math.abs(value) > LARGEST_VALUE) throw tooLarge(grid, rows[at], column.index);
        matrix.values[at * matrix.columns + place] = value;
      }
    }
  }
  return { matrix, notes };
}

function encodeLevels(
  grid: ParsedGrid,
  input: Input,
  placeOf: Map<string, number>,
  rows: readonly number[],
  { values, columns }: Matrix,
): Note[] {
  const levelsIn = levelReader(grid, input);
  const unknown = new Set<string>();
  const unknownRows = new Set<number>();
  rows.forEach((row, at) => {
    const levels = levelsIn(row);
    if (levels.length === 0 && input.role === "category") {
      for (const place of placeOf.values()) values[at * columns + place] = NaN;
    }
    for (const { name, key, value } of levels) {
      const place = placeOf.get(key);
      if (place === undefined) {
        unknown.add(name);
        unknownRows.add(row);
        continue;
      }
      const cell = at * columns + place;
      values[cell] = value === null ? values[cell] || 1 : values[cell] + value;
      if (!(Math.abs(values[cell]) <= LARGEST_VALUE)) throw tooLarge(grid, row, input.column.index);
    }
  });
  if (unknown.size === 0) return [];
  const message =
    `The model does not know ${list([...unknown], quote)} in ${nameColumn(grid, input.column)}, ` +
    `which counted as none of the values that it knows: ${nameRows(grid, [...unknownRows])}.`;
  return [{ code: "unknown-level", message }];
}

function tooLarge(grid: ParsedGrid, row: number, column: number): Refusal {
  return new Refusal(
    `${addressOf(grid, row, column)} holds ${quote(grid.cells[row][column])}, which is too large ` +
      "to cluster (over 1E+140). Correct it, or divide the column by a large number.",
  );
}
