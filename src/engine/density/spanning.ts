// Two rows are as far apart as the greatest of their distance and their two core distances, where a
// row's core distance is the radius of its neighbourhood. A least spanning tree under that measure
// holds the clusters at every density (Campello, Moulavi and Sander, 2013).
import { indexes } from "../../common/matrix";

/** Of edges that are equally high, the tree has the one whose rows are nearer. */
export interface Spanning {
  /** For each row, the one at the rim of its neighbourhood. */
  rims: Int32Array;
  /** The two ends of each edge. */
  from: Int32Array;
  to: Int32Array;
}

/** Rows that have been joined. Each group is known by one of its rows. */
export class Groups {
  private readonly parents: Int32Array;

  constructor(rows: number) {
    this.parents = indexes(rows);
  }

  of(row: number): number {
    const { parents } = this;
    while (parents[row] !== row) row = parents[row] = parents[parents[row]];
    return row;
  }

  absorb(kept: number, gone: number): void {
    this.parents[gone] = kept;
  }
}
