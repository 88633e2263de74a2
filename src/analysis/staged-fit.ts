// The formulas fit once, and describe or score that fit only when one of them asks.
import type { Note } from "../common/notes";
import type { Steps } from "../common/progress";
import { perDataRow } from "../table/read-table";
import { describeClusters, withOwnNames } from "./describe/cluster-names";
import { usedContrasts } from "./describe/profile";
import { placementsOf, type Placements } from "./fit/assignments";
import { clusteredTable, fitTable, type ClusteredTable } from "./fit/fit-table";
import type { ChosenFit } from "./fit/k-choice";
import type { Model } from "./model/model";
import { modelOf } from "./model/model-of";
import { allDistances } from "./predict";
import { prepareCells, type RunInput } from "./prepare/prepare-table";
import type { Quality } from "./quality/quality";
import { soundnessOf } from "./quality/soundness";
import type { Stability } from "./quality/stability";

export interface StagedFit {
  chosen: ChosenFit;
  placements: Placements;
  columns: string[];
}

export interface Scores extends Quality {
  names: string[];
  stability: Stability | null;
  notes: Note[];
}

/** The cells and settings must be those that were fitted. */
type Fitted = RunInput & ChosenFit;

export function* stageFit(run: RunInput): Steps<StagedFit> {
  const input = yield* prepareCells(run);
  const chosen = yield* fitTable(input, run);
  const placements = placementsOf(input.layout, input.table, chosen.fit.clustering.labels);
  return { chosen, placements, columns: input.table.features.map(({ name }) => name) };
}

export function* modelOfFit(run: Fitted): Steps<Model> {
  const clustered = clusteredTable(yield* prepareCells(run), run.fit);
  return modelOf(clustered, namesOf(clustered));
}

/** From each data row to every centre, in scaled units; null for a row that was skipped. */
export function* distancesOfFit(run: Fitted): Steps<(number[] | null)[]> {
  const { table, prepared } = yield* prepareCells(run);
  const { geometry, points } = prepared;
  const distances = yield* allDistances(points.data, run.fit.clustering.centroids, geometry);
  return perDataRow(table, (row) => distances[points.pointOf[row]]);
}

export function* scoresOfFit(run: Fitted): Steps<Scores> {
  const input = yield* prepareCells(run);
  const clustered = clusteredTable(input, run.fit);
  const { quality, stability, notes } = yield* soundnessOf(input, clustered, run.kChoice, run);
  return { ...quality, names: namesOf(clustered), stability, notes };
}

function namesOf(clustered: ClusteredTable): string[] {
  const made = describeClusters(clustered, usedContrasts(clustered));
  return withOwnNames(made, clustered.settings.clusterNames);
}
