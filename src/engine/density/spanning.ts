// Two rows are as far apart as the greatest of their distance and their two core distances, where a
// row's core distance is the radius of its neighbourhood. A least spanning tree under that measure
// holds the clusters at every density (Campello, Moulavi and Sander, 2013).

/** Of edges that are equally high, the tree has the one whose rows are nearer. */
export interface Spanning {
  /** For each row, the one at the rim of its neighbourhood. */
  rims: Int32Array;
  /** The two ends of each edge. */
  from: Int32Array;
  to: Int32Array;
}
