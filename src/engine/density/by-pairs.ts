// For any distance, in time that grows with the square of the rows.
import { indexes, type Matrix } from "../../common/matrix";
import { within, type Passes } from "../../common/progress";
import type { Geometry } from "../geometry/geometry";
import { Neighbourhood } from "./neighbourhood";
import type { Spanning } from "./spanning";

type Between = Geometry["between"];

export function* spanByPairs(
  forms: Matrix,
  weights: Float64Array,
  minSamples: number,
  between: Between,
): Passes<Spanning> {
  const rims = yield* within([0, 2 / 3], findRims(forms, weights, minSamples, between));
  const cores = Float64Array.from(rims, (rim, row) => between(forms, row, rim));
  return { rims, ...(yield* within([2 / 3, 1], prim(forms, cores, between))) };
}

function* findRims(
  forms: Matrix,
  weights: Float64Array,
  minSamples: number,
  between: Between,
): Passes<Int32Array> {
  const [rims, near] = [new Int32Array(forms.rows), new Neighbourhood(weights, minSamples)];
  for (let row = 0; row < forms.rows; row++) {
    near.clear();
    for (let other = 0; other < forms.rows; other++) {
      const distance = between(forms, row, other);
      if (distance < near.bound) near.add(other, distance);
    }
    rims[row] = near.farthest;
    yield row / forms.rows;
  }
  return rims;
}

function* prim(
  forms: Matrix,
  cores: Float64Array,
  between: Between,
): Passes<Omit<Spanning, "rims">> {
  // Each row that is still outside, with its best edge. That of a row that joins moves to the end.
  const [outside, inside] = [indexes(forms.rows - 1), new Int32Array(forms.rows - 1)];
  const heights = new Float64Array(outside.length).fill(Infinity);
  const gaps = heights.slice();
  for (let left = outside.length, newest = left; left > 0;) {
    let best = 0;
    for (let at = 0; at < left; at++) {
      const least = Math.max(cores[newest], cores[outside[at]]);
      if (least <= heights[at]) {
        const gap = between(forms, newest, outside[at]);
        const height = Math.max(least, gap);
        if (height < heights[at] || (height === heights[at] && gap < gaps[at])) {
          heights[at] = height;
          gaps[at] = gap;
          inside[at] = newest;
        }
      }
      if (heights[at] < heights[best] || (heights[at] === heights[best] && gaps[at] < gaps[best]))
        best = at;
    }
    newest = outside[best];
    left--;
    for (const list of [outside, inside, heights, gaps])
      [list[best], list[left]] = [list[left], list[best]];
    yield 1 - (left / forms.rows) ** 2;
  }
  return { from: inside, to: outside };
}
