import { dropEmptyClusters } from "../refine/empty-clusters";
import type { Space } from "../state/space";

/** From 0, at the top left. */
export interface MapCell {
  row: number;
  column: number;
}

export interface MapSize {
  across: number;
  down: number;
}

export interface MapPlan extends MapSize {
  /** Whether a cell with no rows stays a cluster. */
  keepsEmpty: boolean;
}

/** Row by row, from the top left. */
export function cellsOf({ across, down }: MapSize): MapCell[] {
  return Array.from({ length: across * down }, (_, at) => ({
    row: Math.floor(at / across),
    column: at % across,
  }));
}

/** Gives the ids of the clusters that are left. A cell's id is its place in `cellsOf`. */
export function settleEmptyCells(space: Space, ids: number[], { keepsEmpty }: MapPlan): number[] {
  return keepsEmpty ? ids : dropEmptyClusters(space).map((label) => ids[label]);
}
