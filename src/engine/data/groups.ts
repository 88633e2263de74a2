import { indexes } from "../../common/matrix";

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
