// The cheapest way to share the rows' amounts out between clusters that each take only so much. It
// is a min-cost flow, solved by successive shortest paths between the clusters (Tokuyama and Nakano,
// 1995). Whole amounts of 1 are never split; of others, a few rows may be.
import type { Matrix } from "../../../common/matrix";
import { stretch, within, type Passes } from "../../../common/progress";
import { membersOf, total } from "../../assignment";
import { auction, auctionSteps } from "./auction";
import type { Capacity } from "./capacity";
import { Exits } from "./exits";

/** Of an average cluster's amount. */
const ROUNDING = 1e-11;
/** It yields after trying about so many hops. */
const HOPS_PER_PASS = 500_000;
/** In rows to be moved, for each cluster. */
const AUCTION = { from: 0.5, downTo: 0.33 };

/**
 * Every row is where its cost per amount, plus the cluster's price, is lowest. Each cluster passes a
 * quota on to a sink, and a price above or below the sink's pins that quota to its limit. Surpluses
 * move along the cheapest paths, and raise the prices behind them, until there are none.
 */
export class Transport {
  /** For each cluster and then the sink. They are kept, since the next costs will be much the same. */
  readonly prices: Float64Array;
  /** Rows by clusters. */
  private readonly flows: Float64Array;
  private readonly quotas: Float64Array;
  private readonly surpluses: Float64Array;
  /** These three are for the search of a path. */
  private readonly lengths: Float64Array;
  private readonly cameFrom: Int32Array;
  private readonly isDone: Uint8Array;
  private costs!: Matrix;
  private capacity!: Capacity;
  private negligible = 0;
  private hops = 0;
  private members: number[][] = [];
  /** From each cluster. Made when first needed. */
  private exits: (Exits | undefined)[] = [];

  constructor(
    rows: number,
    private readonly k: number,
  ) {
    this.prices = new Float64Array(k + 1);
    this.flows = new Float64Array(rows * k);
    this.quotas = new Float64Array(k);
    this.surpluses = new Float64Array(k + 1);
    this.lengths = new Float64Array(k + 1);
    this.cameFrom = new Int32Array(k + 1);
    this.isDone = new Uint8Array(k + 1);
  }

  /**
   * `costs` is per amount, for each row at each cluster, and infinite where the row may not go.
   * Gives where most of each row goes.
   */
  *solve(costs: Matrix, capacity: Capacity): Passes<Int32Array> {
    const { k, surpluses, flows } = this;
    const all = total(capacity.amounts);
    this.costs = costs;
    this.capacity = { ...capacity, most: capacity.most.map((most) => Math.min(most, all)) };
    this.negligible = (ROUNDING * all) / k;
    this.exits = new Array<undefined>(k).fill(undefined);
    const unplaced = (): number => total(surpluses.map((surplus) => Math.max(surplus, 0)));
    let labels = this.placeAtPrices();
    const isFar = unplaced() > AUCTION.from * k;
    const steps = isFar ? auctionSteps(costs, this.capacity) : [];
    const bidding = steps.length > 0 ? 0.5 : 0;
    for (const [at, step] of steps.entries()) {
      const bids = auction(costs, this.capacity, this.prices, step);
      yield* within([0, bidding], within(stretch(at, steps.length), bids));
      labels = this.placeAtPrices();
      if (unplaced() <= AUCTION.downTo * k) break;
    }
    this.members = membersOf(labels, k);
    const atFirst = unplaced();
    for (let source = 0; source <= k; source++) {
      while (surpluses[source] > this.negligible && this.relieve(source)) {
        if (this.hops < HOPS_PER_PASS) continue;
        this.hops = 0;
        yield 1 - ((1 - bidding) * unplaced()) / atFirst;
      }
    }
    this.members.forEach((rows, label) => {
      for (const row of rows) {
        // A row that takes up nothing has no flow, so it follows the prices as they have ended.
        if (capacity.amounts[row] === 0) labels[row] = this.bestOffer(costs.values, row);
        else if (flows[row * k + label] > flows[row * k + labels[row]]) labels[row] = label;
      }
    });
    return labels;
  }

  /** Whether the last solution has only a part of the row in this cluster. */
  splits(row: number, label: number): boolean {
    return this.flows[row * this.k + label] < this.capacity.amounts[row] - this.negligible;
  }

  /** Above 0 where the cluster is at its most, and below where it is at its least. */
  premiumOf(label: number): number {
    return this.prices[label] - this.prices[this.k];
  }

  private placeAtPrices(): Int32Array {
    const { k, prices, flows, quotas, surpluses } = this;
    const [{ values }, { amounts, least, most }] = [this.costs, this.capacity];
    flows.fill(0);
    surpluses.fill(0);
    const labels = new Int32Array(amounts.length).map((_, row) => {
      const best = this.bestOffer(values, row);
      flows[row * k + best] = amounts[row];
      surpluses[best] += amounts[row];
      return best;
    });

    surpluses[k] = -total(surpluses);
    for (let label = 0; label < k; label++) {
      const side = 1 + Math.sign(prices[label] - prices[k]);
      const wanted = [least[label], surpluses[label], most[label]][side];
      quotas[label] = Math.min(Math.max(wanted, least[label]), most[label]);
      surpluses[label] -= quotas[label];
      surpluses[k] += quotas[label];
    }
    return labels;
  }

  private bestOffer(costs: Float64Array, row: number): number {
    const { k, prices } = this;
    let [best, lowest] = [0, Infinity];
    for (let label = 0; label < k; label++) {
      const offer = costs[row * k + label] + prices[label];
      if (offer >= lowest) continue;
      best = label;
      lowest = offer;
    }
    return best;
  }

  /** Moves as much as one path takes. False if there is nowhere to move it to. */
  private relieve(source: number): boolean {
    const path = this.cheapestPath(source);
    if (!path) return false;
    const { k, surpluses } = this;
    const target = path[path.length - 1];
    const hops = path.slice(1).map((to, at) => {
      const from = path[at];
      return { from, to, row: from < k && to < k ? this.exitsFrom(from).rows[to] : undefined };
    });
    const amount = Math.min(
      surpluses[source],
      -surpluses[target],
      ...hops.map(({ from, to, row }) =>
        row === undefined ? this.room(from, to) : this.flows[row * k + from],
      ),
    );
    for (const { from, to, row } of hops) {
      if (row !== undefined) this.shift(row, from, to, amount);
      else if (to === k) this.quotas[from] += amount;
      else this.quotas[to] -= amount;
    }
    surpluses[source] -= amount;
    surpluses[target] += amount;
    return true;
  }

  /** Dijkstra's, to the nearest shortfall. The new prices make every hop of it free. */
  private cheapestPath(source: number): number[] | null {
    const { k, prices, surpluses, lengths, cameFrom, isDone } = this;
    lengths.fill(Infinity);
    isDone.fill(0);
    lengths[source] = 0;
    let node = source;
    while (!(surpluses[node] < 0)) {
      isDone[node] = 1;
      node = this.reachFrom(node);
      if (node < 0) return null;
    }

    for (let one = 0; one <= k; one++) if (isDone[one]) prices[one] += lengths[node] - lengths[one];
    const path = [node];
    while (path[0] !== source) path.unshift(cameFrom[path[0]]);
    return path;
  }

  /** Tries every hop from the node. Gives the nearest that is not done, or -1. */
  private reachFrom(node: number): number {
    const { k, prices, lengths, cameFrom, isDone } = this;
    const exits = node < k ? this.exitsFrom(node) : undefined;
    const soFar = lengths[node];
    const price = prices[node];
    let next = -1;
    let shortest = Infinity;
    for (let to = 0; to <= k; to++) {
      if (isDone[to]) continue;
      let rise = exits && to < k ? exits.rises[to] : this.riseAtSink(node, to);
      if (exits && Number.isNaN(rise)) rise = exits.refresh(to);
      const reduced = rise + prices[to] - price;
      const length = reduced > 0 ? soFar + reduced : soFar;
      if (length < lengths[to]) {
        lengths[to] = length;
        cameFrom[to] = node;
      }
      if (lengths[to] < shortest) shortest = lengths[(next = to)];
    }
    this.hops += k;
    return next;
  }

  private riseAtSink(from: number, to: number): number {
    return this.room(from, to) > this.negligible / this.k ? 0 : Infinity;
  }

  /** How far a quota can change, on a hop to or from the sink. */
  private room(from: number, to: number): number {
    const { least, most } = this.capacity;
    return to === this.k ? most[from] - this.quotas[from] : this.quotas[to] - least[to];
  }

  private exitsFrom(from: number): Exits {
    return (this.exits[from] ??= new Exits(from, this.members[from], this.costs, this.flows));
  }

  private shift(row: number, from: number, to: number, amount: number): void {
    const { k, flows } = this;
    const isNew = flows[row * k + to] === 0;
    flows[row * k + from] -= amount;
    flows[row * k + to] += amount;
    if (flows[row * k + from] <= 0) this.exits[from]?.dismiss(row);
    if (!isNew) return;
    this.members[to].push(row);
    this.exits[to]?.admit(row);
  }
}
