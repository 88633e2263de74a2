import { isPacked, rowLength } from "../cell-store";
import type { Cell } from "../cells";
import type { Grid } from "../grid";
import { nameKey, unquote } from "../names";
import { Form, formAt, numberAt } from "../packed-cells";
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

const BOOLEAN = /^(true|false)$/i;
/** Spares names and sentences the slower tests. */
const PLAIN_WORDS = /^[a-z]{4}[^]{4}/i;
/** And IDs such as "C-104". */
const PLAIN_ID = new RegExp(`^(?!${CURRENCY})[A-Za-z][ -~]*?\\d`, "u");

/** Reads every cell once. All that follows works on the arrays, which is what makes it fast. */
export function parseGrid(grid: Grid, { decimal, missingCodes = [] }: ParseChoices): ParsedGrid {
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

  const enter = (cell: Cell | undefined, row: number, column: ParsedColumn): void => {
    if (typeof cell === "number") enterNumber(cell, row, column);
    else column.holds[row] = parseCell(cell, row, column, missingWords);
  };
  for (let row = 0; row < rows; row++) {
    const length = rowLength(cells, row);
    for (let index = 0; index < length; index++) {
      const column = columns[index];
      if (!isPacked(cells)) {
        enter(cells[row][index], row, column);
        continue;
      }
      const form = formAt(cells, cells.starts[row] + index);
      const number = numberAt(cells, cells.starts[row] + index);
      if (form === Form.Listed) enter(cells.listed[number], row, column);
      else if (form === Form.Number) enterNumber(number, row, column);
      else column.holds[row] = readDecimal(number, form, row, column);
    }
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

function enterNumber(number: number, row: number, { holds, numbers }: ParsedColumn): void {
  numbers[row] = number;
  holds[row] = Number.isNaN(number) ? Holds.Missing : Holds.Number;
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
  if (missingWords.size === 0 && (PLAIN_WORDS.test(original) || PLAIN_ID.test(original))) return Holds.Text;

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
