import { LARGEST_VALUE } from "../../common/matrix";
import { Refusal } from "../../common/message";
import type { Passes } from "../../common/progress";
import { isPacked } from "../cell-store";
import type { Cell } from "../cells";
import { addressOf, type Grid } from "../grid";
import { nameKey, unquote } from "../names";
import { Form, formAt, numberAt, type PackedCells } from "../packed-cells";
import { CURRENCY, readAmount, type Decimal } from "./amount";
import { marksMissing } from "./cell-value";
import { decimalClues, settleDecimal, type DecimalClues } from "./decimals";
import { readDecimal, readNumberText, readShortDecimal, visibleText } from "./number-text";
import { Holds, type ParsedColumn, type Rewriting } from "./parsed-column";

export interface ParsedGrid extends Grid {
  parsed: ParsedColumn[];
  clues: DecimalClues;
}

export interface ParseChoices {
  decimal: "auto" | Decimal;
  missingCodes: readonly (string | number)[] | undefined;
}

const CELLS_PER_PASS = 20_000;
const BOOLEAN = /^(true|false)$/i;
/** Spares names and sentences the slower tests. */
const PLAIN_WORDS = /^[a-z]{4}[^]{4}/i;
/** And IDs such as "C-104". */
const PLAIN_ID = new RegExp(`^(?!${CURRENCY})[A-Za-z][ -~]*?\\d`, "u");

/** Reads every cell once. All that follows works on the arrays, which is what makes it fast. */
export function* parseGrid(
  grid: Grid,
  { decimal, missingCodes = [] }: ParseChoices,
): Passes<ParsedGrid> {
  const { cells, width } = grid;
  const rows = cells.length;
  // One allocation, since each large one may set off a collection of all the cells.
  const [allHolds, allNumbers] = [new Uint8Array(width * rows), new Float64Array(width * rows)];
  allNumbers.fill(NaN);
  const columns = Array.from({ length: width }, (_, index): ParsedColumn => ({
    holds: allHolds.subarray(index * rows, (index + 1) * rows),
    numbers: allNumbers.subarray(index * rows, (index + 1) * rows),
    units: new Map(),
    rewritten: new Map(),
    evidence: { point: 0, comma: 0 },
  }));
  const missingWords = new Set(missingCodes.map((code) => nameKey(unquote(String(code)))));

  const rowsPerPass = Math.ceil(CELLS_PER_PASS / width);
  for (let row = 0; row < rows; row++) {
    if (isPacked(cells)) parsePackedRow(cells, row, columns, missingWords);
    else parseRow(cells[row], row, columns, missingWords);
    if (row % rowsPerPass === 0) yield row / rows;
  }
  const clues = decimalClues(columns, decimal);
  columns.forEach((column, index) => settleDecimal(grid, index, column, clues));
  return { ...grid, parsed: columns, clues };
}

/** Reads these texts in the stead of a column's cells. */
export function rewrite(
  grid: ParsedGrid,
  index: number,
  rewritings: readonly [row: number, rewriting: Rewriting][],
): void {
  if (rewritings.length === 0) return;
  const column = grid.parsed[index];
  for (const [row, rewriting] of rewritings) {
    readNumberText(rewriting.text, row, column);
    column.holds[row] = Holds.Amount;
    column.rewritten.set(row, rewriting);
  }
  settleDecimal(grid, index, column, grid.clues);
}

/** Codes that are numbers go last, since a total that was added up with them includes them. */
export function dropMissingCodes(
  { parsed }: ParsedGrid,
  codes: readonly (string | number)[] = [],
): void {
  const values = new Set(codes.map((code) => readAmount(String(code).trim())?.point ?? NaN));
  values.delete(NaN);
  if (values.size === 0) return;
  for (const { holds, numbers } of parsed) {
    for (let row = 0; row < numbers.length; row++) {
      if (!values.has(numbers[row]) || holds[row] === Holds.Boolean) continue;
      holds[row] = Holds.Missing;
      numbers[row] = NaN;
    }
  }
}

export function requireSummable(grid: ParsedGrid, rows: readonly number[], index: number): void {
  const { numbers } = grid.parsed[index];
  const huge = rows.find((row) => Math.abs(numbers[row]) > LARGEST_VALUE);
  if (huge === undefined) return;
  throw new Refusal(
    `${addressOf(grid, huge, index)} is too large to add up (over 1E+140). Correct it.`,
  );
}

function parseRow(
  cells: readonly Cell[],
  row: number,
  columns: ParsedColumn[],
  missingWords: ReadonlySet<string>,
): void {
  for (let index = 0; index < cells.length; index++) {
    const cell = cells[index];
    const column = columns[index];
    column.holds[row] =
      typeof cell === "number"
        ? readNumber(cell, row, column)
        : parseCell(cell, row, column, missingWords);
  }
}

function parsePackedRow(
  cells: PackedCells,
  row: number,
  columns: ParsedColumn[],
  missingWords: ReadonlySet<string>,
): void {
  const start = cells.starts[row];
  for (let place = start; place < cells.starts[row + 1]; place++) {
    const column = columns[place - start];
    const form = formAt(cells, place);
    const number = numberAt(cells, place);
    if (form === Form.Number) column.holds[row] = readNumber(number, row, column);
    else if (form !== Form.Listed) column.holds[row] = readDecimal(number, form, row, column);
    else column.holds[row] = parseCell(cells.listed[number], row, column, missingWords);
  }
}

function readNumber(number: number, row: number, column: ParsedColumn): number {
  column.numbers[row] = number;
  return Number.isNaN(number) ? Holds.Missing : Holds.Number;
}

function parseCell(
  cell: Exclude<Cell, number> | undefined,
  row: number,
  column: ParsedColumn,
  missingWords: ReadonlySet<string>,
): number {
  if (cell === null || cell === undefined) return Holds.Blank;
  const original = String(cell);
  const quick = readShortDecimal(original, row, column);
  if (quick !== null) return quick;
  if (missingWords.size === 0 && (PLAIN_WORDS.test(original) || PLAIN_ID.test(original)))
    return Holds.Text;

  const text = visibleText(original);
  if (text === "") return Holds.Blank;
  const holds = readNumberText(text, row, column);
  if (holds !== null) return holds;
  if (BOOLEAN.test(text)) {
    column.numbers[row] = Number(text.toLowerCase() === "true");
    return Holds.Boolean;
  }
  const isCode = missingWords.size > 0 && missingWords.has(nameKey(text));
  return isCode || marksMissing(text) ? Holds.Missing : Holds.Text;
}
