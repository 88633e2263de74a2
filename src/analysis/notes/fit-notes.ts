import { hasGaps } from "../../common/matrix";
import { either, orInPane, say, type MessageParts } from "../../common/message";
import { note, type Note } from "../../common/notes";
import { sum } from "../../common/numbers";
import { count, list, quote } from "../../common/wording";
import { total } from "../../engine/assignment";
import { means, overallMean } from "../../engine/data/means";
import { squaredDistance } from "../../engine/distances/euclidean";
import { nameRows, quoteRows, rowWord } from "../../table/grid";
import { leavingOut } from "../../table/rows/spans";
import type { Fit } from "../fit/fit";
import type { ClusteredTable } from "../fit/clustered-table";
import { methodOf } from "../options/options";

/** A cluster of "a few" has at most 3 rows or 2% of them, and all such have at most a fifth. */
const FEW = { rows: 3, share: 0.02, together: 0.2 };
/** Extreme rows lie this many times as far from the other rows' middle as those do themselves. */
const EXTREME_DISTANCE = 3;
/** Each stray is for the user to judge, so more are named than in other notes. */
const NAMED_STRAYS = 50;

/** What should make a reader doubt the clusters. */
export function fitNotes(clustered: ClusteredTable): Note[] {
  const { settings, layout, table, prepared, fit } = clustered;
  return [
    ...extremeRows(clustered),
    ...(methodOf(settings).rowNotes?.(settings, layout.grid, table, prepared.metric) ?? []),
    ...borrowedCentroids(clustered),
    ...notConverged(fit),
    ...emptyClusters(clustered),
    ...fit.notes,
    ...strayRows(clustered),
  ];
}

function extremeRows(clustered: ClusteredTable): Note[] {
  const {
    settings,
    layout: { grid },
    table,
    prepared,
    fit,
    labels,
  } = clustered;
  // Where k is found, a small cluster takes no place from another.
  if (methodOf(settings).k === "found") return [];
  // Nor does one that the user placed.
  const clusters =
    prepared.geometry.isEuclidean && !fit.summary.map && !fit.anchors ? extremeClusters(fit) : [];
  if (clusters.length === 0) return [];
  const rows = table.gridRows.filter((_, row) => clusters.includes(labels[row]));
  const [holds, them] = [
    clusters.length === 1 ? "holds" : "hold",
    rows.length === 1 ? "it" : "them",
  ];
  const message = say`Cluster${clusters.length === 1 ? "" : "s"} ${list(clusters, (label) => String(label + 1))}
    ${holds} only ${count(rows.length, rowWord(grid))}, far from all the others: ${nameRows(grid, rows)}.
    Check ${them} for mistakes. To divide the rest more finely, leave ${them} out${orInPane(say` ({skipRows})`, "")}
    or take logarithms ${orInPane(say`({log})`, "in the grid of columns")}.`;
  return [note("extreme-rows", message, { ...leavingOut(grid, rows), title: `Leave ${them} out` })];
}

function extremeClusters({ clustering: { centroids: centres, tally } }: Fit): number[] {
  const { sizes, weightTotals, objectivePerCluster } = tally;
  const isFew = (label: number): boolean =>
    sizes[label] <= Math.max(FEW.rows, FEW.share * sum(sizes));
  const few = [...sizes.keys()].filter((label) => isFew(label) && sizes[label] > 0);
  if (few.length === 0 || sum(few.map((label) => sizes[label])) > FEW.together * sum(sizes))
    return [];

  const weights = Float64Array.from(weightTotals, (weight, label) => (isFew(label) ? 0 : weight));
  const middle = overallMean({ data: centres, weights });
  const fromMiddle = (label: number): number => squaredDistance(centres, label, middle, 0);
  const ordinary = [...sizes.keys()].filter((label) => !isFew(label));
  const squares = ordinary.map(
    (label) => objectivePerCluster[label] + weights[label] * fromMiddle(label),
  );
  const typical = sum(squares) / total(weights);
  return few.filter((label) => fromMiddle(label) > EXTREME_DISTANCE ** 2 * typical);
}

function borrowedCentroids({ prepared: { scaling }, fit, partition }: ClusteredTable): Note[] {
  if (!hasGaps(partition.data)) return [];
  const { values, columns } = means(partition, partition.labels, fit.summary.k);
  const lacking = [...values.keys()].filter(
    (at) => Number.isNaN(values[at]) && fit.summary.sizes[Math.floor(at / columns)] > 0,
  );
  if (lacking.length === 0) return [];
  const places = list(
    lacking,
    (at) =>
      `${quote(scaling.columns[at % columns].name)} in cluster ${Math.floor(at / columns) + 1}`,
  );
  const message = `No row has a value for ${places}, so the centroid shows the mean of all rows there.`;
  return [{ code: "centroid-filled", message }];
}

function emptyClusters({ settings, fit }: ClusteredTable): Note[] {
  const { k, sizes } = fit.summary;
  const kept = [...sizes.keys()].filter((label) => sizes[label] === 0);
  if (kept.length === 0 && k >= fit.k) return [];
  const noun = methodOf(settings).k === "gridded" ? "cell" : "cluster";
  const why = kept.every((label) => fit.anchors?.fixed.includes(label))
    ? "it stays put"
    : fit.anchors && settings.emptyClusters !== "keep"
      ? "no row was free to fill it"
      : say`{emptyClusters is keep}`;
  const message =
    kept.length > 0
      ? say`No row belongs to cluster ${list(kept, (label) => String(label + 1))}. Its centre was kept,
        as ${why}.`
      : say`Of ${count(fit.k, noun)}, ${fit.k - k} got no rows, which leaves
        ${count(k, "cluster")}. To keep them, set {emptyClusters to keep}.`;
  return [note("empty-clusters", message)];
}

function strayRows(clustered: ClusteredTable): Note[] {
  const {
    layout: { grid },
    table,
    fit,
  } = clustered;
  const rows = fit.summary.balance?.strays?.map((row) => table.gridRows[row]);
  if (!rows) return [];
  const [lies, them] = rows.length === 1 ? ["lies", "it"] : ["lie", "them"];
  const remedy = endOfMixing(clustered) ?? "Loosen the limits";
  const message = say`To keep to the limits, ${count(rows.length, rowWord(grid))} ${lies} among those of another
    cluster. ${remedy}, or move ${them} by hand with {pinned}. See ${quoteRows(grid, rows, NAMED_STRAYS)}.`;
  return [note("stray-rows", message)];
}

/** Undefined unless a load is balanced, and some cluster has reached a limit on its rows as well. */
function endOfMixing({ settings, prepared, fit }: ClusteredTable): MessageParts | undefined {
  const [{ minSize, maxSize }, { sizes }] = [settings, fit.summary];
  const reached = [
    ...(minSize && sizes.includes(minSize) ? [say`{minSize}`] : []),
    ...(maxSize && sizes.includes(maxSize) ? [say`{maxSize}`] : []),
  ];
  if (!prepared.loads || reached.length === 0) return undefined;
  const limits = either(reached, "and");
  return say`The load and ${limits} together force clusters to mix, as heavy and light rows of one area
    must go different ways. To end that, clear ${limits} or loosen ${reached.length > 1 ? "them" : "it"} until no cluster is at the limit`;
}

function notConverged({ summary }: Fit): Note[] {
  if (summary.converged) return [];
  const message = say`Rows were still changing cluster after ${count(summary.iterations, "iteration")}.
    Raise {maxIterations} to let them settle.`;
  return [note("not-converged", message)];
}
