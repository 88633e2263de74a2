import { dropEmptyClusters } from "../refine/empty-clusters";
import type { Cell } from "../parts";
import type { Space } from "../state/space";

export interface MapSize {
  across: number;
  down: number;
}

export interface MapPlan extends MapSize {
  /** Whether a cell with no rows stays a cluster. */
  keepsEmpty: boolean;
}

/** Row by row, from the top left. */
export function cellsOf({ across, down }: MapSize): Cell[] {
  return Array.from({ length: across * down }, (_, at) => ({
    row: Math.floor(at / across),
    column: at % across,
  }));
}

/** Gives the cells of the clusters that are left. */
export function settleEmptyCells(space: Space, cells: Cell[], { keepsEmpty }: MapPlan): Cell[] {
  return keepsEmpty ? cells : dropEmptyClusters(space).map((label) => cells[label]);
}
