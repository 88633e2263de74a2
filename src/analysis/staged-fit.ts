// The formulas fit once, and describe or score that fit only when one of them asks.
import type { Note } from "../common/notes";
import type { Steps } from "../common/progress";
import { perDataRow } from "../table/read-table";
import { applying, type Decision } from "./auto/decision";
import { decideMethod } from "./auto/method";
import { describeClusters, withOwnNames } from "./describe/names/cluster-names";
import { usedContrasts } from "./describe/profile";
import { placementsOf, whyNoCluster, type NamedRows, type Placements } from "./fit/assignments";
import { clusteredTable, type ClusteredTable } from "./fit/clustered-table";
import { fitTable } from "./fit/fit-table";
import type { ChosenFit } from "./fit/k-choice";
import type { Model } from "./model/model";
import { modelOf } from "./model/model-of";
import { allDistances } from "./predict";
import { prepareCells, type PreparedTable, type RunInput } from "./prepare/prepare-table";
import type { Quality } from "./quality/quality";
import { soundnessOf } from "./quality/soundness";
import type { Stability } from "./quality/stability";

/** With the method that `auto` chose, which is dear to choose again. */
type Chosen = ChosenFit & { decision?: Decision };

export interface StagedFit {
  chosen: Chosen;
  placements: Placements;
  columns: string[];
}

export interface Scores extends Quality {
  names: string[];
  stability: Stability | null;
  notes: Note[];
}

/** The cells and settings must be those that were fitted. */
type Fitted = RunInput & Chosen;

export function* stageFit(run: RunInput): Steps<StagedFit> {
  const read = yield* prepareCells(run);
  const decision = yield* decideMethod(read);
  const input = applying(read, decision);
  const chosen = { ...(yield* fitTable(input, run)), decision };
  const placements = placementsOf(input.layout, input.table, chosen.fit.clustering.labels);
  return { chosen, placements, columns: input.table.features.map(({ name }) => name) };
}

export function* modelOfFit(run: Fitted): Steps<Model> {
  const clustered = clusteredTable(yield* prepareAsFitted(run), run.fit);
  return modelOf(clustered, namesOf(clustered));
}

export function* namesOfFit(run: Fitted): Steps<NamedRows> {
  const input = yield* prepareAsFitted(run);
  const { clusters } = placementsOf(input.layout, input.table, run.fit.clustering.labels);
  const names = namesOf(clusteredTable(input, run.fit));
  return { names, clusters, skipReasons: whyNoCluster(input.table, clusters) };
}

/** From each data row to every centre, in scaled units; null for a row that was skipped. */
export function* distancesOfFit(run: Fitted): Steps<(number[] | null)[]> {
  const { table, prepared } = yield* prepareCells(run);
  const { geometry, points } = prepared;
  const distances = yield* allDistances(points.data, run.fit.clustering.centroids, geometry);
  return perDataRow(table, (row) => distances[points.pointOf[row]]);
}

export function* scoresOfFit(run: Fitted): Steps<Scores> {
  const input = yield* prepareAsFitted(run);
  const clustered = clusteredTable(input, run.fit);
  const { quality, stability, notes } = yield* soundnessOf(input, clustered, run.kChoice, run);
  return { ...quality, names: namesOf(clustered), stability, notes };
}

/** All that `auto` decides, without the fit. */
export function* decideAll(run: RunInput): Steps<Decision | undefined> {
  const read = yield* prepareCells(run);
  return applying(read, yield* decideMethod(read)).decided;
}

function* prepareAsFitted(run: Fitted): Steps<PreparedTable> {
  return applying(yield* prepareCells(run), run.decision);
}

function namesOf(clustered: ClusteredTable): string[] {
  const made = describeClusters(clustered, usedContrasts(clustered));
  return withOwnNames(made, clustered.settings.clusterNames);
}
