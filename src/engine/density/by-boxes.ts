// For straight lines in few columns, where a k-d tree rules out most pairs. Costs are squared distances.
import { pickRows, type Matrix } from "../../common/matrix";
import { within, type Passes } from "../../common/progress";
import { Groups } from "../data/groups";
import { squaredDistance } from "../distances/euclidean";
import { giveBack, type Kernels } from "../kernels/kernels";
import { loadBlocks } from "../kernels/load-rows";
import { kdTree, type KdNode } from "../refine/assigners/kd-tree";
import { Neighbourhood } from "./neighbourhood";
import type { Spanning } from "./spanning";

/** The more columns, the less a small box rules out. */
const ROWS_PER_LEAF = { least: 16, perColumn: 12 };
/** Below `least`, a distance loses its digits when it is squared. */
const ROUNDING = { share: 1e-9, least: 1e-150 };
const ROWS_PER_PASS = 128;
/** Of a box whose rows are in several groups, and of a row with no known partner. */
const NONE = -1;

export function* spanByBoxes(
  forms: Matrix,
  weights: Float64Array,
  minSamples: number,
): Passes<Spanning> {
  const { root } = kdTree(forms, ROWS_PER_LEAF.least + ROWS_PER_LEAF.perColumn * forms.columns);
  const order = root.rows;
  const boxes = new Boxes(pickRows(forms, order), root);
  const near = new Neighbourhood(
    Float64Array.from(order, (row) => weights[row]),
    minSamples,
  );
  const rims = yield* within([0, 0.5], findRims(boxes, near));
  const cores = Float64Array.from(rims, (rim, row) => boxes.cost(row, rim));
  const { from, to } = yield* within([0.5, 1], new Forest(boxes, cores).grow());
  giveBack(boxes.kernels);

  const asGiven = (row: number): number => order[row];
  const rimsAsGiven = new Int32Array(rims.length);
  rims.forEach((rim, row) => (rimsAsGiven[order[row]] = order[rim]));
  return { rims: rimsAsGiven, from: from.map(asGiven), to: to.map(asGiven) };
}

/** A k-d tree in flat arrays, over rows that lie in its order. A box's first half is the next box. */
class Boxes {
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /** 0 for a leaf. */
  readonly secondHalves: Int32Array;
  /** For each box, its lowest corner and then its highest. */
  private readonly sides: Float64Array;
  readonly kernels: Kernels;
  /** These two are views of the kernels' memory. */
  readonly foundRows: Int32Array;
  readonly foundCosts: Float64Array;

  constructor(
    readonly data: Matrix,
    root: KdNode,
  ) {
    const nodes: KdNode[] = [];
    const list = (node: KdNode): void => {
      nodes.push(node);
      node.children.forEach(list);
    };
    list(root);
    this.starts = Int32Array.from(nodes, ({ rows }) => rows.byteOffset / rows.BYTES_PER_ELEMENT);
    this.ends = this.starts.map((start, box) => start + nodes[box].rows.length);
    this.secondHalves = Int32Array.from(nodes, ({ children }) => children.at(1)?.id ?? 0);
    this.sides = new Float64Array(2 * nodes.length * data.columns);
    nodes.forEach(({ low, high }, box) => {
      this.sides.set(low, 2 * box * data.columns);
      this.sides.set(high, (2 * box + 1) * data.columns);
    });
    this.kernels = loadBlocks(data);
    const { memory, foundRows, foundCosts } = this.kernels;
    this.foundRows = new Int32Array(memory.buffer, foundRows.value, data.rows);
    this.foundCosts = new Float64Array(memory.buffer, foundCosts.value, data.rows);
  }

  cost(a: number, b: number): number {
    return squaredDistance(this.data, a, this.data, b);
  }

  /** How many of a leaf's rows cost no more than `bound`. They are then in `foundRows`. */
  findWithin(row: number, box: number, bound: number): number {
    return this.kernels.findWithin(row, this.starts[box], this.ends[box], bound);
  }

  leastCost(row: number, box: number): number {
    const { sides } = this;
    const { values, columns } = this.data;
    let sum = 0;
    for (let j = 0, at = 2 * box * columns; j < columns; j++, at++) {
      const below = sides[at] - values[row * columns + j];
      const above = values[row * columns + j] - sides[at + columns];
      // Twice whichever is above 0, with no branch to mispredict.
      const twice = below + Math.abs(below) + (above + Math.abs(above));
      sum += twice * twice;
    }
    return sum / 4;
  }

  /** A value for each box, from those of its rows. */
  fold(ofRows: ArrayLike<number>, both: (a: number, b: number) => number): Float64Array {
    const { starts, ends, secondHalves } = this;
    const folded = new Float64Array(starts.length);
    for (let box = starts.length - 1; box >= 0; box--) {
      let value = ofRows[starts[box]];
      if (secondHalves[box]) value = both(folded[box + 1], folded[secondHalves[box]]);
      else for (let row = starts[box]; row < ends[box]; row++) value = both(value, ofRows[row]);
      folded[box] = value;
    }
    return folded;
  }
}

function* findRims(boxes: Boxes, near: Neighbourhood): Passes<Int32Array> {
  const { secondHalves, foundRows, foundCosts } = boxes;
  const search = (row: number, box: number): void => {
    const second = secondHalves[box];
    if (!second) {
      for (let at = 0, found = boxes.findWithin(row, box, near.bound); at < found; at++) {
        if (foundCosts[at] < near.bound) near.add(foundRows[at], foundCosts[at]);
      }
      return;
    }
    const toFirst = boxes.leastCost(row, box + 1);
    const toSecond = boxes.leastCost(row, second);
    if (toSecond < toFirst && toSecond < near.bound) search(row, second);
    if (toFirst < near.bound) search(row, box + 1);
    if (toSecond >= toFirst && toSecond < near.bound) search(row, second);
  };
  const rims = new Int32Array(boxes.data.rows);
  for (let row = 0; row < rims.length; row++) {
    if (row > 0)
      near.clear(...rimCosts(boxes.cost(row - 1, rims[row - 1]), boxes.cost(row - 1, row)));
    search(row, 0);
    rims[row] = near.farthest;
    if (row % ROWS_PER_PASS === 0) yield row / rims.length;
  }
  return rims;
}

/** Two rows' core distances differ by no more than the rows do, give or take rounding. */
function rimCosts(ofOther: number, toOther: number): [least: number, most: number] {
  const radius = Math.sqrt(ofOther);
  const step =
    (Math.sqrt(toOther) + ROUNDING.share * radius) * (1 + ROUNDING.share) + ROUNDING.least;
  return [Math.max(radius - step, 0) ** 2, (radius + step) ** 2];
}

/** Borůvka's rounds: each group of rows takes its best edge to another, until one is left. */
class Forest {
  private readonly groupOf: Int32Array;
  private groupOfBox: Float64Array = new Float64Array();
  private readonly leastCores: Float64Array;
  /** For each row: its best edge's other end, if that is known, and what no edge of it is below. */
  private readonly partners: Int32Array;
  private readonly floors: Float64Array;
  /** For each group: the row that has its best edge so far, with that edge's height and cost. */
  private readonly exits: Int32Array;
  private readonly heights: Float64Array;
  private readonly costs: Float64Array;

  constructor(
    private readonly boxes: Boxes,
    private readonly cores: Float64Array,
  ) {
    const { length } = cores;
    this.groupOf = new Int32Array(length);
    this.leastCores = boxes.fold(cores, Math.min);
    this.partners = new Int32Array(length).fill(NONE);
    this.floors = cores.slice();
    this.exits = new Int32Array(length);
    this.heights = new Float64Array(length);
    this.costs = new Float64Array(length);
  }

  *grow(): Passes<Omit<Spanning, "rims">> {
    const { groupOf, partners, floors, exits, heights } = this;
    const { length: rows } = groupOf;
    const [groups, from, to] = [
      new Groups(rows),
      new Int32Array(rows - 1),
      new Int32Array(rows - 1),
    ];
    for (let edges = 0; edges < rows - 1;) {
      this.beginRound(groups);
      const share = 1 - Math.log(rows - edges) / Math.log(rows);
      for (let row = 0; row < rows; row++) {
        if (row % ROWS_PER_PASS === 0) yield share;
        if (partners[row] !== NONE || floors[row] > heights[groupOf[row]]) continue;
        this.search(row, 0, 0);
        floors[row] = heights[groupOf[row]];
      }
      for (let group = 0; group < rows; group++) {
        if (groupOf[group] !== group) continue;
        const [a, b] = [exits[group], partners[exits[group]]];
        if (groups.of(a) === groups.of(b)) continue;
        groups.absorb(groups.of(b), groups.of(a));
        from[edges] = a;
        to[edges++] = b;
      }
    }
    return { from, to };
  }

  /** A partner that is still in another group is still the best, and gives its row's group a bound. */
  private beginRound(groups: Groups): void {
    const { groupOf, partners } = this;
    for (let row = 0; row < groupOf.length; row++) groupOf[row] = groups.of(row);
    this.groupOfBox = this.boxes.fold(groupOf, (a, b) => (a === b ? a : NONE));
    this.heights.fill(Infinity);
    partners.forEach((partner, row) => {
      if (partner === NONE || groupOf[partner] === groupOf[row]) partners[row] = NONE;
      else this.offer(row, partner, this.boxes.cost(row, partner));
    });
  }

  private search(row: number, box: number, leastCost: number): void {
    const { boxes, groupOf, cores, heights } = this;
    const group = groupOf[row];
    const leastHeight = Math.max(leastCost, cores[row], this.leastCores[box]);
    if (this.groupOfBox[box] === group || !this.improves(group, leastHeight, leastCost)) return;
    const second = boxes.secondHalves[box];
    if (!second) {
      const { foundRows, foundCosts } = boxes;
      for (let at = 0, found = boxes.findWithin(row, box, heights[group]); at < found; at++) {
        if (groupOf[foundRows[at]] !== group) this.offer(row, foundRows[at], foundCosts[at]);
      }
      return;
    }
    const toFirst = boxes.leastCost(row, box + 1);
    const toSecond = boxes.leastCost(row, second);
    if (toSecond < toFirst) this.search(row, second, toSecond);
    this.search(row, box + 1, toFirst);
    if (toSecond >= toFirst) this.search(row, second, toSecond);
  }

  private offer(row: number, other: number, cost: number): void {
    const group = this.groupOf[row];
    const height = Math.max(cost, this.cores[row], this.cores[other]);
    if (!this.improves(group, height, cost)) return;
    this.heights[group] = height;
    this.costs[group] = cost;
    this.exits[group] = row;
    this.partners[row] = other;
  }

  private improves(group: number, height: number, cost: number): boolean {
    const best = this.heights[group];
    return height < best || (height === best && cost < this.costs[group]);
  }
}
