// What a result says of the customers that order lines were grouped into.
import { fullNamesOf, type TextColumn } from "../../table/columns/beside-labels";
import type { Layout } from "../../table/layout";
import { NONE } from "../../table/lines/distinct";
import { FIGURES } from "../../table/lines/names";

/** These have one entry for each order line. */
export interface LineOwners {
  rowNumbers: number[];
  /** The place of the line's customer among the data rows, from 0; null if it has none. */
  owners: (number | null)[];
}

export interface Customers {
  /** The day that Recency is counted to, as 2024-01-31; null without dates. */
  asOf: string | null;
  /** By name, a value for each data row: the figures, any other column that was clustered, and the scores. */
  figures: Record<string, (number | null)[]>;
  numberFormats: Record<string, string>;
  /** Only where a column names the customers, besides the one that labels them. */
  names?: TextColumn;
}

const SCORED = [
  { figure: FIGURES.recency, name: "R score", sign: -1 },
  { figure: FIGURES.frequency, name: "F score", sign: 1 },
  { figure: FIGURES.monetary, name: "M score", sign: 1 },
];
const BEST_SCORE = 5;

export function lineOwnersOf({ grouping }: Layout): { lines?: LineOwners } {
  if (!grouping) return {};
  const { grid, dataRows } = grouping.lines;
  const owners = dataRows.map((_, line) =>
    grouping.owners[line] === NONE ? null : grouping.owners[line],
  );
  return { lines: { rowNumbers: dataRows.map(grid.rowNumber), owners } };
}

export function customersOf(layout: Layout): { customers?: Customers } {
  const { grouping, grid, columns, inputs, dataRows } = layout;
  if (!grouping) return {};
  const clustered = inputs
    .filter(({ role }) => role === "number")
    .map(({ column }) => column.index);
  const shown = [...new Set([...grouping.figures, ...clustered])].map((index) => columns[index]);
  const figures = new Map(
    shown.map(({ name, index }) => {
      const { numbers } = grid.parsed[index];
      return [name, dataRows.map((row) => (Number.isNaN(numbers[row]) ? null : numbers[row]))];
    }),
  );
  const numberFormats = new Map(shown.map(({ name, numberFormat }) => [name, numberFormat]));
  for (const { figure, name, sign } of SCORED) {
    const values = figures.get(figure);
    if (!values) continue;
    figures.set(name, scoresOf(values.map((value) => (value === null ? null : sign * value))));
    numberFormats.set(name, "0");
  }
  const names = fullNamesOf(layout);
  return {
    customers: {
      asOf: grouping.asOf,
      figures: Object.fromEntries(figures),
      numberFormats: Object.fromEntries(numberFormats),
      ...(names && { names }),
    },
  };
}

/** By fifths of the customers. Equal values get the score of the lowest among them. */
function scoresOf(values: readonly (number | null)[]): (number | null)[] {
  const sorted = new Float64Array(values.filter((value) => value !== null)).sort();
  const edges = Array.from(
    { length: BEST_SCORE - 1 },
    (_, at) => sorted[Math.ceil(((at + 1) * sorted.length) / BEST_SCORE) - 1],
  );
  return values.map((value) =>
    value === null ? null : 1 + edges.filter((edge) => value > edge).length,
  );
}
