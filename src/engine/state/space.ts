import { hasGaps, type Matrix, type WeightedRows } from "../../common/matrix";
import { Refusal, say } from "../../common/message";
import type { Geometry } from "../geometry/geometry";
import type { Metric } from "../geometry/metric";
import type { Ruler } from "./ruler";

/**
 * Rows, centres, and which row belongs where. Starts, refiners and searches move these about, and
 * know nothing of how distances are found. Its arrays are its own: copy what has to last.
 */
export interface Space extends WeightedRows {
  readonly settings: SpaceSettings;
  readonly geometry: Geometry;
  /** Any step of the space may aim it anew. What it measures is not counted as `work`. */
  readonly ruler: Ruler;
  /** Only of a space that is `anchored`, whose steps keep to them. */
  readonly anchors?: Anchors;
  readonly labels: Int32Array;
  /** As `measure` or `capCosts` last left them. */
  readonly costs: Float64Array;
  readonly centres: Matrix;
  /** For each cluster: how many of the rows it has, and their weight. */
  readonly sizes: Int32Array;
  readonly totals: Float64Array;
  /** A count of the steps taken, weighted to be about nanoseconds. It is the same on any machine. */
  readonly work: number;

  /** Starts over from these centres, with no row in any cluster. */
  place(centres: Matrix): void;
  /**
   * Moves each row to its nearest centre, ties to the lower label, and gives how many moved. With a
   * leeway, it may save time by taking one that is farther by up to that share.
   */
  assign(leeway?: number): number;
  /** Moves each row to the cluster that is named for it, and gives how many moved. */
  adopt(labels: Int32Array): number;
  /** Moves each centre that has rows to their middle. */
  recentre(): void;
  /** The same, trusting nothing that was summed along the way. Says whether any centre moved. */
  recentreAfresh(): boolean;
  /** Gives an empty cluster this row, and puts its centre there. */
  seat(row: number, label: number): void;
  /** One pass of whatever moves lower the objective, from centres in the middle. Gives the gain. */
  transfer(): number;
  /** Sets each row's cost at its own centre, and gives the objective. */
  measure(): number;

  // These two build up a start, and leave the centres and labels undefined until the next `place`.
  /** Lowers each row's cost to that at this centre, where that is lower. Gives the objective. */
  capCosts(centre: Float64Array): number;
  /** What `capCosts` would give for each of the candidates. */
  tryCentres(candidates: Matrix): number[];

  /** Nothing of it may be used afterwards. */
  release(): void;
}

/** What a fit may not move. */
export interface Anchors {
  /** The labels of the centres that stay where they start. Their clusters may be empty. */
  fixed: readonly number[];
  /** For each row, the label that it must have, or -1. */
  pins?: Int32Array;
}

export interface SpaceSettings {
  metric: Metric;
  /** The rows are unit vectors, and so are the centres. The metric is then Euclidean. */
  isSphere?: boolean;
  mostCentres: number;
  mayHaveGaps: boolean;
  /** Without, every distance is computed in full at every pass. The answer is the same. */
  takesShortcuts: boolean;
}

/** A `transfer` for where there are no Hartigan's moves: one step of Lloyd's. */
export function lloydGain(space: Space): number {
  const before = space.measure();
  if (space.assign() === 0) return 0;
  space.recentre();
  return before - space.measure();
}

/** Below this a cost has lost digits to underflow, and cannot be trusted to tell rows apart. */
export const SMALLEST_COST = 1e-290;

export function rowsTooClose({ data, geometry, settings }: Space): Refusal {
  if (hasGaps(data)) {
    return new Refusal(
      say`Too few rows differ in the values that they have. Lower k, or set {missing to mean} or {missing:skip}.`,
    );
  }
  return new Refusal(
    geometry.isEuclidean && !settings.isSphere
      ? say`The rows differ by too little to be told apart (under 1E-145). Lower k, multiply the
        values by a large number, or set {scale to zscore}.`
      : say`Fewer than k rows differ under this {metric}. Lower k, or choose another {metric}.`,
  );
}
