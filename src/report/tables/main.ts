import type { Analysis, RunResult } from "../../analysis/analyze";
import { WHY_NOISE, type Assignments } from "../../analysis/fit/assignments";
import type { Model } from "../../analysis/model/model";
import { RESULT_HEADINGS, WEIGHT_HEADING } from "../../analysis/prepare/starting-centres";
import { extent, sum } from "../../common/numbers";
import { cut } from "../../common/wording";
import { distanceOf } from "../../engine/geometry/metric";
import { distinctNames } from "../../table/names";
import type { ReportColumn } from "../plan/blocks";
import { ROW_TITLE } from "../plan/sheet-plan";
import { previousColumns } from "../sections/moves";
import {
  BIC,
  evenFormat,
  formatFor,
  PERCENT,
  roughFormat,
  WHOLE,
  WHOLE_PERCENT,
} from "../style/number-formats";
import { NOISE_TITLE } from "../text/cluster-title";
import { objectiveName } from "../text/metric-words";
import { rowsHeading } from "../text/row-noun";
import { centred, clusterColumn, figures, measures, texts, WRAPS } from "./columns";
import { rowLeaves } from "./tree";

/** Excel allows 255 characters; the rest is for the number that makes a heading distinct. */
const LONGEST_HEADING = 245;

/** To about ten metres. */
export const DEGREES = "0.0000";

export function fitColumns(analysis: Analysis): ReportColumn[] {
  const { explained, silhouette, objective, bic, balance, model } = analysis;
  return [
    ...counts(analysis),
    figure("Explained", explained, PERCENT),
    figure("Silhouette", silhouette, "0.000"),
    figure(objectiveName(model.metric), objective, roughFormat([objective])),
    ...(bic === undefined ? [] : [figure("BIC", bic, BIC)]),
    ...(balance ? [figure("Imbalance", balance.imbalance, PERCENT)] : []),
  ];
}

type Centroids = Pick<Analysis, "centroids" | "sizes" | "columns" | "weightTotals"> & {
  numberFormats?: string[];
  model?: Model;
  profile?: Analysis["profile"];
};

export function centroidColumns(result: Centroids): ReportColumn[] {
  const { centroids, sizes, columns, numberFormats, weightTotals } = result;
  const weights = weightTotals ? [measures(WEIGHT_HEADING, weightTotals)] : [];
  const ours = [...RESULT_HEADINGS, ...weights.map(({ heading }) => heading)];
  const decimals = centroids.flat().every(Number.isInteger) ? 0 : 2;
  const flags = new Set(
    result.profile?.filter(({ isUsed, kind }) => isUsed && kind === "flag").map(({ name }) => name),
  );
  return [
    clusterColumn("Cluster", sizes.length),
    figures("Size", sizes, WHOLE),
    ...headingsBeside(ours, columns).map((heading, j) => {
      const values = centroids.map((centroid) => centroid[j]);
      const own = flags.has(columns[j]) ? WHOLE_PERCENT : (numberFormats?.[j] ?? "General");
      const isDegrees =
        own === "General" && result.model && distanceOf(result.model.metric).isGeographic;
      return figures(
        heading,
        values,
        isDegrees ? DEGREES : evenFormat(values, decimals, own),
        WRAPS,
      );
    }),
    ...weights,
  ];
}

/** More columns than a sheet has, as thousands of genes make, are listed down the page instead. */
export function turnedCentroidColumns({ centroids, columns }: Centroids): ReportColumn[] {
  return [
    texts("Column", columns),
    ...centroids.map((values, label) => measures(`Cluster ${label + 1}`, values)),
  ];
}

/** `details` follow the rest. */
export function assignmentColumns(
  assignments: Assignments,
  k: number,
  details: ReportColumn[],
): ReportColumn[] {
  const { label, rowLabels, clusters, rowDistances, skipReasons } = assignments;
  const widest = extent(rowDistances).highest;
  const why = skipReasons.includes(WHY_NOISE) ? "Why no cluster" : "Why skipped";
  const others = [
    clusterColumn("Cluster", k, clusters),
    centred("Distance", rowDistances, formatFor(rowDistances), { widest }),
    ...(clusters.includes(null) ? [texts(why, skipReasons, "runs-on")] : []),
    ...details,
  ];
  const ours = others.map(({ heading }) => heading);
  const names = assignments.customers?.names;
  const [heading, ofNames] = headingsBeside(ours, [
    label ?? ROW_TITLE,
    ...(names ? [names.column] : []),
  ]);
  // The table is found again by its second and third headings.
  if (names) others.splice(2, 0, texts(ofNames, names.values));
  return [texts(heading, rowLabels), ...others];
}

export function rowDetails({ analysis, labelsRepeat }: RunResult): ReportColumn[] {
  const { k, rowSilhouettes, alsoNear, silhouetteSampleSize } = analysis;
  if (k === 1) return [...positionColumns(analysis), ...customerColumns(analysis)];
  const heading = silhouetteHeading(silhouetteSampleSize);
  return [
    ...positionColumns(analysis),
    centred(heading, rowSilhouettes, "0.00", { ...WRAPS, widest: -1 }),
    centred("Also near", alsoNear),
    // Once the table is sorted, a label that repeats no longer tells which row is meant.
    ...(labelsRepeat ? [centred("Source row", analysis.rowNumbers, undefined, WRAPS)] : []),
    ...strayColumns(analysis),
    ...previousColumns(analysis),
    // Before the name, which needs the empty cells at its right.
    ...customerColumns(analysis),
    nameColumn(analysis),
    ...probabilityColumns(analysis),
  ];
}

/** A note names only so many. */
function strayColumns({ balance, clusters }: Analysis): ReportColumn[] {
  if (!balance?.strays) return [];
  const strays = new Set(balance.strays);
  return [
    centred(
      "Stray",
      clusters.map((_, row) => (strays.has(row) ? "yes" : null)),
    ),
  ];
}

/** The figures and scores of each customer, where the rows were made from order lines. */
export function customerColumns({ customers }: Pick<Assignments, "customers">): ReportColumn[] {
  if (!customers) return [];
  return Object.entries(customers.figures).map(([name, values]) => {
    const numberFormat = evenFormat(
      values,
      values.every((one) => (one ?? 0) % 1 === 0) ? 0 : 2,
      customers.numberFormats[name],
    );
    return figures(cut(name, LONGEST_HEADING), values, numberFormat, WRAPS);
  });
}

/** That a row belongs to its own cluster. */
export function probabilityColumns({
  probabilities,
  clusters,
}: Pick<Analysis, "probabilities" | "clusters">): ReportColumn[] {
  if (!probabilities) return [];
  const own = clusters.map(
    (cluster, row) => cluster && (probabilities[row]?.[cluster - 1] ?? null),
  );
  return [centred("Probability", own, PERCENT, { widest: 1 })];
}

export function silhouetteHeading(sampleSize: number | null): string {
  return sampleSize === null ? "Silhouette" : "Silhouette (estimate)";
}

export function nameColumn({
  names,
  clusters,
  skipReasons,
}: Pick<Analysis, "names" | "clusters" | "skipReasons">): ReportColumn {
  const values = clusters.map((cluster, row) => {
    if (cluster !== null) return names[cluster - 1];
    return skipReasons[row] === WHY_NOISE ? NOISE_TITLE : null;
  });
  return texts("Cluster name", values, "runs-on");
}

/** Where a row stands on the map, or in the tree's chart. */
function positionColumns(analysis: Analysis): ReportColumn[] {
  const { rowCells, tree } = analysis;
  if (tree) return [centred("Leaf", rowLeaves(analysis, tree))];
  if (!rowCells) return [];
  return (["row", "column"] as const).map((side) => {
    const places = rowCells.map((cell) => cell?.[side] ?? null);
    return centred(`Map ${side}`, places, undefined, WRAPS);
  });
}

export function counts(
  result: Pick<Analysis, "sizes" | "noiseRows" | "customers">,
): ReportColumn[] {
  const { sizes, noiseRows } = result;
  return [
    centred(rowsHeading(result), [sum(sizes)], WHOLE),
    figure("Clusters", sizes.length, WHOLE),
    ...(noiseRows ? [figure(NOISE_TITLE, noiseRows, WHOLE)] : []),
  ];
}

export function figure(heading: string, value: number | null, numberFormat: string): ReportColumn {
  return figures(heading, [value ?? "n/a"], numberFormat);
}

/** Our own headings never change, so that formulas can rely on them; the user's give way. */
function headingsBeside(ours: readonly string[], users: readonly string[]): string[] {
  const shortened = users.map((heading) => cut(heading, LONGEST_HEADING));
  return distinctNames([...ours, ...shortened]).slice(ours.length);
}
