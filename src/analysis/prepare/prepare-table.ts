import { Refusal } from "../../common/message";
import type { Steps } from "../../common/progress";
import { distanceOf } from "../../engine/geometry/metric";
import type { Threads } from "../../engine/parallel/scheduler";
import type { Cells, Hints } from "../../table/cells";
import { findColumn } from "../../table/columns/column-reference";
import { originNames, originOf, type Feature } from "../../table/features/features";
import { findLayout } from "../../table/find-layout";
import { addressOf, createGrid, type Grid } from "../../table/grid";
import type { Layout } from "../../table/layout";
import { readTable, type Table } from "../../table/read-table";
import type { Scaling } from "../../table/scaling/scaling";
import { isRows } from "../options/option";
import type { Settings } from "../options/options";
import { transformsOf } from "./column-transforms";
import { prepare } from "./prepare";
import type { CellNamer, Prepared } from "./prepared";

/** A table, and how it is to be clustered. */
export interface RunInput {
  cells: Cells;
  hints?: Hints;
  settings: Settings;
  threads?: Threads;
}

export interface PreparedTable {
  settings: Settings;
  layout: Layout;
  table: Table;
  prepared: Prepared;
}

export function* prepareCells(run: RunInput): Steps<PreparedTable> {
  const { settings } = run;
  yield { phase: "preparing", fraction: 0 };
  const layout = layoutOf(run);
  yield { phase: "preparing", fraction: 0.4 };
  const table = readTable(layout, settings);
  yield { phase: "preparing", fraction: 0.8 };
  return prepareTable(layout, settings, table);
}

/** From cells with known roles to scaled numbers: all of a run that comes before the clustering. */
export function prepareTable(
  layout: Layout,
  settings: Settings,
  table: Table,
  scaling?: Scaling,
): PreparedTable {
  const transforms = transformsOf(
    table.features,
    settings,
    (reference, option) => findColumn(layout.columns, reference, option).name,
  );
  const prepared = prepare({ ...table, transforms }, settings, cellNamer(layout, table), scaling);
  return { settings, layout, table, prepared };
}

export function cellNamer({ grid, inputs }: Layout, { features, gridRows }: Table): CellNamer {
  const indexOf = (feature: Feature): number =>
    inputs[originNames(features).indexOf(originOf(feature))].column.index;
  return (row, j) => addressOf(grid, gridRows[row], indexOf(features[j]));
}

export function layoutOf({ cells, hints, settings }: RunInput): Layout {
  const seeksCoordinates = distanceOf(settings.metric).isGeographic;
  return findLayout(checkedGrid(cells, hints), { ...settings, seeksCoordinates });
}

export function checkedGrid(cells: Cells, hints: Hints | undefined): Grid {
  if (isRows(cells)) return createGrid(cells, hints);
  throw new Refusal('cells must be a list of rows, such as [["Name", "Age"], ["A", 31]].');
}
