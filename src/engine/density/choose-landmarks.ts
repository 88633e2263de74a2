// A few of the fitted rows, such that the nearest of them tells a row's cluster. They are first spread
// evenly (Gonzalez, 1985), and then added wherever a fitted row would be misplaced (Hart, 1968).
import { indexes, pickRows, toRows, type Matrix } from "../../common/matrix";
import type { Passes } from "../../common/progress";
import { total } from "../assignment";
import type { MeasuredRows } from "../cluster-points";
import { squaredDistance } from "../distances/euclidean";
import { NOISE } from "../labelling";
import type { Landmarks } from "../new-rows/landmarks";
import type { DensityCut } from "./cut";
import { isStraight } from "./density-tree";

/** A model lives in a workbook's settings and in cells. This keeps the rule to about 100 kB. */
const MOST = { landmarks: 1_000, numbers: 6_000 };
/** An even spread is done once every member is within this share of its cluster's reach of a landmark. */
const SPACING = 0.5;

/** A landmark, with the rows that are nearest to it. */
interface Cell {
  landmark: number;
  rows: Int32Array;
  reach: number;
  /** The greatest of its rows' `squares`. */
  extent: number;
  /** The member of a cluster that is farthest for its cluster's reach, and by what share of it. */
  loosest: number;
  looseness: number;
  /** The weight of the rows that it would misplace. */
  misplaced: number;
}

export function* chooseLandmarks(rows: MeasuredRows, cut: DensityCut): Passes<Landmarks> {
  const { data, weights } = rows;
  const most = Math.min(MOST.landmarks, Math.ceil(MOST.numbers / (data.columns + 2)));
  const map = new CellMap(rows, cut);
  const { cells } = map;
  const worstBy = (fault: "looseness" | "misplaced"): Cell =>
    cells.reduce((worst, cell) => (cell[fault] > worst[fault] ? cell : worst));

  for (const label of cut.reaches.keys()) {
    map.add(cut.labels.indexOf(label));
    yield Math.min(cells.length / most, 1);
  }
  while (cells.length < most / 2 && worstBy("looseness").looseness > SPACING) {
    map.add(worstBy("looseness").loosest);
    yield cells.length / most;
  }
  while (cells.length < most && worstBy("misplaced").misplaced > 0) {
    map.add(map.middleOfMisplaced(worstBy("misplaced")));
    yield cells.length / most;
  }
  const landmarks = cells.map(({ landmark }) => landmark);
  return {
    kind: "landmarks",
    rows: toRows(pickRows(data, landmarks)),
    clusters: landmarks.map((row) => cut.labels[row]),
    reaches: cells.map(({ reach }) => reach),
    misplaced: total(Float64Array.from(cells, ({ misplaced }) => misplaced)) / total(weights),
  };
}

class CellMap {
  readonly cells: Cell[] = [];
  private readonly forms: Matrix;
  /** From each row to its landmark: the distance, and the squared straight line. */
  private readonly distances: Float64Array;
  private readonly squares: Float64Array;

  constructor(
    private readonly measured: MeasuredRows,
    private readonly cut: DensityCut,
  ) {
    this.forms = measured.geometry.formOf(measured.data);
    this.distances = new Float64Array(this.forms.rows).fill(Infinity);
    this.squares = this.distances.slice();
  }

  add(landmark: number): void {
    const { cells, forms, distances, squares } = this;
    const { between } = this.measured.geometry;
    const canSkip = isStraight(this.measured);
    const taken: number[] = [];
    const contest = (rows: Int32Array, apart: number): Int32Array => {
      let left = 0;
      for (let at = 0; at < rows.length; at++) {
        const row = rows[at];
        const distance = apart > 4 * squares[row] ? Infinity : between(forms, row, landmark);
        if (distance >= distances[row]) {
          rows[left++] = row;
          continue;
        }
        distances[row] = distance;
        squares[row] = squaredDistance(forms, row, forms, landmark);
        taken.push(row);
      }
      return rows.subarray(0, left);
    };
    if (cells.length === 0) contest(indexes(forms.rows), 0);
    cells.forEach((cell, at) => {
      // No row leaves a landmark for one that is more than twice as far from it as the row is.
      const apart = canSkip ? squaredDistance(forms, cell.landmark, forms, landmark) : 0;
      if (apart > 4 * cell.extent) return;
      const left = contest(cell.rows, apart);
      if (left.length < cell.rows.length) cells[at] = this.cellOf(cell.landmark, left);
    });
    cells.push(this.cellOf(landmark, Int32Array.from(taken)));
  }

  /** It is likelier than the nearest or the farthest to put the others right as well. */
  middleOfMisplaced(cell: Cell): number {
    const { distances } = this;
    const rows = cell.rows.filter((row) => this.isMisplaced(row, cell));
    return rows.sort((a, b) => distances[a] - distances[b])[rows.length >> 1];
  }

  private cellOf(landmark: number, rows: Int32Array): Cell {
    const { distances, squares } = this;
    const { labels, reaches } = this.cut;
    const own = labels[landmark];
    const reach = own === NOISE ? 0 : reaches[own];
    const cell = {
      landmark,
      rows,
      reach,
      extent: 0,
      loosest: landmark,
      looseness: 0,
      misplaced: 0,
    };
    for (const row of rows) {
      cell.extent = Math.max(cell.extent, squares[row]);
      if (labels[row] === NOISE) continue;
      if (labels[row] === own) cell.reach = Math.max(cell.reach, distances[row]);
      const looseness = distances[row] / reaches[labels[row]];
      if (looseness <= cell.looseness) continue;
      cell.loosest = row;
      cell.looseness = looseness;
    }
    for (const row of rows) {
      if (this.isMisplaced(row, cell)) cell.misplaced += this.measured.weights[row];
    }
    return cell;
  }

  private isMisplaced(row: number, { landmark, reach }: Cell): boolean {
    const { labels } = this.cut;
    return labels[row] !== (this.distances[row] <= reach ? labels[landmark] : NOISE);
  }
}
