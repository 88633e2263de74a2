// What the methods share whose clusters are the cells of a grid.
import { Refusal, say } from "../../common/message";
import { count } from "../../common/wording";
import { cellsOf, type MapCell, type MapSize } from "../../engine/methods/map";
import type { Clustering } from "../../engine/result";
import type { OptionTable } from "../options/option";
import { gridSize, gridText } from "../options/value-types";
import type { MethodSettings } from "./method";

export interface ClusterMap extends MapSize {
  /** Each cluster's place, from 1 at the top left. */
  cells: MapCell[];
  /** Down by across: how many rows each cell has. */
  counts: number[][];
}

export const MAP_OPTIONS = {
  gridSize: {
    label: "Grid size",
    help: "The cells of som or grid, across by down. Unset: k cells, or else 4x4 for som and 8x8 for grid.",
    hint: "Across by down, such as 4x3. Each cell can become a cluster.",
    type: gridSize,
    group: "k",
    isDecisive: true,
  },
} satisfies OptionTable;

/** k cells lie as nearly in a square as k allows. */
export function mapSize(
  { k, gridSize }: MethodSettings<typeof MAP_OPTIONS>,
  usualSide: number,
): MapSize {
  if (gridSize) {
    const cells = gridSize.across * gridSize.down;
    if (k === "auto" || k === cells) return gridSize;
    throw new Refusal(
      say`k is ${k} and {gridSize is ${gridText(gridSize)}}, which has ${count(cells, "cell")}. Keep one of them.`,
    );
  }
  if (k === "auto") return { across: usualSide, down: usualSide };
  let down = Math.floor(Math.sqrt(k));
  while (k % down !== 0) down--;
  return { across: k / down, down };
}

export function mapOf(size: MapSize, { centreFit, tally }: Clustering): ClusterMap {
  const all = cellsOf(size);
  const cells = centreFit?.ids?.map((id) => all[id]) ?? [];
  const counts = Array.from({ length: size.down }, () => new Array<number>(size.across).fill(0));
  cells.forEach(({ row, column }, label) => (counts[row][column] = tally.sizes[label]));
  return {
    ...size,
    cells: cells.map(({ row, column }) => ({ row: row + 1, column: column + 1 })),
    counts,
  };
}
