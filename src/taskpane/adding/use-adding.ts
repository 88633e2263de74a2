import { useRef, useState } from "react";
import type { Addition, ClusteredRows } from "../../jobs/add-columns";
import type { AsRead } from "../../table/as-read";
import type { AddedNames } from "../../workbook/renaming";
import { boundsOf, within, type Source } from "../../workbook/source";
import type { Workbook } from "../../workbook/workbook";

export type AddToTable = (data: Source, rows: ClusteredRows) => Promise<Addition>;

export interface Adding {
  add: AddToTable;
  /** Goes from the result's sheet to the table. */
  show: (data: Source) => void;
  /** The columns that a result has added. It is known by how it was read, which a renaming keeps. */
  addedBy: (asRead: AsRead) => AddedNames[];
  /** A table as it was before it gained any result's columns. It is still the same table. */
  original: (table: Source) => Source;
}

export function useAdding(workbook: Workbook): Adding {
  const [added, setAdded] = useState<Source[]>([]);
  const names = useRef(new WeakMap<AsRead, AddedNames[]>());
  const addedBy = (asRead: AsRead): AddedNames[] => names.current.get(asRead) ?? [];
  return {
    addedBy,
    // If the table is gone, adding says so.
    show: (data) => void workbook.select(data).catch(() => undefined),
    async add(data, rows) {
      // Loaded only now, which spares the pane's start.
      const { addToTable } = await import("../../jobs/add-columns");
      const addition = await addToTable(workbook, data, rows);
      setAdded((earlier) => [...earlier, addition.cells]);
      names.current.set(rows.asRead, [...addedBy(rows.asRead), addition.names]);
      return addition;
    },
    original: (table) => added.reduceRight(withoutEdge, table),
  };
}

/** Without these cells, if they are its last columns or its last rows. */
function withoutEdge(table: Source, { sheet, areas: [edge] }: Source): Source {
  const all = boundsOf(table.areas);
  if (sheet !== table.sheet || within(table.areas, edge).length === 0) return table;
  const [columns, rows] = [edge.column - all.column, edge.row - all.row];
  if (columns > 0 && columns + edge.columns === all.columns)
    return { sheet, areas: within(table.areas, { ...all, columns }) };
  if (rows > 0 && rows + edge.rows === all.rows)
    return { sheet, areas: within(table.areas, { ...all, rows }) };
  return table;
}
