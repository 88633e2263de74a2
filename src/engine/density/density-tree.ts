import { indexes } from "../../common/matrix";
import type { Passes } from "../../common/progress";
import type { MeasuredRows } from "../cluster-points";
import { suitsKernels } from "../distances/euclidean";
import { spanByBoxes } from "./by-boxes";
import { spanByPairs } from "./by-pairs";

/** The clusters at every density, which can be cut at any smallest size. */
export interface DensityTree {
  /** For each row: how many it counts for, and the radius of its neighbourhood. */
  weights: Float64Array;
  cores: Float64Array;
  /** The edges that span the rows, from the lowest, and among equals from the shortest. */
  from: Int32Array;
  to: Int32Array;
  heights: Float64Array;
}

/** In more columns, boxes rule out too little to pay for themselves. */
const BOXED_ROWS = [
  { columns: 4, rows: Infinity },
  { columns: 8, rows: 200_000 },
  { columns: 16, rows: 50_000 },
];
/** Up to this many columns. In more, fewer rows make the same work. */
const PAIRED = { rows: 20_000, columns: 50 };

/** Its distances rise with the straight line between the rows' forms. */
export function isStraight({ geometry, distance }: MeasuredRows): boolean {
  return suitsKernels(geometry) || Boolean(geometry.isQuadratic ?? distance.isGeographic);
}

function mostBoxedRows(rows: MeasuredRows): number | undefined {
  if (!isStraight(rows)) return undefined;
  return BOXED_ROWS.find(({ columns }) => rows.data.columns <= columns)?.rows;
}

/** The most distinct rows that a tree is grown on, in these columns and with this distance. */
export function mostDensityRows(rows: MeasuredRows): number {
  const work = Math.max(1, (rows.data.columns * rows.geometry.slowness) / PAIRED.columns);
  return mostBoxedRows(rows) ?? 100 * Math.floor(PAIRED.rows / Math.sqrt(work) / 100);
}

/**
 * The rows have no gaps, and a weight of 1 is one row. A neighbourhood holds `minSamples` rows,
 * counting the one in its middle.
 */
export function* growDensityTree(rows: MeasuredRows, minSamples: number): Passes<DensityTree> {
  const { weights, geometry } = rows;
  const [forms, { between }] = [geometry.formOf(rows.data), geometry];
  const { rims, from, to } = yield* mostBoxedRows(rows)
    ? spanByBoxes(forms, weights, minSamples)
    : spanByPairs(forms, weights, minSamples, between);

  const cores = Float64Array.from(rims, (rim, row) => between(forms, row, rim));
  const gaps = Float64Array.from(from, (row, edge) => between(forms, row, to[edge]));
  const heights = gaps.map((gap, edge) => Math.max(gap, cores[from[edge]], cores[to[edge]]));
  const order = indexes(from.length).sort(
    (a, b) => heights[a] - heights[b] || gaps[a] - gaps[b] || a - b,
  );
  return {
    weights,
    cores,
    from: order.map((edge) => from[edge]),
    to: order.map((edge) => to[edge]),
    heights: Float64Array.from(order, (edge) => heights[edge]),
  };
}
