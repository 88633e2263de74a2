import { indexes, pickRows, reweighted, toRows, type Matrix } from "../../common/matrix";
import { Refusal, say } from "../../common/message";
import { sum } from "../../common/numbers";
import { count, grouped } from "../../common/wording";
import { replay } from "../../engine/refine/replay";
import { keptLabels } from "../../table/read-table";
import type { ClusteredTable } from "../fit/clustered-table";
import { givenCentres } from "../fit/fit-table";
import { appliesTo } from "../options/applicability";
import type { PreparedTable } from "../prepare/prepare-table";

/** A classic run as a hand calculation goes, in scaled units. Rows of weight 0 take no part. */
export interface Walkthrough {
  rowLabels: string[];
  /** Null where one is missing. */
  values: (number | null)[][];
  iterations: Step[];
}

export interface Step {
  centres: number[][];
  /** Rows by centres. */
  distances: number[][];
  /** From 1. */
  clusters: number[];
  /** The sum of squares to `centres`. */
  objectiveBefore: number;
  means: number[][];
  /** The sum of squares to `means`. */
  objective: number;
}

const MOST_IN_STEPS = { row: 100, column: 10, cluster: 10 };

/** Before any work is done. If k is to be chosen or may fall, the clusters are counted again later. */
export function requireShowable(input: PreparedTable): void {
  const { settings, table } = input;
  if (!settings.showSteps) return;
  requireSmall("row", table.matrix.rows);
  requireSmall("column", table.matrix.columns);
  if (!appliesTo("showSteps", settings) || settings.emptyClusters === "drop") return;
  const { k, kRange } = settings;
  requireSmall("cluster", k === "auto" ? givenCentres(input).rows || kRange[0] : k);
}

function requireSmall(noun: keyof typeof MOST_IN_STEPS, number: number): void {
  if (number <= MOST_IN_STEPS[noun]) return;
  throw new Refusal(
    say`{showSteps} writes out at most ${count(MOST_IN_STEPS[noun], noun)}, but there are ${grouped(number)}.
    Choose fewer ${noun}s, or leave {showSteps} off.`,
  );
}

export function walkthroughOf({
  settings,
  table,
  prepared,
  fit,
}: ClusteredTable): Walkthrough | null {
  const { centreFit } = fit.clustering;
  if (!centreFit?.start) return null;
  requireSmall("cluster", fit.summary.k);
  const { points, geometry } = prepared;
  const { data } = points;
  const pulling = reweighted({ source: data }, points.weights);
  const rows = [...indexes(table.matrix.rows)].filter(
    (row) => points.weights[points.pointOf[row]] > 0,
  );
  const shown = pickRows(
    data,
    rows.map((row) => points.pointOf[row]),
  );

  const iterations = replay(pulling, centreFit.start, centreFit, settings.emptyClusters).map(
    ({ centres, labels, means }) => {
      const own = rows.map((row) => labels[pulling.picks.indexOf(points.pointOf[row])]);
      const objectiveAt = (these: Matrix): number =>
        sum(
          rows.map(
            (row, at) => (table.weights?.[row] ?? 1) * geometry.cost(shown, at, these, own[at]),
          ),
        );
      return {
        centres: toRows(centres),
        distances: rows.map((_, at) =>
          Array.from({ length: centres.rows }, (_, label) =>
            geometry.distance(geometry.cost(shown, at, centres, label)),
          ),
        ),
        clusters: own.map((label) => label + 1),
        objectiveBefore: objectiveAt(centres),
        means: toRows(means),
        objective: objectiveAt(means),
      };
    },
  );
  const labels = keptLabels(table);
  return {
    rowLabels: rows.map((row) => labels[row]),
    values: toRows(shown).map((row) => row.map((value) => (Number.isNaN(value) ? null : value))),
    iterations,
  };
}
