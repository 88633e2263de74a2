import type { Analysis } from "../analysis/analyze";
import type { Assignments } from "../analysis/assignments";
import type { Model } from "../analysis/model";
import type { Prediction } from "../analysis/predict";
import { RESULT_HEADINGS, WEIGHT_HEADING } from "../analysis/starting-centres";
import { sum } from "../analysis/variation";
import { cut } from "../common/text";
import { distinctNames } from "../table/names";
import { formatFor } from "./number-formats";
import { clusterColourRules } from "./palette";
import type { TableColumn } from "./sheet-plan";

/** Excel allows 255 characters; the rest is for the number that makes a heading distinct. */
const LONGEST_HEADING = 245;
const WHOLE = "#,##0";

export function fitColumns(analysis: Analysis): TableColumn[] {
  const { sizes, explained, silhouette, objective } = analysis;
  return [
    ...counts(sizes),
    figure("Explained", explained, "0.0%"),
    figure("Silhouette", silhouette, "0.000"),
    sumOfSquares(objective),
  ];
}

/** The figures and the centroids of rows that were assigned to a saved model. */
export function predictionTables({ sizes, objective }: Prediction, model: Model): TableColumn[][] {
  const { centroids, columns } = model;
  const numberFormats = columns.map(({ source }) =>
    source?.role === "category" ? "0%" : "General",
  );
  return [
    [...counts(sizes), sumOfSquares(objective)],
    centroidColumns({ sizes, centroids, columns: columns.map(({ name }) => name), numberFormats }),
  ];
}

type Centroids = Pick<Analysis, "centroids" | "sizes" | "columns" | "weightTotals"> & {
  numberFormats?: string[];
};

export function centroidColumns(result: Centroids): TableColumn[] {
  const { centroids, sizes, columns, numberFormats, weightTotals } = result;
  const numbers = sizes.map((_, label) => label + 1);
  const weights: TableColumn[] = weightTotals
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
    ...headings.map((heading, j): TableColumn => {
      const values = centroids.map((centroid) => centroid[j]);
      const numberFormat = formatFor(values, numberFormats?.[j]);
      return { heading, values, align: "right", numberFormat };
    }),
    ...weights,
  ];
}

/** More columns than a sheet has, as thousands of genes make, are listed down the page instead. */
export function turnedCentroidColumns({ centroids, columns }: Centroids): TableColumn[] {
  return [
    { heading: "Column", values: columns, align: "left" },
    ...centroids.map((values, label): TableColumn => ({
      heading: `Cluster ${label + 1}`,
      values,
      align: "right",
      numberFormat: formatFor(values),
    })),
  ];
}

export function assignmentColumns(assignments: Assignments, k: number): TableColumn[] {
  const { label, rowLabels, clusters, rowDistances, skipReasons } = assignments;
  const others: TableColumn[] = [
    clusterColumn(clusters, k),
    {
      heading: "Distance",
      values: rowDistances,
      align: "center",
      numberFormat: formatFor(rowDistances),
    },
  ];
  if (clusters.includes(null)) {
    others.push({ heading: "Why skipped", values: skipReasons, align: "left" });
  }
  const ours = others.map(({ heading }) => heading);
  const [heading] = headingsBeside(ours, [label ?? "Row Title"]);
  return [{ heading, values: rowLabels, align: "left" }, ...others];
}

function clusterColumn(values: readonly (number | null)[], k: number): TableColumn {
  return { heading: "Cluster", values, align: "center", colourRules: clusterColourRules(k) };
}

function counts(sizes: readonly number[]): TableColumn[] {
  return [
    { ...figure("Rows", sum(sizes), WHOLE), align: "center" },
    figure("Clusters", sizes.length, WHOLE),
  ];
}

function sumOfSquares(objective: number): TableColumn {
  return figure("Sum of squares", objective, formatFor([objective]));
}

function figure(heading: string, value: number | null, numberFormat: string): TableColumn {
  return { heading, values: [value ?? "n/a"], align: "right", numberFormat };
}

/** Our own headings never change, so that formulas can rely on them; the user's give way. */
function headingsBeside(ours: readonly string[], users: readonly string[]): string[] {
  const shortened = users.map((heading) => cut(heading, LONGEST_HEADING));
  return distinctNames([...ours, ...shortened]).slice(ours.length);
}
