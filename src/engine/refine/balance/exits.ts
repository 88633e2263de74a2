import type { Matrix } from "../../../common/matrix";
import { MoveQueue } from "./move-queue";

/**
 * The cheapest move from one cluster to each other. Paths read these far more often than they
 * change, so they lie in plain arrays, and a queue is made only for a move that has changed.
 */
export class Exits {
  /** For each cluster, the row to move there, or -1. */
  readonly rows: Int32Array;
  /** What that adds, for each unit of its amount. NaN where `refresh` has to find out. */
  readonly rises: Float64Array;
  private readonly queues = new Map<number, MoveQueue>();

  constructor(
    private readonly from: number,
    /** All that are in the cluster, and some that have left. */
    private readonly members: readonly number[],
    private readonly costs: Matrix,
    private readonly flows: Float64Array,
  ) {
    const { values, columns: k } = costs;
    const [rows, rises] = [new Int32Array(k).fill(-1), new Float64Array(k).fill(Infinity)];
    for (const row of members) {
      if (flows[row * k + from] === 0) continue;
      for (let to = 0, own = values[row * k + from]; to < k; to++) {
        if (values[row * k + to] - own >= rises[to]) continue;
        rises[to] = values[row * k + to] - own;
        rows[to] = row;
      }
    }
    [this.rows, this.rises] = [rows, rises.map((rise) => (rise < Infinity ? rise : NaN))];
  }

  refresh(to: number): number {
    const row = (this.rows[to] = this.queue(to).cheapest);
    return (this.rises[to] = row < 0 ? Infinity : this.riseOf(row, to));
  }

  /** A row that has joined the members. */
  admit(row: number): void {
    const { rises, queues } = this;
    for (let to = 0; to < rises.length; to++) {
      const rise = this.riseOf(row, to);
      if (rise > rises[to]) queues.get(to)?.admit(row, rise);
      else this.outdate(to).admit(row, rise);
    }
  }

  /** A row of which nothing is left in the cluster. */
  dismiss(row: number): void {
    const { rows } = this;
    for (let to = 0; to < rows.length; to++) if (rows[to] === row) this.outdate(to);
  }

  private outdate(to: number): MoveQueue {
    const queue = this.queue(to);
    this.rises[to] = NaN;
    return queue;
  }

  private queue(to: number): MoveQueue {
    let queue = this.queues.get(to);
    if (queue) return queue;
    const first = this.rows[to];
    const horizon = first < 0 ? -Infinity : this.rises[to];
    queue = new MoveQueue(this.members, (row) => this.riseOf(row, to), first, horizon);
    this.queues.set(to, queue);
    return queue;
  }

  private riseOf(row: number, to: number): number {
    const { from, flows } = this;
    const { values, columns: k } = this.costs;
    return flows[row * k + from] > 0 ? values[row * k + to] - values[row * k + from] : Infinity;
  }
}
