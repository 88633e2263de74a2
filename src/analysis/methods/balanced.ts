import { orInPane, Refusal, say } from "../../common/message";
import { extent, sum } from "../../common/numbers";
import { count, plainNumber, quote, series } from "../../common/wording";
import { clusterTotals, total } from "../../engine/assignment";
import type { Points } from "../../engine/data/points";
import type { Limits } from "../../engine/refine/balance/balanced-lloyd";
import type { Clustering } from "../../engine/result";
import { labelledPoints } from "../../engine/scores/partition";
import {
  aboveZero,
  perRowAmounts,
  wholeNumber,
  type Clash,
  type OptionTable,
} from "../options/option";
import type { Prepared } from "../prepare/prepared";
import {
  ANCHORING,
  GIVEN_CENTRES,
  SEARCHING,
  type Conclusion,
  type Method,
  type MethodSettings,
  type Problem,
} from "./method";

/** What a balanced run reached. */
export interface Balance {
  /** Each cluster's load, or without one its rows. */
  totals: number[];
  /** How far the total that is farthest from their mean lies from it, as a share of that. */
  imbalance: number;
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

/** Rows cannot be split, so equal loads are aimed at to within this share. */
const EQUAL_WITHIN = 0.01;
/** A cost and a flow are kept for each row at each centre. */
const MOST_PAIRS = 10e6;
const ROUNDING = 1e-12;
/** The best fit is that of as many restarts as so many rows times k allow. */
const RESTARTS = { pairs: 800_000, most: 20, times: { quick: 0.1, normal: 1, thorough: 10 } };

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
  limitOn({ minSize, maxSize, maxLoad }) {
    if (minSize !== undefined) return "small clusters";
    return (maxSize ?? maxLoad) === undefined ? null : "large clusters";
  },
  k: "given",
  restarts: {
    best({ points, k, settings }) {
      const affordable = Math.min(RESTARTS.pairs / (points.picks.length * k), RESTARTS.most);
      return Math.ceil(affordable * RESTARTS.times[settings.effort]);
    },
  },
  findCentres({ prepared, points, k, settings }, { classicSearch, start, restarts }) {
    const own = limitsOf(prepared, k, settings);
    const limits = points === prepared.points ? own : limitsOfResample(own, points);
    return classicSearch(restarts, { start, limits });
  },
  conclude: balanceOf,
  partsEqualRows: true,
  onlyDivides: true,
};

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
  if (load === undefined) {
    const reason = "a limit needs a column to add up";
    return (
      maxLoad !== undefined && [
        "maxLoad",
        "load",
        reason,
        orInPane(say`Name one in {load}`, say`Give a column {load}`),
      ]
    );
  }
  const name = minSize !== undefined ? "minSize" : maxSize !== undefined && "maxSize";
  const reason = "either the rows or a load can be balanced, not both";
  return name && ["load", name, reason, say`Keep one of them`];
}

/** Refuses limits that no partition can meet. */
function limitsOf({ points, loads }: Prepared, k: number, settings: Limiting): Limits {
  const rows = points.weights.length;
  if (points.weights.includes(0)) {
    throw new Refusal(
      say`{method is balanced} and ${orInPane(say`{weights} has rows of 0`, "some rows have a weight of 0")}, but every row takes up a place.
      Leave those rows out, or give them a small weight.`,
    );
  }
  if (rows * k > MOST_PAIRS) {
    throw new Refusal(
      say`{method is balanced}, which takes rows times k up to ${plainNumber(MOST_PAIRS)}, but
      ${plainNumber(rows)} × ${k} is ${plainNumber(rows * k)}. Lower k, or divide the rows into regions first.`,
    );
  }
  return loads ? loadLimits(loads, k, settings) : sizeLimits(rows, k, settings);
}

function sizeLimits(rows: number, k: number, { minSize, maxSize }: Limiting): Limits {
  const [fewest, most] = [Math.floor(rows / k), Math.ceil(rows / k)];
  const places = (size: number): string =>
    `${k} × ${plainNumber(size)} = ${count(k * size, "place")}`;
  if (maxSize !== undefined && maxSize < most) {
    throw new Refusal(
      say`{maxSize} is ${plainNumber(maxSize)}, but ${count(rows, "row")} cannot fit ${places(maxSize)}.
      Raise {maxSize} to ${plainNumber(most)}, or k to ${Math.ceil(rows / maxSize)}.`,
    );
  }
  if (minSize !== undefined && minSize > fewest) {
    const lowerK = rows >= minSize ? `, or k to ${Math.floor(rows / minSize)}` : "";
    throw new Refusal(
      say`{minSize} is ${plainNumber(minSize)}, but ${count(rows, "row")} cannot fill ${places(minSize)}.
      Lower {minSize} to ${plainNumber(fewest)}${lowerK}.`,
    );
  }
  const amounts = new Float64Array(rows).fill(1);
  return minSize === undefined && maxSize === undefined
    ? { amounts, least: fewest, most, slack: 0 }
    : { amounts, least: minSize || 1, most: maxSize ?? rows, slack: 0 };
}

function loadLimits(amounts: Float64Array, k: number, { maxLoad }: Limiting): Limits {
  const all = total(amounts);
  if (maxLoad === undefined)
    return { amounts, least: all / k, most: all / k, slack: (EQUAL_WITHIN * all) / k };
  const largest = amounts.reduce((a, b) => Math.max(a, b));
  if (largest > maxLoad) {
    throw new Refusal(
      say`{maxLoad} is ${plainNumber(maxLoad)}, but one row alone has a load of ${plainNumber(largest)}.
      Raise {maxLoad}, or divide that row into several.`,
    );
  }
  if (all > k * maxLoad * (1 + ROUNDING)) {
    throw new Refusal(
      say`{maxLoad} is ${plainNumber(maxLoad)}, but a total load of ${plainNumber(all)} cannot fit
      ${k} × ${plainNumber(maxLoad)} = ${plainNumber(k * maxLoad)}. Raise {maxLoad} above
      ${plainNumber(all / k)}, or k to ${Math.ceil(all / maxLoad)}.`,
    );
  }
  return { amounts, least: 0, most: maxLoad, slack: 0 };
}

/** A row that is drawn twice takes up twice the room, and the limits grow with the total. */
function limitsOfResample(
  { amounts, least, most, slack }: Limits,
  { picks, counts }: Points,
): Limits {
  const drawn = Float64Array.from(picks, (point, at) => amounts[point] * counts[at]);
  const ratio = total(drawn) / total(amounts);
  return { amounts: drawn, least: least * ratio, most: most * ratio, slack: slack * ratio };
}

/** Refuses a fit that is over `maxLoad`. */
function balanceOf(
  { prepared: { points, loads }, settings: { maxLoad } }: Problem<Limiting>,
  { labels, tally: { sizes }, centreFit }: Clustering,
): Conclusion<{ balance: Balance }> {
  const totals = loads
    ? clusterTotals(labelledPoints(points, labels).labels, loads, sizes.length)
    : sizes;
  const [mean, { lowest, highest }] = [sum(totals) / totals.length, extent(totals)];
  const extras = { balance: { totals, imbalance: Math.max(highest - mean, mean - lowest) / mean } };
  if (!centreFit?.breach) return { extras };
  if (maxLoad !== undefined) {
    throw new Refusal(
      say`{maxLoad} is ${plainNumber(maxLoad)}, and the total load of ${plainNumber(sum(totals))} would fit,
      but no way was found to pack whole rows so tightly: the best has ${plainNumber(highest)} in one
      cluster. Raise {maxLoad} to that, or raise k.`,
    );
  }
  const message =
    `The loads could not be brought within ${100 * EQUAL_WITHIN}% of equal, as rows cannot be split: ` +
    `they run from ${plainNumber(lowest)} to ${plainNumber(highest)}. Fewer clusters may come closer.`;
  return { extras, notes: [{ code: "uneven-loads", message }] };
}

function describeLimits(settings: Limiting, loadName: string | null): string {
  const { minSize, maxSize, load, maxLoad } = settings;
  const amount = `total of ${loadName === null ? "the load" : quote(loadName)}`;
  if (maxLoad !== undefined)
    return `Each cluster's ${amount} was held to ${plainNumber(maxLoad)} at most.`;
  if (load !== undefined) return `Each cluster was to have an equal ${amount}.`;
  const limits = [
    ...(minSize === undefined ? [] : [`at least ${count(minSize, "row")}`]),
    ...(maxSize === undefined ? [] : [`at most ${count(maxSize, "row")}`]),
  ];
  return `Each cluster was held to ${series(limits, "and") || "an equal number of rows, to within one"}.`;
}
