/** Weights that are not whole add up to a size only to within rounding. */
export function weighsAtLeast(weight: number, size: number): boolean {
  return weight >= size * (1 - 1e-12);
}

/** The fewest of the nearest rows that together weigh `size`: a heap with the farthest on top. */
export class Neighbourhood {
  /** Only a row that costs less has a place in it. */
  bound = Infinity;
  private readonly rows: Int32Array;
  private readonly costs: Float64Array;
  /** A row that costs less is known not to be the farthest, and only its weight is kept. */
  private inside = 0;
  private length = 0;
  private weight = 0;

  constructor(
    private readonly weights: Float64Array,
    private readonly size: number,
  ) {
    this.rows = new Int32Array(weights.length);
    this.costs = new Float64Array(weights.length);
  }

  get farthest(): number {
    return this.rows[0];
  }

  /** The cost of the farthest row may be known to lie between these. */
  clear(inside = 0, bound = Infinity): void {
    this.length = this.weight = 0;
    this.inside = inside;
    this.bound = bound;
  }

  add(row: number, cost: number): void {
    const { rows, weights, size } = this;
    if (cost >= this.inside) this.keep(row, cost);
    this.weight += weights[row];
    if (!weighsAtLeast(this.weight, size)) return;
    while (this.length > 1 && weighsAtLeast(this.weight - weights[rows[0]], size))
      this.dropFarthest();
    this.bound = this.costs[0];
  }

  private keep(row: number, cost: number): void {
    const { rows, costs } = this;
    let at = this.length++;
    for (let above = (at - 1) >> 1; at > 0 && costs[above] < cost; above = (at - 1) >> 1) {
      rows[at] = rows[above];
      costs[at] = costs[above];
      at = above;
    }
    rows[at] = row;
    costs[at] = cost;
  }

  private dropFarthest(): void {
    const { rows, costs } = this;
    this.weight -= this.weights[rows[0]];
    const last = --this.length;
    let at = 0;
    for (let below = 1; below < last; below = 2 * at + 1) {
      below += Number(costs[below + 1] > costs[below]);
      if (costs[below] <= costs[last]) break;
      rows[at] = rows[below];
      costs[at] = costs[below];
      at = below;
    }
    rows[at] = rows[last];
    costs[at] = costs[last];
  }
}
