import type { Analysis, Findings } from "../../analysis/analyze";
import type { Assignments } from "../../analysis/fit/assignments";
import type { Model } from "../../analysis/model/model";
import { RESULT_HEADINGS, WEIGHT_HEADING } from "../../analysis/prepare/starting-centres";
import { extent, sum } from "../../common/numbers";
import { cut } from "../../common/text";
import { distinctNames } from "../../table/names";
import { objectiveName } from "../metric-words";
import { previousColumns } from "../sections/moves";
import { formatFor, PERCENT, roughFormat, WHOLE } from "../style/number-formats";
import type { Column } from "../plan/blocks";
import { ROW_TITLE } from "../plan/sheet-plan";
import { clusterColumn } from "./cluster-column";
import { rowLeaves } from "./tree";

/** Excel allows 255 characters; the rest is for the number that makes a heading distinct. */
const LONGEST_HEADING = 245;

/** To about ten metres. */
const DEGREES = "0.0000";

export function fitColumns(analysis: Analysis): Column[] {
  const { sizes, explained, silhouette, objective, balance, model } = analysis;
  return [
    ...counts(sizes),
    figure("Explained", explained, PERCENT),
    figure("Silhouette", silhouette, "0.000"),
    figure(objectiveName(model.metric), objective, roughFormat([objective])),
    ...(balance ? [figure("Imbalance", balance.imbalance, PERCENT)] : []),
  ];
}

type Centroids = Pick<Analysis, "centroids" | "sizes" | "columns" | "weightTotals"> & {
  numberFormats?: string[];
  model?: Model;
};

export function centroidColumns(result: Centroids): Column[] {
  const { centroids, sizes, columns, numberFormats, weightTotals } = result;
  const numbers = sizes.map((_, label) => label + 1);
  const weights: Column[] = weightTotals
    ? [
        {
          heading: WEIGHT_HEADING,
          values: weightTotals,
          align: "right",
          numberFormat: formatFor(weightTotals),
        },
      ]
    : [];
  const headings = headingsBeside(
    [...RESULT_HEADINGS, ...weights.map(({ heading }) => heading)],
    columns,
  );
  return [
    clusterColumn(numbers, sizes.length),
    { heading: "Size", values: sizes, align: "right", numberFormat: WHOLE },
    ...headings.map((heading, j): Column => {
      const values = centroids.map((centroid) => centroid[j]);
      const own = numberFormats?.[j] ?? "General";
      const isDegrees = own === "General" && result.model?.metric === "haversine";
      const numberFormat = isDegrees ? DEGREES : formatFor(values, own);
      return { heading, values, align: "right", numberFormat, fit: "wraps" };
    }),
    ...weights,
  ];
}

/** More columns than a sheet has, as thousands of genes make, are listed down the page instead. */
export function turnedCentroidColumns({ centroids, columns }: Centroids): Column[] {
  return [
    { heading: "Column", values: columns, align: "left" },
    ...centroids.map((values, label): Column => ({
      heading: `Cluster ${label + 1}`,
      values,
      align: "right",
      numberFormat: formatFor(values),
    })),
  ];
}

/** `details` follow the rest. */
export function assignmentColumns(
  assignments: Assignments,
  k: number,
  details: Column[] = [],
): Column[] {
  const { label, rowLabels, clusters, rowDistances, skipReasons } = assignments;
  const farthest = extent(rowDistances).highest;
  const others: Column[] = [
    clusterColumn(clusters, k),
    {
      heading: "Distance",
      values: rowDistances,
      align: "center",
      numberFormat: formatFor(rowDistances),
      widest: farthest,
    },
  ];
  if (clusters.includes(null)) {
    others.push({ heading: "Why skipped", values: skipReasons, align: "left", fit: "runs-on" });
  }
  others.push(...details);
  const ours = others.map(({ heading }) => heading);
  const [heading] = headingsBeside(ours, [label ?? ROW_TITLE]);
  return [{ heading, values: rowLabels, align: "left" }, ...others];
}

export function rowDetails({ analysis, labelsRepeat }: Findings): Column[] {
  const { k, rowSilhouettes, alsoNear, silhouetteSampleSize } = analysis;
  const heading = silhouetteHeading(silhouetteSampleSize);
  const place: Column = {
    heading: "Source row",
    values: analysis.rowNumbers,
    align: "center",
    fit: "wraps",
  };
  const places = placeColumns(analysis);
  const details: Column[] = [
    ...places,
    {
      heading,
      values: rowSilhouettes,
      align: "center",
      numberFormat: "0.00",
      fit: "wraps",
      widest: -1,
    },
    { heading: "Also near", values: alsoNear, align: "center" },
    // Once the table is sorted, a label that repeats no longer tells which row is meant.
    ...(labelsRepeat ? [place] : []),
    ...previousColumns(analysis),
    nameColumn(analysis),
  ];
  return k > 1 ? details : places;
}

export function silhouetteHeading(sampleSize: number | null): string {
  return sampleSize === null ? "Silhouette" : "Silhouette (estimate)";
}

export function nameColumn({ names, clusters }: Pick<Analysis, "names" | "clusters">): Column {
  const values = clusters.map((cluster) => (cluster === null ? null : names[cluster - 1]));
  return { heading: "Cluster name", values, align: "left", fit: "runs-on" };
}

/** Where a row stands on the map, or in the tree's chart. */
function placeColumns(analysis: Analysis): Column[] {
  const { rowCells, tree } = analysis;
  if (tree) return [{ heading: "Leaf", values: rowLeaves(analysis, tree), align: "center" }];
  if (!rowCells) return [];
  return (["row", "column"] as const).map((side) => ({
    heading: `Map ${side}`,
    values: rowCells.map((cell) => cell?.[side] ?? null),
    align: "center",
    fit: "wraps",
  }));
}

export function counts(sizes: readonly number[]): Column[] {
  return [
    { ...figure("Rows", sum(sizes), WHOLE), align: "center" },
    figure("Clusters", sizes.length, WHOLE),
  ];
}

export function figure(heading: string, value: number | null, numberFormat: string): Column {
  return { heading, values: [value ?? "n/a"], align: "right", numberFormat };
}

/** Our own headings never change, so that formulas can rely on them; the user's give way. */
function headingsBeside(ours: readonly string[], users: readonly string[]): string[] {
  const shortened = users.map((heading) => cut(heading, LONGEST_HEADING));
  return distinctNames([...ours, ...shortened]).slice(ours.length);
}
