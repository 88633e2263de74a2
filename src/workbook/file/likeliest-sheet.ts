import { list, quote } from "../../common/wording";
import { isOwnSheet } from "../../report/sheets/sheet-names";
import { hasFilledCell, rowsOf, type CellStore } from "../../table/cell-store";
import { isBlank } from "../../table/cells";
import { kindOf } from "../../table/values/cell-value";
import type { FileSheet } from "./file-sheet";

/** A long list of notes or codes must not beat a small table of numbers. */
const WORTH_OF_TEXT = 0.1;

/** The one with the largest table, which passes over covers and earlier results. */
export function likeliestSheet(sheets: readonly FileSheet[]): FileSheet {
  const candidates = sheets.filter(holdsData);
  if (candidates.length < 2)
    return candidates[0] ?? sheets.find(({ cells }) => hasFilledCell(cells)) ?? sheets[0];
  const sizes = candidates.map(({ cells }) => largestTable(cells));
  return candidates[sizes.indexOf(Math.max(...sizes))];
}

/** Says so where `chosen` was one of several. */
export function choiceAmong(sheets: readonly FileSheet[], chosen: FileSheet): string | undefined {
  const others = sheets.filter((sheet) => sheet !== chosen && holdsData(sheet));
  if (others.length === 0) return undefined;
  const names = list(others, ({ name }) => quote(name));
  return `Read the sheet ${quote(chosen.name)}, which has the largest table, and not ${names}.`;
}

function holdsData(sheet: FileSheet): boolean {
  return !isOwnSheet(sheet.name) && hasFilledCell(sheet.cells);
}

/** In cells. A table goes on after a blank row, unless a heading follows. */
function largestTable(cells: CellStore): number {
  let [largest, size, followsBlank] = [0, 0, false];
  for (const row of rowsOf(cells)) {
    const filled = row.filter((cell) => !isBlank(cell));
    if (filled.some((cell) => kindOf(cell) === "number")) size += filled.length;
    else if (filled.length > 0) {
      size = (followsBlank ? 0 : size) + WORTH_OF_TEXT * (filled.length - 1);
    }
    followsBlank = filled.length === 0;
    largest = Math.max(largest, size);
  }
  return largest;
}
