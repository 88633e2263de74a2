// Starts that divide the rows first, and take the middles of the parts.
import { indexes, type Matrix, type WeightedRows } from "../../common/matrix";
import { sum } from "../../common/numbers";
import type { Passes } from "../../common/progress";
import { shuffled } from "../data/random";
import { rowsTooClose } from "../state/space";
import type { Start, StartTask } from "./start";

interface Part {
  rows: Int32Array;
  /** The one with the greatest sum of squares. */
  column: number;
  priority: number;
}

export const RANDOM_PARTITION: Start = {
  label: "Random groups",
  help: "The means of a random division.",
  name: () => "a random partition",
  choose: randomPartition,
};

export const VARIANCE_PARTITION: Start = {
  label: "Cut along the widest columns",
  help: "Variance partitioning: it takes no chance.",
  name: () => "a partition by variance",
  options: ["sizeAdjustment", "varianceCut"],
  choose: variancePartition,
  isFixed: true,
};

function randomPartition({ space, k, random }: StartTask): Matrix {
  const labels = new Int32Array(space.data.rows);
  shuffled(new Float64Array(labels.length).fill(1), random).forEach(
    (row, at) => (labels[row] = at % k),
  );
  return space.geometry.centres(space, labels, k);
}

/** Cuts the most varied part across its most varied column, until there are k (Su and Dy, 2007). */
function* variancePartition({
  space,
  k,
  sizeAdjustment = 1,
  varianceCut,
}: StartTask): Passes<Matrix> {
  const parts = [measuredPart(space, indexes(space.data.rows), sizeAdjustment)];
  while (parts.length < k) {
    const next = parts.reduce((most, part) => (part.priority > most.priority ? part : most));
    if (!(next.priority > 0)) throw rowsTooClose(space);
    const [lower, upper] = halves(space, next, varianceCut).map((rows) =>
      measuredPart(space, rows, sizeAdjustment),
    );
    parts[parts.indexOf(next)] = lower;
    parts.push(upper);
    yield parts.length / k;
  }
  const labels = new Int32Array(space.data.rows);
  parts.forEach(({ rows }, label) => rows.forEach((row) => (labels[row] = label)));
  return space.geometry.centres(space, labels, k);
}

function measuredPart(space: WeightedRows, rows: Int32Array, sizeAdjustment: number): Part {
  const squares = Array.from(
    { length: space.data.columns },
    (_, j) => sweep(space, rows, j).squares,
  );
  const column = squares.indexOf(squares.reduce((a, b) => Math.max(a, b)));
  const size = rows.reduce((weight, row) => weight + space.weights[row], 0);
  return { rows, column, priority: sum(squares) / size ** (1 - sizeAdjustment) };
}

/** Rows with no value in the column stay with the lower ones. */
function halves(
  space: WeightedRows,
  { rows, column }: Part,
  cut: StartTask["varianceCut"],
): Int32Array[] {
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
