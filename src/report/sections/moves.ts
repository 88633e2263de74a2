// What has changed since the result that this one refreshes.
import type { Analysis } from "../../analysis/analyze";
import type { Moves } from "../../analysis/model/refresh";
import { sum } from "../../common/numbers";
import { count, grouped } from "../../common/wording";
import { section, table, text, type Block, type ReportColumn } from "../plan/blocks";
import { ROW_TITLE } from "../plan/sheet-plan";
import { WHOLE } from "../style/number-formats";
import { centred, countingTo, figures, texts, WRAPS } from "../tables/columns";
import { clusterTitle, NOISE_TITLE } from "../text/cluster-title";

const MOST = { clustersAcross: 50, listed: 1_000 };
const STAYED = "#E2EFDA";

export function movesSummary({ counts, moved, newcomers, gone }: Moves, noun: string): string {
  const followed = count(sum(counts.flat()), noun);
  const noise = gone.filter(({ isNoise }) => isNoise).length;
  return (
    `Of the ${followed} in both results, ${grouped(moved.length)} moved to another cluster. ` +
    `New: ${grouped(sum(newcomers))}. Gone: ${grouped(gone.length - noise)}.` +
    (noise > 0 ? ` Now noise: ${grouped(noise)}.` : "")
  );
}

export function movesSection(analysis: Analysis): Block[] {
  const { refresh, k } = analysis;
  if (!refresh?.moves || Math.max(k, refresh.previousNames.length) > MOST.clustersAcross) return [];
  return section("Who moved where", [
    table(flowColumns(analysis, refresh.moves)),
    text("Green: the rows that stayed. The others are listed by name below.", "muted"),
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

export function previousColumns({ refresh }: Analysis): ReportColumn[] {
  const values = refresh?.moves?.previousClusters;
  return values ? [centred("Previous cluster", values, undefined, WRAPS)] : [];
}

/** A row for each earlier cluster, and a column for each of today's. */
export function flowColumns(
  { refresh }: Analysis,
  { counts, newcomers, gone }: Moves,
): ReportColumn[] {
  const earlier = countingTo(counts.length);
  const lostColumn = (heading: string, rows: Moves["gone"]): ReportColumn => {
    const lost = earlier.map((old) => rows.filter(({ from }) => from === old).length);
    return figures(heading, [...lost, null], WHOLE);
  };
  const noise = gone.filter(({ isNoise }) => isNoise);
  return [
    centred("From", [...earlier, "New"]),
    ...newcomers.map((fresh, label) =>
      figures(`To ${label + 1}`, [...counts.map((row) => row[label]), fresh], WHOLE, {
        fills: [...earlier.map((old) => (refresh?.matches[label] === old ? STAYED : null)), null],
      }),
    ),
    ...(noise.length > 0 ? [lostColumn("To noise", noise)] : []),
    lostColumn(
      "Gone",
      gone.filter(({ isNoise }) => !isNoise),
    ),
  ];
}

function changeColumns(
  { label, names, refresh }: Analysis,
  changes: readonly { label: string; from: number; to: number | null; isNoise?: true }[],
): ReportColumn[] {
  const labels = changes.map((row) => row.label);
  const before = changes.map(({ from }) => clusterTitle(refresh?.previousNames ?? [], from - 1));
  const now = changes.map(({ to, isNoise }) => {
    if (to !== null) return clusterTitle(names, to - 1);
    return isNoise ? NOISE_TITLE : "Gone";
  });
  return [
    texts(label ?? ROW_TITLE, labels, "spans"),
    texts("Was in", before, "spans"),
    texts("Is now in", now, "spans"),
  ];
}
