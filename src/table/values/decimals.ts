// Whether 3.381 is a little over three, or some thousands.
import { cellAt } from "../cell-store";
import type { Grid } from "../grid";
import { readAmount, type Decimal } from "./amount";
import { visibleText } from "./number-text";
import { Holds, type DecimalReading, type ParsedColumn } from "./parsed-column";

/** What is known of the decimal sign beyond a column's own cells. */
export interface DecimalClues {
  choice: "auto" | Decimal;
  /** How many columns have cells that speak for each sign. */
  votes: Record<Decimal, number>;
}

export function decimalClues(
  columns: readonly ParsedColumn[],
  choice: DecimalClues["choice"],
): DecimalClues {
  const point = columns.filter(({ evidence }) => evidence.point > evidence.comma).length;
  const comma = columns.filter(({ evidence }) => evidence.comma > evidence.point).length;
  return { choice, votes: { point, comma } };
}

/** Gives the column a decimal sign, and its text the values that follow. */
export function settleDecimal(
  grid: Grid,
  index: number,
  column: ParsedColumn,
  clues: DecimalClues,
): void {
  const { evidence, ambiguousRow, rewritten, decimal: before } = column;
  const proofs = evidence.point + evidence.comma;
  if (proofs === 0 && ambiguousRow === undefined) return;
  const textAt = (row: number): string =>
    rewritten.get(row)?.text ?? String(cellAt(grid.cells, row, index));

  column.decimal =
    readingByCells(column, clues) ?? readingByContext(grid, clues, lookOf(column, textAt));
  const { sign } = column.decimal;
  const dropsOthers = clues.choice !== "auto" && proofs > evidence[sign];
  const changesSign = sign === "comma" || before?.sign === "comma";
  if (dropsOthers || (changesSign && ambiguousRow !== undefined))
    readAgain(column, textAt, sign, dropsOthers);
}

function readingByCells(
  { evidence: { point, comma } }: ParsedColumn,
  { choice }: DecimalClues,
): DecimalReading | null {
  if (choice !== "auto") return { sign: choice, basis: "option" };
  if (point + comma === 0) return null;
  return {
    sign: comma > point ? "comma" : "point",
    basis: point > 0 && comma > 0 ? "mixed" : "column",
  };
}

/** The other columns decide, unless the user's settings or the file's semicolons dispute them. */
function readingByContext(
  { hints: { decimalSeparator, delimiter, untyped } }: Grid,
  { votes }: DecimalClues,
  { mark, isGrouped }: Look,
): DecimalReading {
  const [isLocal, hasSemicolons] = [decimalSeparator === ",", delimiter === ";"];
  const isThousands = mark === "point" && isGrouped;
  // A program that separates cells with commas writes decimal points, wherever its user lives.
  const isLikelyLocal = isLocal && (delimiter !== "," || isThousands);

  if (votes.comma > 0 && votes.point === 0) return { sign: "comma", basis: "table" };
  if (votes.point > 0 && votes.comma === 0) {
    if (!isLikelyLocal && !hasSemicolons) return { sign: "point", basis: "table" };
    if (isThousands) return { sign: "comma", basis: "guess" };
    return { sign: "point", basis: isLikelyLocal || votes.point === 1 ? "guess" : "table" };
  }
  if (decimalSeparator && !untyped) return { sign: isLocal ? "comma" : "point", basis: "excel" };
  const isNatural = mark === "comma" || isGrouped;
  if (isLikelyLocal) return { sign: "comma", basis: isNatural ? "locale" : "guess" };
  if (hasSemicolons && !(mark === "comma" && isGrouped))
    return { sign: "comma", basis: isNatural ? "delimiter" : "guess" };
  return { sign: "point", basis: "guess" };
}

/** Of a column in which every mark has three digits after it. */
interface Look {
  mark: Decimal;
  /** It also has a number such as 774, which fixed decimals would have padded. */
  isGrouped: boolean;
}

function lookOf(
  { numbers, ambiguousRow = 0 }: ParsedColumn,
  textAt: (row: number) => string,
): Look {
  const isBare = (value: number, row: number): boolean =>
    Math.abs(value) >= 10 && Math.abs(value) < 1_000 && !/\d[.,]\d/.test(textAt(row));
  return {
    mark: /\d\.\d/.test(textAt(ambiguousRow)) ? "point" : "comma",
    isGrouped: numbers.some(isBare),
  };
}

/** A cell that only the other sign can read keeps that reading, unless the user chose the sign. */
function readAgain(
  { holds, numbers }: ParsedColumn,
  textAt: (row: number) => string,
  sign: Decimal,
  dropsOthers: boolean,
): void {
  for (let row = 0; row < holds.length; row++) {
    const text = holds[row] >= Holds.PlainText ? textAt(row) : "";
    if (!(dropsOthers ? /[.,]/ : /\d[.,]\d{3}(?!\d)/).test(text)) continue;
    const value = readAmount(visibleText(text))?.[sign] ?? NaN;
    if (value === numbers[row] || (Number.isNaN(value) && !dropsOthers)) continue;
    numbers[row] = value;
    holds[row] = Number.isNaN(value) ? Holds.Text : Holds.Amount;
  }
}
