import { emptyMatrix, LARGEST_VALUE, type Matrix } from "../../common/matrix";
import { Refusal, say } from "../../common/message";
import type { Note } from "../../common/notes";
import { count, grouped, list, quote } from "../../common/wording";
import { cellAt } from "../cell-store";
import { nameColumn } from "../columns/columns";
import type { Input } from "../columns/roles";
import { addressOf, nameRows } from "../grid";
import { distinctNames, nameKey } from "../names";
import type { Order } from "../ordered/order";
import type { ParsedGrid } from "../values/parse-grid";
import { levelReader } from "./levels";

/** One column of the matrix: a column of numbers, or one value of a column of categories or tags. */
export interface Feature {
  name: string;
  /** Only for a category or a tag. */
  source?: { column: string; role: "category" | "tokens"; level: string };
  /** Only for numbers that count days. Models from before it was kept do not say. */
  time?: TimeKind;
  /** Only for answers in words. */
  order?: Order;
}

export type TimeKind = "date" | "duration";

const MOST_LEVELS = { category: 200, tokens: 5_000 };

/** Levels stand in alphabetical order, so that sorting the rows changes nothing. */
export function findFeatures(
  grid: ParsedGrid,
  inputs: readonly Input[],
  rows: readonly number[],
): Feature[] {
  const features = inputs.flatMap((input): Feature[] => {
    const { column, role } = input;
    const { name, kind, order } = column;
    if (role === "number" && order) return [{ name, order }];
    if (role === "number")
      return [kind === "date" || kind === "duration" ? { name, time: kind } : { name }];
    const levels = levelsOf(grid, input, rows);
    if (levels.length === 0) {
      throw new Refusal(`There are no values in ${nameColumn(grid, column)}. Leave it out.`);
    }
    if (levels.length > MOST_LEVELS[role]) {
      throw new Refusal(
        say`There are ${count(levels.length, "different value")} in ${nameColumn(grid, column)}, such
        as ${quote(levels[0])}, and {${role === "tokens" ? role : "categories"}} takes at most
        ${grouped(MOST_LEVELS[role])}. Merge the rare ones, or leave it out.`,
      );
    }
    return levels.map((level) => ({
      name: `${name}: ${level}`,
      source: { column: name, role, level },
    }));
  });
  const names = distinctNames(features.map(({ name }) => name));
  return features.map((feature, j) => ({ ...feature, name: names[j] }));
}

/** The name of the sheet's column that a feature comes from. */
export function originOf({ name, source }: Feature): string {
  return source?.column ?? name;
}

/** The names of the sheet's columns that are used. */
export function originNames(features: readonly Feature[]): string[] {
  return [...new Set(features.map(originOf))];
}

/** For each column of the sheet that is used, the places of its features. */
export function placesByOrigin(features: readonly Feature[]): number[][] {
  const places = new Map(features.map((feature): [string, number[]] => [originOf(feature), []]));
  features.forEach((feature, j) => places.get(originOf(feature))?.push(j));
  return [...places.values()];
}

/** Each in its commonest spelling. */
function levelsOf(grid: ParsedGrid, input: Input, rows: readonly number[]): string[] {
  const levelsIn = levelReader(grid, input);
  const spellings = new Map<string, number>();
  for (const row of rows) {
    for (const { name } of levelsIn(row)) spellings.set(name, (spellings.get(name) ?? 0) + 1);
  }
  const rarestFirst = [...spellings].sort(([a, m], [b, n]) => m - n || (a < b ? 1 : -1));
  const byKey = new Map(rarestFirst.map(([name]) => [nameKey(name), name]));
  return [...byKey].sort(([a], [b]) => compareLevels(a, b)).map(([, name]) => name);
}

/** Not by locale, which differs between machines. Numbers come first, by value. */
function compareLevels(a: string, b: string): number {
  const [x, y] = [a, b].map((level) => (Number.isNaN(Number(level)) ? Infinity : Number(level)));
  return x - y || (a < b ? -1 : 1);
}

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
    `${addressOf(grid, row, column)} holds ${quote(cellAt(grid.cells, row, column))}, which is too large ` +
      "to cluster (over 1E+140). Correct it, or divide the column by a large number.",
  );
}
