// What has changed since the result that this one refreshes.
import type { Analysis } from "../../analysis/analyze";
import type { Moves } from "../../analysis/model/refresh";
import { sum } from "../../common/numbers";
import { count, grouped } from "../../common/wording";
import { section, table, text, type Block, type Column } from "../plan/blocks";
import { clusterTitle } from "../text/cluster-title";
import { WHOLE } from "../style/number-formats";
import { ROW_TITLE } from "../plan/sheet-plan";

const MOST = { clustersAcross: 50, listed: 1_000 };
const STAYED = "#E2EFDA";

export function movesSummary({ counts, moved, newcomers, gone }: Moves): string {
  const followed = count(sum(counts.flat()), "row");
  return (
    `Of the ${followed} in both results, ${grouped(moved.length)} moved to another cluster. ` +
    `New: ${grouped(sum(newcomers))}. Gone: ${grouped(gone.length)}.`
  );
}

export function movesSection(analysis: Analysis): Block[] {
  const { refresh, k } = analysis;
  if (!refresh?.moves || Math.max(k, refresh.previousNames.length) > MOST.clustersAcross) return [];
  return section("Who moved where", [
    table(flowColumns(analysis, refresh.moves)),
    text("Green: the rows that stayed. The others are listed by name further down.", "muted"),
  ]);
}

export function moversSection(analysis: Analysis): Block[] {
  const { moved = [], gone = [] } = analysis.refresh?.moves ?? {};
  const changes = [...moved, ...gone.map((row) => ({ ...row, to: null }))];
  if (changes.length === 0) return [];
  const rest = changes.length - MOST.listed;
  const unlisted = `Not listed: ${count(rest, "more row")}. The assignments have each row's previous cluster.`;
  return section("The rows that moved or went", [
    table(changeColumns(analysis, changes.slice(0, MOST.listed))),
    ...(rest > 0 ? [text(unlisted, "muted")] : []),
  ]);
}

export function previousColumns({ refresh }: Analysis): Column[] {
  const values = refresh?.moves?.previousClusters;
  return values ? [{ heading: "Previous cluster", values, align: "center", fit: "wraps" }] : [];
}

/** A row for each earlier cluster, and a column for each of today's. */
export function flowColumns({ refresh }: Analysis, { counts, newcomers, gone }: Moves): Column[] {
  const earlier = counts.map((_, old) => old + 1);
  const lost = earlier.map((old) => gone.filter(({ from }) => from === old).length);
  return [
    { heading: "From", values: [...earlier, "New"], align: "center" },
    ...newcomers.map((fresh, label): Column => ({
      heading: `To ${label + 1}`,
      values: [...counts.map((row) => row[label]), fresh],
      align: "right",
      numberFormat: WHOLE,
      fills: [...earlier.map((old) => (refresh?.matches[label] === old ? STAYED : null)), null],
    })),
    { heading: "Gone", values: [...lost, null], align: "right", numberFormat: WHOLE },
  ];
}

function changeColumns(
  { label, names, refresh }: Analysis,
  changes: readonly { label: string; from: number; to: number | null }[],
): Column[] {
  const column = (heading: string, values: string[]): Column => ({
    heading,
    values,
    align: "left",
    fit: "spans",
  });
  return [
    column(
      label ?? ROW_TITLE,
      changes.map((row) => row.label),
    ),
    column(
      "Was in",
      changes.map(({ from }) => clusterTitle(refresh?.previousNames ?? [], from - 1)),
    ),
    column(
      "Is now in",
      changes.map(({ to }) => (to === null ? "Gone" : clusterTitle(names, to - 1))),
    ),
  ];
}
