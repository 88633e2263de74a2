import type { Grid } from "../grid";
import { readAmount, type Decimal } from "./amount";
import { visibleText } from "./number-text";
import { Holds, type DecimalReading, type ParsedColumn, type PendingColumn } from "./parsed-column";

/**
 * Gives each column a decimal sign, and its text the values that follow. The column's own cells decide,
 * then the other columns, then Excel's setting; with no evidence at all it is the point.
 */
export function settleDecimals(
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
