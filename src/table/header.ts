import { kindOf, numberIn } from "./cell-value";
import { isBlank, type Cell } from "./cells";
import type { Grid } from "./grid";

type Row = readonly Cell[];

const SAMPLED_ROWS = 200;
const YEARS = { first: 1900, last: 2100 };

/** A row with headings where the rows below have numbers. */
interface Candidate {
  row: number;
  /** The same for rows with no blank row between them. */
  block: number;
  fullness: number;
  headsEveryNumber: boolean;
}

/**
 * Titles may stand above the header, so of several rows with headings the fullest wins, and then
 * the one nearest the data.
 */
export function findHeader({ cells, width }: Grid, filledRows: readonly number[]): number | null {
  const sample = filledRows.slice(0, SAMPLED_ROWS).map((row) => cells[row]);
  const numberColumns = findNumberColumns(sample, width);
  if (numberColumns.length === 0) return filledRows[0] ?? null;

  const leadingRows = filledRows.slice(0, countLeadingRows(sample, numberColumns));
  const candidates = leadingRows.flatMap((row, index): Candidate[] => {
    const measures = numberColumns.map((column) => cells[row][column]);
    if (!hasHeadings(measures)) return [];
    const headsEveryNumber = fullnessOf(measures) === measures.length;
    return [{ row, block: row - index, fullness: fullnessOf(cells[row]), headsEveryNumber }];
  });
  const [header] = candidates
    .filter((candidate) => !candidates.some((other) => isDataUnder(other, candidate)))
    .sort((a, b) => b.fullness - a.fullness || b.row - a.row);
  return header ? header.row : null;
}

/**
 * Under a complete header, text in a number column is a stray value such as "absent". A complete
 * header may lack its corner, but has more than the one cell of a title.
 */
function isDataUnder(above: Candidate, below: Candidate): boolean {
  const complete = above.headsEveryNumber && above.fullness >= Math.max(below.fullness - 1, 2);
  return complete && above.block === below.block && above.row < below.row;
}

function fullnessOf(row: Row): number {
  return new Set(row.filter((cell) => !isBlank(cell))).size;
}

function findNumberColumns(sample: readonly Row[], width: number): number[] {
  return [...Array(width).keys()].filter((column) => {
    const kinds = sample.map((row) => kindOf(row[column]));
    const firstNumber = kinds.indexOf("number");
    if (firstNumber < 0) return false;
    const texts = kinds.slice(firstNumber).filter((kind) => kind === "text");
    return kinds.filter((kind) => kind === "number").length >= texts.length;
  });
}

/** The rows before the first that is mostly numbers, with that row too if they are headings. */
function countLeadingRows(sample: readonly Row[], numberColumns: readonly number[]): number {
  const measures = sample.map((row) => numberColumns.map((column) => row[column]));
  const first = measures.findIndex(
    (row) => row.filter((cell) => kindOf(cell) === "number").length > row.length / 2,
  );
  if (first < 0) return 1;
  return areYears(measures[first]) && !measures.slice(first + 1).some(areYears) ? first + 1 : first;
}

function hasHeadings(measures: Row): boolean {
  return areYears(measures) || measures.some((cell) => kindOf(cell) === "text");
}

/** Whether the numbers among the cells are all years, and not all the same. */
function areYears(cells: Row): boolean {
  const numbers = cells.map(numberIn).filter((number) => !Number.isNaN(number));
  return (
    new Set(numbers).size >= 2 &&
    numbers.every((year) => Number.isInteger(year) && year >= YEARS.first && year <= YEARS.last)
  );
}
