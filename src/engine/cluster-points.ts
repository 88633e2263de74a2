// What is done around any method: from a table's points to numbered clusters of its rows.
import {
  copyOut,
  emptyMatrix,
  indexes,
  pickRows,
  reweighted,
  rowOf,
  type Matrix,
  type WeightedRows,
} from "../common/matrix";
import { isRefusal, Refusal, say } from "../common/message";
import { reporting, type Steps } from "../common/progress";
import { count } from "../common/wording";
import { clusterTotals, emptyAssignment, type Assignment } from "./assignment";
import type { Points } from "./data/points";
import type { Distance } from "./distances/distance";
import { costsAt, type Geometry } from "./geometry/geometry";
import { distanceOf, geometryFor, type Metric } from "./geometry/metric";
import { NOISE, type Labelling } from "./labelling";
import { assignNewRows } from "./new-rows/rules";
import { largestFirst, renumber, withinKinds, type Numbering } from "./numbering";
import { Scheduler, type Threads } from "./parallel/scheduler";
import { centreOnMembers } from "./refine/lloyd";
import {
  tally,
  type CentreFit,
  type Clustering,
  type Finding,
  type NumberedFinding,
} from "./result";
import type { Search } from "./search/classic";
import type { Goal } from "./search/restart";
import { candidatesFor } from "./starts/kmeans-plus-plus";
import { createSpace } from "./state/create-space";
import type { Space, SpaceSettings } from "./state/space";

/** With any `given` centres, the clusters keep their order. Its pins are those of the points. */
export interface FitConfig extends Goal, Omit<SpaceSettings, "mostCentres"> {
  /** The cells of a map may outnumber the rows. */
  mayExceedRows?: boolean;
  /** The search draws nothing, and its sums come out the same in any order of the rows. */
  isOrderFree?: boolean;
  numbering?: Numbering;
  /** For each cluster. It can take the number only of one of the same kind. */
  kinds?: readonly number[];
  threads?: Threads;
}

/** The points that have weight, in their order, with what a method needs to compare them. */
export type MeasuredRows = WeightedRows & { geometry: Geometry; distance: Distance };

/** From here on, sorting the rows would take about as long as a run from given centres. */
const UNSORTED_FROM_ROWS = 1_000;

/** For a method that finds centres. Points of weight 0 take no part, and join as new rows. */
export function* clusterPoints(
  points: Points,
  search: Search,
  config: FitConfig,
): Steps<Clustering> {
  const { k, isOrderFree, numbering, anchors } = config;
  const needsNoOrder = isOrderFree && !numbering && !anchors;
  if (needsNoOrder && points.isTable && points.source.rows >= UNSORTED_FROM_ROWS) {
    const clustering = yield* searchUnsorted(points.source, search, config);
    if (clustering) return clustering;
  }
  if (!config.mayExceedRows) requireDistinctRows(points, k - (anchors?.fixed.length ?? 0), k);
  return yield* searchAmong(points, search, config);
}

export function measuredRows(points: Points, { k, metric, mayHaveGaps }: FitConfig): MeasuredRows {
  requireDistinctRows(points, k);
  const rows = reweighted(points, points.weights);
  const geometry = geometryFor(rows, metric, mayHaveGaps);
  return { ...copyOut(rows), geometry, distance: distanceOf(metric.kind) };
}

/** For a method that finds only labels, which are those of the `measuredRows`. */
export function* clusterLabelled(
  points: Points,
  found: Finding,
  config: FitConfig,
): Steps<NumberedFinding> {
  const k = 1 + found.labels.reduce((a, b) => Math.max(a, b), NOISE);
  if (k === 0)
    throw new Refusal(say`No cluster was found: every row is noise. Choose another {method}.`);
  const places = points.placesInSpace();
  const isNoise = (point: number): boolean => found.labels[places[point]] === NOISE;
  const adopt: Search = function* (space) {
    yield { phase: "clustering", fraction: 1 };
    const members = found.labels.filter((label) => label !== NOISE);
    return { ...centreOnMembers(space, members, k), ids: [...indexes(k)], rule: found.rule };
  };
  const { centreFit, ...clustering } = yield* searchAmong(points, adopt, { ...config, k }, isNoise);
  const { ids = [] } = centreFit;
  if (!found.memberships) return { ...clustering, ids };

  const { values } = found.memberships;
  const joined = placeWeightless(points, centreFit, config.metric);
  const ofPoints = emptyMatrix(places.length, k);
  for (let point = 0, next = 0; point < places.length; point++) {
    const [own, place] = [rowOf(ofPoints, point), places[point]];
    if (place >= 0) ids.forEach((id, label) => (own[label] = values[place * k + id]));
    else own.set(membershipsAt(joined, next++, k));
  }
  return { ...clustering, ids, memberships: pickRows(ofPoints, points.pointOf) };
}

/** Under a rule that gives none, a row has simply joined its cluster. */
function membershipsAt({ labels, memberships }: Labelling, row: number, k: number): Float64Array {
  if (memberships) return rowOf(memberships, row);
  return new Float64Array(k).map((_, label) => Number(label === labels[row]));
}

function* searchAmong(
  points: Points,
  search: Search,
  config: FitConfig,
  isNoise?: (point: number) => boolean,
): Steps<Clustering & { centreFit: CentreFit }> {
  const { k, rules, metric, mayHaveGaps, takesShortcuts, numbering, anchors } = config;
  const pull = isNoise
    ? points.weights.map((weight, point) => (isNoise(point) ? 0 : weight))
    : points.weights;
  const pulling = pull.includes(0) ? reweighted(points, pull) : points;
  // The best-fit search adds up to k centres for a while.
  const mostCentres = Math.max(2 * k, candidatesFor(k));
  const space = createSpace(pulling, { metric, mostCentres, mayHaveGaps, takesShortcuts });
  const scheduler = new Scheduler(config.threads);
  try {
    const assignAll = (fit: CentreFit): Assignment =>
      pulling === points ? space : withOthers(points, pull, space, fit, anchors?.pins);
    const orderOf = (fit: CentreFit): number[] => {
      const { labels } = assignAll(fit);
      const bySize = largestFirst(
        fit.centres,
        clusterTotals(labels, points.counts, fit.centres.rows),
      );
      const wanted = numbering?.(points.perRow(labels), bySize) ?? bySize;
      return withinKinds(wanted, anchors?.fixed, config.kinds);
    };
    const pins = anchors?.pins?.filter((_, point) => pull[point] > 0);
    const goal = { ...config, anchors: anchors && { ...anchors, pins } };
    let fit = yield* search(space, scheduler, goal);
    if (numbering || config.given.rows === 0)
      fit = yield* reporting(renumber(space, fit, orderOf, rules), () => 1);
    const assignment = assignAll(fit);
    return {
      labels: points.perRow(assignment.labels),
      centroids: fit.centres,
      tally: tally(assignment, fit.centres.rows, points.weights, points.counts),
      rule: fit.rule,
      centreFit: fit,
    };
  } finally {
    scheduler.terminate();
    space.release();
  }
}

/** The space holds the points that `pull`. Of the others, those that have a weight are noise. */
function withOthers(
  points: Points,
  pull: Float64Array,
  space: Space,
  fit: CentreFit,
  pins?: Int32Array,
): Assignment {
  const joined = placeWeightless(points, fit, space.settings.metric);
  const all = emptyAssignment(pull.length);
  all.labels.fill(NOISE);
  for (let point = 0, pulled = 0, weightless = 0; point < pull.length; point++) {
    if (pull[point] < points.weights[point]) continue;
    const [from, at] = pull[point] > 0 ? [space, pulled++] : [joined, weightless++];
    all.labels[point] = from.labels[at];
    all.costs[point] = from.costs[at];
    if (from === joined && pins && pins[point] >= 0) {
      const data = pickRows(points.source, [points.picks[point]]);
      all.labels[point] = pins[point];
      all.costs[point] = costsAt(space.geometry, data, fit.centres)(0, pins[point]);
    }
  }
  return all;
}

function placeWeightless(
  { source, picks, weights }: Points,
  { centres, rule }: CentreFit,
  metric: Metric,
): Assignment & Labelling {
  const data = pickRows(
    source,
    picks.filter((_, point) => weights[point] === 0),
  );
  return assignNewRows({ data, centres, geometry: geometryFor({ source: data }, metric) }, rule);
}

class EmptyCluster extends Error {}

/**
 * Null if a cluster runs empty: refilling it is a choice of row, which needs them sorted. Null too
 * if it is refused, since the rows may be few enough once equal ones are pooled.
 */
function* searchUnsorted(
  source: Matrix,
  search: Search,
  config: FitConfig,
): Steps<Clustering | null> {
  const { k, metric, takesShortcuts } = config;
  const space = createSpace(
    { source },
    { metric, mostCentres: k, mayHaveGaps: false, takesShortcuts },
  );
  const emptyClusters = (): never => {
    throw new EmptyCluster();
  };
  try {
    const goal = { ...config, rules: { ...config.rules, emptyClusters } };
    const centreFit = yield* search(space, new Scheduler(), goal);
    const counted = tally(space, k);
    // The search's own sum goes by the order of the rows.
    for (const run of centreFit.runs ?? []) run.objective = counted.objective;
    return {
      labels: space.labels.slice(),
      centroids: centreFit.centres,
      tally: counted,
      centreFit,
    };
  } catch (error) {
    if (error instanceof EmptyCluster || isRefusal(error)) return null;
    throw error;
  } finally {
    space.release();
  }
}

/** Only the `free` ones of the k centres need a row. */
function requireDistinctRows({ distinct, weights }: Points, free: number, k = free): void {
  if (free <= distinct) return;
  const most = distinct + k - free;
  const remedy = most === 1 ? "Choose rows that differ" : `Choose a k from 1 to ${most}`;
  throw new Refusal(
    `k is ${k}, but there ${distinct === 1 ? "is" : "are"} only ${count(distinct, "distinct row")} ` +
      `${weights.includes(0) ? "with a weight above 0" : "to cluster"}. ${remedy}.`,
  );
}
