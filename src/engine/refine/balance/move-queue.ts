import FlatQueue from "flatqueue";

/** How many more rows are queued each time that the queue runs dry. */
const GROWTH = 16;

/**
 * The rows of one cluster, by what it adds to move them to another. Few ever move, so only those up
 * to a horizon are queued, and the horizon recedes as they leave.
 */
export class MoveQueue {
  private readonly queue = new FlatQueue<number>();
  private queued = 1;

  constructor(
    /** All that are in the cluster, and some that have left. */
    private readonly members: readonly number[],
    /** Infinity for a row that has left, or may not move. */
    private readonly keyOf: (row: number) => number,
    /** The member with the lowest key, or -1, and then that key. */
    cheapest: number,
    private horizon: number,
  ) {
    if (cheapest >= 0) this.queue.push(cheapest, horizon);
  }

  /** -1 if no row can move. */
  get cheapest(): number {
    const { queue, keyOf } = this;
    for (let row = queue.peek(); row !== undefined && keyOf(row) === Infinity; row = queue.peek())
      queue.pop();
    if (queue.length === 0) this.recede();
    return queue.peek() ?? -1;
  }

  /** A row that has joined the members. */
  admit(row: number, key: number): void {
    if (key <= this.horizon) this.queue.push(row, key);
  }

  private recede(): void {
    const { members, keyOf } = this;
    this.queued *= GROWTH;
    const keys = new Float64Array(members.length).map((_, at) => keyOf(members[at]));
    const farthest = this.queued < keys.length ? keys.slice().sort()[this.queued] : Infinity;
    this.horizon = Math.min(farthest, Number.MAX_VALUE);
    keys.forEach((key, at) => key <= this.horizon && this.queue.push(members[at], key));
  }
}
