import { Refusal } from "../../common/message";
import { partOf, reporting, within, type Passes, type Steps } from "../../common/progress";
import type { Threads } from "../../engine/parallel/scheduler";
import type { CellStore } from "../../table/cell-store";
import type { Cells, Hints } from "../../table/cells";
import { findColumn, placeOf } from "../../table/columns/column-reference";
import type { Column } from "../../table/columns/columns";
import { originNames, originOf } from "../../table/features/features";
import { addressOf, createGrid, nameRows } from "../../table/grid";
import type { Layout } from "../../table/layout";
import { findGroupedShape } from "../../table/lines/group-lines";
import { readTable, type Table } from "../../table/read-table";
import type { Scaling } from "../../table/scaling/scaling";
import { readShape, type Reading } from "../auto/reading";
import { scaleAutomatically } from "../auto/scaling";
import { isRows } from "../options/value-types";
import type { Settings } from "../options/options";
import { transformsOf } from "./column-transforms";
import { withDepotCapacities } from "./depot-capacities";
import { withExtremesAside, type Weighing } from "./extreme-rows";
import { prepare, type Numbers } from "./prepare";
import type { CellNamer, Prepared } from "./prepared";

/** A table, and how it is to be clustered. */
export interface RunInput {
  cells: CellStore;
  hints?: Hints;
  settings: Settings;
  threads?: Threads;
}

export interface PreparedTable extends Reading {
  table: Table;
  prepared: Prepared;
}

export function* prepareCells(run: RunInput): Steps<PreparedTable> {
  yield { phase: "preparing", fraction: 0 };
  const reading = yield* preparing([0, 0.4], readingOf(run));
  return yield* prepareReading(reading);
}

/** The rest of that phase. */
export function* prepareReading(reading: Reading): Steps<PreparedTable> {
  yield { phase: "preparing", fraction: 0.4 };
  const table = readTable(reading.layout, reading.settings);
  return yield* preparing([0.55, 1], prepareTable(reading, table));
}

/** Passes as this stretch of the phase. */
export function preparing<Result>(stretch: [number, number], work: Passes<Result>): Steps<Result> {
  return partOf("preparing", stretch, reporting(work));
}

/**
 * From cells with known roles to scaled numbers: all of a run that comes before the clustering.
 * With `scaling`, the table is part of one that has been prepared.
 */
export function* prepareTable(
  reading: Reading,
  read: Table,
  scaling?: Scaling,
): Passes<PreparedTable> {
  yield 0;
  const { layout } = reading;
  const numbersUnder = (settings: Settings): Numbers => ({
    ...read,
    transforms: transformsOf(
      read.features,
      settings,
      (reference, option) => findColumn(layout.columns, reference, option).name,
    ),
  });
  const columns = sheetColumnsOf(layout, read);
  const referenceOf = (j: number): string => placeOf(columns[j]);
  const decided = scaling
    ? reading
    : yield* within([0, 0.7], scaleAutomatically(reading, numbersUnder, referenceOf));
  yield 0.7;
  const numbers = numbersUnder(decided.settings);
  const table = scaling
    ? read
    : settingAside(layout, read, withExtremesAside(numbers, decided.settings));
  yield 0.85;
  const prepared = prepare(
    { ...numbers, weights: table.weights },
    decided.settings,
    cellNamer(layout, table),
    scaling,
  );
  return { ...decided, settings: withDepotCapacities(decided.settings, table), table, prepared };
}

function settingAside({ grid }: Layout, table: Table, { weights, setAside }: Weighing): Table {
  if (setAside.length === 0) return table;
  const rows = nameRows(
    grid,
    setAside.map((row) => table.gridRows[row]),
  );
  const message =
    `Found the clusters without ${rows}, whose values lie far beyond all others, and then gave ` +
    `${setAside.length === 1 ? "it" : "each"} a cluster.`;
  return { ...table, weights, notes: [...table.notes, { code: "rows-set-aside", message }] };
}

export function cellNamer(layout: Layout, table: Table): CellNamer {
  const columns = sheetColumnsOf(layout, table);
  return (row, j) => addressOf(layout.grid, table.gridRows[row], columns[j].index);
}

/** The sheet's column that each column of the matrix comes from. */
function sheetColumnsOf({ inputs }: Layout, { features }: Table): Column[] {
  const places = new Map(originNames(features).map((name, at) => [name, at]));
  return features.map((feature) => inputs[places.get(originOf(feature)) as number].column);
}

export function* readingOf({ cells, hints, settings }: RunInput): Passes<Reading> {
  return readShape(yield* findGroupedShape(createGrid(cells, hints), settings), settings);
}

/** Of what a program hands to the library. */
export function checkedCells(cells: Cells): Cells {
  if (isRows(cells)) return cells;
  throw new Refusal('cells must be a list of rows, such as [["Name", "Age"], ["A", 31]].');
}
