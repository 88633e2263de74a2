import { Refusal, say } from "../common/message";
import { count } from "../common/wording";
import { cellAt } from "./cell-store";
import { isBlank, type Cell } from "./cells";
import type { RoleChoices } from "./columns/roles";
import type { Gaps } from "./gaps";
import { addressOf } from "./grid";
import type { Layout } from "./layout";

/** The clusters that rows must be in, as the user wrote them. */
export interface Pins {
  /** Sorted, so that the codes do not follow the order of the rows. Each has its first cell. */
  entries: { text: string; place: string }[];
  /** For each row of the matrix, its entry, or -1. */
  codes: Int32Array;
}

/** Undefined if no row that is clustered is pinned. */
export function readPins(
  { grid, dataRows, pinned: column }: Layout,
  { rows, skipReasons }: Gaps,
  choice: RoleChoices["pinned"],
): Pins | undefined {
  if (column) {
    const cells = rows.map((row) => cellAt(grid.cells, row, column.index));
    return pinsIn(cells, (at) => addressOf(grid, rows[at], column.index));
  }
  if (choice === undefined || typeof choice === "string") return undefined;
  const pins = listedPins(choice, dataRows.length);
  return pins && { ...pins, codes: pins.codes.filter((_, at) => skipReasons[at] === null) };
}

/** Those that a program gave. */
export function listedPins(cells: readonly Cell[], rows: number): Pins | undefined {
  if (cells.length === rows) return pinsIn(cells, (at) => `pinned[${at}]`);
  throw new Refusal(
    say`{pinned} has ${count(cells.length, "value")}, but the data has ${count(rows, "row")}.
    Give one for each row, with null for a free one.`,
  );
}

function pinsIn(cells: readonly Cell[], placeOf: (at: number) => string): Pins | undefined {
  const texts = cells.map((cell) => (isBlank(cell) ? "" : String(cell).trim()));
  const firsts = new Map<string, number>();
  texts.forEach((text, at) => text && !firsts.has(text) && firsts.set(text, at));
  if (firsts.size === 0) return undefined;
  const entries = [...firsts]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([text, at]) => ({ text, place: placeOf(at) }));
  const codeOf = new Map(entries.map(({ text }, code) => [text, code]));
  return { entries, codes: Int32Array.from(texts, (text) => codeOf.get(text) ?? -1) };
}
