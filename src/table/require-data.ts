// Refuses a table that has nothing to cluster, and says what it lacks.
import { orInPane, Refusal, say } from "../common/message";
import { cellAt } from "./cell-store";
import { whyLeftOut } from "./columns/column-notes";
import { nameColumn, type Column } from "./columns/columns";
import { nameRows, quoteCell } from "./grid";
import type { Layout } from "./layout";
import { hasValue } from "./values/parsed-column";

/** Some sign between values, of which one is a number. */
const WHOLE_LINE = /[^\p{L}\d.:/-]"?-?\d[\d.,]*"?([^\p{L}\d]|$)|^\d+([.,]\d+)?[\s,;|:^~#]/u;

export function requireData(layout: Layout, { auto }: { auto?: boolean }): void {
  const { grid, dataRows, headerRow, columns, inputs } = layout;
  if (dataRows.length === 0) {
    const hidden = grid.hints.hiddenRows?.length ? " visible" : "";
    const place = headerRow === null ? "" : ` below the header in ${nameRows(grid, [headerRow])}`;
    throw new Refusal(
      `There are no${hidden} rows of data${place}. Choose a range with one row for each thing to cluster.`,
    );
  }
  if (inputs.length === 0) {
    requireSeparateCells(layout);
    const [nearMiss] = columns
      .filter((column) => column.kind !== "number" && column.kind !== "empty")
      .sort((a, b) => Number(b.hasNumbers) - Number(a.hasNumbers) || b.index - a.index);
    const example = nearMiss
      ? ` Left out ${nameColumn(grid, nearMiss)}: ${whyLeftOut(grid, nearMiss)}.`
      : "";
    const remedy =
      nearMiss?.hasNumbers && nearMiss.kind !== "text"
        ? orInPane(say`Name it in {columns}`, say`Give it {columns}`)
        : "Include one besides the label";
    const offer = auto
      ? ""
      : say` With {auto=true}, answers in words and categories are found by themselves.`;
    const forText = orInPane(
      say`name columns of text in {categories} or {tokens}`,
      say`give columns of text {categories} or {tokens}`,
    );
    throw new Refusal(
      say`There is no column of numbers to cluster on.${example} ${remedy}, or ${forText}.${offer}`,
    );
  }
}

/** A text file that was opened or read with the wrong separator has each line in one cell. */
function requireSeparateCells({ grid, dataRows, columns }: Layout): void {
  const [only, ...others] = columns.filter(({ kind }) => kind !== "empty");
  if (only?.kind !== "text" || others.length > 0) return;
  const isLine = (row: number): boolean =>
    WHOLE_LINE.test(String(cellAt(grid.cells, row, only.index)));
  const lines = dataRows.filter(isLine);
  if (lines.length <= dataRows.length / 2) return;
  const example = quoteCell(grid, lines[0], only.index);
  const remedy = grid.hints.untyped
    ? "Give what separates its values as the delimiter, or open the file in Excel and split it"
    : "Split them";
  throw new Refusal(
    `Each row stands in one cell, such as ${example}, so there is no column of numbers. ` +
      `${remedy} with Data > Text to Columns.`,
  );
}

export function requireNumbers({ grid, inputs, dataRows }: Layout): void {
  const isEmpty = ({ index }: Column): boolean =>
    !dataRows.some((row) => hasValue(grid.parsed[index].holds[row]));
  const empty = inputs.find(({ column, role }) => role === "number" && isEmpty(column));
  if (empty) {
    const remedy = orInPane(
      say`Leave it out of {columns}, or name it in {categories} or {tokens}`,
      say`Give it another role, or {categories} or {tokens}`,
    );
    throw new Refusal(
      say`There are no numbers in ${nameColumn(grid, empty.column)}: ${String(whyLeftOut(grid, empty.column))}.
      ${remedy}. Answers on a scale need an {order}.`,
    );
  }
}
