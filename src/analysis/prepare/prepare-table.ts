import type { Note } from "../../common/note";
import type { Control, Steps } from "../../common/progress";
import type { Cells, Hints } from "../../table/cells";
import { findColumn } from "../../table/columns/column-reference";
import { originNames, originOf, type Feature } from "../../table/features";
import { addressOf } from "../../table/grid";
import { findLayout, type Layout } from "../../table/layout";
import { readTable, type Table } from "../../table/read-table";
import { checkedGrid } from "../fit/assignments";
import { requireNoConflict } from "../conflicts";
import { readOptions, withDefaults, type Options, type Settings } from "../options";
import { nullPlaceNotes } from "../place-notes";
import { prepare, type CellNamer, type Prepared } from "../prepare";
import { optionsForRefresh, type Previous } from "../model/previous";
import { scaleWarnings } from "../scale-warnings";
import { treatmentsOf } from "./column-transforms";

export type AnalyzeOptions = Options & Control & { hints?: Hints; previous?: Previous };

export interface PreparedTable {
  layout: Layout;
  table: Table;
  prepared: Prepared;
}

/** Checks the options, and finds the table in the cells. */
export function* prepareCells(
  cells: Cells,
  options: AnalyzeOptions,
): Steps<PreparedTable & { settings: Settings }> {
  const { hints, previous, signal: _signal, onProgress: _onProgress, ...chosen } = options;
  const own = readOptions(Object.entries(chosen));
  const settings = requireNoConflict(
    withDefaults(previous ? optionsForRefresh(previous, own) : own),
  );
  yield { phase: "preparing", fraction: 0 };
  const layout = findLayout(checkedGrid(cells, hints), settings);
  yield { phase: "preparing", fraction: 0.4 };
  const table = readTable(layout, settings);
  yield { phase: "preparing", fraction: 0.8 };
  return { ...prepareTable(layout, settings, table), settings };
}

/** From cells with known roles to scaled numbers: all of a run that comes before the clustering. */
export function prepareTable(
  layout: Layout,
  settings: Settings,
  table = readTable(layout, settings),
): PreparedTable {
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
  return [
    ...nullPlaceNotes(preparedTable),
    ...scaleWarnings(preparedTable),
    ...preparedTable.table.notes,
  ];
}

export function cellNamer({ grid, inputs }: Layout, { features, gridRows }: Table): CellNamer {
  const indexOf = (feature: Feature): number =>
    inputs[originNames(features).indexOf(originOf(feature))].column.index;
  return (row, j) => addressOf(grid, gridRows[row], indexOf(features[j]));
}
