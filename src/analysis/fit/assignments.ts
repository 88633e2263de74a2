import type { Note } from "../../common/note";
import { Refusal } from "../../common/refusal";
import type { Assignment } from "../../engine/assignment";
import type { Geometry } from "../../engine/geometry/geometry";
import type { Cells, Hints } from "../../table/cells";
import { createGrid, type Grid } from "../../table/grid";
import type { Layout } from "../../table/layout";
import { perDataRow, type Table } from "../../table/read-table";
import { isRows } from "../options/option";

/** Where each data row ended up. The lists have one entry per data row, in the sheet's order. */
export interface Assignments {
  /** The header's row number on the sheet. Under `transpose`, this and `rowNumbers` count columns. */
  headerRow: number | null;
  /** The label column's heading. */
  label: string | null;
  rowNumbers: number[];
  rowLabels: string[];
  /** From 1; null for a row that was skipped. */
  clusters: (number | null)[];
  /** To the row's own centre, in scaled units. */
  rowDistances: (number | null)[];
  skipReasons: (string | null)[];
  notes: Note[];
}

export function checkedGrid(cells: Cells, hints: Hints | undefined): Grid {
  if (isRows(cells)) return createGrid(cells, hints);
  throw new Refusal('cells must be a list of rows, such as [["Name", "Age"], ["A", 31]].');
}

export function assignmentsOf(
  { grid, headerRow, label }: Layout,
  table: Table,
  { labels, costs }: Assignment,
  { distance }: Geometry,
): Assignments {
  return {
    headerRow: headerRow === null ? null : grid.rowNumber(headerRow),
    label: label?.hasHeading ? label.name : null,
    rowNumbers: table.rowNumbers,
    rowLabels: table.rowLabels,
    clusters: perDataRow(table, (row) => labels[row] + 1),
    rowDistances: perDataRow(table, (row) => distance(costs[row])),
    skipReasons: table.skipReasons,
    notes: table.notes,
  };
}
