import type { Grid } from "../grid";
import { readAmount, type Decimal } from "./amount";
import { Holds, type DecimalReading, type ParsedColumn, type PendingColumn } from "./parsed-column";

/** How many cells can be read only with each sign, and the first that can be read with both. */
interface Evidence extends Record<Decimal, number> {
  ambiguousRow?: number;
}

const POINT_GROUPED = /^\s*[-+]?[1-9]\d{0,2}\.\d{3}\s*$/;

/**
 * Gives each column a decimal sign, and its amounts their values. The column's own cells decide,
 * then the other columns, then Excel's setting; with no evidence at all it is the point.
 */
export function settleDecimals(
  grid: Grid,
  columns: readonly PendingColumn[],
  choice: "auto" | Decimal,
): ParsedColumn[] {
  const evidence = columns.map((column, index) => evidenceIn(grid, column, index));
  const fallback = fallbackFor(evidence, grid.hints.decimalSeparator);

  return columns.map((column, index) => {
    const { point, comma, ambiguousRow } = evidence[index];
    const { amounts: _settled, ...parsed } = column;
    if (point + comma + column.amounts.length === 0 && ambiguousRow === undefined) return parsed;

    let reading: Omit<DecimalReading, "ambiguousRow"> = fallback;
    if (choice !== "auto") reading = { sign: choice, basis: "option" };
    else if (point > 0 && comma > 0) reading = { sign: majority(point, comma), basis: "mixed" };
    else if (point > 0 || comma > 0) reading = { sign: majority(point, comma), basis: "column" };

    if (reading.sign === "comma") treatPointsAsAmounts(grid, column, index);
    giveValues(column, reading.sign, choice !== "auto");
    return { ...parsed, decimal: { ...reading, ambiguousRow } };
  });
}

function evidenceIn({ cells }: Grid, { holds, amounts }: PendingColumn, index: number): Evidence {
  const evidence: Evidence = { point: 0, comma: 0 };
  for (const { row, amount } of amounts) {
    if (Number.isNaN(amount.comma)) evidence.point++;
    else if (Number.isNaN(amount.point)) evidence.comma++;
    else if (amount.point !== amount.comma) evidence.ambiguousRow ??= row;
  }
  // Once points are in the majority, counting more of them changes nothing.
  for (let row = 0; row < holds.length && evidence.point <= evidence.comma; row++) {
    if (holds[row] !== Holds.PlainText) continue;
    const text = cells[row][index] as string;
    if (!text.includes(".")) continue;
    if (POINT_GROUPED.test(text)) evidence.ambiguousRow ??= row;
    else evidence.point++;
  }
  return evidence;
}

function fallbackFor(
  evidence: readonly Evidence[],
  separator: string | undefined,
): Omit<DecimalReading, "ambiguousRow"> {
  const hasPoints = evidence.some(({ point, comma }) => point > comma);
  const hasCommas = evidence.some(({ point, comma }) => comma > point);
  if (hasPoints !== hasCommas) return { sign: hasCommas ? "comma" : "point", basis: "table" };
  if (separator) return { sign: separator === "," ? "comma" : "point", basis: "excel" };
  return { sign: "point", basis: "guess" };
}

function majority(points: number, commas: number): Decimal {
  return commas > points ? "comma" : "point";
}

/** Text such as "1.200" was first read as it stands. */
function treatPointsAsAmounts({ cells }: Grid, column: PendingColumn, index: number): void {
  column.holds.forEach((holds, row) => {
    const text = holds === Holds.PlainText ? (cells[row][index] as string) : "";
    const amount = text.includes(".") && readAmount(text.trim());
    if (!amount) return;
    column.amounts.push({ row, amount });
    column.holds[row] = Holds.Amount;
  });
}

/** A cell that only the other sign can read gets that reading, unless the user chose the sign. */
function giveValues(column: PendingColumn, sign: Decimal, isChosen: boolean): void {
  const other = sign === "point" ? "comma" : "point";
  for (const { row, amount } of column.amounts) {
    const value = Number.isNaN(amount[sign]) && !isChosen ? amount[other] : amount[sign];
    column.numbers[row] = value;
    if (Number.isNaN(value)) column.holds[row] = Holds.Text;
    else if (amount.unit && !column.units.has(amount.unit)) column.units.set(amount.unit, row);
  }
}
