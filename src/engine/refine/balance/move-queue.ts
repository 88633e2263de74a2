import FlatQueue from "flatqueue";

/** How many more rows are queued each time that the queue runs dry. */
const GROWTH = 16;

/**
 * The rows of one cluster, by what it adds to move them to another. Few ever move, so only those up
 * to a horizon are queued, and the horizon recedes as they leave.
 */
export class MoveQueue {
  private readonly queue = new FlatQueue<number>();
  private horizon = -Infinity;
  private queued = 1;

  constructor(
    /** All that are in the cluster, and some that have left. */
    private readonly members: readonly number[],
    /** Infinity for a row that has left. */
    private readonly keyOf: (row: number) => number,
    /** The member with the lowest key, if there is any. */
    cheapest: number | undefined,
  ) {
    if (cheapest !== undefined) this.queue.push(cheapest, (this.horizon = keyOf(cheapest)));
  }

  /** Undefined if the cluster is empty. */
  get cheapest(): number | undefined {
    const { queue, keyOf } = this;
    for (let row = queue.peek(); row !== undefined && keyOf(row) === Infinity; row = queue.peek())
      queue.pop();
    if (queue.length === 0) this.recede();
    return queue.peek();
  }

  get lowestKey(): number {
    const row = this.cheapest;
    return row === undefined ? Infinity : this.keyOf(row);
  }

  /** A row that has joined the members. */
  admit(row: number): void {
    const key = this.keyOf(row);
    if (key <= this.horizon) this.queue.push(row, key);
  }

  private recede(): void {
    const { members, keyOf } = this;
    this.queued *= GROWTH;
    const keys = new Float64Array(members.length).map((_, at) => keyOf(members[at]));
    this.horizon = Math.min(keys.slice().sort()[this.queued] ?? Infinity, Number.MAX_VALUE);
    keys.forEach((key, at) => key <= this.horizon && this.queue.push(members[at], key));
  }
}
