// What the verdict goes by. The pane reads this, and so it imports nothing.

export type Doubt = "one-cloud" | "only-categories" | "outweighed";

export interface Structure {
  /** Only with the `no-structure` note: why no groups were found. */
  doubt?: Doubt;
  /** Only of a method whose clusters need not be round: the share of the rows that lie between them. */
  inBetween?: number;
}

/** Kaufman and Rousseeuw's mark of a strong structure. Even noise in one column reaches 0.63. */
export const CLEAR_SILHOUETTE = 0.7;
/** Their mark of a reasonable one. */
export const FAIR_SILHOUETTE = 0.5;
/** A row with a lower probability for its cluster lies in between. */
export const SURE_FROM = 0.75;
