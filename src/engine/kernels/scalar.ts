import type { Matrix } from "../../common/matrix";
import type { FindNearest } from "../assignment";

export function squaredDistance(a: Matrix, rowA: number, b: Matrix, rowB: number): number {
  const { columns } = a;
  let sum = 0;
  for (let j = 0; j < columns; j++) {
    const gap = a.values[rowA * columns + j] - b.values[rowB * columns + j];
    sum += gap * gap;
  }
  return sum;
}

/** The kernel for web views without SIMD, or without WebAssembly at all. */
export function scalarNearest(data: Matrix): FindNearest {
  return nearestBy(squaredDistance, data);
}

export function nearestBy(costOf: typeof squaredDistance, data: Matrix): FindNearest {
  return (centres, { labels, costs }) => {
    for (let row = 0; row < data.rows; row++) {
      let bestLabel = 0;
      let bestCost = Infinity;
      for (let label = 0; label < centres.rows; label++) {
        const cost = costOf(data, row, centres, label);
        if (cost < bestCost) {
          bestLabel = label;
          bestCost = cost;
        }
      }
      labels[row] = bestLabel;
      costs[row] = bestCost;
    }
  };
}
