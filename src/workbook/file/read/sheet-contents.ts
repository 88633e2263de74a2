import type { CellObject, WorkBook, WorkSheet } from "@e965/xlsx";
import { getFormatDateInfo } from "numfmt";
import { sum } from "../../../common/numbers";
import type { Cell } from "../../../table/cells";
import type { FileSheet } from "../file-sheet";
import { requireSheetSize } from "./limits";

/** 1 January 1904 as a serial number of the 1900 system. */
const START_OF_1904 = 1462;
const SHORT_DATE = "m/d/yyyy";
/** Built-in formats as Excel shows them, where the library spells them otherwise. */
const SPELLINGS = new Map([
  ["m/d/yy", SHORT_DATE],
  ["m/d/yy h:mm", "m/d/yyyy h:mm"],
  ["mmss.0", "mm:ss.0"],
]);
/** By their codes. Any other error is #VALUE!, as Excel saves the newer ones. */
const ERRORS: Partial<Record<number, string>> = {
  0: "#NULL!",
  7: "#DIV/0!",
  23: "#REF!",
  29: "#NAME?",
  36: "#NUM!",
  42: "#N/A",
};

type Contents = Pick<FileSheet, "cells" | "numberFormats" | "hiddenRows" | "hiddenColumns">;

/** From the library's sheet, whose rows and cells are sparse arrays. */
export function contentsOfSheet(sheet: WorkSheet, book: WorkBook): Contents {
  const rows: Cell[][] = [];
  const numberFormats: string[][] = [];
  const unnamedFormat = namesOnlyDatesByNumber(book) ? SHORT_DATE : undefined;
  const from1904 = book.Workbook?.WBProps?.date1904;
  sheet["!data"]?.forEach((cells, row) =>
    cells.forEach((cell, column) => {
      const value = valueOf(cell, book);
      if (value === null) return;
      const format = "z" in cell ? ((cell.z as string | undefined) ?? unnamedFormat) : undefined;
      const isShifted = from1904 && typeof value === "number" && format && showsDay(format);
      (rows[row] ??= [])[column] = isShifted ? value + START_OF_1904 : value;
      if (format && !/^general$/i.test(format)) {
        (numberFormats[row] ??= [])[column] = SPELLINGS.get(format) ?? format;
      }
    }),
  );
  // The other cells of a merged range can keep old values, which nobody sees.
  for (const { s: start, e: end } of sheet["!merges"] ?? []) {
    rows.slice(start.r, end.r + 1).forEach((row, at) => {
      row.fill(null, start.c + (at === 0 ? 1 : 0), end.c + 1);
    });
  }
  const width = requireSheetSize(rows);
  return {
    cells: withGapsFilled(rows, width),
    numberFormats,
    hiddenRows: hiddenAmong(sheet["!rows"], rows.length),
    hiddenColumns: hiddenAmong(sheet["!cols"], width),
  };
}

function valueOf(cell: CellObject, { bookType }: WorkBook): Cell {
  // Scripts often save formulas without results. As blanks, they would pass for missing values.
  if (cell.t === "z") return cell.f && bookType === "xlsx" ? `=${cell.f}` : null;
  if (cell.t === "e") return ERRORS[Number(cell.v)] ?? "#VALUE!";
  return Number.isNaN(cell.v) ? null : ((cell.v as Cell | undefined) ?? null);
}

/** The library has no text for the East Asian dates, nor for the currencies that scripts use. */
function namesOnlyDatesByNumber(book: WorkBook): boolean {
  const { Styles, SSF } = book as { Styles?: { CellXf?: { numFmtId?: number }[] }; SSF?: object };
  const isLocalDate = (id: number): boolean => (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
  return (Styles?.CellXf ?? []).every(
    ({ numFmtId: id = 0 }) => isLocalDate(id) || id in (SSF ?? {}),
  );
}

/** Times of day and durations are the same in both date systems. */
function showsDay(format: string): boolean {
  const { year, month, day, seconds } = getFormatDateInfo(format);
  // numfmt also reports a month for the minutes of "mm:ss".
  return year || day || (month && !seconds);
}

/** A rectangle, unless a stray cell far from the rest would make that vast. */
function withGapsFilled(rows: Cell[][], width: number): Cell[][] {
  const filled = Object.entries(rows);
  const size = sum(filled.map(([, row]) => row.reduce((cells: number) => cells + 1, 0)));
  const isVast = rows.length * width > 100_000 + 10 * size;
  const blank = new Array<Cell>(isVast ? 0 : width).fill(null);
  const cells = new Array<Cell[]>(rows.length).fill(blank);
  for (const [at, row] of filled) {
    cells[Number(at)] = isVast ? row : blank.map((_, column) => row[column] ?? null);
  }
  return cells;
}

function hiddenAmong(lines: { hidden?: boolean }[] = [], length: number): number[] {
  return lines.slice(0, length).flatMap((line, index) => (line?.hidden ? index : []));
}
