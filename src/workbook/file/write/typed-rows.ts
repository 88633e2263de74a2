import { MOST_DIGITS } from "../../../report/style/number-formats";
import type { AsRead } from "../../../table/as-read";
import { cellAt, plainNumberAt, rowAt, rowLength } from "../../../table/cell-store";
import type { Cell } from "../../../table/cells";
import { readAmount, type Decimal } from "../../../table/values/amount";
import { visibleText } from "../../../table/values/number-text";
import type { FileRow, FileSheet } from "../file-sheet";

const PLAIN_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?$/;
const MAYBE_THOUSANDS = /^-?[1-9]\d{0,2}\.\d{3}$/;
const ZERO_PADDED = /^\s*0\d+\s*$/;

const UNREAD: AsRead = { signs: new Map(), naming: [], isTurned: false, deciding: [] };

/**
 * The rows of a text file, with the numbers that were clustered, and with any others that lose nothing by
 * becoming numbers. Text such as "2.6 b" says more than its number, and stays.
 */
export function typedRows(sheet: FileSheet, asRead = UNREAD): (row: number) => FileRow {
  const { signs, naming, isTurned, shortHeader } = asRead;
  const hasCommas = [...signs.values()].includes("comma");
  const isJoined = sheet.mayBeOneColumn && hasCommas;

  return (row) => {
    const cells = isJoined ? [[rowAt(sheet.cells, row).join(",")]] : sheet.cells;
    const own = isJoined ? 0 : row;
    let formats: string[] | undefined;
    const typed = (column: number): Cell => {
      const line = isTurned ? row : column;
      if (naming.includes(line)) return asName(cellAt(cells, own, column));
      const sign = signs.get(line);
      const mayBeThousands = !sign && hasCommas;
      const number = mayBeThousands ? NaN : plainNumberAt(cells, own, column, sign === "comma");
      if (!Number.isNaN(number)) return number;
      const text = cellAt(cells, own, column);
      if (typeof text !== "string") return text;
      if (sign !== "comma" && isPlainNumber(text))
        return mayBeThousands && MAYBE_THOUSANDS.test(text) ? text : Number(text);
      const amount = sign && amountIn(text, sign);
      if (!amount) return text;
      if (amount.unit) (formats ??= [])[column] = unitFormat(amount.unit);
      return amount.value;
    };
    const values: Cell[] = [];
    for (let column = 0; column < rowLength(cells, own); column++) values.push(typed(column));
    if (shortHeader?.rows.includes(row)) values.splice(shortHeader.column, 0, null);
    return { values, formats };
  };
}

/** A number only if that would be written in the very same way. */
function asName(cell: Cell): Cell {
  return typeof cell === "string" && isPlainNumber(cell) && String(Number(cell)) === cell
    ? Number(cell)
    : cell;
}

/** Null where only the other sign can read it, which the run may have refused to do. */
function amountIn(text: string, sign: Decimal): { value: number; unit: string } | null {
  const amount = ZERO_PADDED.test(text) ? null : readAmount(visibleText(text));
  if (!amount || Number.isNaN(amount[sign]) || !keepsItsDigits(text)) return null;
  return { value: amount[sign], unit: amount.unit };
}

function unitFormat(unit: string): string {
  return unit === "%" ? "0.0#%" : `#,##0.00 "${unit}"`;
}

function isPlainNumber(text: string): boolean {
  return PLAIN_NUMBER.test(text) && keepsItsDigits(text);
}

/** Excel would change the last digits of a longer number. */
function keepsItsDigits(text: string): boolean {
  return text.length <= MOST_DIGITS || text.replace(/^[^1-9]+|\D/g, "").length <= MOST_DIGITS;
}
