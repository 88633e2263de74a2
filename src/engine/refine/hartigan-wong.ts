// Algorithm AS 136 (Hartigan and Wong, 1979), which is R's kmeans. Its result depends on the order
// in which the rows are visited, and on which second choices it looks at, so both are kept to.
import { copyOf, indexes, type Matrix } from "../../common/matrix";
import type { Passes } from "../../common/progress";
import { NearestTwo } from "../assignment";
import { pull } from "../data/means";
import { squaredDistance } from "../distances/euclidean";
import type { CentreFit } from "../result";
import type { Space } from "../state/space";
import { lloyd, type Rules } from "./lloyd";

const MOST_QUICK_PASSES = 50;
/** A gain below this share of the saving may be rounding, and could be made for ever. */
const LEAST_GAIN = 1e-12;
/** A row that is nearly all of its cluster's weight leaves too few digits to judge a move by. */
const LEAST_REST = 1e-5;

export function* hartiganWong(
  space: Space,
  start: Matrix,
  rules: Rules,
  order = indexes(space.data.rows),
): Passes<CentreFit> {
  const onlyAssigning = { ...rules, maxIterations: 0 };
  yield* lloyd(space, start, onlyAssigning);
  const transfers = new Transfers(space, order);
  let [iterations, converged] = [0, space.centres.rows === 1];
  while (!converged && iterations < rules.maxIterations) {
    iterations++;
    transfers.takeMeans();
    // With two clusters the second choice is the only one, so the quick passes leave nothing to do.
    converged =
      transfers.optimalPass() || ((yield* transfers.quickPasses()) && space.centres.rows === 2);
    yield;
  }
  const fit = yield* lloyd(space, transfers.takeMeans(), onlyAssigning);
  return { ...fit, iterations: Math.max(iterations, 1), converged, isSettled: converged };
}

class Transfers {
  private readonly labels: Int32Array;
  private readonly seconds: Int32Array;
  private centres: Matrix;
  private totals: Float64Array = new Float64Array();
  /** For each cluster, the step of the optimal pass up to which it counts as lately changed. */
  private readonly liveUntil: Float64Array;
  /** How many steps of the optimal passes have moved nothing. */
  private calm = 0;

  constructor(
    private readonly space: Space,
    private readonly order: Int32Array,
  ) {
    const { data, centres, labels } = space;
    const nearest = new NearestTwo();
    const costAt = (row: number, label: number): number =>
      squaredDistance(data, row, centres, label);
    this.labels = labels.slice();
    this.seconds = labels.map((_, row) => nearest.among(centres.rows, costAt, row).secondLabel);
    this.centres = centres;
    this.liveUntil = new Float64Array(centres.rows).fill(order.length);
  }

  /** Anew, since centres that follow their rows gather rounding. */
  takeMeans(): Matrix {
    this.space.adopt(this.labels);
    this.space.recentre();
    this.totals = this.space.totals.slice();
    return (this.centres = copyOf(this.space.centres));
  }

  /** Offers each row every cluster that may have become better. Says whether the run is over. */
  optimalPass(): boolean {
    const { order, labels, seconds, liveUntil } = this;
    for (let step = 0; step < order.length; step++) {
      const row = order[step];
      const own = labels[row];
      this.calm++;
      if (this.canLeave(row)) {
        let price = this.priceOfJoining(row, seconds[row]);
        for (let label = 0; label < liveUntil.length; label++) {
          if (label === own || (step >= liveUntil[own] && step >= liveUntil[label])) continue;
          const offer = this.priceOfJoining(row, label);
          if (offer >= price) continue;
          price = offer;
          seconds[row] = label;
        }
        if (this.moveIfCheaper(row, price)) {
          liveUntil[own] = liveUntil[labels[row]] = order.length + step;
        }
      }
      if (this.calm === order.length) return true;
    }
    liveUntil.set(liveUntil.map((until) => until - order.length));
    return false;
  }

  /** Offers each row its second choice, until all stay. Says whether it came to that. */
  *quickPasses(): Passes<boolean> {
    const { order, labels, seconds, liveUntil } = this;
    for (let pass = 0, stayed = 0; pass < MOST_QUICK_PASSES; pass++) {
      for (const row of order) {
        stayed++;
        if (this.canLeave(row) && this.moveIfCheaper(row, this.priceOfJoining(row, seconds[row]))) {
          liveUntil[labels[row]] = liveUntil[seconds[row]] = order.length;
          stayed = 0;
        }
        if (stayed === order.length) return true;
      }
      yield;
    }
    return false;
  }

  private canLeave(row: number): boolean {
    const weight = this.space.weights[row];
    return this.totals[this.labels[row]] - weight > LEAST_REST * weight;
  }

  private priceOfJoining(row: number, label: number, sign = 1): number {
    const { data, weights } = this.space;
    const weight = this.totals[label];
    return (
      squaredDistance(data, row, this.centres, label) * (weight / (weight + sign * weights[row]))
    );
  }

  /** To its second choice, and the cluster that it leaves becomes that. */
  private moveIfCheaper(row: number, price: number): boolean {
    const { labels, seconds } = this;
    const [own, second] = [labels[row], seconds[row]];
    if (!(price < this.priceOfJoining(row, own, -1) * (1 - LEAST_GAIN))) return false;
    this.follow(own, row, -this.space.weights[row]);
    this.follow(second, row, this.space.weights[row]);
    [labels[row], seconds[row]] = [second, own];
    this.calm = 0;
    return true;
  }

  private follow(label: number, row: number, weight: number): void {
    pull(this.centres, label, this.space.data, row, weight / (this.totals[label] += weight));
  }
}
