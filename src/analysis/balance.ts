import type { Note } from "../common/note";
import { sum } from "../common/numbers";
import { Refusal } from "../common/refusal";
import { count, plainNumber } from "../common/wording";
import { clusterTotals, total } from "../engine/assignment";
import type { Limits } from "../engine/refine/balance/balanced-lloyd";
import type { Clustering } from "../engine/cluster-points";
import type { Points } from "../engine/data/points";
import type { Settings } from "./options";
import type { Prepared } from "./prepare";

/** What a balanced run reached. */
export interface Balance {
  /** Each cluster's load, or without one its rows. */
  totals: number[];
  /** How far the total that is farthest from their mean lies from it, as a share of that. */
  imbalance: number;
}

/** Rows cannot be split, so equal loads are aimed at to within this share. */
const EQUAL_WITHIN = 0.01;
/** A cost and a flow are kept for each row at each centre. */
const MOST_PAIRS = 10e6;
const ROUNDING = 1e-12;

type Limiting = Pick<Settings, "minSize" | "maxSize" | "maxLoad">;

/** Refuses limits that no partition can meet. */
export function limitsOf({ points, loads }: Prepared, k: number, settings: Limiting): Limits {
  const rows = points.weights.length;
  if (points.weights.includes(0)) {
    throw new Refusal(
      "method is balanced and weights has rows of 0, but every row takes up a place. " +
        "Leave those rows out, or give them a small weight.",
    );
  }
  if (rows * k > MOST_PAIRS) {
    throw new Refusal(
      `method is balanced, which takes rows times k up to ${plainNumber(MOST_PAIRS)}, but ` +
        `${plainNumber(rows)} × ${k} is ${plainNumber(rows * k)}. Lower k, or divide the rows into regions first.`,
    );
  }
  return loads ? loadLimits(loads, k, settings) : sizeLimits(rows, k, settings);
}

function sizeLimits(rows: number, k: number, { minSize, maxSize }: Limiting): Limits {
  const [fewest, most] = [Math.floor(rows / k), Math.ceil(rows / k)];
  if (maxSize !== undefined && maxSize < most) {
    throw new Refusal(
      `maxSize is ${plainNumber(maxSize)}, but ${count(rows, "row")} cannot fit ${k} × ${plainNumber(maxSize)} = ` +
        `${count(k * maxSize, "place")}. Raise maxSize to ${plainNumber(most)}, or k to ${Math.ceil(rows / maxSize)}.`,
    );
  }
  if (minSize !== undefined && minSize > fewest) {
    const lowerK = rows >= minSize ? `, or k to ${Math.floor(rows / minSize)}` : "";
    throw new Refusal(
      `minSize is ${plainNumber(minSize)}, but ${count(rows, "row")} cannot fill ${k} × ${plainNumber(minSize)} = ` +
        `${count(k * minSize, "place")}. Lower minSize to ${plainNumber(fewest)}${lowerK}.`,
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
      `maxLoad is ${plainNumber(maxLoad)}, but one row alone has a load of ${plainNumber(largest)}. ` +
        "Raise maxLoad, or divide that row into several.",
    );
  }
  if (all > k * maxLoad * (1 + ROUNDING)) {
    throw new Refusal(
      `maxLoad is ${plainNumber(maxLoad)}, but a total load of ${plainNumber(all)} cannot fit ${k} × ${plainNumber(maxLoad)} = ` +
        `${plainNumber(k * maxLoad)}. Raise maxLoad above ${plainNumber(all / k)}, or k to ${Math.ceil(all / maxLoad)}.`,
    );
  }
  return { amounts, least: 0, most: maxLoad, slack: 0 };
}

/** A row that is drawn twice takes up twice the room, and the limits grow with the total. */
export function limitsOfResample(
  { amounts, least, most, slack }: Limits,
  { picks, counts }: Points,
): Limits {
  const drawn = Float64Array.from(picks, (point, at) => amounts[point] * counts[at]);
  const ratio = total(drawn) / total(amounts);
  return { amounts: drawn, least: least * ratio, most: most * ratio, slack: slack * ratio };
}

/** Refuses a fit that is over `maxLoad`. */
export function balanceOf(
  { loads }: Prepared,
  clustering: Clustering,
  { maxLoad }: Limiting,
): Balance {
  const { labels, sizes, breach } = clustering;
  const totals = loads ? clusterTotals(labels, loads, sizes.length) : sizes;
  const mean = sum(totals) / totals.length;
  if (maxLoad !== undefined && breach) {
    throw new Refusal(
      `maxLoad is ${plainNumber(maxLoad)}, and the total load of ${plainNumber(sum(totals))} would fit, but no way ` +
        `was found to pack whole rows so tightly: the best has ${plainNumber(Math.max(...totals))} in one cluster. ` +
        "Raise maxLoad to that, or raise k.",
    );
  }
  return { totals, imbalance: Math.max(...totals.map((own) => Math.abs(own - mean))) / mean };
}

export function balanceNotes({ breach }: Clustering, balance: Balance | undefined): Note[] {
  if (!breach || !balance) return [];
  const message =
    `The loads could not be brought within ${100 * EQUAL_WITHIN}% of equal, as rows cannot be split: ` +
    `they run from ${plainNumber(Math.min(...balance.totals))} to ${plainNumber(Math.max(...balance.totals))}. ` +
    "Fewer clusters may come closer.";
  return [{ code: "uneven-loads", message }];
}
