// Arithmetic over each customer's lines. No result depends on the order of the lines.
import { NONE } from "./distinct";

/** Group g has the lines from `lines[starts[g]]` up to `lines[starts[g + 1]]`, in the sheet's order. */
export interface Groups {
  size: number;
  starts: Int32Array;
  lines: Int32Array;
}

/** What is left of sales and returns that cancel, as a share of their size. */
const ROUNDING = 1e-14;

/** A counting sort. A line whose owner is `NONE` is in no group. */
export function groupsOf(owners: Int32Array, size: number): Groups {
  const starts = new Int32Array(size + 1);
  for (let line = 0; line < owners.length; line++) {
    if (owners[line] !== NONE) starts[owners[line] + 1]++;
  }
  for (let group = 0; group < size; group++) starts[group + 1] += starts[group];
  const [lines, next] = [new Int32Array(starts[size]), starts.slice()];
  for (let line = 0; line < owners.length; line++) {
    if (owners[line] !== NONE) lines[next[owners[line]]++] = line;
  }
  return { size, starts, lines };
}

export function linesOf({ starts, lines }: Groups, group: number): Int32Array {
  return lines.subarray(starts[group], starts[group + 1]);
}

export function sizesOf({ size, starts }: Groups): Float64Array {
  return new Float64Array(size).map((_, group) => starts[group + 1] - starts[group]);
}

/** `figureOf` gets each group's values from the lowest, without those that are NaN. */
export function summarised(
  { size, starts, lines }: Groups,
  values: Float64Array,
  figureOf: (sorted: Float64Array) => number,
): Float64Array {
  const gathered = new Float64Array(lines.length);
  return new Float64Array(size).map((_, group) => {
    let length = 0;
    for (let at = starts[group]; at < starts[group + 1]; at++) {
      if (!Number.isNaN(values[lines[at]])) gathered[length++] = values[lines[at]];
    }
    return figureOf(gathered.subarray(0, length).sort());
  });
}

/** With Kahan's compensation, so that cents add up to what they do on paper. */
export function totalOf(sorted: Float64Array): number {
  let [total, lost, size] = [0, 0, 0];
  for (let at = 0; at < sorted.length; at++) {
    const term = sorted[at] - lost;
    const next = total + term;
    lost = next - total - term;
    total = next;
    size += Math.abs(sorted[at]);
  }
  return Math.abs(total) > ROUNDING * size ? total : 0;
}

export function meanOf(sorted: Float64Array): number {
  return sorted[0] === sorted.at(-1) ? sorted[0] : totalOf(sorted) / sorted.length;
}

/** NaN for a group with no value. */
export function highestIn({ size, starts, lines }: Groups, values: Float64Array): Float64Array {
  return new Float64Array(size).map((_, group) => {
    let highest = -Infinity;
    for (let at = starts[group]; at < starts[group + 1]; at++) {
      if (values[lines[at]] > highest) highest = values[lines[at]];
    }
    return highest > -Infinity ? highest : NaN;
  });
}

/** How many different whole numbers each group has. Those below 0, and NaN, are gaps. */
export function varietyIn(
  { size, starts, lines }: Groups,
  codes: Int32Array | Float64Array,
): Float64Array {
  let highest = 0;
  for (let line = 0; line < codes.length; line++) if (codes[line] > highest) highest = codes[line];
  const lastSeenIn = new Int32Array(highest + 1).fill(NONE);
  return new Float64Array(size).map((_, group) => {
    let variety = 0;
    for (let at = starts[group]; at < starts[group + 1]; at++) {
      const code = codes[lines[at]];
      if (!(code >= 0) || lastSeenIn[code] === group) continue;
      lastSeenIn[code] = group;
      variety++;
    }
    return variety;
  });
}
