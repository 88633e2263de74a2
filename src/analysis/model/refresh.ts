import { emptyMatrix, indexes } from "../../common/matrix";
import type { Note } from "../../common/notes";
import { atOnce } from "../../common/progress";
import { count, list, quote } from "../../common/wording";
import type { Numbering } from "../../engine/numbering";
import { evenCapacity } from "../../engine/refine/balance/capacity";
import { Transport } from "../../engine/refine/balance/transport";
import { NOISE } from "../../engine/labelling";
import type { Clustering } from "../../engine/result";
import { distinctNames, nameKey } from "../../table/names";
import type { Table } from "../../table/read-table";
import { withDepotNames } from "../describe/names/cluster-names";
import type { Earlier } from "./previous";

/** How a result follows on from an earlier one. Clusters count from 1. */
export interface Refresh {
  previousNames: string[];
  /** For each cluster, the earlier one that it carries on; null for a new one. */
  matches: (number | null)[];
  /** Null where the rows cannot be followed by their labels. */
  moves: Moves | null;
}

export interface Moves {
  /** For each data row, its cluster in the earlier result; null if it had none. */
  previousClusters: (number | null)[];
  /** Earlier clusters by today's: how many rows went from the one to the other. */
  counts: number[][];
  /** For each of today's clusters, its rows that had none before. */
  newcomers: number[];
  /** The rows whose cluster does not carry on the one that they had. */
  moved: { label: string; from: number; to: number }[];
  /** The earlier rows that have no cluster now. Some may still be there, as noise. */
  gone: { label: string; from: number; isNoise?: true }[];
}

/** A cluster takes the number of its match. The others fill the places that are left, by size. */
export function matchingOrder(earlier: Earlier): Numbering {
  return (labels, bySize) => {
    const matches = bestMatches(earlier, labels, bySize.length);
    const keepsNumber = (label: number): boolean => (matches[label] ?? Infinity) < bySize.length;
    const others = bySize.filter((label) => !keepsNumber(label));
    return bySize.map((_, place) =>
      matches.includes(place) ? matches.indexOf(place) : others.splice(0, 1)[0],
    );
  };
}

/** The pairing under which most rows stay where they were: an assignment problem, solved exactly. */
function bestMatches(
  { names, origins }: Earlier,
  labels: Int32Array,
  k: number,
): (number | null)[] {
  const places = Math.max(k, names.length);
  const losses = emptyMatrix(k, places);
  // Far rows decide only between pairings that are otherwise equal, and after them, keeping the numbers.
  const ofFarRow = 1 / (origins.length + 1);
  origins.forEach((origin, row) => {
    if (!origin || labels[row] === NOISE) return;
    losses.values[labels[row] * places + origin.label] -= origin.isFar ? ofFarRow : 1;
  });
  const isShared = losses.values.map(Math.sign);
  for (const label of indexes(k)) losses.values[label * places + label] -= ofFarRow / (2 * k);
  const oneEach = evenCapacity(new Float64Array(k).fill(1), places, 0, 1);
  const paired = atOnce(new Transport(k, places).solve(losses, oneEach));
  return Array.from(paired, (old, label) => (isShared[label * places + old] ? old : null));
}

export function refreshOf(earlier: Earlier, { labels, tally }: Clustering, table: Table): Refresh {
  const { sizes } = tally;
  const matches = bestMatches(earlier, labels, sizes.length).map((old) =>
    old === null ? null : old + 1,
  );
  const { names: previousNames, members, repeated } = earlier;
  if (!members) return { previousNames, matches, moves: null };

  const previousClusters = table.rowLabels.map(
    (label) => members.get(nameKey(label))?.cluster ?? null,
  );
  const counts = previousNames.map(() => sizes.map(() => 0));
  const [newcomers, moved, unseen] = [
    sizes.map(() => 0),
    new Array<Moves["moved"][number]>(),
    new Map(members),
  ];
  const noise = new Set<string>();
  let row = 0;
  table.rowLabels.forEach((label, at) => {
    if (table.skipReasons[at] !== null) return;
    const [from, to] = [previousClusters[at], labels[row++] + 1];
    if (to === NOISE + 1) return void noise.add(nameKey(label));
    if (from === null) return void (newcomers[to - 1] += Number(!repeated.has(nameKey(label))));
    unseen.delete(nameKey(label));
    counts[from - 1][to - 1]++;
    if (matches[to - 1] !== from) moved.push({ label, from, to });
  });
  const gone = [...unseen].map(([key, { label, cluster }]) => ({
    label,
    from: cluster,
    ...(noise.has(key) && { isNoise: true as const }),
  }));
  return { previousNames, matches, moves: { previousClusters, counts, newcomers, moved, gone } };
}

/** A new cluster keeps the name that was made for it, unless an earlier one has that. */
export function withEarlierNames(made: string[], earlier: Earlier, { matches }: Refresh): string[] {
  const { names: previousNames, depotNames } = earlier;
  const own = distinctNames([...previousNames, ...made]).slice(previousNames.length);
  const names = matches.map((old, label) => (old === null ? own[label] : previousNames[old - 1]));
  return withDepotNames(names, depotNames);
}

export function notesOnRefresh(
  { repeated, hasRows, departures }: Earlier,
  { previousNames, matches, moves }: Refresh,
  noun: string,
): Note[] {
  const numbers = (all: number[]): string =>
    `${all.length === 1 ? "cluster" : "clusters"} ${list(all)}`;
  const fresh = matches.flatMap((old, label) => (old === null ? [label + 1] : []));
  const ended = previousNames.filter((_, old) => !matches.includes(old + 1));
  const renumbered = matches.flatMap((old, label) =>
    old && old !== label + 1 ? [`${old} is now ${label + 1}`] : [],
  );
  const sentences = [
    "The clusters took the numbers and names of the earlier ones that they are most like; check that the names still fit.",
    matches.length !== previousNames.length &&
      `The earlier result had ${count(previousNames.length, "cluster")}, and this one has ${matches.length}.`,
    fresh.length > 0 && `There was nothing like ${numbers(fresh)}.`,
    ended.length > 0 && `None carries on ${list(ended, quote)}.`,
    renumbered.length > 0 && `As there are fewer clusters, ${list(renumbered)}.`,
    whoMoved(moves, hasRows, repeated.size > 0, noun),
  ];
  const notes: Note[] = [
    { code: "refreshed", message: sentences.filter(Boolean).join(" ") },
    ...departures,
  ];
  if (repeated.size === 0) return notes;
  const message =
    `Several rows have the label ${list([...repeated.values()], quote)}, so their moves cannot be followed. ` +
    "Choose a label column in which every row differs.";
  return [...notes, { code: "repeated-labels", message }];
}

function whoMoved(
  moves: Moves | null,
  hasEarlierRows: boolean,
  labelsRepeat: boolean,
  noun: string,
): string {
  if (!hasEarlierRows)
    return "To see who moved, the earlier result's rows are needed: its sheet, with its tables.";
  if (!moves) return "To see who moved, both results need a label column.";
  if (moves.counts.flat().some(Boolean)) return `${count(moves.moved.length, noun)} moved.`;
  return labelsRepeat
    ? "No row could be followed by its label."
    : "No label is in both results, so no row could be followed. Check the label column.";
}
