import { columnOf, emptyMatrix, type Matrix, type WeightedRows } from "../../common/matrix";
import { sortRows } from "../data/row-order";
import { remembering, type Geometry } from "./geometry";

/** Weights that make up half but for rounding count as half. */
const ROUNDING = 1e-12;

interface SortedColumn {
  /** The rows that have a value, from the lowest. */
  order: Int32Array;
  /** For each row, its place in that order; -1 without a value. */
  places: Int32Array;
}

/**
 * Each cluster's weighted median of the values that are present; NaN where it has none. Between
 * two middle values it is their mean.
 */
export function medianCentres(): Geometry["centres"] {
  const columnsOf = remembering(sortedColumns);
  return (rows, labels, k) => {
    const { columns } = rows.data;
    const centres = emptyMatrix(k, columns);
    const finder = new MiddleFinder(rows, labels, k);
    columnsOf(rows.data).forEach((column, j) => {
      finder.weigh(column);
      for (let label = 0; label < k; label++)
        centres.values[label * columns + j] = finder.medianOf(label, column, j);
    });
    return centres;
  };
}

/**
 * Following a column's order jumps about in memory. So the order is cut into stretches, one pass in
 * the rows' own order weighs each cluster in each, and only the stretch with its middle is walked.
 */
class MiddleFinder {
  /** A stretch has 2 to this power places. */
  private readonly shift: number;
  private readonly stretches: number;
  /** For each cluster, its weight in each stretch. */
  private readonly table: Float64Array;

  constructor(
    private readonly rows: WeightedRows,
    private readonly labels: Int32Array,
    k: number,
  ) {
    const { length } = labels;
    this.shift = 32 - Math.clz32(Math.sqrt(length));
    this.stretches = (length >> this.shift) + 1;
    this.table = new Float64Array(k * this.stretches);
  }

  weigh({ places }: SortedColumn): void {
    const { labels, shift, stretches, table } = this;
    const { weights } = this.rows;
    table.fill(0);
    for (let row = 0; row < places.length; row++) {
      if (places[row] >= 0) table[labels[row] * stretches + (places[row] >> shift)] += weights[row];
    }
  }

  /** In the column that was last weighed. */
  medianOf(label: number, { order }: SortedColumn, j: number): number {
    const { labels, shift, stretches, table } = this;
    const { data, weights } = this.rows;
    const first = label * stretches;
    let half = 0;
    for (let stretch = 0; stretch < stretches; stretch++) half += table[first + stretch] / 2;

    let [lower, upper, reached] = [NaN, NaN, 0];
    for (let stretch = 0; stretch < stretches && reached <= half * (1 + ROUNDING); stretch++) {
      const own = table[first + stretch];
      if (own === 0 || reached + own < half * (1 - ROUNDING)) {
        reached += own;
        continue;
      }
      const end = Math.min((stretch + 1) << shift, order.length);
      for (let place = stretch << shift; place < end; place++) {
        const row = order[place];
        if (labels[row] !== label || weights[row] === 0) continue;
        const value = data.values[row * data.columns + j];
        if (reached < half * (1 - ROUNDING)) lower = value;
        if (reached <= half * (1 + ROUNDING)) upper = value;
        reached += weights[row];
      }
    }
    return (lower + upper) / 2;
  }
}

function sortedColumns(data: Matrix): SortedColumn[] {
  return Array.from({ length: data.columns }, (_, j) => {
    const values = columnOf(data, j);
    const { order } = sortRows({ values, rows: data.rows, columns: 1 });
    const places = new Int32Array(data.rows).fill(-1);
    let present = 0;
    for (; present < data.rows && !Number.isNaN(values[order[present]]); present++)
      places[order[present]] = present;
    return { order: order.subarray(0, present), places };
  });
}
