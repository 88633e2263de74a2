import { hasGaps } from "../../common/matrix";
import type { Note } from "../../common/note";
import { sum } from "../../common/numbers";
import { count, list, quote } from "../../common/wording";
import { total } from "../../engine/assignment";
import { squaredDistance } from "../../engine/geometry/euclidean";
import { means, overallMean } from "../../engine/data/means";
import { nameRows, rowWord } from "../../table/grid";
import { leavingOut } from "../../table/rows/spans";
import { isMap } from "../applicability";
import { balanceNotes } from "../balance";
import type { ScaledFit } from "../fit";
import { outsideGridNotes } from "../place-notes";
import type { PreparedTable } from "../prepare/prepare-table";

/** A cluster of "a few" has at most 3 rows or 2% of them, and all such have at most a fifth. */
const FEW = { rows: 3, share: 0.02, together: 0.2 };
/** Extreme rows lie this many times as far from the other rows' middle as those do themselves. */
const EXTREME_DISTANCE = 3;

/** What should make a reader doubt the clusters. */
export function warnings(preparedTable: PreparedTable, fit: ScaledFit): Note[] {
  return [
    ...extremeRows(preparedTable, fit),
    ...outsideGridNotes(preparedTable, fit.order.settings),
    ...borrowedCentroids(fit),
    ...notConverged(fit),
    ...emptyClusters(fit),
    ...balanceNotes(fit.clustering, fit.summary.balance),
  ];
}

function extremeRows({ layout: { grid }, table }: PreparedTable, fit: ScaledFit): Note[] {
  const clusters = fit.geometry.isEuclidean && !fit.summary.map ? extremeClusters(fit) : [];
  if (clusters.length === 0) return [];
  const rows = table.gridRows.filter((_, row) =>
    clusters.includes(fit.clustering.labels[fit.points.pointOf[row]]),
  );
  const [holds, them] = [
    clusters.length === 1 ? "holds" : "hold",
    rows.length === 1 ? "it" : "them",
  ];
  const message =
    `Cluster${clusters.length === 1 ? "" : "s"} ${list(clusters, (label) => String(label + 1))} ${holds} only ` +
    `${count(rows.length, rowWord(grid))}, far from all the others: ${nameRows(grid, rows)}. ` +
    `Check ${them} for mistakes. To divide the rest more finely, ` +
    `leave ${them} out (skipRows) or take logarithms (log).`;
  return [
    {
      code: "extreme-rows",
      message,
      fix: { ...leavingOut(grid, rows), title: `Leave ${them} out` },
    },
  ];
}

function extremeClusters({ clustering }: ScaledFit): number[] {
  const { centres, sizes, weightTotals, objectivePerCluster } = clustering;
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

function borrowedCentroids({ points, clustering, scaling }: ScaledFit): Note[] {
  if (!hasGaps(points.data)) return [];
  const { values, columns } = means(points, clustering.labels, clustering.centres.rows);
  const lacking = [...values.keys()].filter(
    (at) => Number.isNaN(values[at]) && clustering.sizes[Math.floor(at / columns)] > 0,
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

function emptyClusters({ summary: { k, sizes }, order: { settings } }: ScaledFit): Note[] {
  const kept = [...sizes.keys()].filter((label) => sizes[label] === 0);
  if (kept.length === 0 && k === settings.k) return [];
  const noun = isMap(settings.method) ? "cell" : "cluster";
  const message =
    kept.length > 0
      ? `No row belongs to cluster ${list(kept, (label) => String(label + 1))}. Its centre was kept, as emptyClusters is keep.`
      : `Of ${count(settings.k, noun)}, ${settings.k - k} got no rows, which leaves ${count(k, "cluster")}. ` +
        "To keep them, set emptyClusters to keep.";
  return [{ code: "empty-clusters", message }];
}

function notConverged({ summary }: ScaledFit): Note[] {
  if (summary.converged) return [];
  const message =
    `Rows were still changing cluster after ${count(summary.iterations, "iteration")}. ` +
    "Raise maxIterations to let them settle.";
  return [{ code: "not-converged", message }];
}
