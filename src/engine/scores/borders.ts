// How the rows lie between neighbouring clusters, along the line that best parts them.
import { CholeskyDecomposition, Matrix as DenseMatrix } from "ml-matrix";
import {
  emptyMatrix,
  evenlyWeighted,
  fromRows,
  pickRows,
  toRows,
  type Matrix,
} from "../../common/matrix";
import { means } from "../data/means";
import { shuffled, type Random } from "../data/random";
import { dot } from "../geometry/shape-centres";
import { NOISE } from "../labelling";

/** A smaller cluster has no centre to speak of. Its rows still count where they lie. */
const FEWEST_MEMBERS = 3;
/** With one centre at 0 and the other at 1, rows beyond these say nothing of the border. */
const REACH = { from: -1, to: 2 };
/** Of the largest variance: what is less is rounding. */
const LEAST_VARIANCE = 1e-9;

/** Fisher's linear discriminants, fitted to one half of the rows and applied to the other. */
interface Discriminants {
  /** Rows by clusters: higher where the centre is nearer. */
  scores: Matrix;
  /** Clusters by clusters: the centres' products, in units of the spread within clusters. */
  products: number[][];
}

/**
 * The rows' places across each border that it takes to join all the clusters, sorted, with the two
 * centres at 0 and 1. In many columns some line parts any two sets of rows, so each row is placed by
 * a line that was fitted without it.
 */
export function acrossBorders(data: Matrix, labels: Int32Array, random: Random): Float64Array[] {
  const members: number[][] = [];
  const order = shuffled(evenlyWeighted(data).weights, random);
  for (const row of order) if (labels[row] !== NOISE) (members[labels[row]] ??= []).push(row);
  const clusters = members.filter(({ length }) => length >= FEWEST_MEMBERS);
  if (clusters.length < 2) return [];

  const strays = order.filter((row) => !(members[labels[row]]?.length >= FEWEST_MEMBERS));
  const half = (rows: Iterable<number>, side: number): number[] =>
    [...rows].filter((_, at) => at % 2 === side);
  const halves = [0, 1].map((side) => {
    const fitted = clusters.map((rows) => half(rows, side));
    const tested = [...clusters, strays].flatMap((rows) => half(rows, 1 - side));
    return discriminants(data, fitted, pickRows(data, tested));
  });
  const apart = (a: number, b: number): number =>
    separation(halves[0], a, b) + separation(halves[1], a, b);
  return spanningPairs(clusters.length, apart).map(([a, b]) =>
    Float64Array.from(halves.flatMap((one) => placesAcross(one, a, b))).sort(),
  );
}

function discriminants(data: Matrix, clusters: number[][], tested: Matrix): Discriminants {
  const { columns } = data;
  const fitted = pickRows(data, clusters.flat());
  const labels = Int32Array.from(clusters.flatMap((rows, label) => rows.map(() => label)));
  const centres = means(evenlyWeighted(fitted), labels, clusters.length);
  const within = new CholeskyDecomposition(spreadWithin(fitted, labels, centres));
  const turned = within.solve(new DenseMatrix(toRows(centres)).transpose());
  const lines = fromRows(turned.transpose().to2DArray(), columns);
  const along = ({ values }: Matrix, row: number, label: number): number =>
    dot(values, row * columns, lines.values, label * columns, columns);

  const k = clusters.length;
  const products = clusters.map((_, a) => clusters.map((_, b) => along(centres, a, b)));
  const scores = emptyMatrix(tested.rows, k);
  for (let row = 0, at = 0; row < tested.rows; row++) {
    for (let label = 0; label < k; label++)
      scores.values[at++] = along(tested, row, label) - products[label][label] / 2;
  }
  return { scores, products };
}

/** The pooled scatter, drawn towards its diagonal the more, the fewer rows there are to a column. */
function spreadWithin(data: Matrix, labels: Int32Array, centres: Matrix): DenseMatrix {
  const { values, rows, columns } = data;
  const [sums, gaps] = [new Float64Array(columns * columns), new Float64Array(columns)];
  let largest = 0;
  for (let row = 0; row < rows; row++) {
    for (let i = 0; i < columns; i++) {
      gaps[i] = values[row * columns + i] - centres.values[labels[row] * columns + i];
      largest = Math.max(largest, values[row * columns + i] ** 2);
      for (let j = 0; j <= i; j++) sums[i * columns + j] += gaps[i] * gaps[j];
    }
  }
  const kept = (rows - centres.rows) / (rows - centres.rows + columns);
  const spread = new DenseMatrix(columns, columns);
  for (let i = 0; i < columns; i++) {
    spread.set(i, i, sums[i * columns + i] + (LEAST_VARIANCE * largest || 1));
    for (let j = 0; j < i; j++)
      spread.set(i, j, kept * sums[i * columns + j]).set(j, i, kept * sums[i * columns + j]);
  }
  return spread;
}

function separation({ products }: Discriminants, a: number, b: number): number {
  return products[a][a] + products[b][b] - 2 * products[a][b];
}

/**
 * Where the rows lie on the line from one centre, at 0, to the other, at 1. It takes those of any
 * cluster that are in line with the two's common border. The two's own rows would not do: a cluster
 * may narrow towards its border, and so feign a dip.
 */
function placesAcross(half: Discriminants, a: number, b: number): number[] {
  const { scores, products } = half;
  const { values, columns: k } = scores;
  const length = separation(half, a, b);
  const slopes = products[b].map((product, label) => product - products[a][label]);
  const places: number[] = [];
  for (let start = 0; start < values.length; start += k) {
    const pastBorder = (values[start + b] - values[start + a]) / length;
    const place = pastBorder + 0.5;
    if (!(place >= REACH.from && place <= REACH.to)) continue;
    // Slid along the line to the border, it must be no nearer to a third centre.
    const own = values[start + a] - pastBorder * slopes[a];
    let third = 0;
    while (
      third < k &&
      (third === a || third === b || values[start + third] - pastBorder * slopes[third] <= own)
    )
      third++;
    if (third === k) places.push(place);
  }
  return places;
}

/** The edges of the minimum spanning tree, by Prim's method. */
function spanningPairs(k: number, apart: (a: number, b: number) => number): [number, number][] {
  const pairs: [number, number][] = [];
  let open = Array.from({ length: k - 1 }, (_, at): [number, number] => [0, at + 1]);
  while (open.length > 0) {
    const best = open.reduce((one, other) => (apart(...other) < apart(...one) ? other : one));
    pairs.push(best);
    open = open
      .filter((pair) => pair !== best)
      .map((pair) => (apart(best[1], pair[1]) < apart(...pair) ? [best[1], pair[1]] : pair));
  }
  return pairs;
}
