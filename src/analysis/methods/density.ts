import type { WeightedRows } from "../../common/matrix";
import { Refusal, say } from "../../common/message";
import { reporting } from "../../common/progress";
import { count, grouped } from "../../common/wording";
import { total } from "../../engine/assignment";
import type { MeasuredRows } from "../../engine/cluster-points";
import type { NumberedFinding } from "../../engine/result";
import { copyNotes, noiseNotes, sizeNotes, type DensitySizes } from "../notes/density-notes";
import type { OptionTable } from "../options/option";
import { wholeNumber } from "../options/value-types";
import { inRows, type Prepared } from "../prepare/prepared";
import type { Conclusion, Method } from "./method";

/** Weights may stand for far more rows than a sheet holds. */
const LARGEST_SIZE = 1e15;

const OPTIONS = {
  minClusterSize: {
    label: "Smallest cluster",
    help: "The fewest rows that density takes for a cluster. Unset, about a 40th of the rows, and at least 5.",
    hint: "The fewest rows that count as a cluster. Lower it to find more, and smaller, clusters.",
    placeholder: "A 40th of the rows",
    type: wholeNumber(2, LARGEST_SIZE),
    group: "method",
    isDecisive: true,
  },
  minSamples: {
    label: "Rows in a neighbourhood",
    help: "How many rows, itself included, tell how crowded a row's place is. Unset, minClusterSize if that is set, and else 5.",
    hint: "How many rows tell how crowded a place is. Lower it to leave fewer rows as noise.",
    placeholder: "Automatic",
    type: wholeNumber(1, LARGEST_SIZE),
    group: "method",
    isDecisive: true,
  },
} satisfies OptionTable;

/** The smallest cluster is this share of the rows, but no more than so many distinct ones weigh. */
const USUAL = { share: 1 / 40, fewest: 5, mostDistinct: 500, minSamples: 5 };
/** Over all the rows' neighbourhoods: about a minute's work. */
const MOST_NEIGHBOURS = 500_000_000;

export const DENSITY: Method<typeof OPTIONS, DensitySizes> = {
  label: "Density (HDBSCAN)",
  formerLabel: "Crowded regions",
  help: "Crowded regions of any shape, and how many there are. Stray rows are left as noise.",
  words: {
    name: "density-based clustering (HDBSCAN)",
    how: ({ minClusterSize = 0, minSamples = 0 }) =>
      `A cluster needed ${count(minClusterSize, "row")}, density was measured over ` +
      `${count(minSamples, "row")}, and the clusters were chosen by excess of mass.`,
    ifUnstable: say`Try a larger {minClusterSize}`,
  },
  options: OPTIONS,
  uses: [],
  needsWholeRows: () => "method",
  judgedBy: () => "contact",
  k: "found",
  // In few columns, boxes rule out most pairs.
  work: ({ rows, columns, pair }) => 1.5 * rows * Math.min(rows, 300 * 1.4 ** columns) * pair,
  *findLabels({ prepared, points, settings, makesNoModel }, measured, parts) {
    const sizes = densitySizes(prepared, settings);
    const rows = inRows(measured, prepared);
    requireEnoughRows(rows, sizes);
    requireFewEnough(rows, sizes, parts.mostDensityRows(rows));

    const growing = parts.growDensityTree(rows, sizes.minSamples);
    const tree = yield* reporting(growing, (share) => 0.9 * share);
    const cut = parts.cutDensityTree(tree, sizes.minClusterSize);
    if (cut.reaches.length === 0) {
      const clustersAt = (size: number): number => parts.cutDensityTree(tree, size).reaches.length;
      throw nothingFound(sizes, clustersAt);
    }
    const choosing = parts.chooseLandmarks(rows, cut, tree.cores);
    const needsRule = !makesNoModel || points.weights.includes(0);
    const rule = needsRule ? yield* reporting(choosing, (share) => 0.9 + share / 10) : undefined;
    const conclude = ({ labels, ids }: NumberedFinding): Conclusion<DensitySizes> => ({
      extras: sizes,
      resolved: sizes,
      notes: [
        ...noiseNotes(labels, sizes),
        ...copyNotes(cut.labels, ids),
        ...sizeNotes(settings, sizes),
      ],
    });
    return { labels: cut.labels, rule, conclude };
  },
};

/** As in scikit-learn, a smallest cluster that is given is also the size of a neighbourhood. */
function densitySizes(
  { points, unitWeight }: Prepared,
  given: Partial<DensitySizes>,
): DensitySizes {
  const share = Math.min(USUAL.share, USUAL.mostDistinct / points.distinct);
  const usual = Math.round((share * total(points.weights)) / unitWeight);
  const minClusterSize =
    given.minClusterSize ?? Math.min(Math.max(usual, USUAL.fewest), LARGEST_SIZE);
  const minSamples =
    given.minSamples ?? given.minClusterSize ?? Math.min(minClusterSize, USUAL.minSamples);
  return { minClusterSize, minSamples };
}

function requireEnoughRows({ weights }: WeightedRows, sizes: DensitySizes): void {
  const rows = Math.round(total(weights));
  const there = `there ${rows === 1 ? "is" : "are"} only ${count(rows, "row")}`;
  if (rows < 2 * sizes.minClusterSize) {
    const remedy =
      rows < 4
        ? "Choose more rows"
        : say`Set {minClusterSize} to ${grouped(Math.floor(rows / 2))} or less`;
    throw new Refusal(
      say`{minClusterSize} is ${grouped(sizes.minClusterSize)}, but ${there}, too few for two such
      clusters. ${remedy}, or set {method to kmeans}.`,
    );
  }
  if (rows < sizes.minSamples) {
    throw new Refusal(
      say`{minSamples} is ${grouped(sizes.minSamples)}, but ${there}. Set it to
      ${sizes.minClusterSize} or less.`,
    );
  }
}

function requireFewEnough(
  { data, weights, distance }: MeasuredRows,
  { minSamples }: DensitySizes,
  mostRows: number,
): void {
  if (data.rows > mostRows) {
    throw new Refusal(
      say`{method is density}, which takes up to ${count(mostRows, "distinct row")} in
      ${count(data.columns, "column")} with ${distance.words.name}, but there are ${grouped(data.rows)}.
      Choose fewer rows or columns, or set {method to kmeans}.`,
    );
  }
  const most = Math.floor((MOST_NEIGHBOURS * total(weights)) / data.rows ** 2);
  if (minSamples <= most) return;
  throw new Refusal(
    say`A neighbourhood of ${count(minSamples, "row")} around each of ${count(data.rows, "row")} would
    take too long to find. Set {minSamples} to ${grouped(most)} or less; ${USUAL.minSamples} is usual.`,
  );
}

/** Cutting the tree again costs little, so the advice is a size that is known to work. */
function nothingFound(
  { minClusterSize, minSamples }: DensitySizes,
  clustersAt: (size: number) => number,
): Refusal {
  const finding = say`No separate crowds of ${grouped(minClusterSize)} or more rows were found: the
    rows form one cloud, with no thin region to part it.`;
  for (let size = minClusterSize; size > 2;) {
    size = Math.ceil(size / 2);
    const k = clustersAt(size);
    if (k === 0) continue;
    return new Refusal(
      say`${finding} To divide it all the same, set {method to kmeans}. To see small crowds, which may
      be chance, set {minClusterSize=${size}} and {minSamples=${minSamples}}: that finds ${k}.`,
    );
  }
  return new Refusal(say`${finding} To divide it all the same, set {method to kmeans}.`);
}
