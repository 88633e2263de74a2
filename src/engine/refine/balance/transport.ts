// The cheapest way to share the rows' amounts out between clusters that each take only so much. It
// is a min-cost flow, solved by successive shortest paths between the clusters (Tokuyama and Nakano,
// 1995). Whole amounts of 1 are never split; of others, a few rows may be.
import type { Matrix } from "../../../common/matrix";
import { membersOf, total } from "../../assignment";
import { MoveQueue } from "./move-queue";

export interface Capacity {
  /** What each row takes up. */
  amounts: Float64Array;
  /** What each cluster must hold, and may. */
  least: number;
  most: number;
}

/** Of an average cluster's amount. */
const ROUNDING = 1e-11;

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
  private readonly most: number;
  private readonly negligible: number;
  private members: number[][] = [];
  /** From each cluster to each other. Made when first needed. */
  private queues: (MoveQueue[] | undefined)[] = [];
  private costs: Float64Array = new Float64Array();

  constructor(
    private readonly capacity: Capacity,
    private readonly k: number,
  ) {
    const { amounts, most } = capacity;
    this.prices = new Float64Array(k + 1);
    this.flows = new Float64Array(amounts.length * k);
    this.quotas = new Float64Array(k);
    this.surpluses = new Float64Array(k + 1);
    this.most = Math.min(most, total(amounts));
    this.negligible = (ROUNDING * total(amounts)) / k;
  }

  /** `costs` is per amount, for each row at each cluster. Gives where most of each row goes. */
  solve({ values }: Matrix): Int32Array {
    const { k, surpluses, flows } = this;
    this.costs = values;
    this.queues = [];
    const labels = this.placeAtPrices();
    this.members = membersOf(labels, k);
    for (let source = 0; source <= k; source++) {
      while (surpluses[source] > this.negligible && this.relieve(source));
    }
    this.members.forEach((rows, label) => {
      for (const row of rows) {
        if (flows[row * k + label] > flows[row * k + labels[row]]) labels[row] = label;
      }
    });
    return labels;
  }

  private placeAtPrices(): Int32Array {
    const { k, costs, prices, flows, quotas, surpluses, most } = this;
    const { amounts, least } = this.capacity;
    flows.fill(0);
    surpluses.fill(0);
    const labels = new Int32Array(amounts.length).map((_, row) => {
      // A row that takes up nothing pays no price.
      const pays = amounts[row] > 0 ? 1 : 0;
      let [best, lowest] = [0, Infinity];
      for (let label = 0; label < k; label++) {
        const offer = costs[row * k + label] + pays * prices[label];
        if (offer >= lowest) continue;
        best = label;
        lowest = offer;
      }
      flows[row * k + best] = amounts[row];
      surpluses[best] += amounts[row];
      return best;
    });

    surpluses[k] = -total(surpluses);
    for (let label = 0; label < k; label++) {
      const wanted = [least, surpluses[label], most][1 + Math.sign(prices[label] - prices[k])];
      quotas[label] = Math.min(Math.max(wanted, least), most);
      surpluses[label] -= quotas[label];
      surpluses[k] += quotas[label];
    }
    return labels;
  }

  /** Moves as much as one path takes. False if rounding has left nowhere to move it to. */
  private relieve(source: number): boolean {
    const path = this.cheapestPath(source);
    if (!path) return false;
    const { k, surpluses } = this;
    const target = path[path.length - 1];
    const hops = path.slice(1).map((to, at) => {
      const from = path[at];
      return { from, to, row: from < k && to < k ? this.queue(from, to).cheapest : undefined };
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
    const { k, prices, surpluses } = this;
    const lengths = new Float64Array(k + 1).fill(Infinity);
    const [cameFrom, isDone] = [new Int32Array(k + 1), new Uint8Array(k + 1)];
    lengths[source] = 0;
    let node = source;
    while (!(surpluses[node] < 0)) {
      isDone[node] = 1;
      let next = -1;
      for (let to = 0; to <= k; to++) {
        if (isDone[to]) continue;
        const length =
          lengths[node] + Math.max(this.hopCost(node, to) + prices[to] - prices[node], 0);
        if (length < lengths[to]) {
          lengths[to] = length;
          cameFrom[to] = node;
        }
        if (lengths[to] < (next < 0 ? Infinity : lengths[next])) next = to;
      }
      if (next < 0) return null;
      node = next;
    }

    isDone.forEach((done, one) => (prices[one] += done && lengths[node] - lengths[one]));
    const path = [node];
    while (path[0] !== source) path.unshift(cameFrom[path[0]]);
    return path;
  }

  private hopCost(from: number, to: number): number {
    if (from < this.k && to < this.k) return this.queue(from, to).lowestKey;
    return this.room(from, to) > this.negligible / this.k ? 0 : Infinity;
  }

  /** How far a quota can change, on a hop to or from the sink. */
  private room(from: number, to: number): number {
    return to === this.k ? this.most - this.quotas[from] : this.quotas[to] - this.capacity.least;
  }

  private queue(from: number, to: number): MoveQueue {
    return (this.queues[from] ??= this.queuesFrom(from))[to];
  }

  /** One sweep finds the cheapest row for every queue, since a row's costs lie side by side. */
  private queuesFrom(from: number): MoveQueue[] {
    const { k, flows, costs } = this;
    const members = this.members[from];
    const [cheapest, lowest] = [new Int32Array(k).fill(-1), new Float64Array(k).fill(Infinity)];
    for (const row of members) {
      if (flows[row * k + from] === 0) continue;
      for (let to = 0, own = costs[row * k + from]; to < k; to++) {
        if (costs[row * k + to] - own >= lowest[to]) continue;
        lowest[to] = costs[row * k + to] - own;
        cheapest[to] = row;
      }
    }
    return Array.from(cheapest, (first, to) => {
      const keyOf = (row: number): number =>
        flows[row * k + from] > 0 ? costs[row * k + to] - costs[row * k + from] : Infinity;
      return new MoveQueue(members, keyOf, first < 0 ? undefined : first);
    });
  }

  private shift(row: number, from: number, to: number, amount: number): void {
    const { k, flows } = this;
    const isNew = flows[row * k + to] === 0;
    flows[row * k + from] -= amount;
    flows[row * k + to] += amount;
    if (!isNew) return;
    this.members[to].push(row);
    this.queues[to]?.forEach((queue) => queue.admit(row));
  }
}
