import type { Cell } from "../cells";
import type { Grid } from "../grid";
import { nameKey, unquote } from "../names";
import { readAmount, type Decimal } from "./amount";
import { marksMissing } from "./cell-value";
import { readNumberText, readShortDecimal, visibleText } from "./number-text";
import { Holds, type DecimalReading, type ParsedColumn, type PendingColumn } from "./parsed-column";

export interface ParsedGrid extends Grid {
  parsed: ParsedColumn[];
}

export interface ParseChoices {
  decimal: "auto" | Decimal;
  missingCodes: readonly (string | number)[] | undefined;
}

const BOOLEAN = /^(true|false)$/i;
/** Spares names and sentences the slower tests. */
const PLAIN_WORDS = /^[a-z]{4}[^]{4}/i;

/** Reads every cell once. All that follows works on the arrays, which is what makes it fast. */
export function parseGrid(grid: Grid, { decimal, missingCodes = [] }: ParseChoices): ParsedGrid {
  const { cells, width } = grid;
  const rows = cells.length;
  // One allocation, since each large one may set off a collection of all the cells.
  const [allHolds, allNumbers] = [new Uint8Array(width * rows), new Float64Array(width * rows)];
  allNumbers.fill(NaN);
  const columns = Array.from({ length: width }, (_, index): PendingColumn => ({
    holds: allHolds.subarray(index * rows, (index + 1) * rows),
    numbers: allNumbers.subarray(index * rows, (index + 1) * rows),
    units: new Map(),
    evidence: { point: 0, comma: 0 },
  }));
  const missingWords = new Set(missingCodes.map((code) => nameKey(unquote(String(code)))));

  for (let row = 0; row < rows; row++) {
    const rowCells = cells[row];
    for (let index = 0; index < rowCells.length; index++) {
      const cell = rowCells[index];
      const column = columns[index];
      if (typeof cell === "number") {
        column.numbers[row] = cell;
        column.holds[row] = Number.isNaN(cell) ? Holds.Missing : Holds.Number;
      } else {
        column.holds[row] = parseCell(cell, row, column, missingWords);
      }
    }
  }
  return { ...grid, parsed: settleDecimals(grid, columns, decimal) };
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

function parseCell(
  cell: Exclude<Cell, number> | undefined,
  row: number,
  column: PendingColumn,
  missingWords: ReadonlySet<string>,
): number {
  if (cell === null || cell === undefined) return Holds.Blank;
  const original = String(cell);
  const quick = readShortDecimal(original, row, column);
  if (quick !== null) return quick;
  if (missingWords.size === 0 && PLAIN_WORDS.test(original)) return Holds.Text;

  const text = visibleText(original);
  if (text === "") return Holds.Blank;
  const holds = readNumberText(text, row, column);
  if (holds !== null) return holds;
  if (BOOLEAN.test(text)) {
    column.numbers[row] = Number(text.toLowerCase() === "true");
    return Holds.Boolean;
  }
  return marksMissing(text) || missingWords.has(nameKey(text)) ? Holds.Missing : Holds.Text;
}

/**
 * Gives each column a decimal sign, and its text the values that follow. The column's own cells decide,
 * then the other columns, then Excel's setting; with no evidence at all it is the point.
 */
function settleDecimals(
  grid: Grid,
  columns: readonly PendingColumn[],
  choice: "auto" | Decimal,
): ParsedColumn[] {
  const fallback = fallbackFor(
    columns.map(({ evidence }) => evidence),
    grid.hints.decimalSeparator,
  );

  return columns.map(({ evidence, ambiguousRow, ...column }, index) => {
    const { point, comma } = evidence;
    if (point + comma === 0 && ambiguousRow === undefined) return column;

    let reading = fallback;
    if (choice !== "auto") reading = { sign: choice, basis: "option" };
    else if (point + comma > 0) {
      reading = {
        sign: comma > point ? "comma" : "point",
        basis: point > 0 && comma > 0 ? "mixed" : "column",
      };
    }
    const { sign } = reading;
    const dropsOthers = choice !== "auto" && point + comma > evidence[sign];
    if (dropsOthers || (sign === "comma" && ambiguousRow !== undefined)) {
      readAgain(grid, column, index, sign, dropsOthers);
    }
    return { ...column, decimal: { ...reading, ambiguousRow } };
  });
}

function fallbackFor(
  evidence: readonly PendingColumn["evidence"][],
  separator: string | undefined,
): Omit<DecimalReading, "ambiguousRow"> {
  const hasPoints = evidence.some(({ point, comma }) => point > comma);
  const hasCommas = evidence.some(({ point, comma }) => comma > point);
  if (hasPoints !== hasCommas) return { sign: hasCommas ? "comma" : "point", basis: "table" };
  if (separator) return { sign: separator === "," ? "comma" : "point", basis: "excel" };
  return { sign: "point", basis: "guess" };
}

/** A cell that only the other sign can read keeps that reading, unless the user chose the sign. */
function readAgain(
  { cells }: Grid,
  { holds, numbers }: ParsedColumn,
  index: number,
  sign: Decimal,
  dropsOthers: boolean,
): void {
  for (let row = 0; row < holds.length; row++) {
    const text = holds[row] >= Holds.PlainText ? (cells[row][index] as string) : "";
    if (!(dropsOthers ? /[.,]/ : /\d[.,]\d{3}(?!\d)/).test(text)) continue;
    const value = readAmount(visibleText(text))?.[sign] ?? NaN;
    if (value === numbers[row] || (Number.isNaN(value) && !dropsOthers)) continue;
    numbers[row] = value;
    holds[row] = Number.isNaN(value) ? Holds.Text : Holds.Amount;
  }
}
