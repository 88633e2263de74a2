import { orInPane, Refusal, say } from "../../common/message";
import { extent, sum } from "../../common/numbers";
import { count, list, plainNumber, quote, series } from "../../common/wording";
import { clusterTotals } from "../../engine/assignment";
import type { Clustering } from "../../engine/result";
import type { Clash, OptionTable } from "../options/option";
import { aboveZero, amountList, perRowAmounts, wholeNumber } from "../options/value-types";
import { EQUAL_WITHIN, isMap, limitsOf, ROUNDING } from "./balanced-limits";
import {
  ANCHORING,
  GIVEN_CENTRES,
  SEARCHING,
  type Conclusion,
  type Method,
  type MethodSettings,
  type Problem,
  type Searches,
} from "./method";

/** What a balanced run reached. */
export interface Balance {
  /** Each cluster's load, or without one its rows. */
  totals: number[];
  /** How far the total that is farthest from their mean lies from it, as a share of that. */
  imbalance: number;
  /**
   * Only on a map, and where there are any: the rows that lie among those of another cluster, and
   * are not pinned. They count from 0, as places in `clusters` or `assignments`.
   */
  strays?: number[];
}

const OPTIONS = {
  load: {
    label: "Balance this column",
    help: "A column, such as demand, whose totals balanced makes equal, in place of the numbers of rows.",
    hint: "Makes the totals of a column, such as demand, equal in every group.",
    type: perRowAmounts,
    group: "method",
    scope: "table",
    isDecisive: true,
  },
  maxLoad: {
    label: "Most load per group",
    help: "The most that the load may add up to in a cluster. The totals need then not be equal.",
    hint: "A limit on each group's total. The totals need then not be equal.",
    placeholder: "No limit",
    type: aboveZero(),
    group: "method",
    scope: "table",
    isDecisive: true,
  },
  capacities: {
    label: "Capacity of each group",
    help: "The most load, or without one the most rows, of each cluster, in the order of their numbers or centres.",
    hint: "One number for each group, such as 400,250,250: its most load, or else its most rows.",
    placeholder: "No limit",
    type: amountList,
    group: "method",
    scope: "table",
    isDecisive: true,
  },
  minSize: {
    label: "Fewest rows per group",
    help: "The fewest rows that a balanced cluster may have. With no limit set, all are of equal size.",
    hint: "With no limit set, all groups are of equal size.",
    placeholder: "No limit",
    type: wholeNumber(0, 1e9),
    group: "method",
    scope: "table",
    isDecisive: true,
  },
  maxSize: {
    label: "Most rows per group",
    help: "The most rows that a balanced cluster may have.",
    hint: "Such as the stops that one driver can make.",
    placeholder: "No limit",
    type: wholeNumber(1, 1e9),
    group: "method",
    scope: "table",
    isDecisive: true,
  },
} satisfies OptionTable;

type Limiting = MethodSettings<typeof OPTIONS>;

/** The best fit is that of as many restarts as so many rows times k allow. */
const RESTARTS = { pairs: 800_000, most: 20, times: { quick: 0.1, normal: 1, thorough: 10 } };
/** A load and a limit on rows together take about so many times the flows. */
const SLOWNESS_OF_BOTH = 8;
const TYPICAL_STEPS = 40;

export const BALANCED: Method<typeof OPTIONS, { balance: Balance }> = {
  label: "Equal-size groups (balanced)",
  help: "K-means with the same rows or load in each group, as for territories.",
  words: {
    name: "balanced k-means",
    how: (settings, { loadName }) => describeLimits(settings, loadName),
    newRowCaveat:
      "The model kept to limits on its clusters' sizes or loads, which do not hold for new rows",
  },
  options: OPTIONS,
  uses: [...SEARCHING, ...GIVEN_CENTRES, ...ANCHORING],
  clash: (settings) =>
    settings.extremeRows === "aside"
      ? ["method", "extremeRows", "every row takes up a place", say`Set {extremeRows to count}`]
      : clashOfLimits(settings),
  limitOn({ minSize, maxSize, maxLoad, capacities }) {
    if (minSize !== undefined) return "small clusters";
    return (maxSize ?? maxLoad ?? capacities) === undefined ? null : "large clusters";
  },
  defaults: ({ capacities, centroids, startRows }) =>
    capacities && !centroids && !startRows ? { k: capacities.length } : {},
  kindsOfClusters: ({ capacities }) => capacities,
  k: "given",
  restarts: {
    best: ({ prepared, points, k, settings }) =>
      affordableRestarts(
        points.picks.length * k * slownessOf(!!prepared.loads, settings),
        settings,
      ),
  },
  work({ rows, pair }, { k, isBestFit, restarts }, settings) {
    const pairs = rows * k * slownessOf(settings.load !== undefined, settings);
    const runs = isBestFit ? affordableRestarts(pairs, settings) : restarts;
    // Without loads, an auction spares most of the paths between the clusters.
    const placing = settings.load === undefined ? 60 : 20 + 3 * k;
    return runs * TYPICAL_STEPS * pairs * (pair + placing);
  },
  findCentres: (problem, { classicSearch, start, restarts }) =>
    classicSearch(restarts, { start, limits: limitsOf(problem) }),
  conclude: balanceOf,
  partsEqualRows: true,
  onlyDivides: true,
};

function affordableRestarts(pairs: number, settings: Limiting): number {
  const affordable = Math.min(RESTARTS.pairs / pairs, RESTARTS.most);
  return Math.ceil(affordable * RESTARTS.times[settings.effort]);
}

function slownessOf(hasLoads: boolean, { minSize, maxSize }: Limiting): number {
  return hasLoads && (minSize ?? maxSize) !== undefined ? SLOWNESS_OF_BOTH : 1;
}

function clashOfLimits({
  minSize,
  maxSize,
  load,
  maxLoad,
}: Limiting): Clash<keyof Limiting> | false {
  if (minSize !== undefined && minSize > (maxSize ?? Infinity)) {
    return [
      "minSize",
      "maxSize",
      "no cluster can meet both",
      say`Lower {minSize}, or raise {maxSize}`,
    ];
  }
  const reason = "a limit needs a column to add up";
  const remedy = orInPane(say`Name one in {load}`, say`Give a column {load}`);
  return load === undefined && maxLoad !== undefined && ["maxLoad", "load", reason, remedy];
}

/** Refuses a fit that is outside a limit. */
function balanceOf(
  problem: Problem<Limiting>,
  clustering: Clustering,
  { straysAmong }: Searches,
): Conclusion<{ balance: Balance }> {
  const { prepared, settings, anchors } = problem;
  const { points, loads, geometry } = prepared;
  const { centroids, tally } = clustering;
  const labels = points.perPoint(clustering.labels);
  const totals = loads ? clusterTotals(labels, loads, centroids.rows) : tally.sizes;
  if (clustering.centreFit?.breach) requirePacked(problem, totals, tally.sizes);

  const [mean, { lowest, highest }] = [sum(totals) / totals.length, extent(totals)];
  const imbalance = Math.max(highest - mean, mean - lowest) / mean;
  const cutOff = new Set(
    isMap(prepared) ? straysAmong(points.data, labels, centroids, geometry, anchors?.pins) : [],
  );
  const strays = [...points.pointOf.keys()].filter((row) => cutOff.has(points.pointOf[row]));
  const extras = { balance: { totals, imbalance, ...(strays.length > 0 && { strays }) } };
  const aimsAtEqual = loads && (settings.maxLoad ?? settings.capacities) === undefined;
  if (!aimsAtEqual || imbalance <= EQUAL_WITHIN + 2 * ROUNDING) return { extras };

  const [why, remedy] =
    (settings.minSize ?? settings.maxSize) === undefined
      ? ["as rows cannot be split", "Fewer clusters"]
      : ["with whole rows and the limits on their number", "Looser limits"];
  const message =
    `The loads could not be brought within ${100 * EQUAL_WITHIN}% of equal, ${why}: ` +
    `they run from ${plainNumber(lowest)} to ${plainNumber(highest)}. ${remedy} may come closer.`;
  return { extras, notes: [{ code: "uneven-loads", message }] };
}

function requirePacked(problem: Problem<Limiting>, totals: number[], sizes: number[]): void {
  const { settings, anchors } = problem;
  const { minSize, maxSize, maxLoad, capacities } = settings;
  const besides = [
    ...(minSize === undefined ? [] : [`at least ${count(minSize, "row")} in each`]),
    ...(maxSize === undefined ? [] : [`at most ${count(maxSize, "row")} in each`]),
    ...(anchors?.pins ? ["the pinned rows in place"] : []),
  ];
  const missed = say`the total load of ${plainNumber(sum(totals))} would fit, but no way was found to pack whole
    rows so tightly${besides.length > 0 ? `, with ${series(besides, "and")}` : ""}`;
  const { highest } = extent(totals);
  if (maxLoad !== undefined && highest > maxLoad * (1 + ROUNDING)) {
    throw new Refusal(
      say`{maxLoad} is ${plainNumber(maxLoad)}, and ${missed}: the best has ${plainNumber(highest)} in one
      cluster. Raise {maxLoad} to that${capacities ? "" : ", or raise k"}.`,
    );
  }
  const over = capacities?.findIndex((most, label) => totals[label] > most * (1 + ROUNDING)) ?? -1;
  if (capacities && over >= 0) {
    throw new Refusal(
      say`{capacities} adds up to ${plainNumber(sum(capacities))}, and ${missed}: the best has
      ${plainNumber(totals[over])} in cluster ${over + 1}, which takes ${plainNumber(capacities[over])}. Raise that capacity.`,
    );
  }
  const odd = sizes.find((size) => size < (minSize ?? 0) || size > (maxSize ?? Infinity));
  if (odd === undefined) return;
  throw new Refusal(
    say`No way was found to share out the load with ${series(besides, "and")}: the best has
    ${count(odd, "row")} in one cluster. Loosen {minSize} or {maxSize}.`,
  );
}

/** From the rows that were clustered to all the data rows, among which those have these places. */
export function amongDataRows(balance: Balance, places: number[]): Balance {
  return { ...balance, strays: balance.strays?.map((row) => places[row]) };
}

function describeLimits(settings: Limiting, loadName: string | null): string {
  const { minSize, maxSize, load, maxLoad, capacities } = settings;
  const own = capacities ? [`its own capacity (${list(capacities, plainNumber)})`] : [];
  const onRows = [
    ...(minSize === undefined ? [] : [`at least ${count(minSize, "row")}`]),
    ...(maxSize === undefined ? [] : [`at most ${count(maxSize, "row")}`]),
  ];
  if (load === undefined) {
    const limits = series([...own, ...onRows], "and");
    return `Each cluster was held to ${limits || "an equal number of rows, to within one"}.`;
  }
  const amount = `total of ${loadName === null ? "the load" : quote(loadName)}`;
  const onLoad = [...own, ...(maxLoad === undefined ? [] : [`${plainNumber(maxLoad)} at most`])];
  const rows = onRows.length > 0 ? `, with ${series(onRows, "and")}` : "";
  return onLoad.length > 0
    ? `Each cluster's ${amount} was held to ${series(onLoad, "and")}${rows}.`
    : `Each cluster was to have an equal ${amount}${rows}.`;
}
