import { sum } from "../../common/numbers";
import { shownText } from "../style/number-formats";
import type { ReportColumn } from "./blocks";

/** In characters. A heading that is longer than `heading` wraps. */
const WIDTH = { default: 12, heading: 24, word: 18, widest: 48, spanned: 110 };
const PADDING = { withButtons: 5, plain: 2 };
const HEADING_LINES = 5;
const MEASURED_VALUES = 500;
/** Of a longer column that has no format, even steps are looked at. A figure must never show as ####. */
const SCANNED_VALUES = 50_000;

/** The widths of a sheet's columns, which grow to hold what is put in them. */
export class ColumnWidths {
  readonly all: number[] = [];

  /** Gives the columns with the empty ones over which the text of one that spans runs on. */
  hold(
    columns: readonly ReportColumn[],
    first: number,
    padding: keyof typeof PADDING,
  ): ReportColumn[] {
    const held: ReportColumn[] = [];
    for (const column of columns) {
      const at = first + held.length;
      this.extendTo(at + 1);
      const needed = Math.min(neededWidth(column) + PADDING[padding], WIDTH.widest);
      this.all[at] = Math.max(this.all[at], needed);
      held.push(column);
      if (column.fit !== "spans") continue;
      const length = Math.max(longestValue(column), column.heading.length, 1);
      const end = this.columnAfter(at, Math.min(length, WIDTH.spanned));
      const spacer: ReportColumn = {
        heading: "",
        values: column.values.map(() => null),
        align: "left",
      };
      while (first + held.length < end) held.push(spacer);
    }
    return held;
  }

  /** The first column that begins at least this far to the right of `first`. */
  columnAfter(first: number, width: number): number {
    let column = first;
    for (let spanned = 0; spanned < width; column++) spanned += this.all[column] ?? WIDTH.default;
    this.extendTo(column);
    return column;
  }

  /** Of the columns before this one. */
  upTo(column: number): number {
    return sum(this.all.slice(0, column));
  }

  extendTo(columns: number): void {
    while (this.all.length < columns) this.all.push(WIDTH.default);
  }
}

function neededWidth(column: ReportColumn): number {
  const { heading, fit } = column;
  if (fit === "spans") return 0;
  const headingWidth =
    fit === "wraps" ? wrappedWidth(heading) : Math.min(heading.length, WIDTH.heading);
  return Math.max(headingWidth, fit === "runs-on" ? 0 : longestValue(column));
}

/** So that no word is broken, and a few lines hold it all. */
function wrappedWidth(heading: string): number {
  const longestWord = Math.max(...heading.split(/[ -]/).map(({ length }) => length));
  return Math.min(Math.max(longestWord, Math.ceil(heading.length / HEADING_LINES)), WIDTH.word);
}

/** Formatting is slow, so of a long column's later numbers only a new largest is measured. */
function longestValue({ values, numberFormat, numberFormats, widest }: ReportColumn): number {
  if (widest !== undefined) return shownText(widest, numberFormat).length;
  let longest = 0;
  let largest = 0;
  const step = numberFormat || numberFormats ? 1 : Math.ceil(values.length / SCANNED_VALUES);
  for (let row = 0; row < values.length; row += step) {
    const value = values[row];
    if (typeof value === "string") longest = Math.max(longest, value.length);
    if (typeof value === "string" || value === null) continue;
    if (typeof value === "number") {
      if (row >= MEASURED_VALUES && Math.abs(value) <= 2 * largest) continue;
      largest = Math.max(largest, Math.abs(value));
    }
    longest = Math.max(longest, shownText(value, numberFormats?.[row] ?? numberFormat).length);
  }
  return longest;
}
