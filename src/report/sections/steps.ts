// The iterations of a classic run, laid out as a textbook would.
import type { Analysis, RunResult } from "../../analysis/analyze";
import type { Step, Walkthrough } from "../../analysis/describe/walkthrough";
import { extent } from "../../common/numbers";
import { count } from "../../common/wording";
import { GAP, section, table, text, type Block, type ReportColumn } from "../plan/blocks";
import { fixedFormat, formatFor, shownText } from "../style/number-formats";
import { CHOSEN_FILL } from "../style/palette";
import { centred, clusterColumn, figures, measures, texts } from "../tables/columns";

export function stepBlocks({ analysis, settings: { emptyClusters } }: RunResult): Block[] {
  const { steps, columns, settings } = analysis;
  if (!steps) return [];
  const preface =
    "Each iteration gives every row to its nearest centre (shaded), and then moves each centre to the mean of its rows. " +
    "Distances are Euclidean, not squared. Of equally near centres, the one that came first at the start wins. " +
    "A centre that is left without rows " +
    (emptyClusters === "keep"
      ? "stays where it is."
      : "takes the row that lies farthest from its own.") +
    (settings.restarts > 1 ? ` This is the best of ${count(settings.restarts, "start")}.` : "") +
    (isScaled(analysis) ? " All values are as they were scaled." : "");
  return [
    ...section("Step by step", [
      text(preface, "muted"),
      table(centreColumns("Start", columns, steps.iterations[0].centres)),
    ]),
    ...steps.iterations.flatMap((_, index) => iterationBlocks(steps, index, columns)),
  ];
}

function isScaled({ model: { scale, columns } }: Analysis): boolean {
  return (
    scale !== "none" ||
    columns.some(({ log, divisor, weight = 1 }) => log || divisor !== 1 || weight !== 1)
  );
}

function iterationBlocks(steps: Walkthrough, index: number, columns: readonly string[]): Block[] {
  const [before, step] = [steps.iterations[index - 1] as Step | undefined, steps.iterations[index]];
  const moves = step.clusters.map((cluster, row) =>
    before && before.clusters[row] !== cluster ? `from ${before.clusters[row]}` : null,
  );
  const moved = moves.filter(Boolean).length;
  const [old, fresh] = [step.objectiveBefore, step.objective].map((sum) =>
    shownText(sum, formatFor([sum])),
  );
  const outcome = moved > 0 ? `${count(moved, "row")} moved. ` : "No row moved, so the run ends. ";
  return section(`Iteration ${index + 1}`, [
    table([
      texts("Row", steps.rowLabels),
      ...valueColumns(columns, steps.values),
      ...distanceColumns(step),
      clusterColumn("Goes to", step.centres.length, step.clusters),
      centred("Moved", moves),
    ]),
    GAP,
    table(centreColumns("New mean", columns, step.means)),
    text(
      `${before ? outcome : ""}SSE (sum of squared distances): ${fresh} to the new means, and ${old} to the centres before they moved.`,
      "lead",
    ),
  ]);
}

function distanceColumns({ distances, clusters, centres }: Step): ReportColumn[] {
  const numberFormat = formatFor(distances.flat());
  return centres.map((_, label) => {
    const values = distances.map((row) => row[label]);
    const fills = clusters.map((cluster) => (cluster === label + 1 ? CHOSEN_FILL : null));
    return figures(`To centre ${label + 1}`, values, numberFormat, { fills });
  });
}

function centreColumns(
  heading: string,
  columns: readonly string[],
  centres: number[][],
): ReportColumn[] {
  return [clusterColumn(heading, centres.length), ...valueColumns(columns, centres)];
}

function valueColumns(headings: readonly string[], rows: (number | null)[][]): ReportColumn[] {
  const columns = headings.map((heading, j) =>
    measures(
      heading,
      rows.map((row) => row[j]),
    ),
  );
  // A point's coordinates read as one, so they get the decimals of the one that needs most.
  const decimalsOf = ({ numberFormat = "" }: ReportColumn): number =>
    /\.(0+)$/.exec(numberFormat)?.[1].length ?? 0;
  const decimals = Math.max(...columns.map(decimalsOf));
  return columns.map((column, j) => {
    const { lowest, highest } = extent(rows.map((row) => row[j]));
    return { ...column, numberFormat: fixedFormat(Math.max(-lowest, highest), decimals) };
  });
}
