import { copyOut, reweighted, type WeightedRows } from "../../common/matrix";
import { total } from "../assignment";
import { sortRows } from "./row-order";

/** Gives numbers in [0, 1). */
export type Random = () => number;

const WARM_UP_DRAWS = 15;

/**
 * Doty-Humphrey's sfc32. Each stream of a seed is a sequence of its own, so a restart draws the
 * same numbers whatever ran before it.
 */
export function seededRandom(seed: number, stream = 0): Random {
  let a = stream | 0;
  let b = seed | 0;
  let c = 0x9e3779b9 | 0;
  let counter = 1;

  const next: Random = () => {
    const output = (a + b + counter) | 0;
    counter = (counter + 1) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + output) | 0;
    return (output >>> 0) / 2 ** 32;
  };
  for (let draw = 0; draw < WARM_UP_DRAWS; draw++) next();
  return next;
}

/**
 * Lays the rows end to end, each as long as its weight times its cost, and gives the row at each
 * mark. Should rounding put a mark past the end, the last row with any length stands.
 */
export function drawByWeight(
  weights: Float64Array,
  costs: Float64Array,
  marks: readonly number[],
): number[] {
  const drawn = marks.map(() => 0);
  let [row, last, reached] = [0, 0, 0];
  for (const at of [...marks.keys()].sort((a, b) => marks[a] - marks[b])) {
    for (const mark = marks[at]; reached <= mark && row < weights.length; row++) {
      const length = weights[row] * costs[row];
      if (length > 0) last = row;
      reached += length;
    }
    drawn[at] = last;
  }
  return drawn;
}

/** How often each row is met by `count` even steps through the chances, from a random start. */
export function drawEvenly(chances: Float64Array, count: number, random: Random): Float64Array {
  const perChance = count / total(chances);
  const draws = new Float64Array(chances.length);
  for (let row = 0, reached = random(); row < chances.length; row++) {
    reached += chances[row] * perChance;
    draws[row] = Math.floor(reached);
    reached -= draws[row];
  }
  return draws;
}

/** All the rows that have weight, if they are few enough; else even draws, weighted by their count. */
export function evenSample(rows: WeightedRows, most: number, random: Random): WeightedRows {
  const { data, weights } = rows;
  if (data.rows <= most && !weights.includes(0)) return rows;
  const kept = data.rows <= most ? weights : drawEvenly(weights, most, random);
  return copyOut(reweighted({ source: data }, kept));
}

/** Gives a function that draws one row at a time, by weight and with replacement. */
export function rowDrawer(weights: Float64Array, random: Random): () => number {
  const ends = new Float64Array(weights.length + 1);
  weights.forEach((weight, row) => (ends[row + 1] = ends[row] + weight));
  return () => rowAtMark(ends, random() * ends[weights.length]);
}

/** The rows as they come when drawn by weight without replacement (Efraimidis and Spirakis, 2006). */
export function shuffled(weights: Float64Array, random: Random): Int32Array {
  const waits = weights.map((weight) => -Math.log(1 - random()) / weight);
  return sortRows({ values: waits, rows: waits.length, columns: 1 }).order;
}

/** Of rows that lie end to end, the first that ends beyond the mark, or failing that at it. It always has some length. */
export function rowAtMark(ends: Float64Array, mark: number): number {
  const last = ends[ends.length - 1];
  let [low, high] = [0, ends.length - 2];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ends[middle + 1] > mark || ends[middle + 1] === last) high = middle;
    else low = middle + 1;
  }
  return low;
}
