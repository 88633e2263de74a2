import type { Note } from "../common/note";
import { findColumn } from "../table/column-reference";
import { originOf, type Feature } from "../table/features";
import { addressOf } from "../table/grid";
import type { Layout } from "../table/layout";
import { readTable, type Table } from "../table/read-table";
import type { Settings } from "./options";
import { prepare, type CellNamer, type Prepared } from "./prepare";
import { scaleWarnings } from "./scale-warnings";
import { treatmentsOf } from "./treatments";

export interface PreparedTable {
  layout: Layout;
  table: Table;
  prepared: Prepared;
}

/** From cells with known roles to scaled numbers: all of a run that comes before the clustering. */
export function prepareTable(layout: Layout, settings: Settings): PreparedTable {
  const table = readTable(layout, settings);
  const treatments = treatmentsOf(
    table.features,
    settings,
    (reference, option) => findColumn(layout.columns, reference, option).name,
  );
  return {
    layout,
    table,
    prepared: prepare({ ...table, treatments }, settings, cellNamer(layout, table)),
  };
}

export function readingNotes(preparedTable: PreparedTable): Note[] {
  return [...scaleWarnings(preparedTable), ...preparedTable.table.notes];
}

export function cellNamer({ grid, inputs }: Layout, { features, gridRows }: Table): CellNamer {
  const indexOf = (feature: Feature): number =>
    inputs[[...new Set(features.map(originOf))].indexOf(originOf(feature))].column.index;
  return (row, j) => addressOf(grid, gridRows[row], indexOf(features[j]));
}
