// From the options of a balanced run to the engine's limits. What no partition can meet is refused.
import { orInPane, Refusal, say, type MessageParts } from "../../common/message";
import { sum } from "../../common/numbers";
import { count, list, plainNumber } from "../../common/wording";
import { clusterTotals, total } from "../../engine/assignment";
import type { Points } from "../../engine/data/points";
import {
  evenCapacity,
  excessOf,
  loosened,
  type Capacity,
  type Limits,
} from "../../engine/refine/balance/capacity";
import type { Anchors } from "../../engine/state/space";
import type { Prepared } from "../prepare/prepared";
import type { Problem } from "./method";

export interface Limiting {
  minSize?: number;
  maxSize?: number;
  maxLoad?: number;
  capacities?: readonly number[];
  centroids?: readonly unknown[];
  startRows?: readonly unknown[];
}

/** Rows cannot be split, so equal loads are aimed at to within this share. */
export const EQUAL_WITHIN = 0.01;
/** A cost and a flow are kept for each row at each centre. */
const MOST_PAIRS = 10e6;
export const ROUNDING = 1e-12;

export function limitsOf({ prepared, points, k, settings, anchors }: Problem<Limiting>): Limits {
  const { loads } = prepared;
  const { minSize, maxSize, capacities } = settings;
  const rows = prepared.points.weights.length;
  requirePlaces(prepared.points, k, settings);
  const limitsRows = (minSize ?? maxSize) !== undefined;
  const limits: Limits = loads
    ? {
        ...loadLimits(loads, k, settings, anchors?.pins),
        isMap: isMap(prepared),
        sizes: limitsRows ? sizeLimits(rows, k, settings, undefined, anchors) : undefined,
      }
    : { sizes: sizeLimits(rows, k, settings, capacities, anchors) };
  return points === prepared.points ? limits : limitsOfResample(limits, points);
}

/** In more columns than a map has, a row's neighbours are often in other clusters. */
export function isMap({ distance, geometry, loads, points }: Prepared): boolean {
  const isPlane = geometry.isEuclidean && points.data.columns <= 2;
  return Boolean(distance.isGeographic) || Boolean(loads && isPlane);
}

function requirePlaces({ weights }: Points, k: number, { capacities }: Limiting): void {
  const rows = weights.length;
  if (weights.includes(0)) {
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
  if (capacities && capacities.length !== k) {
    throw new Refusal(
      say`{capacities} has ${count(capacities.length, "number")}, but there ${k === 1 ? "is" : "are"} ${count(k, "cluster")}.
      Give one for each. For one limit on them all, set {maxLoad} or {maxSize}.`,
    );
  }
}

/** The remedy of another k, which alone would be refused where something is given for each cluster. */
function otherK(wanted: number, k: number, { capacities, centroids, startRows }: Limiting): string {
  const given = [
    ...(capacities ? ["capacities"] : []),
    ...((centroids ?? startRows) && wanted < k ? ["centres"] : []),
  ];
  if (given.length === 0) return `k to ${wanted}`;
  return `make ${count(wanted, "cluster")}, with ${wanted < k ? "no more" : "as many"} ${given.join(" and ")}`;
}

/** `capacities` are those that count rows. */
function sizeLimits(
  rows: number,
  k: number,
  settings: Limiting,
  capacities?: readonly number[],
  anchors?: Anchors,
): Capacity {
  const { minSize, maxSize } = settings;
  const [fewest, most] = [Math.floor(rows / k), Math.ceil(rows / k)];
  const places = (size: number): string =>
    `${k} × ${plainNumber(size)} = ${count(k * size, "place")}`;
  if (maxSize !== undefined && maxSize < most) {
    throw new Refusal(
      say`{maxSize} is ${plainNumber(maxSize)}, but ${count(rows, "row")} cannot fit ${places(maxSize)}.
      Raise {maxSize} to ${plainNumber(most)}, or ${otherK(Math.ceil(rows / maxSize), k, settings)}.`,
    );
  }
  if (minSize !== undefined && minSize > fewest) {
    const lowerK = rows >= minSize ? `, or ${otherK(Math.floor(rows / minSize), k, settings)}` : "";
    throw new Refusal(
      say`{minSize} is ${plainNumber(minSize)}, but ${count(rows, "row")} cannot fill ${places(minSize)}.
      Lower {minSize} to ${plainNumber(fewest)}${lowerK}.`,
    );
  }
  const amounts = new Float64Array(rows).fill(1);
  const isEqual = (minSize ?? maxSize ?? capacities) === undefined;
  const sizes = isEqual
    ? evenCapacity(amounts, k, fewest, most)
    : evenCapacity(amounts, k, minSize || 1, maxSize ?? rows);
  if (!isEqual && !minSize) for (const label of anchors?.fixed ?? []) sizes.least[label] = 0;
  if (capacities) {
    requireRowCapacities(rows, capacities, settings);
    capacities.forEach((own, label) => (sizes.most[label] = Math.min(own, maxSize ?? own)));
  }
  if (!anchors?.pins) return sizes;

  const limitOf = (label: number): MessageParts => {
    if (isEqual) return say`an equal share is at most`;
    return sizes.most[label] === maxSize ? say`{maxSize} is` : say`{capacities} gives it`;
  };
  const remedy = isEqual ? say`set {maxSize} to allow unequal sizes` : say`change that limit`;
  requireRoomForPins(sizes, anchors.pins, { words: (held) => count(held, "row"), limitOf, remedy });
  return sizes;
}

function requireRowCapacities(
  rows: number,
  capacities: readonly number[],
  { minSize = 0, maxSize = Infinity }: Limiting,
): void {
  const fraction = capacities.find((own) => !Number.isInteger(own));
  if (fraction !== undefined) {
    throw new Refusal(
      say`{capacities} has ${plainNumber(fraction)}, but without {load} it counts rows.
      Give whole numbers, or choose the column to add up as {load}.`,
    );
  }
  const small = capacities.findIndex((own) => own < minSize);
  if (small >= 0) {
    throw new Refusal(
      say`{capacities} gives cluster ${small + 1} at most ${count(capacities[small], "row")}, but {minSize} is
      ${plainNumber(minSize)}. Raise that capacity, or lower {minSize}.`,
    );
  }
  const places = capacities.map((own) => Math.min(own, maxSize));
  if (sum(places) >= rows) return;
  const held = sum(places) < sum(capacities) ? say`, held to {maxSize},` : "";
  throw new Refusal(
    say`{capacities}${held} has room for ${addition(places)} rows, but there are ${plainNumber(rows)}.
    Add room for ${plainNumber(rows - sum(places))} more.`,
  );
}

function loadLimits(
  amounts: Float64Array,
  k: number,
  settings: Limiting,
  pins?: Int32Array,
): { loads: Capacity; slack: number } {
  const { maxLoad, capacities } = settings;
  const isEqual = (maxLoad ?? capacities) === undefined;
  const { loads, slack } = isEqual
    ? equalLoads(amounts, k)
    : { loads: evenCapacity(amounts, k, 0, maxLoad ?? Infinity), slack: 0 };
  if (maxLoad !== undefined) requireMaxLoad(amounts, k, maxLoad, settings);
  if (capacities) {
    capacities.forEach((own, label) => (loads.most[label] = Math.min(own, maxLoad ?? own)));
    requireLoadCapacities(loads, capacities);
  }
  if (!pins) return { loads, slack };

  const limitOf = (label: number): MessageParts => {
    if (isEqual) return say`an equal share, with ${100 * EQUAL_WITHIN}% to spare, is`;
    return loads.most[label] === maxLoad ? say`{maxLoad} is` : say`{capacities} gives it`;
  };
  const remedy = isEqual ? say`set {maxLoad} to allow unequal loads` : say`change that limit`;
  const words = (held: number): string => `a load of ${plainNumber(held)}`;
  // Where a row is more than a share, equal loads are out of reach with or without pins.
  if (loads.amounts === amounts)
    requireRoomForPins(loosened(loads, slack), pins, { words, limitOf, remedy });
  return { loads, slack };
}

/** A row that is more than a share by itself counts as one share, and the others divide the rest. */
function equalLoads(given: Float64Array, k: number): { loads: Capacity; slack: number } {
  let [rest, clusters] = [total(given), k];
  for (const load of given.slice().sort().reverse()) {
    const isTooMuch = load > (rest / clusters) * (1 + EQUAL_WITHIN);
    if (!isTooMuch || load >= rest * (1 - ROUNDING)) break;
    [rest, clusters] = [rest - load, clusters - 1];
  }
  const cut = rest / clusters;
  const amounts =
    clusters === k ? given : given.map((load) => (load > cut * (1 + EQUAL_WITHIN) ? cut : load));
  const all = total(amounts);
  return { loads: evenCapacity(amounts, k, all / k, all / k), slack: (EQUAL_WITHIN * all) / k };
}

function requireMaxLoad(
  amounts: Float64Array,
  k: number,
  maxLoad: number,
  settings: Limiting,
): void {
  const [all, largest] = [total(amounts), amounts.reduce((a, b) => Math.max(a, b))];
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
      ${plainNumber(all / k)}, or ${otherK(Math.ceil(all / maxLoad), k, settings)}.`,
    );
  }
}

function requireLoadCapacities({ amounts, most }: Capacity, capacities: readonly number[]): void {
  const [all, room] = [total(amounts), total(most)];
  if (all > room * (1 + ROUNDING)) {
    const held = room < sum(capacities) ? say`, held to {maxLoad},` : "";
    throw new Refusal(
      say`{capacities}${held} has room for a load of ${addition([...most])}, but the total is ${plainNumber(all)}.
      Add room for ${plainNumber(all - room)} more.`,
    );
  }
  const [heaviest, largest] = [amounts, most].map((each) => each.reduce((a, b) => Math.max(a, b)));
  if (heaviest > largest) {
    throw new Refusal(
      say`The largest of {capacities} is ${plainNumber(largest)}, but one row alone has a load of
      ${plainNumber(heaviest)}. Raise a capacity, or divide that row into several.`,
    );
  }
}

interface PinWording {
  words: (amount: number) => string;
  /** Is followed by the most that the cluster may hold. */
  limitOf: (label: number) => MessageParts;
  remedy: MessageParts;
}

function requireRoomForPins(
  capacity: Capacity,
  pins: Int32Array,
  { words, limitOf, remedy }: PinWording,
): void {
  const { amounts, least, most } = capacity;
  const pinned = clusterTotals(pins, amounts, most.length);
  const over = pinned.findIndex((held, label) => excessOf(held, label, capacity) > 0);
  if (over >= 0) {
    throw new Refusal(
      say`{pinned} puts ${words(pinned[over])} in cluster ${over + 1}, but ${limitOf(over)}
      ${plainNumber(most[over])}. Pin fewer rows there, or ${remedy}.`,
    );
  }
  const lacks = pinned.map((held, label) => Math.max(least[label] - held, 0));
  const free = total(amounts.filter((_, row) => pins[row] < 0));
  if (sum(lacks) <= free * (1 + ROUNDING)) return;
  const short = [...lacks.keys()].filter((label) => lacks[label] > 0).map((label) => label + 1);
  throw new Refusal(
    say`{pinned} leaves ${words(free)} free, but it takes ${words(sum(lacks))} to fill
    ${short.length === 1 ? "cluster" : "clusters"} ${list(short)}. Pin fewer rows, or ${remedy}.`,
  );
}

/** As in 40 + 30 = 70. Of many terms, only the sum. */
function addition(terms: number[]): string {
  const written = terms.length > 1 && terms.length <= 8;
  return `${written ? `${terms.map(plainNumber).join(" + ")} = ` : ""}${plainNumber(sum(terms))}`;
}

/** A row that is drawn twice takes up twice the room, and the limits grow with the total. */
function limitsOfResample(limits: Limits, { picks, counts }: Points): Limits {
  const redrawn = ({ amounts, least, most }: Capacity): Capacity & { ratio: number } => {
    const drawn = Float64Array.from(picks, (point, at) => amounts[point] * counts[at]);
    const ratio = total(drawn) / total(amounts);
    const grown = (limit: number): number => limit * ratio;
    return { amounts: drawn, least: least.map(grown), most: most.map(grown), ratio };
  };
  if (!limits.loads) return { sizes: redrawn(limits.sizes) };
  const loads = redrawn(limits.loads);
  const sizes = limits.sizes && redrawn(limits.sizes);
  return { ...limits, loads, slack: limits.slack * loads.ratio, sizes };
}
