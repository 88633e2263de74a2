import { rowOf } from "../common/matrix";
import type { Note } from "../common/note";
import { capitalised } from "../common/wording";
import { withinTurn } from "../engine/distances/haversine";
import { nameRows } from "../table/grid";
import { leavingOut } from "../table/rows/spans";
import type { Settings } from "./options";
import type { PreparedTable } from "./prepare/prepare-table";

/** 0, 0 is in the sea off Africa, and is what a geocoder gives for an address that it cannot find. */
export function nullPlaceNotes({ layout: { grid }, table, prepared }: PreparedTable): Note[] {
  if (prepared.metric.kind !== "haversine") return [];
  const rows = table.gridRows.filter((_, row) =>
    rowOf(table.matrix, row).every((value) => value === 0),
  );
  if (rows.length === 0) return [];
  const message =
    `The latitude and longitude are both 0 in ${nameRows(grid, rows)}, which usually means that ` +
    "the place was not found. Correct them, or leave them out.";
  return [{ code: "zero-coordinates", message, fix: leavingOut(grid, rows) }];
}

export function outsideGridNotes(
  { layout: { grid }, table, prepared: { metric } }: PreparedTable,
  { method, gridBounds }: Settings,
): Note[] {
  if (method !== "grid" || !gridBounds) return [];
  const [lowX, lowY, highX, highY] = gridBounds as number[];
  const xAt = metric.latitudeAt ?? 0;
  const isOutside = (x: number, y: number): boolean =>
    x < lowX ||
    x > highX ||
    (metric.kind === "haversine"
      ? highY - lowY < 360 && withinTurn(y - lowY) > withinTurn(highY - lowY)
      : y < lowY || y > highY);
  const rows = table.gridRows.filter((_, row) => {
    const values = rowOf(table.matrix, row);
    return isOutside(values[xAt], values[1 - xAt]);
  });
  if (rows.length === 0) return [];
  const message =
    `${capitalised(nameRows(grid, rows))} ${rows.length === 1 ? "lies" : "lie"} outside gridBounds, ` +
    "and went to the nearest cell at the edge.";
  return [{ code: "outside-grid", message, fix: leavingOut(grid, rows) }];
}
