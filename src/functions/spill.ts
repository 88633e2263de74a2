import { forEachSheetRow, type Placements } from "../analysis/fit/assignments";
import { Refusal } from "../common/message";
import { count } from "../common/wording";
import type { ReportColumn } from "../report/plan/blocks";
import { widthOf } from "../table/cell-store";
import type { Cell } from "../table/cells";
import { CLUSTER_HEADING } from "../table/columns/added";
import { isOnWeb } from "../workbook/excel/formula-argument";
import type { Subject } from "../workers/shared/shared-analyst";

export type Spill = NonNullable<Cell>[][];

/** Excel on the web drops a longer result, and leaves the cell at #BUSY! for ever. */
const LONGEST_WEB_RESULT = 1_950_000;
/** On the web a cell takes a digit and a comma at least. Elsewhere the page's memory is the limit. */
const MOST_CELLS = { web: LONGEST_WEB_RESULT / 2, desktop: 10_000_000 };

/** Empty text stands in for what is undefined, since null and NaN would show as 0. */
export function shown(value: Cell | undefined): NonNullable<Cell> {
  return typeof value === "number" && !Number.isFinite(value) ? "" : (value ?? "");
}

export function tableSpill(columns: readonly ReportColumn[]): Spill {
  const rows = columns[0].values.map((_, row) => columns.map(({ values }) => shown(values[row])));
  return [columns.map(({ heading }) => heading), ...rows];
}

/** One row for each row of the data; under `transpose`, one column for each of its columns. */
export function linedUp(
  { cells, hints, settings: { transpose } }: Subject,
  placements: Placements,
  headings: string[],
  valuesAt: (dataRow: number) => readonly Cell[] | null,
): Spill {
  const { headerRow } = placements;
  const first = 1 + (hints.origin?.[transpose ? "column" : "row"] ?? 0);
  const length = transpose ? widthOf(cells) : cells.length;
  const lines = new Array<Spill[number]>(length).fill(headings.map(() => ""));
  if (headerRow !== null) lines[headerRow - first] = headings;
  forEachSheetRow(placements, (row, dataRow) => {
    const values = valuesAt(dataRow);
    if (values) lines[row - first] = values.map(shown);
  });
  return transpose ? headings.map((_, at) => lines.map((line) => line[at])) : lines;
}

/** One value for each data row. */
export type RowColumn = Pick<ReportColumn, "heading" | "values">;

export function clusterNumbers({ clusters }: Placements): RowColumn {
  return { heading: CLUSTER_HEADING, values: clusters };
}

export function columnSpill(data: Subject, placements: Placements, column: RowColumn): Spill {
  return linedUp(data, placements, [column.heading], (row) => [column.values[row]]);
}

export function requireDeliverable(
  spill: Spill,
  what = sizeText(spill.length, spill[0].length),
): Spill {
  if (isOnWeb() && JSON.stringify(spill).length >= LONGEST_WEB_RESULT) throw tooLarge(what);
  return spill;
}

/** For a result that is worth refusing before it is worked out. */
export function requireRoom(rows: number, columns: number): void {
  if (rows * columns > MOST_CELLS[isOnWeb() ? "web" : "desktop"])
    throw tooLarge(sizeText(rows, columns));
}

function sizeText(rows: number, columns: number): string {
  return count(rows, "row") + (columns > 1 ? ` of ${count(columns, "column")}` : "");
}

function tooLarge(what: string): Refusal {
  const who = isOnWeb() ? "Excel on the web" : "A formula";
  return new Refusal(`${who} cannot spill ${what}. Use the Cluster Analysis pane.`);
}
