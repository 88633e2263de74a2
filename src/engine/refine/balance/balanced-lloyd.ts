import { copyOf, emptyMatrix, rowOf, type Matrix } from "../../../common/matrix";
import { stretch, within, type Passes } from "../../../common/progress";
import { clusterSizes, total } from "../../assignment";
import { costsAt } from "../../geometry/geometry";
import type { CentreFit } from "../../result";
import type { Space } from "../../state/space";
import { lloyd, squaredShift, type Rules } from "../lloyd";
import { byLoads } from "./by-loads";
import { bySizes } from "./by-sizes";
import { breachOf, evenCapacity, loosened, scaled, type Capacity, type Limits } from "./capacity";
import { cheapestLabels } from "./exact";
import type { Placing } from "./placing";
import { repair } from "./repair";
import { takeUpSpareRoom } from "./spare-room";
import { straysAmong } from "./strays";

/** A gain below this share of the objective is rounding. */
const LEAST_GAIN = 1e-12;
/** Loads on so few rows are packed by branch and bound. It gets more tries where it runs only once. */
const EXACT = { mostRows: 40, tries: 50_000, triesOnce: 1_000_000 };
/** Under loads, a run ends after so many steps in a row that gain less than this share on its best. */
const PATIENCE = { steps: 6, gain: 1e-4 };
/** In choosing among steps and among runs, a stray counts as this share of the objective. */
const COST_OF_STRAY = 0.02;
/** It yields after about so many values have gone into distances. */
const VALUES_PER_PASS = 500_000;
/** Progress is a guess, which reaches a half after this many steps. */
const TYPICAL_STEPS = 20;

/** Lloyd's algorithm, in which the rows take the cheapest places that the limits leave them. */
export function* balancedLloyd(
  space: Space,
  start: Matrix,
  rules: Rules,
  limits: Limits,
): Passes<CentreFit> {
  const balancer = new Balancer(space, start.rows, limits);
  let [steps, reached] = [0, 0];
  const passes = lloyd(space, start, rules, function* (centres) {
    const labels = yield* within([steps, steps + 1], balancer.assign(centres));
    steps++;
    return labels;
  });
  for (;;) {
    const { done, value } = passes.next();
    if (done) {
      const breach = breachOf(space.labels, balancer.tolerated);
      return { ...value, keepsLabels: true, breach, handicap: balancer.handicapOf(space.labels) };
    }
    reached = Math.max(reached, value ?? steps);
    yield balancer.isOneStep ? Math.min(reached, 1) : reached / (reached + TYPICAL_STEPS);
  }
}

/** Labels, and how they do at the centres of one step. */
interface Outcome {
  labels: Int32Array;
  breach: number;
  objective: number;
}

class Balancer {
  readonly tolerated: Capacity[];
  /** No centre can move. */
  readonly isOneStep: boolean;
  private readonly placing: Placing;
  /** Rows by clusters: the cost times the row's factor. Infinite where a pin rules the cluster out. */
  private readonly table: Matrix;
  /** For each row, what turns its entry in the table into its part of the objective. */
  private readonly stakes: Float64Array;
  private last?: { centres: Matrix; labels: Int32Array };
  /** Of the steps so far: by the objective alone, and with the handicap for strays. */
  private lowest?: Outcome;
  private best?: Outcome;
  private idleSteps = 0;

  constructor(
    private readonly space: Space,
    private readonly k: number,
    private readonly limits: Limits,
  ) {
    const { weights, data, anchors } = space;
    this.tolerated = toleratedUnder(limits);
    this.isOneStep = anchors?.fixed.length === k;
    this.placing = limits.loads
      ? byLoads(limits.loads, limits.slack, limits.sizes)
      : bySizes(limits.sizes, weights);
    this.table = emptyMatrix(data.rows, k);
    this.stakes = limits.loads ? weights : limits.sizes.amounts;
  }

  *assign(centres: Matrix): Passes<Int32Array> {
    const { last } = this;
    if (last && squaredShift(last.centres, centres) === 0) return last.labels;
    yield* within([0, 0.1], this.tabulate(centres));
    const labels = yield* within([0.1, 1], this.wanders ? this.wander() : this.descend());
    this.last = { centres: copyOf(centres), labels };
    return labels;
  }

  handicapOf(labels: Int32Array): number {
    const { limits, space } = this;
    if (!limits.loads || !limits.isMap || !this.wanders) return 1;
    return (
      1 + COST_OF_STRAY * straysAmong(space.data, labels, space.centres, space.geometry).length
    );
  }

  /** Pins amend a result that the user has seen, and so should change no more than they must. */
  private get wanders(): boolean {
    return !!this.limits.loads && this.table.rows > EXACT.mostRows && !this.space.anchors?.pins;
  }

  /** It keeps the labels that it gave last unless it finds better ones, so that the run must end. */
  private *descend(): Passes<Int32Array> {
    const [found, last] = [yield* this.placed(), this.last?.labels];
    const isNew = !last || isBetter(this.outcomeOf(found), this.outcomeOf(last), LEAST_GAIN);
    const labels = isNew ? found : last;
    return (yield* within([1, 1], this.packedExactly(labels))) ?? labels;
  }

  /**
   * Borders that hold together are not the cheapest, so a step can raise the objective on the way to
   * a lower one. It goes on until that has stopped falling, and then gives the best labels for good.
   */
  private *wander(): Passes<Int32Array> {
    if (this.last && this.idleSteps < PATIENCE.steps) {
      const [{ best, lowest }, latest] = [this, this.outcomeOf(this.last.labels)];
      this.idleSteps = !lowest || isBetter(latest, lowest, PATIENCE.gain) ? 0 : this.idleSteps + 1;
      if (!lowest || isBetter(latest, lowest, LEAST_GAIN)) this.lowest = latest;
      const judged = { ...latest, objective: latest.objective * this.handicapOf(latest.labels) };
      if (!best || isBetter(judged, best, LEAST_GAIN)) this.best = judged;
    }
    if (this.best && this.idleSteps >= PATIENCE.steps) return this.best.labels;
    const labels = yield* this.placed();
    if (!this.best || labels.some((label, row) => label !== this.last?.labels[row])) return labels;
    this.idleSteps = PATIENCE.steps;
    return this.best.labels;
  }

  private *placed(): Passes<Int32Array> {
    const { placing, tolerated } = this;
    const { labels: found, charge } = yield* within([0, 0.9], placing.place(this.table));
    this.fillEmptyClusters(found);
    for (const [at, reach] of placing.reaches.entries()) {
      if (breachOf(found, tolerated) === 0) break;
      const repairing = repair(found, tolerated, charge, reach);
      yield* within([0.9, 1], within(stretch(at, placing.reaches.length), repairing));
    }
    const { loads, sizes } = this.limits;
    if (loads) takeUpSpareRoom(found, sizes ? [loads, sizes] : [loads], this.table);
    return found;
  }

  private *tabulate(centres: Matrix): Passes<void> {
    const { data, geometry, anchors } = this.space;
    const [{ k, table }, { factors }] = [this, this.placing];
    const costAt = costsAt(geometry, data, centres);
    const rowsPerPass = Math.ceil(VALUES_PER_PASS / (k * data.columns * geometry.slowness));
    const fill = (from: number, to: number): void => {
      const { values } = table;
      for (let row = from; row < to; row++) {
        const pin = anchors?.pins?.[row] ?? -1;
        if (pin >= 0) rowOf(table, row).fill(Infinity)[pin] = factors[row] * costAt(row, pin);
        else for (let to = 0; to < k; to++) values[row * k + to] = factors[row] * costAt(row, to);
      }
    };
    for (let row = 0; row < data.rows; row += rowsPerPass) {
      fill(row, Math.min(row + rowsPerPass, data.rows));
      yield row / data.rows;
    }
  }

  private costOf(row: number, label: number): number {
    return this.table.values[row * this.k + label] * this.stakes[row];
  }

  private outcomeOf(labels: Int32Array): Outcome {
    const objective = labels.reduce((sum, label, row) => sum + this.costOf(row, label), 0);
    return { labels, breach: breachOf(labels, this.tolerated), objective };
  }

  /** Each whose centre is free takes the dearest row that is not pinned, of a cluster that can spare one. */
  private fillEmptyClusters(labels: Int32Array): void {
    const sizes = clusterSizes(labels, this.k);
    const { fixed = [], pins } = this.space.anchors ?? {};
    const worth = (row: number): number =>
      sizes[labels[row]] > 1 && (pins?.[row] ?? -1) < 0 ? this.costOf(row, labels[row]) : -1;
    for (let empty = 0; empty < this.k; empty++) {
      if (sizes[empty] > 0 || fixed.includes(empty)) continue;
      let [dearest, highest] = [-1, -1];
      for (let row = 0; row < labels.length; row++) {
        if (worth(row) > highest) highest = worth((dearest = row));
      }
      if (dearest < 0) return;
      sizes[labels[dearest]]--;
      sizes[(labels[dearest] = empty)]++;
    }
  }

  /** Undefined where it is not tried, or finds nothing better. */
  private *packedExactly(labels: Int32Array): Passes<Int32Array | undefined> {
    const { k, table, tolerated } = this;
    if (!this.limits.loads || table.rows > EXACT.mostRows) return undefined;
    const values = table.values.map((_, at) => this.costOf(Math.floor(at / k), at % k));
    const occupied = evenCapacity(new Float64Array(table.rows).fill(1), k, 1, table.rows);
    for (const label of this.space.anchors?.fixed ?? []) occupied.least[label] = 0;
    const { breach, objective } = this.outcomeOf(labels);
    const toBeat = breach > 0 ? Infinity : objective * (1 - LEAST_GAIN);
    const tries = this.isOneStep ? EXACT.triesOnce : EXACT.tries;
    return yield* cheapestLabels({ ...table, values }, tolerated, occupied, toBeat, tries);
  }
}

/** Keeping to the limits comes first. Then the objective must fall by more than this share. */
function isBetter(one: Outcome, other: Outcome, gain: number): boolean {
  return (one.breach - other.breach || one.objective - other.objective * (1 - gain)) < 0;
}

/** The loads come first. A row too many then counts as the whole load, so that sizes never give way. */
function toleratedUnder(limits: Limits): Capacity[] {
  if (!limits.loads) return [limits.sizes];
  const { loads, slack, sizes } = limits;
  const tolerated = loosened(loads, slack);
  return sizes ? [tolerated, scaled(sizes, Math.ceil(total(loads.amounts)))] : [tolerated];
}
