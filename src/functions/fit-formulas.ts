// The formulas that take (data, [k], [options], [centroids]), and so can share one fit.
import type { FitSummary } from "../analysis/fit/fit";
import type { StagedFit } from "../analysis/staged-fit";
import { rowOf } from "../common/matrix";
import { Refusal, say } from "../common/message";
import { sum } from "../common/numbers";
import { shorten } from "../common/wording";
import { centroidColumns, nameColumn, silhouetteHeading } from "../report/tables/main";
import { objectiveName } from "../report/text/metric-words";
import type { Cell } from "../table/cells";
import { LONGEST_CELL_TEXT } from "../workbook/workbook";
import type { Ask, Subject } from "../workers/shared/shared-analyst";
import { readFitArguments, type Call, type FitArguments } from "./arguments";
import { modelPieces } from "./model-cells";
import {
  clusterNumbers,
  columnSpill,
  linedUp,
  requireDeliverable,
  requireRoom,
  shown,
  tableSpill,
  type Spill,
} from "./spill";

async function fitOf(
  call: Call,
  args: FitArguments,
): Promise<StagedFit & { data: Subject; ask: Ask }> {
  const data = await readFitArguments(call, args);
  const ask = await call.analyst.about(data, call.signal);
  return { ...(await ask("stageFit", {})), data, ask };
}

export async function clusters(call: Call, args: FitArguments): Promise<Spill> {
  const { data, placements } = await fitOf(call, args);
  return columnSpill(data, placements, clusterNumbers(placements));
}

export async function names(call: Call, args: FitArguments): Promise<Spill> {
  const { data, placements, chosen, ask } = await fitOf(call, args);
  return columnSpill(data, placements, nameColumn(await ask("namesOfFit", chosen)));
}

export async function centroids(call: Call, args: FitArguments): Promise<Spill> {
  const { chosen, columns } = await fitOf(call, args);
  return tableSpill(centroidColumns({ ...chosen.fit.summary, columns }));
}

export async function distances(call: Call, args: FitArguments): Promise<Spill> {
  const { data, placements, chosen, ask } = await fitOf(call, args);
  const { summary } = chosen.fit;
  requireRoom((placements.lines ?? placements).rowNumbers.length, summary.k);
  const byRow = await ask("distancesOfFit", chosen);
  const headings = summary.sizes.map((_, label) => `Distance to ${label + 1}`);
  return linedUp(data, placements, headings, (row) => byRow[row]);
}

export async function silhouettes(call: Call, args: FitArguments): Promise<Spill> {
  const { data, placements, chosen, ask } = await fitOf(call, args);
  const { rowSilhouettes, silhouetteSampleSize } = await ask("scoresOfFit", chosen);
  const heading = silhouetteHeading(silhouetteSampleSize);
  return linedUp(data, placements, [heading], (row) => [rowSilhouettes[row]]);
}

export async function probabilities(call: Call, args: FitArguments): Promise<Spill> {
  const { data, placements, chosen } = await fitOf(call, args);
  const { memberships } = chosen.fit.clustering;
  if (!memberships) {
    throw new Refusal(
      say`{method is ${data.settings.method}}, which gives no probabilities. Set {method to mixture}.`,
    );
  }
  requireRoom((placements.lines ?? placements).rowNumbers.length, memberships.columns);
  let next = 0;
  const byRow = placements.clusters.map((cluster) =>
    cluster ? [...rowOf(memberships, next++)] : null,
  );
  const headings = chosen.fit.summary.sizes.map((_, label) => `Probability of ${label + 1}`);
  return linedUp(data, placements, headings, (row) => byRow[row]);
}

export async function model(call: Call, args: FitArguments): Promise<Spill> {
  const { chosen, ask } = await fitOf(call, args);
  const spill = modelPieces(await ask("modelOfFit", chosen)).map((piece) => [piece]);
  return requireDeliverable(spill, "a model this large");
}

/** The figures come first and always in the same rows, so that other formulas can point at them. */
export async function summary(call: Call, args: FitArguments): Promise<Spill> {
  const { data, placements, columns, chosen, ask } = await fitOf(call, args);
  const scores = await ask("scoresOfFit", chosen);
  const { k, sizes, noiseRows = 0, objective, iterations, converged } = chosen.fit.summary;
  const rows: [string, Cell][] = [
    ["Clusters", k],
    ["Rows clustered", sum(sizes)],
    ["Rows skipped", placements.clusters.length - sum(sizes) - noiseRows],
    [objectiveName(data.settings.metric), objective],
    ["Explained", scores.explained],
    [silhouetteHeading(scores.silhouetteSampleSize), scores.silhouette],
    ["Calinski-Harabasz", scores.calinskiHarabasz],
    ["Davies-Bouldin", scores.daviesBouldin],
    ["Iterations", iterations],
    ["Converged", converged],
    ["Columns used", shorten(columns.join(", "), LONGEST_CELL_TEXT)],
    ...(noiseRows > 0 ? [["Rows left as noise", noiseRows] as [string, Cell]] : []),
    ...likelihoodRows(chosen.fit.summary),
    ...perCluster("Cluster", scores.names),
    ...perCluster("Stability of cluster", scores.stability?.overlaps ?? []),
    ...scores.notes.map(({ message }): [string, Cell] => [
      "Note",
      shorten(message, LONGEST_CELL_TEXT),
    ]),
  ];
  return rows.map((row) => row.map(shown));
}

function likelihoodRows({ covariance, logLikelihood = 0, bic = 0 }: FitSummary): [string, Cell][] {
  if (!covariance) return [];
  return [
    ["Covariance", covariance],
    ["Log-likelihood", logLikelihood],
    ["BIC", bic],
  ];
}

function perCluster(heading: string, values: readonly Cell[]): [string, Cell][] {
  return values.map((value, label) => [`${heading} ${label + 1}`, value]);
}
