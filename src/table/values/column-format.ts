import type { Column } from "../columns/columns";
import { showsDate } from "./cell-value";
import type { ParsedGrid } from "./parse-grid";
import { DURATION_FORMAT } from "./quantities";

export const SHARE = "0%";

export function formatOfNumbers(grid: ParsedGrid, column: Column): string {
  const { kind, tally, numberFormat, index } = column;
  if (kind === "duration" && !showsDate(numberFormat)) return DURATION_FORMAT;
  if (kind === "date" && !showsDate(numberFormat)) {
    const isTime = grid.parsed[index].numbers.every((days) => !(days >= 1));
    return isTime ? "hh:mm" : "yyyy-mm-dd";
  }
  if (numberFormat !== "General") return numberFormat;
  if (tally.booleans > 0 && tally.booleans === tally.numbers) return SHARE;
  return grid.parsed[index].units.has("%") ? "0.0%" : numberFormat;
}
