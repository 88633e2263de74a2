// Starts that divide the rows first, and take the middles of the parts.
import { indexes, type Matrix, type WeightedRows } from "../../common/matrix";
import { sum } from "../../common/numbers";
import type { Passes } from "../passes";
import { shuffled, type Random } from "../data/random";
import type { Space } from "../state/space";
import { rowsTooClose } from "../too-close";

export const CUTS = ["best", "mean"] as const;

export interface Cutting {
  /** At 1 the part with the greatest sum of squares is cut next, and at 0 that with most per row. */
  sizeAdjustment?: number;
  /** Where the sum of squares on either side is least, or at the mean. */
  cut?: (typeof CUTS)[number];
}

interface Part {
  rows: Int32Array;
  /** The one with the greatest sum of squares. */
  column: number;
  priority: number;
}

export function randomPartition(space: Space, k: number, random: Random): Matrix {
  const labels = new Int32Array(space.data.rows);
  shuffled(new Float64Array(labels.length).fill(1), random).forEach(
    (row, at) => (labels[row] = at % k),
  );
  return space.geometry.centres(space, labels, k);
}

/** Cuts the most varied part across its most varied column, until there are k (Su and Dy, 2007). */
export function* variancePartition(
  space: Space,
  k: number,
  { sizeAdjustment = 1, cut = "best" }: Cutting,
): Passes<Matrix> {
  const parts = [partOf(space, indexes(space.data.rows), sizeAdjustment)];
  while (parts.length < k) {
    const next = parts.reduce((most, part) => (part.priority > most.priority ? part : most));
    if (!(next.priority > 0)) throw rowsTooClose(space);
    const [lower, upper] = halves(space, next, cut).map((rows) =>
      partOf(space, rows, sizeAdjustment),
    );
    parts[parts.indexOf(next)] = lower;
    parts.push(upper);
    yield parts.length / k;
  }
  const labels = new Int32Array(space.data.rows);
  parts.forEach(({ rows }, label) => rows.forEach((row) => (labels[row] = label)));
  return space.geometry.centres(space, labels, k);
}

function partOf(space: WeightedRows, rows: Int32Array, sizeAdjustment: number): Part {
  const squares = Array.from(
    { length: space.data.columns },
    (_, j) => sweep(space, rows, j).squares,
  );
  const column = squares.indexOf(squares.reduce((a, b) => Math.max(a, b)));
  const size = rows.reduce((weight, row) => weight + space.weights[row], 0);
  return { rows, column, priority: sum(squares) / size ** (1 - sizeAdjustment) };
}

/** Rows with no value in the column stay with the lower ones. */
function halves(space: WeightedRows, { rows, column }: Part, cut: Cutting["cut"]): Int32Array[] {
  const { values, columns } = space.data;
  const valueOf = (row: number): number => values[row * columns + column];
  const rising = rows
    .filter((row) => !Number.isNaN(valueOf(row)))
    .sort((a, b) => valueOf(a) - valueOf(b));
  const [below, above] = [new Float64Array(rising.length), new Float64Array(rising.length)];
  const { mean } = sweep(space, rising, column, below);
  sweep(space, rising.slice().reverse(), column, above);

  // Each place where the value rises is a cut, and the first row above it stands for it.
  const cuts = indexes(rising.length).filter(
    (at) => at > 0 && valueOf(rising[at]) > valueOf(rising[at - 1]),
  );
  const left = (at: number): number => below[at - 1] + above[rising.length - 1 - at];
  const chosen =
    cut === "mean"
      ? (cuts.find((at) => valueOf(rising[at]) >= mean) ?? cuts[cuts.length - 1])
      : cuts.reduce((best, at) => (left(at) < left(best) ? at : best));
  const isUpper = (row: number): boolean => valueOf(row) >= valueOf(rising[chosen]);
  return [rows.filter((row) => !isUpper(row)), rows.filter(isUpper)];
}

/** Welford's running mean and sum of squares of a column. `soFar` gets the sum after each row. */
function sweep(
  { data: { values, columns }, weights }: WeightedRows,
  rows: Int32Array,
  column: number,
  soFar?: Float64Array,
): { mean: number; squares: number } {
  let [weight, mean, squares] = [0, 0, 0];
  for (let at = 0; at < rows.length; at++) {
    const gap = values[rows[at] * columns + column] - mean;
    if (Number.isNaN(gap)) continue;
    const own = weights[rows[at]];
    squares += own * (weight / (weight + own)) * gap * gap;
    weight += own;
    mean += (own / weight) * gap;
    if (soFar) soFar[at] = squares;
  }
  return { mean, squares };
}
