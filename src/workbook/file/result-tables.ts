import type { Area } from "../../table/address";
import { cellAt } from "../../table/cell-store";
import type { FileSheet } from "./file-sheet";

/** The two tables by which a result's sheet is known, whatever it is called. */
export function resultTables({ tables, cells }: FileSheet): {
  assignments?: Area;
  centroids?: Area;
} {
  const [assignments, centroids] = ["Cluster", "Size"].map(
    (second) =>
      tables.find(({ area }) => cellAt(cells, area.row, area.column + 1) === second)?.area,
  );
  return { assignments, centroids };
}
