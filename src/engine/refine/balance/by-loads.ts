// Each row goes to its nearest centre, after one offset for each cluster: a power diagram, whose
// cells are convex (Aurenhammer, Hoffmann and Aronov, 1998). The offsets are the prices of a flow in
// which every unit of load pays its row's cost. If a row paid that only once, whatever its load,
// the heavy rows would be the cheapest to send far away.
import { emptyMatrix, rowOf, type Matrix } from "../../../common/matrix";
import { stretch, within, type Passes } from "../../../common/progress";
import { clusterTotals, membersOf, total } from "../../assignment";
import { breachOf, excessOf, loosened, shortfallOf, type Capacity } from "./capacity";
import type { Placement, Placing } from "./placing";
import { Transport } from "./transport";

/** A split row is too heavy to leave to the repair from this share of an average cluster's load. */
const HEAVY = 0.01;
const MOST_ROUNDS = { settling: 4, narrowing: 12, mixing: 40 };

export function byLoads(loads: Capacity, slack: number, sizes?: Capacity): Placing {
  const placer = new LoadPlacer(loads, slack);
  return {
    factors: new Float64Array(loads.amounts.length).fill(1),
    reaches: [6, 48],
    place: (table) => (sizes ? placer.placeWithin(table, sizes) : placer.place(table)),
  };
}

class LoadPlacer {
  private readonly k: number;
  private readonly transport: Transport;
  /** For tables that are made from the one given. */
  private readonly scratch: Matrix;
  private mixed?: { ofLoads: Transport; ofSizes: Transport };

  constructor(
    private readonly loads: Capacity,
    private readonly slack: number,
  ) {
    this.k = loads.most.length;
    this.transport = new Transport(loads.amounts.length, this.k);
    this.scratch = emptyMatrix(loads.amounts.length, this.k);
  }

  /** A heavy row that is split is kept where most of it went, and the borders move to make up for it. */
  *place(table: Matrix, aim = this.loads): Passes<Placement> {
    const { k, transport, scratch, slack } = this;
    const { amounts } = aim;
    const heavy = (HEAVY * total(amounts)) / k;
    const [tolerated, settled] = [loosened(aim, slack), new Float64Array(k)];
    let labels = yield* within([0, 0.6], transport.solve(table, aim));
    for (let round = 0; round < MOST_ROUNDS.settling; round++) {
      if (breachOf(labels, [tolerated]) === 0) break;
      if (round === 0) scratch.values.set(table.values);
      let hasChanged = false;
      labels.forEach((label, row) => {
        if (amounts[row] < heavy || !transport.splits(row, label)) return;
        if (excessOf(settled[label] + amounts[row], label, tolerated) > 0) return;
        settled[label] += amounts[row];
        rowOf(scratch, row).fill(Infinity)[label] = 0;
        hasChanged = true;
      });
      if (!hasChanged) break;
      const solving = transport.solve(scratch, loosened(aim, slack / 2));
      labels = yield* within([0.6, 1], within(stretch(round, MOST_ROUNDS.settling), solving));
    }
    return {
      labels,
      charge: (row, label) => table.values[row * k + label] + transport.prices[label],
    };
  }

  /** A cluster with too many rows is allowed less load, and one with too few must take more. */
  *placeWithin(table: Matrix, sizes: Capacity): Passes<Placement> {
    let aim: Capacity | undefined = this.loads;
    for (let round = 0; aim && round < MOST_ROUNDS.narrowing; round++) {
      const placing = within(stretch(round, MOST_ROUNDS.narrowing), this.place(table, aim));
      const placement: Placement = yield* within([0, 0.5], placing);
      const { labels } = placement;
      if (breachOf(labels, [loosened(sizes, round < 3 ? 0 : 1)]) === 0) return placement;
      aim = narrowed(aim, sizes, placement);
    }
    return yield* within([0.5, 1], this.mix(table, sizes));
  }

  /**
   * Where no single offset meets both limits, light and heavy rows need borders of their own. The
   * prices of load and of rows are found in turn, each flow paying the other's. A row's cost counts
   * by its load plus the mean load, so that neither the lightest nor the heaviest are cheap to send far.
   */
  private *mix({ values, rows }: Matrix, sizes: Capacity): Passes<Placement> {
    const { k, loads, scratch, slack } = this;
    const { ofLoads, ofSizes } = (this.mixed ??= {
      ofLoads: new Transport(rows, k),
      ofSizes: new Transport(rows, k),
    });
    const mean = total(loads.amounts) / total(sizes.amounts);
    const stakes = loads.amounts.map((load, row) => load + mean * sizes.amounts[row]);
    const solve = (
      own: Transport,
      capacity: Capacity,
      other: Transport,
      paid: Capacity,
    ): Passes<Int32Array> => {
      for (let row = 0, at = 0; row < rows; row++) {
        const amount = capacity.amounts[row] || 1;
        for (let label = 0; label < k; label++, at++) {
          scratch.values[at] =
            (stakes[row] * values[at] + paid.amounts[row] * other.premiumOf(label)) / amount;
        }
      }
      return own.solve(scratch, capacity);
    };
    const nearEnough = loosened(loads, Math.max(slack, (HEAVY * total(loads.amounts)) / k));
    for (let round = 0; ; round++) {
      const [from, to] = stretch(round, MOST_ROUNDS.mixing);
      yield* within([from, from], solve(ofLoads, loads, ofSizes, sizes));
      yield from;
      const labels = yield* within([from, to], solve(ofSizes, sizes, ofLoads, loads));
      yield to;
      if (round + 1 < MOST_ROUNDS.mixing && breachOf(labels, [nearEnough]) > 0) continue;
      const charge = (row: number, label: number): number =>
        values[row * k + label] +
        (loads.amounts[row] * ofLoads.premiumOf(label) +
          sizes.amounts[row] * ofSizes.premiumOf(label)) /
          stakes[row];
      return { labels, charge };
    }
  }
}

/** Limits on the loads under which the sizes should hold. Undefined if they cannot take the whole load. */
function narrowed(
  aim: Capacity,
  sizes: Capacity,
  { labels, charge }: Placement,
): Capacity | undefined {
  const [{ amounts }, least, most, k] = [aim, aim.least.slice(), aim.most.slice(), aim.most.length];
  const [held, counts] = [amounts, sizes.amounts].map((each) => clusterTotals(labels, each, k));
  /** The load of the rows that would be the first to cross a border, up to so many. */
  const loadOfFirst = (rows: number[], riseOf: (row: number) => number, count: number): number => {
    const queue = rows
      .map((row) => ({ row, rise: riseOf(row) }))
      .filter(({ rise }) => rise < Infinity);
    let load = 0;
    for (const { row } of queue.sort((a, b) => a.rise - b.rise)) {
      if (count <= 0) break;
      count -= sizes.amounts[row];
      load += amounts[row];
    }
    return load;
  };
  membersOf(labels, k).forEach((members, label) => {
    const excess = excessOf(counts[label], label, sizes);
    const shortfall = shortfallOf(counts[label], label, sizes);
    const riseOnLeaving = (row: number): number => {
      let lowest = Infinity;
      for (let to = 0; to < k; to++) if (to !== label) lowest = Math.min(lowest, charge(row, to));
      return lowest - charge(row, label);
    };
    const riseOnJoining = (row: number): number =>
      labels[row] === label ? Infinity : charge(row, label) - charge(row, labels[row]);
    if (excess > 0) most[label] = held[label] - loadOfFirst(members, riseOnLeaving, excess);
    if (shortfall > 0)
      least[label] = held[label] + loadOfFirst([...labels.keys()], riseOnJoining, shortfall);
  });
  const all = total(amounts);
  const isPossible =
    total(least) <= all && all <= total(most) && least.every((one, label) => one <= most[label]);
  return isPossible ? { amounts, least, most } : undefined;
}
