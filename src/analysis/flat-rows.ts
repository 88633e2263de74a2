import { rowOf, type Matrix } from "../common/matrix";
import type { Note } from "../common/note";
import { nameRows, type Grid } from "../table/grid";
import type { Table } from "../table/read-table";
import { leavingOut } from "../table/rows/spans";
import { profileOf, toScaledUnits } from "../table/scaling/scaling";
import type { Prepared } from "./prepare";
import { seesShapes, viewed } from "./describe/view";

type Measuring = Pick<Prepared, "scaling" | "metric" | "geometry">;

/** Rows with no shape, where rows are compared by their shapes. */
export function flatRowNotes(grid: Grid, table: Table, measuring: Measuring): Note[] {
  const { scaling, metric } = measuring;
  if (!seesShapes(scaling.scale, metric.kind)) return [];
  const isByMetric = scaling.scale !== "rows";
  const profile = isByMetric ? [...scaling.columns.keys()] : profileOf(scaling.columns);
  // Scaling the columns would hide that a row is flat, by giving it their differences as a shape.
  const shapes = isByMetric
    ? viewed(measuring, table.matrix)
    : toScaledUnits(table.matrix, scaling);
  const flat = table.gridRows.filter((_, row) => isFlat(shapes, row, profile));
  if (flat.length === 0) return [];

  const message = `The values do not vary within ${nameRows(grid, flat)}, so ${outcomeOf(measuring)}.`;
  return [{ code: "flat-rows", message, fix: leavingOut(grid, flat) }];
}

function isFlat(shapes: Matrix, row: number, profile: readonly number[]): boolean {
  const values = rowOf(shapes, row);
  return profile.every((j) => !values[j]);
}

function outcomeOf({ scaling: { scale }, metric }: Measuring): string {
  if (scale === "rows") return "scale=rows finds no shape there, and counts each value as 0";
  return scale === "none"
    ? `metric=${String(metric.kind)} finds no shape there, and takes them as unrelated to all rows that have one`
    : `the shape that metric=${String(metric.kind)} finds there comes only from scale=${scale}`;
}
