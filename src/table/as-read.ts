import { amountColumns, numberColumns } from "./columns/roles";
import { isNumeric, type Column } from "./columns/columns";
import { comparedNumbers } from "./columns/compared";
import type { Layout } from "./layout";
import type { Decimal } from "./values/amount";

/** What a copy of a text file must know to hold the numbers that were clustered. Indexes are the sheet's. */
export interface AsRead {
  /** The decimal sign of each column of numbers; under `transpose`, of each row. */
  signs: Map<number, Decimal>;
  /** The columns, or rows, of labels and codes, in which 1.10 is not 1.1. */
  naming: number[];
  isTurned: boolean;
  /** The rows of a header that is one cell short, and where it starts. */
  shortHeader?: { rows: number[]; column: number };
  /** Of the source's rows, where they may change after the run; under `transpose`, of its columns. */
  fingerprints?: Float64Array;
  /** The same, the other way: of its columns; under `transpose`, of its rows. */
  crossFingerprints?: Float64Array;
  /** The columns, or under `transpose` the rows, that name a row or decide its cluster. */
  deciding: number[];
}

export function asRead(layout: Layout): AsRead {
  const { grouping, label, inputs } = layout;
  const { grid, columns, headingRows, hasShortHeader } = grouping?.lines ?? layout;
  const sources = grouping?.sources.map((index) => columns[index]) ?? [];
  const isOnSheet = ({ index }: Column): boolean => index < columns.length;
  const used = [...numberColumns(layout), ...amountColumns(layout), ...comparedNumbers(layout)];
  const numbers = [...columns.filter(isNumeric), ...used].filter(isOnSheet);
  const naming = columns.filter(
    ({ index, kind }) =>
      (index === label?.index || ["id", "code"].includes(kind)) &&
      !used.some((one) => one.index === index),
  );
  const signs = numbers.map(
    ({ index }) =>
      [grid.columnNumber(index) - 1, grid.parsed[index].decimal?.sign ?? "point"] as const,
  );
  const rows = headingRows.map((row) => grid.rowNumber(row) - 1);
  const deciding = [label ?? [], inputs.map(({ column }) => column), amountColumns(layout), sources]
    .flat()
    .filter(isOnSheet);
  return {
    deciding: deciding.map(({ index }) => grid.columnNumber(index) - 1),
    signs: new Map(signs),
    naming: naming.map(({ index }) => grid.columnNumber(index) - 1),
    isTurned: grid.turned,
    ...(hasShortHeader &&
      !grid.turned && { shortHeader: { rows, column: grid.columnNumber(0) - 1 } }),
  };
}
