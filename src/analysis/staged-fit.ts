// A fit as plain data, which any thread can describe or score later without searching again.
import type { Matrix } from "../common/matrix";
import type { Note } from "../common/note";
import type { Steps } from "../common/progress";
import { costsAt } from "../engine/geometry/geometry";
import type { Cells } from "../table/cells";
import { perDataRow } from "../table/read-table";
import type { Assignments } from "./fit/assignments";
import { describeClusters, withOwnNames } from "./describe/cluster-names";
import type { ScaledFit, Staffed } from "./fit";
import { fitTable, fittedAssignments, type FittedTable } from "./fit-table";
import type { Model } from "./model/model";
import { modelOf } from "./model-of";
import { prepareCells, type AnalyzeOptions } from "./prepare/prepare-table";
import { usedContrasts } from "./describe/profile";
import type { Quality } from "./quality/quality";
import { soundnessOf } from "./soundness";
import type { Stability } from "./quality/stability";

export type StagedOptions = Omit<AnalyzeOptions, "previous">;

export type Placements = Pick<Assignments, "headerRow" | "rowNumbers" | "clusters">;

export interface StagedFit
  extends
    Pick<ScaledFit, "summary" | "clustering" | "search">,
    Pick<FittedTable, "kChoice" | "isKChosen"> {
  placements: Placements;
  columns: string[];
  order: { given: Matrix; settings: ScaledFit["order"]["settings"] };
}

export interface Scores extends Quality {
  names: string[];
  stability: Stability | null;
  notes: Note[];
}

/** What can be asked of a fit. */
export interface Answers {
  model: Model;
  /** From each data row to every centre, in scaled units; null for a row that was skipped. */
  distances: (number[] | null)[];
  scores: Scores;
}

export function* stageFit(
  cells: Cells,
  options: StagedOptions,
  staffed: Staffed,
): Steps<StagedFit> {
  const { fitted, table, assignments, kChoice, isKChosen } = yield* fitTable(
    cells,
    options,
    staffed,
  );
  const { summary, clustering, search, order } = fitted;
  return {
    summary,
    clustering,
    search,
    kChoice,
    isKChosen,
    placements: placementsOf(assignments),
    columns: table.features.map(({ name }) => name),
    order: { given: order.given, settings: order.settings },
  };
}

export function placementsOf({ headerRow, rowNumbers, clusters }: Assignments): Placements {
  return { headerRow, rowNumbers, clusters };
}

/** `cells` and `options` must be those that were fitted. */
export function* askFit(
  question: keyof Answers,
  staged: StagedFit,
  cells: Cells,
  options: StagedOptions,
  staffed: Staffed,
): Steps<Answers[keyof Answers]> {
  const fittedTable = yield* resumed(staged, cells, options, staffed);
  switch (question) {
    case "model":
      return modelOf(fittedTable, namesOf(fittedTable));
    case "distances":
      return distancesOf(fittedTable);
    case "scores":
      return yield* scoresOf(fittedTable);
  }
}

function* resumed(
  { summary, clustering, search, order, kChoice, isKChosen }: StagedFit,
  cells: Cells,
  options: StagedOptions,
  { staffing }: Staffed,
): Steps<FittedTable> {
  const preparedCells = yield* prepareCells(cells, options);
  const { prepared } = preparedCells;
  const fitted: ScaledFit = {
    ...prepared,
    summary,
    clustering,
    search,
    order: { ...order, prepared, points: prepared.points, staffing },
  };
  const assignments = fittedAssignments(preparedCells, fitted);
  return {
    ...preparedCells,
    fitted,
    kChoice,
    isKChosen,
    assignments,
    refresh: null,
    refreshNotes: [],
  };
}

function namesOf({ fitted, settings }: FittedTable): string[] {
  return withOwnNames(describeClusters(fitted, usedContrasts(fitted)), settings.clusterNames);
}

function distancesOf({ fitted, table }: FittedTable): Answers["distances"] {
  const { geometry, points, clustering } = fitted;
  const costAt = costsAt(geometry, points.data, clustering.centres);
  return perDataRow(table, (row) =>
    clustering.sizes.map((_, label) => geometry.distance(costAt(points.pointOf[row], label))),
  );
}

function* scoresOf(fittedTable: FittedTable): Steps<Scores> {
  const { quality, stability, notes } = yield* soundnessOf(fittedTable);
  return { ...quality, names: namesOf(fittedTable), stability, notes };
}
