import type { Cells } from "../../table/cells";
import { table } from "../plan/blocks";
import { layOut } from "../plan/layout";
import type { SheetPlan, TableColumn } from "../plan/sheet-plan";

/** A sheet that holds one Excel table, from A1. The first row is its header. */
export function planDataSheet([header, ...rows]: Cells, tableName: string): SheetPlan {
  const columns = header.map((heading, j): TableColumn => {
    const values = rows.map((row) => row[j]);
    const align = typeof values[0] === "number" ? "right" : "left";
    return { heading: String(heading), values, align };
  });
  return layOut([], table(columns, tableName));
}
