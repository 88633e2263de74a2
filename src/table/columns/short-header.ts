// R writes no heading over its row names, not even a blank one. In a text file the header is then
// one cell short; on a sheet it only looks as though the last heading had been forgotten.
import { say } from "../../common/message";
import { note, type Note } from "../../common/notes";
import { quote } from "../../common/wording";
import { cellAt, rowAt, rowLength } from "../cell-store";
import { columnPlace } from "../grid";
import { cellKey, nameKey } from "../names";
import type { RowRoles } from "../rows/find-rows";
import type { ParsedGrid } from "../values/parse-grid";
import { Holds } from "../values/parsed-column";
import { namesTheRows } from "./headings";

export interface Shortness {
  /** Each heading stands one column left of its values. */
  isShort: boolean;
  notes: Note[];
}

const SAMPLED_ROWS = 200;

export function findShortness(
  grid: ParsedGrid,
  rows: RowRoles,
  headings: readonly string[],
  choice: "auto" | boolean,
): Shortness {
  if (choice !== "auto") return { isShort: choice && rows.headerRow !== null, notes: [] };
  const verdict = judge(grid, rows, headings);
  if (verdict === "no") return { isShort: false, notes: [] };

  const [isShort, first, second] = [verdict === "likely", quote(headings[0]), columnPlace(grid, 1)];
  const message = isShort
    ? say`The header is one cell short, as R writes it, so ${first} was taken to head ${second}, and
      so on. If instead the last heading is missing, set {shortHeader to false}.`
    : say`The last column has no heading. If the header is one cell short, as R writes it, and
      ${first} heads ${second}, set {shortHeader to true}.`;
  const title = isShort ? "Leave the headings in place" : "Move the headings along";
  const fix = { title, option: "shortHeader", value: String(!isShort) } as const;
  return { isShort, notes: [note("short-header", message, fix)] };
}

function judge(
  { cells, parsed, hints }: ParsedGrid,
  { headerRow, dataRows }: RowRoles,
  headings: readonly string[],
): "likely" | "possible" | "no" {
  const last = headings.indexOf("");
  if (headerRow === null || last < 1 || headings.slice(last).some(Boolean)) return "no";
  const sample = dataRows.slice(0, SAMPLED_ROWS);
  const textsIn = (column: number): string[] =>
    sample.map((row) => cellKey(cellAt(cells, row, column)));
  const [{ holds, numbers }] = parsed;

  const areWords = sample.every((row) => holds[row] === Holds.Text);
  const areCounted = sample.every((row, at) => numbers[row] === at + 1);
  const areWhole = sample.every((row) => Number.isInteger(numbers[row]));
  const hasRowNames = (areWords || areWhole) && new Set(textsIn(0)).size === sample.length;
  const isFull = textsIn(last).filter(Boolean).length > 0.8 * sample.length;
  // An unquoted 1,200 makes two cells too.
  const isCutAmount =
    hints.delimiter === "," &&
    sample.every((row) =>
      /^\D?\d\d?,\d{3}(\.\d+)?$/.test(
        rowAt(cells, row)
          .slice(last - 1)
          .join(),
      ),
    );
  if (sample.length < 2 || !hasRowNames || !isFull || isCutAmount) return "no";

  const lacksACell = hints.untyped && rowLength(cells, headerRow) === last;
  if (lacksACell && (areWhole || !namesTheRows(headings[0]))) return "likely";
  if (last === 1 || namesTheRows(headings[0]) || !(areWords || areCounted)) return "no";
  const [stem, nextStem] = headings.map((text) => nameKey(text).replace(/\d+|[._ ].*/g, ""));
  return stem !== "" && stem === nextStem ? "likely" : "possible";
}
