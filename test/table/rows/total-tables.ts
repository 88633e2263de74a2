// Made-up tables without totals, and the totals that reports add to them.
import { atOnce } from "../../../src/common/progress";
import type { Cell } from "../../../src/table/cells";
import { createGrid } from "../../../src/table/grid";
import { filledRowsOf, findBody } from "../../../src/table/rows/body";
import { findTotals } from "../../../src/table/rows/totals";
import { parseGrid } from "../../../src/table/values/parse-grid";
import { noise } from "../../fixtures/numbers";

type Draw = () => number;
const round = (value: number, decimals = 0) => Number(value.toFixed(decimals));

/** Each gives a value for a row. `size` is shared by the row's columns, and `own` by a column's rows. */
export const VALUES = {
  ticks: (draw) => Math.round(draw()),
  ratings: (draw) => 1 + Math.floor(5 * draw()),
  "small counts": (draw) => Math.floor(-4 * Math.log(draw())),
  "mostly zeros": (draw) => (draw() < 0.8 ? 0 : Math.ceil(200 * draw())),
  amounts: (draw) => round(5000 * draw(), 2),
  measurements: (draw) => round(40 + 10 * (draw() + draw() + draw()), 1),
  "gains and losses": (draw) => Math.round(200 * draw() - 100),
  "round prices": (draw) => 50 * Math.ceil(20 * draw()),
  "heavy tails": (draw) => Math.round(100 / draw() ** 1.5),
  populations: (draw, { size }) => Math.round(10 ** (3 + 6 * size) * (1 + 0.02 * draw())),
  "multiples of a count": (_, { size, own }) => round(Math.ceil(9 * size) * (1 + 40 * own), 2),
  "steady growth": (_, { row, own }) => round((row + 1) * (1 + 40 * own), 2),
  doubling: (draw, { row, own }) => Math.round(100 * own * 2 ** (row % 40) * (1 + 0.01 * draw())),
} satisfies Record<string, (draw: Draw, at: { row: number; size: number; own: number }) => number>;

export const ORDERS = {
  shuffled: (rows) => rows,
  ascending: (rows) => [...rows].sort((a, b) => a[0] - b[0]),
  descending: (rows) => [...rows].sort((a, b) => b[0] - a[0]),
  doubled: (rows) => rows.map((_, row) => rows[row >> 1]),
} satisfies Record<string, (rows: number[][]) => number[][]>;

export interface Recipe {
  rows: number;
  columns: number;
  values: keyof typeof VALUES;
  order: keyof typeof ORDERS;
  seed: number;
}

export function numbersOf({ rows, columns, values, order, seed }: Recipe): number[][] {
  const [, , owns, ...draws] = noise(rows + 3, 3 * columns + 1, seed);
  return ORDERS[order](
    draws.map(([size, ...rest], row) =>
      owns.slice(0, columns).map((own) => VALUES[values](() => rest.pop()!, { row, size, own })),
    ),
  );
}

export const NAMES = ["Total Wines", "Population, total", "Total exports", "Mean temperature", "Average Joe's", "Sum of Us", "North total", "Total: Account", "All Saints"]; // prettier-ignore
export const BARE_WORDS = ["Total", "Subtotal", "Grand Total", "Summe", "Average", "Media", "Max"];

/** Which rows hold the word. */
export const SPREADS = {
  none: () => false,
  first: (row) => row === 0,
  middle: (row, rows) => row === rows >> 1,
  last: (row, rows) => row === rows - 1,
  "every third": (row) => row % 3 === 2,
  scattered: (_row, _rows, draw) => draw < 0.3,
  "lower half": (row, rows) => row >= rows / 2,
  most: (row) => row % 5 > 0,
  all: () => true,
} satisfies Record<string, (row: number, rows: number, draw: number) => boolean>;

export interface Wording {
  word: string;
  spread: keyof typeof SPREADS;
  place: "label" | "numbered label" | "category";
}

export function worded(recipe: Recipe, { word, spread, place }: Wording): Cell[][] {
  const draws = noise(recipe.rows + 2, 1, recipe.seed + 1).slice(2);
  return numbersOf(recipe).map((numbers, row) => {
    const [name, hasWord] = [`Shop ${row}`, SPREADS[spread](row, recipe.rows, draws[row][0])];
    if (place === "category") return [name, hasWord ? word : "GDP", ...numbers];
    return [hasWord ? (place === "label" ? word : `${word} ${row}`) : name, ...numbers];
  });
}

export const sumsOf = (rows: number[][]): number[] =>
  rows[0].map((_, j) =>
    round(
      rows.reduce((sum, row) => sum + row[j], 0),
      2,
    ),
  );

export const meansOf = (rows: number[][], decimals: number): number[] =>
  sumsOf(rows).map((sum) => round(sum / rows.length, decimals));

/** Indexes into `cells`, which have no header. */
export function totalsIn(cells: Cell[][]) {
  const grid = atOnce(parseGrid(createGrid(cells), { decimal: "auto", missingCodes: [] }));
  const rows = filledRowsOf(grid);
  return findTotals(findBody(grid, rows), rows);
}
