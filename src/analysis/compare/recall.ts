// A saved result, laid over the table as it is today.
import { Refusal } from "../../common/message";
import { sum } from "../../common/numbers";
import type { Steps } from "../../common/progress";
import { count, grouped } from "../../common/wording";
import { NOISE } from "../../engine/labelling";
import { cellAt } from "../../table/cell-store";
import type { Layout } from "../../table/layout";
import { nameKey } from "../../table/names";
import { keptLabels } from "../../table/read-table";
import { labelHeading } from "../fit/assignments";
import { prepareAsBefore } from "../model/as-before";
import { readModel, type Model } from "../model/model";
import { earlierClusters, type Earlier, type Previous } from "../model/previous";
import type { PreparedTable, RunInput } from "../prepare/prepare-table";
import { columnProfiles, portraitOf, type Portrait } from "./portrait";

export interface Recalled extends Portrait {
  /** How its rows were found, and how many were not. */
  matching: string;
}

const ROUNDING = 1e-9;

/** Rows are known by their labels. Failing that they are by their places, if those can be proved. */
export function* recallResult(run: RunInput & { previous: Previous }): Steps<Recalled> {
  const { previous } = run;
  if (!previous.clusters) {
    throw new Refusal(
      "Its sheet no longer has the table of assignments, so its rows' clusters are not known.",
    );
  }
  const model = readModel(previous.model);
  const input = yield* prepareAsBefore(run, previous);
  const { members, repeated } = yield* earlierClusters(previous, input);
  const isSameLabel = nameKey(labelHeading(input.layout) ?? "") === nameKey(model.label ?? "");
  const byLabel = Int32Array.from(keptLabels(input.table), (label) => {
    const member = isSameLabel ? members?.get(nameKey(label)) : undefined;
    return member ? member.cluster - 1 : NOISE;
  });
  const had = previous.clusters.filter(Boolean).length;
  const found = byLabel.filter((label) => label !== NOISE).length;

  const byPlace = found < had ? yield* provedPlaces(previous.clusters, model, input) : undefined;
  if (!byPlace && found === 0) throw new Refusal(whyUnmatched(members !== null, repeated.size > 0));
  const portrait = portraitOf(input, byPlace ?? byLabel, model.names);
  const lost = had - sum(portrait.sizes);
  const how = byPlace ? "by their places, which still fit it" : "by their labels";
  const absent = whyAbsent(input.layout, members, lost);
  const why = repeated.size > 0 && !byPlace ? `${absent} or share a label` : absent;
  return {
    ...portrait,
    matching:
      lost === 0
        ? `Its rows were found ${how}.`
        : `${grouped(had - lost)} of its ${count(had, "row")} were found ${how}. The rest ${why}, and are not counted.`,
  };
}

function whyAbsent(
  { grid, dataRows, label }: Layout,
  members: Earlier["members"],
  lost: number,
): string {
  const used = new Set(dataRows);
  const hidden = (grid.hints.hiddenRows ?? []).filter((row) => !used.has(row));
  if (hidden.length === 0) return "are gone";
  const { length } = hidden.filter(
    (row) => label && members?.has(nameKey(String(cellAt(grid.cells, row, label.index)))),
  );
  return length >= lost ? "are hidden or filtered out" : "are hidden, filtered out or gone";
}

/** After a sort, the rows in its places would neither have its centroids nor go to its clusters. */
function* provedPlaces(
  clusters: readonly (number | null)[],
  model: Model,
  input: PreparedTable,
): Steps<Int32Array | undefined> {
  const { skipReasons } = input.table;
  if (clusters.length !== skipReasons.length) return undefined;
  const kept = clusters.filter((_, at) => skipReasons[at] === null);
  if (kept.some((cluster) => cluster && !model.names[cluster - 1])) return undefined;
  const labels = Int32Array.from(kept, (cluster) => (cluster ? cluster - 1 : NOISE));

  const hasCentroids = columnProfiles(input, labels, model.names.length).every(({ means }, j) =>
    means.every((mean, label) => mean === null || isNear(mean, model.centroids[label][j])),
  );
  if (hasCentroids) return labels;
  const { origins } = yield* earlierClusters({ model }, input);
  return labels.every((label, row) => label === (origins[row]?.label ?? NOISE))
    ? labels
    : undefined;
}

function isNear(a: number, b: number): boolean {
  return Math.abs(a - b) <= ROUNDING * Math.max(Math.abs(a), Math.abs(b), 1);
}

function whyUnmatched(hasLabels: boolean, labelsRepeat: boolean): string {
  if (hasLabels && !labelsRepeat)
    return "None of its rows' labels is in this table. Select the table that it was made from.";
  return (
    `Its rows have ${hasLabels ? "labels that repeat" : "no labels"}, and cannot be shown to be in the places that they had. ` +
    "To compare after a sort or an edit, run with a label column in which every row differs."
  );
}
