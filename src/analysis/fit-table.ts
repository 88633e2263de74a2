import type { Note } from "../common/note";
import type { Steps } from "../common/progress";
import { Refusal } from "../common/refusal";
import { shorten } from "../common/wording";
import { Incomparable } from "../engine/trees/tree";
import type { Cells } from "../table/cells";
import { isNumeric } from "../table/columns/columns";
import type { Table } from "../table/read-table";
import { assignmentsOf, type Assignments } from "./fit/assignments";
import { perRow, type ScaledFit, type Staffed } from "./fit";
import { fitChoosingK, type KChoice } from "./fit/k-choice";
import type { Settings } from "./options";
import { prepareCells, type AnalyzeOptions, type PreparedTable } from "./prepare/prepare-table";
import { earlierClusters } from "./model/previous";
import { matchingOrder, notesOnRefresh, refreshOf, type Refresh } from "./model/refresh";
import { centresOnRows, readStartingCentres } from "./prepare/starting-centres";
import { requireSmall } from "./describe/walkthrough";

/** A table with its clusters, before anything is said about them. */
export interface FittedTable extends PreparedTable {
  settings: Settings;
  fitted: ScaledFit;
  kChoice: KChoice | null;
  /** Whether k is the advice, and was not given. */
  isKChosen: boolean;
  assignments: Assignments;
  refresh: Refresh | null;
  refreshNotes: Note[];
}

const LONGEST_ROW_LIST = 200;

export function* fitTable(
  cells: Cells,
  options: AnalyzeOptions,
  staffed: Staffed,
): Steps<FittedTable> {
  const preparedCells = yield* prepareCells(cells, options);
  const { layout, table, prepared, settings } = preparedCells;
  if (settings.showSteps) {
    requireSmall("row", table.matrix.rows);
    requireSmall("column", table.matrix.columns);
  }
  const given = settings.startRows
    ? centresOnRows(settings.startRows, table.matrix, table.skipReasons)
    : readStartingCentres(
        settings.centroids ?? [],
        table.features.map(({ name }) => name),
        layout.columns.filter(isNumeric).map(({ name }) => name),
      );
  const earlier = options.previous && (yield* earlierClusters(options.previous, preparedCells));
  const numbered = earlier
    ? { ...prepared, numbering: matchingOrder(earlier, prepared) }
    : prepared;
  const { fitted, kChoice } = yield* namingSparseRows(
    table,
    fitChoosingK(numbered, given, settings, staffed),
  );
  const assignments = fittedAssignments(preparedCells, fitted);
  const isKChosen = settings.k === "auto" && given.rows === 0;
  const refresh = earlier ? refreshOf(earlier, fitted, table) : null;
  const refreshNotes = earlier && refresh ? notesOnRefresh(earlier, refresh) : [];
  return { ...preparedCells, fitted, kChoice, isKChosen, assignments, refresh, refreshNotes };
}

/** The engine does not know the sheet's rows, and the fewest values are the likely cause. */
function* namingSparseRows<Result>({ notes }: Table, fitting: Steps<Result>): Steps<Result> {
  try {
    return yield* fitting;
  } catch (error) {
    const sparse = notes.find(({ code }) => code === "few-values")?.fix?.value;
    if (!(error instanceof Incomparable) || !sparse) throw error;
    throw new Refusal(
      `${error.message} Or leave out the rows that lack half of their values: skipRows=${shorten(sparse, LONGEST_ROW_LIST)}`,
    );
  }
}

export function fittedAssignments(
  { layout, table }: PreparedTable,
  fitted: ScaledFit,
): Assignments {
  const { labels, costs } = fitted.clustering;
  const byRow = { labels: perRow(fitted, labels), costs: perRow(fitted, costs) };
  return assignmentsOf(layout, table, byRow, fitted.geometry);
}
