// The two methods whose clusters are the cells of a grid.
import { fromRows, type Matrix } from "../common/matrix";
import { Refusal } from "../common/refusal";
import { count } from "../common/wording";
import type { Clustering } from "../engine/cluster-points";
import { gridSearch } from "../engine/methods/grid";
import type { MapSize } from "../engine/methods/map";
import { somSearch } from "../engine/methods/som";
import type { Cell } from "../engine/parts";
import type { Search } from "../engine/search/search";
import { toScaledUnits } from "../table/scaling/scaling";
import type { Settings } from "./options";
import type { Prepared } from "./prepare";

export interface ClusterMap extends MapSize {
  /** Each cluster's place, from 1 at the top left. */
  cells: Cell[];
  /** Down by across: how many rows each cell has. */
  counts: number[][];
}

const USUAL_SIDE = { som: 4, grid: 8 };
const STEPS = { perCell: 1_000, fewest: 20_000 };

/** k cells lie as nearly in a square as k allows. */
export function mapSizeOf({ method, k, gridSize }: Settings): MapSize {
  if (gridSize) {
    const [across, down] = String(gridSize).split("x").map(Number);
    if (k === "auto" || k === across * down) return { across, down };
    throw new Refusal(
      `k is ${k} and gridSize is ${across}x${down}, which has ${count(across * down, "cell")}. Keep one of them.`,
    );
  }
  const side = USUAL_SIDE[method === "som" ? "som" : "grid"];
  if (k === "auto") return { across: side, down: side };
  let down = Math.floor(Math.sqrt(k));
  while (k % down !== 0) down--;
  return { across: k / down, down };
}

export function mapSearch(prepared: Prepared, settings: Settings): Search {
  const plan = { ...mapSizeOf(settings), keepsEmpty: settings.emptyClusters === "keep" };
  if (settings.method === "grid") return gridSearch(plan, cornersOf(prepared, settings));
  return somSearch({
    ...plan,
    refills: settings.emptyClusters === "refill",
    rate: settings.learningRate,
    steps: trainingStepsOf(settings),
  });
}

export function trainingStepsOf(settings: Settings): number {
  const { across, down } = mapSizeOf(settings);
  return settings.trainingSteps ?? Math.max(STEPS.perCell * across * down, STEPS.fewest);
}

export function mapOf({ cells = [], sizes }: Clustering, { across, down }: MapSize): ClusterMap {
  const counts = Array.from({ length: down }, () => new Array<number>(across).fill(0));
  cells.forEach(({ row, column }, label) => (counts[row][column] = sizes[label]));
  return {
    across,
    down,
    cells: cells.map(({ row, column }) => ({ row: row + 1, column: column + 1 })),
    counts,
  };
}

function cornersOf({ scaling, metric }: Prepared, { gridBounds }: Settings): Matrix | undefined {
  const { length } = scaling.columns;
  if (length !== 2 || scaling.scale === "rows") {
    const fault =
      length === 2 ? "scale is rows" : `the data has ${count(length, "column")} to cluster on`;
    throw new Refusal(
      `method is grid, which lays its cells over two columns, but ${fault}. ` +
        (length === 2 ? "Choose another scale." : "Name two in columns."),
    );
  }
  if (!gridBounds) return undefined;

  const [lowX, lowY, highX, highY] = gridBounds as number[];
  const isGlobe = metric.kind === "haversine";
  const inOrder = (x: number, y: number): number[] => (metric.latitudeAt === 1 ? [y, x] : [x, y]);
  const corners = toScaledUnits(fromRows([inOrder(lowX, lowY), inOrder(highX, highY)], 2), scaling);
  // On the globe, a west beyond the east runs across the date line.
  const isArea = isGlobe
    ? lowX >= -90 && highX <= 90 && Math.max(Math.abs(lowY), Math.abs(highY)) <= 360
    : lowY <= highY;
  if (isArea && lowX <= highX && corners.values.every(Number.isFinite)) return corners;
  const order = isGlobe
    ? "south, west, north, east, in degrees"
    : "the lowest x and y, then the highest";
  throw new Refusal(`gridBounds is ${String(gridBounds)}, which is no area. Give ${order}.`);
}
