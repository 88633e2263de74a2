import { indexes, type Matrix } from "../../../common/matrix";
import { remembering } from "../../geometry/geometry";

export interface Box {
  low: Float64Array;
  high: Float64Array;
}

/** The tightest box around some rows. */
export interface KdNode extends Box {
  id: number;
  rows: Int32Array;
  /** The length of its longest side. */
  width: number;
  /** None for a leaf. */
  children: KdNode[];
}

export interface KdTree {
  root: KdNode;
  size: number;
}

const ROWS_PER_LEAF = 64;
/** Values that are spread over many powers of ten would make a tree as deep as it has rows. */
const MOST_DEPTH = 60;

/** Built once for all the iterations and restarts. */
export const rowTreeOf = remembering((data) => kdTree(data, ROWS_PER_LEAF));

/** Each box is halved across its longest side. */
export function kdTree(data: Matrix, rowsPerLeaf: number): KdTree {
  const { values, columns } = data;
  let size = 0;
  const build = (rows: Int32Array, depth: number): KdNode => {
    const { low, high } = boxAround(data, rows);
    let j = 0;
    for (let other = 1; other < columns; other++)
      if (high[other] - low[other] > high[j] - low[j]) j = other;
    const width = high[j] - low[j];
    const node: KdNode = { id: size++, rows, low, high, width, children: [] };
    if (rows.length <= rowsPerLeaf || width === 0 || depth === MOST_DEPTH) return node;

    const middle = low[j] + width / 2;
    let lower = 0;
    for (let at = 0; at < rows.length; at++) {
      const row = rows[at];
      const value = values[row * columns + j];
      if (value >= middle && value > low[j]) continue;
      rows[at] = rows[lower];
      rows[lower++] = row;
    }
    node.children = [rows.subarray(0, lower), rows.subarray(lower)].map((half) =>
      build(half, depth + 1),
    );
    return node;
  };
  return { root: build(indexes(data.rows), 0), size };
}

function boxAround({ values, columns }: Matrix, rows: Int32Array): Box {
  const low = new Float64Array(columns).fill(Infinity);
  const high = new Float64Array(columns).fill(-Infinity);
  for (let at = 0; at < rows.length; at++) {
    for (let j = 0; j < columns; j++) {
      const value = values[rows[at] * columns + j];
      if (value < low[j]) low[j] = value;
      if (value > high[j]) high[j] = value;
    }
  }
  return { low, high };
}

export function boxAt(point: Float64Array): Box {
  return { low: point, high: point };
}

/** The least squared distance between a point of one box and a point of the other. */
export function leastCost(a: Box, b: Box): number {
  let sum = 0;
  for (let j = 0; j < a.low.length; j++) {
    const above = a.low[j] - b.high[j];
    const below = b.low[j] - a.high[j];
    // Twice the one that is above 0, if either is. A branch here would mostly be mispredicted.
    const gap = (above + Math.abs(above) + (below + Math.abs(below))) / 2;
    sum += gap * gap;
  }
  return sum;
}

/** The greatest squared distance from the point to the box. */
export function greatestCost({ low, high }: Box, point: Float64Array): number {
  let sum = 0;
  for (let j = 0; j < point.length; j++) {
    const gap = Math.max(point[j] - low[j], high[j] - point[j]);
    sum += gap * gap;
  }
  return sum;
}

export function giveAll({ rows }: KdNode, label: number, labels: Int32Array): void {
  for (let at = 0; at < rows.length; at++) labels[rows[at]] = label;
}
