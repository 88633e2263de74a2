// A few of the fitted rows, such that the nearest of them tells a row's cluster.
import { indexes, pickRows, toRows, type Matrix } from "../../common/matrix";
import { within, type Passes } from "../../common/progress";
import { membersOf, total } from "../assignment";
import type { MeasuredRows } from "../cluster-points";
import { squaredDistance } from "../distances/euclidean";
import { NOISE } from "../labelling";
import type { Landmarks } from "../new-rows/landmarks";
import type { DensityCut } from "./cut";
import { isStraight } from "./density-tree";

/** A model lives in a workbook's settings and in cells. This keeps the rule to about 120 kB. */
const MOST = { landmarks: 1_000, numbers: 6_000 };
/** An even spread is done once every member is within this share of its cluster's reach of a landmark. */
const SPACING = 0.5;
/** As shares: of the rows, which is not worth a second try; and of a cluster, which is its heart. */
const FEW_MISPLACED = 0.01;
const HEART = 0.1;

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

/** `cores` are the rows' core distances. */
export function* chooseLandmarks(
  rows: MeasuredRows,
  cut: DensityCut,
  cores: Float64Array,
): Passes<Landmarks> {
  const most = Math.min(MOST.landmarks, Math.ceil(MOST.numbers / (rows.data.columns + 2)));
  const members = membersOf(cut.labels, cut.reaches.length);
  for (const own of members) own.sort((a, b) => cores[a] - cores[b]);

  const outlined = yield* within([0, 0.7], outlining(new CellMap(rows, cut), members, most));
  if (outlined.misplaced < FEW_MISPLACED) return outlined;
  const central = yield* within([0.7, 1], fromTheCentres(new CellMap(rows, cut), members, most));
  return central.misplaced < outlined.misplaced ? central : outlined;
}

/** Spread evenly (Gonzalez, 1985), and then added wherever a row would be misplaced (Hart, 1968). */
function* outlining(map: CellMap, densestFirst: number[][], most: number): Passes<Landmarks> {
  const { cells } = map;
  const worstBy = (fault: "looseness" | "misplaced"): Cell =>
    cells.reduce((worst, cell) => (cell[fault] > worst[fault] ? cell : worst));
  for (const [densest] of densestFirst) {
    map.add(densest);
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
  return map.finish();
}

/** In many columns a border is too large to outline, and the distance from a cluster's heart tells more. */
function* fromTheCentres(map: CellMap, densestFirst: number[][], most: number): Passes<Landmarks> {
  const spare = Math.max(most - densestFirst.length, 0) / densestFirst.flat().length;
  const hearts = densestFirst.flatMap((own) =>
    own.slice(0, 1 + Math.floor(Math.min(spare, HEART) * own.length)),
  );
  for (const row of hearts) {
    map.add(row);
    yield map.cells.length / hearts.length;
  }
  return map.finish();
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

  finish(): Landmarks {
    const [{ cells }, { data, weights }] = [this, this.measured];
    for (const cell of cells) if (cell.misplaced > 0) this.shorten(cell);
    const landmarks = cells.map(({ landmark }) => landmark);
    return {
      kind: "landmarks",
      rows: toRows(pickRows(data, landmarks)),
      clusters: landmarks.map((row) => this.cut.labels[row]),
      reaches: cells.map(({ reach }) => reach),
      misplaced: total(Float64Array.from(cells, ({ misplaced }) => misplaced)) / total(weights),
    };
  }

  /** To the reach that misplaces least. */
  private shorten(cell: Cell): void {
    const [{ distances }, { labels }, { weights }] = [this, this.cut, this.measured];
    const own = labels[cell.landmark];
    if (own === NOISE) return;
    const reached = cell.rows.filter((row) => distances[row] <= cell.reach);
    reached.sort((a, b) => distances[b] - distances[a]);
    let { misplaced } = cell;
    for (let at = 0; at + 1 < reached.length; at++) {
      const [row, reach] = [reached[at], distances[reached[at + 1]]];
      misplaced += weights[row] * (Number(labels[row] === own) - Number(labels[row] === NOISE));
      if (reach < distances[row] && misplaced < cell.misplaced)
        Object.assign(cell, { reach, misplaced: Math.max(misplaced, 0) });
    }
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
