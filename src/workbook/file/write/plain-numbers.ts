import type { Cell } from "../../../table/cells";

const PLAIN_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?$/;
/** Excel keeps no more, and would change the last digits of a longer number. */
const MOST_DIGITS = 15;

/** "1,5" or "1.234,56", but not "1,234", where the comma may group thousands. */
const DECIMAL_COMMA = /^-?(?![1-9]\d{0,2},\d{3}$)[\d.]*\d,\d+$/;
const MAYBE_THOUSANDS = /^-?[1-9]\d{0,2}\.\d{3}$/;

/** The cells of a text file, with those made numbers that lose nothing by it. */
export function withPlainNumbers(cells: Cell[][]): Cell[][] {
  // Among decimal commas, "1.234" is more likely a thousand than a little over one.
  const hasDecimalCommas = cells.some((row) =>
    row.some((cell) => DECIMAL_COMMA.test(String(cell))),
  );
  const convert = (cell: Cell): Cell => {
    if (typeof cell !== "string" || !isPlainNumber(cell)) return cell;
    return hasDecimalCommas && MAYBE_THOUSANDS.test(cell) ? cell : Number(cell);
  };
  return cells.map((row) => row.map(convert));
}

function isPlainNumber(text: string): boolean {
  if (!PLAIN_NUMBER.test(text)) return false;
  return text.length <= MOST_DIGITS || text.replace(/^[-0.]+|\./g, "").length <= MOST_DIGITS;
}
