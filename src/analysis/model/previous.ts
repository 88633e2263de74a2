// An earlier result, and what it says about today's rows.
import { isRefusal, Refusal } from "../../common/message";
import type { Note } from "../../common/notes";
import { partOf, type Steps } from "../../common/progress";
import { NOISE } from "../../engine/labelling";
import { nameKey } from "../../table/names";
import { keptLabels } from "../../table/read-table";
import { Holds } from "../../table/values/parsed-column";
import type { MethodName } from "../methods/methods";
import { servesMethod } from "../options/applicability";
import { conflictsIn } from "../options/conflicts";
import { depotsIn } from "../options/depots";
import {
  methodOf,
  OPTION_NAMES,
  OPTIONS,
  optionsWith,
  type ChosenOptions,
  type OptionName,
  type Settings,
} from "../options/options";
import { readOptions, resolveOptions, withDefaults } from "../options/read";
import { followsFromOthers, optionsToRepeat, startsIn } from "../options/stored";
import { assignToModel } from "../predict";
import type { PreparedTable } from "../prepare/prepare-table";
import { departuresFrom } from "./departures";
import { readModel, type Model, type SavedModel } from "./model";
import { layoutFor } from "./model-layout";

/** An earlier Analysis is one. With a model alone, nobody is known to have moved. */
export interface Previous {
  model: SavedModel;
  /** These two have one entry for each of its data rows. */
  rowLabels?: readonly string[];
  clusters?: readonly (number | null)[];
}

export interface Earlier {
  names: string[];
  /** For today's depots: their names then, if they are the same depots, and else their own. */
  depotNames: string[];
  /** How today's run departs from it, unasked. */
  departures: Note[];
  hasRows: boolean;
  /** Its rows that had a cluster and a label of their own, by `nameKey`. Null if none is known. */
  members: Map<string, { label: string; cluster: number }> | null;
  /** The labels that several rows had, then or now. */
  repeated: Map<string, string>;
  /** For each row of today's matrix, if anything is known of it. */
  origins: (Origin | undefined)[];
}

/** A row's cluster then, from 0; or for a newcomer, the one that the earlier model gives it. */
export interface Origin {
  label: number;
  /** It lies far from that cluster, and so says little. */
  isFar?: boolean;
}

const OF_DATA = optionsWith("group", "reading", "lines", "columns", "preparing");

/** The options that are given outrank an earlier result's, which leave `auto` nothing to decide. */
export function settingsForRun(given: ChosenOptions, previous?: Previous): Settings {
  if (!previous) return resolveOptions(given);
  const model = readModel(previous.model);
  const implied = withDefaults(given).method;
  const method = given.method ?? (implied === OPTIONS.method.default ? model.method : implied);
  const earlier = optionsToRepeat(model);
  if (followsFromOthers("metric", earlier)) delete earlier.metric;
  const kept = method === model.method ? earlier : underMethod(method, model, earlier, given);
  if (given.gridSize) delete kept.k;
  if (given.k !== undefined) delete kept.gridSize;
  const dropsStarts = given.startRows !== undefined || Number(given.k) < startsIn(kept);
  if (dropsStarts && !kept.fixedCentroids) delete kept.centroids;
  return resolveOptions({ ...kept, ...given, method, auto: false });
}

/** All that another method can take. The table is read and prepared as before, or not at all. */
function underMethod(
  method: MethodName,
  model: Model,
  earlier: ChosenOptions,
  given: ChosenOptions,
): ChosenOptions {
  const kept: ChosenOptions = Object.fromEntries(
    OPTION_NAMES.filter((name) => servesMethod(name, method)).map((name) => [name, earlier[name]]),
  );
  if (methodOf({ method }).k === "given") kept.k ??= model.centres.length;
  const givesWay = (name: OptionName): boolean =>
    kept[name] !== undefined && !(name in given) && ![...OF_DATA, "method"].includes(name);
  for (;;) {
    const conflicts = conflictsIn(withDefaults({ ...kept, ...given, method }));
    const names = conflicts.flatMap(({ options }) => options.filter(givesWay));
    if (names.length === 0) return kept;
    // The distance says what the user means by alike, so it goes last.
    kept[names.find((name) => name !== "metric") ?? "metric"] = undefined;
  }
}

/** Clusters of other columns are not those that are about to be found, whatever their numbers. */
export function guideForPins(
  onShow: Previous | undefined,
  { prepared, table }: PreparedTable,
): Previous | undefined {
  if (!onShow || !prepared.pinning) return undefined;
  return hasColumns(readModel(onShow.model), namesOf(table.features)) ? onShow : undefined;
}

export function hasColumns({ columns }: Model, names: readonly string[]): boolean {
  return namesOf(columns).join("\n") === names.join("\n");
}

function namesOf(named: readonly { name: string }[]): string[] {
  return named.map(({ name }) => name);
}

/**
 * For today's depots: what the model called those that it had too, and else their own names. A depot
 * is known by its name, so it may have moved or have another capacity. `used` are today's columns.
 */
export function depotNamesAfter(model: Model, today: Settings, used: string[]): string[] {
  const { fixedCentroids, centroids = [] } = readOptions(Object.entries(model.options));
  const now = today.fixedCentroids ? namesOf(depotsIn(today.centroids ?? [], used)) : [];
  if (!fixedCentroids) return now;
  const isUnchanged = JSON.stringify(centroids) === JSON.stringify(today.centroids);
  const then = namesOf(depotsIn(centroids, used));
  return now.map((name, label) => {
    const old = isUnchanged ? label : name ? then.indexOf(name) : -1;
    return model.names[old] ?? name;
  });
}

/** What a row without a label is called. */
const PLACE = /^(Row \d+|Column [A-Z]+)$/;

export function* earlierClusters(previous: Previous, prepared: PreparedTable): Steps<Earlier> {
  yield { phase: "preparing", fraction: 1 };
  const model = readModel(previous.model);
  const { table, layout } = prepared;
  const hadLabels = model.label !== null || previous.rowLabels?.some((one) => !PLACE.test(one));
  const hasLabels = layout.label !== null && hadLabels;
  const repeated = new Map([...repeatsIn(previous.rowLabels ?? []), ...repeatsIn(table.rowLabels)]);
  const members = hasLabels ? membersIn(previous, model, repeated) : null;
  // A row without a label is named by its place, which another row may have had.
  layout.dataRows.forEach((row, at) => {
    if (layout.label && layout.grid.parsed[layout.label.index].holds[row] === Holds.Blank)
      members?.delete(nameKey(table.rowLabels[at]));
  });

  const known = keptLabels(table).map((label) => members?.get(nameKey(label))?.cluster);
  const guesses = yield* partOf("preparing", [1, 1], byModel(model, prepared, known.some(Boolean)));
  const origins = known.map((cluster, row) =>
    cluster ? { label: cluster - 1 } : guesses.get(table.gridRows[row]),
  );
  return {
    names: model.names,
    depotNames: depotNamesAfter(model, prepared.settings, namesOf(table.features)),
    departures: departuresFrom(model, prepared),
    hasRows: previous.rowLabels !== undefined,
    members,
    repeated: members ? repeated : new Map<string, string>(),
    origins,
  };
}

function membersIn(
  { rowLabels, clusters }: Previous,
  model: Model,
  repeated: Earlier["repeated"],
): Earlier["members"] {
  if (!rowLabels || !clusters) return null;
  const isCluster = (one: number | null): boolean =>
    one === null || model.names[one - 1] !== undefined;
  if (
    ![rowLabels, clusters].every(Array.isArray) ||
    rowLabels.length !== clusters.length ||
    !clusters.every(isCluster)
  ) {
    throw new Refusal(
      `The earlier result's rows do not fit its model, which has clusters 1 to ${model.names.length}. ` +
        "Use its rows as they were written, or refresh from the model alone.",
    );
  }
  const members: Earlier["members"] = new Map();
  rowLabels.forEach((label, row) => {
    const [key, cluster] = [nameKey(String(label)), clusters[row]];
    if (cluster !== null && !repeated.has(key)) members.set(key, { label: String(label), cluster });
  });
  return members;
}

function repeatsIn(labels: readonly string[]): Map<string, string> {
  const [seen, repeats] = [new Set<string>(), new Map<string, string>()];
  for (const label of labels) {
    const key = nameKey(String(label));
    if (seen.size === seen.add(key).size) repeats.set(key, String(label));
  }
  return repeats;
}

/** By row of the grid. Where labels tell enough, today's table may lack the model's columns. */
function* byModel(
  model: Model,
  { layout }: PreparedTable,
  isOptional: boolean,
): Steps<Map<number, Origin | undefined>> {
  const { missing, missingCodes } = model.reading;
  const settings = withDefaults({
    missing: missing === "error" ? "skip" : missing,
    missingCodes,
    label: "none",
  });
  try {
    const { table, assignment, geometry } = yield* assignToModel(
      model,
      layoutFor(model, layout, settings),
      settings,
    );
    const originAt = (at: number): Origin | undefined => {
      const label = assignment.labels[at];
      if (label === NOISE) return undefined;
      return {
        label,
        isFar: geometry.distance(assignment.costs[at]) > (model.farBeyond?.[label] ?? Infinity),
      };
    };
    return new Map(table.gridRows.map((row, at) => [row, originAt(at)]));
  } catch (error) {
    if (isOptional && isRefusal(error)) return new Map();
    throw error;
  }
}
