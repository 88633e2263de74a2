import { fromRows, rowOf, type Matrix } from "../../common/matrix";
import { orInPane, Refusal, say } from "../../common/message";
import { note, type Note } from "../../common/notes";
import { capitalised, count } from "../../common/wording";
import { withinTurn } from "../../engine/distances/haversine";
import { distanceOf, type Metric } from "../../engine/geometry/metric";
import type { MapSize } from "../../engine/methods/map";
import { nameRows, type Grid } from "../../table/grid";
import type { Table } from "../../table/read-table";
import { leavingOut } from "../../table/rows/spans";
import { toScaledUnits } from "../../table/scaling/scaling";
import type { OptionTable } from "../options/option";
import { corners } from "../options/value-types";
import type { Prepared } from "../prepare/prepared";
import { MAP_OPTIONS, mapOf, mapSize, type ClusterMap } from "./maps";
import type { Method, MethodSettings } from "./method";

const OPTIONS = {
  ...MAP_OPTIONS,
  gridBounds: {
    label: "Grid bounds",
    help: "The area of grid: south, west, north, east; or lowest x, y and highest x, y. Unset: the data's.",
    hint: "South, west, north, east; or the lowest x and y, then the highest.",
    placeholder: "Those of the data",
    type: corners,
    group: "method",
    scope: "table",
    isDecisive: true,
  },
} satisfies OptionTable;

type GridSettings = MethodSettings<typeof OPTIONS>;

const gridOf = (settings: GridSettings): MapSize => mapSize(settings, 8);

export const GRID: Method<typeof OPTIONS, { map: ClusterMap }> = {
  label: "Grid over a map",
  help: "Gathers places around the cells of a grid, in one pass. For two columns.",
  isExpert: true,
  words: {
    name: "one pass over a grid",
    how(settings) {
      const { across, down } = gridOf(settings);
      const area = settings.gridBounds
        ? `the bounds ${settings.gridBounds.join(", ")}`
        : "the data";
      return `Its ${across} by ${down} cells covered ${area}, and each row went to the cell with the nearest middle.`;
    },
    places: ({ isGeographic }, [first, second]) =>
      isGeographic
        ? "North is at the top, and west at the left."
        : `${first} rises to the right, and ${second} to the top.`,
    newRowCaveat:
      "The model's rows went to the nearest cell of a grid, before the centroids were known",
  },
  options: OPTIONS,
  uses: ["emptyClusters"],
  defaults: () => ({ metric: "haversine" }),
  clashWith({ isEuclidean, isGeographic }) {
    const reason = "a grid lies on a plane or on the globe";
    const remedy = say`Set {metric to euclidean} or {metric:haversine}`;
    return !isEuclidean && !isGeographic && ["method", "metric", reason, remedy];
  },
  requireColumns: cornersOf,
  rowNotes: outsideNotes,
  k: "gridded",
  gridOf,
  work: ({ rows, pair }, { k }) => rows * k * pair,
  findCentres({ prepared, settings }, { gridSearch }) {
    const plan = { ...gridOf(settings), keepsEmpty: settings.emptyClusters === "keep" };
    return gridSearch(plan, cornersOf(prepared, settings));
  },
  conclude: ({ settings }, clustering) => ({
    extras: { map: mapOf(gridOf(settings), clustering) },
  }),
  onlyDivides: true,
};

function cornersOf(
  { scaling, metric, distance }: Prepared,
  { gridBounds }: GridSettings,
): Matrix | undefined {
  const { length } = scaling.columns;
  if (length !== 2 || scaling.scale === "rows") {
    const fault =
      length === 2
        ? say`{scale is rows}. Choose another {scale}`
        : say`the data has ${count(length, "column")} to cluster on.
          ${orInPane(say`Name two in {columns}`, say`Give just two {columns}`)}`;
    throw new Refusal(say`{method is grid}, which lays its cells over two columns, but ${fault}.`);
  }
  if (!gridBounds) return undefined;
  const [lowX, lowY, highX, highY] = gridBounds;
  const inOrder = (x: number, y: number): number[] => (metric.latitudeAt === 1 ? [y, x] : [x, y]);
  const corners = toScaledUnits(fromRows([inOrder(lowX, lowY), inOrder(highX, highY)], 2), scaling);
  // On the globe, a west beyond the east runs across the date line.
  const isArea = distance.isGeographic
    ? lowX >= -90 && highX <= 90 && Math.max(Math.abs(lowY), Math.abs(highY)) <= 360
    : lowY <= highY;
  if (isArea && lowX <= highX && corners.values.every(Number.isFinite)) return corners;
  const order = distance.isGeographic
    ? "south, west, north, east, in degrees"
    : "the lowest x and y, then the highest";
  throw new Refusal(say`{gridBounds} is ${gridBounds.join()}, which is no area. Give ${order}.`);
}

function outsideNotes(
  { gridBounds }: GridSettings,
  grid: Grid,
  table: Table,
  metric: Metric,
): Note[] {
  if (!gridBounds) return [];
  const [lowX, lowY, highX, highY] = gridBounds;
  const xAt = metric.latitudeAt ?? 0;
  const isOutside = (x: number, y: number): boolean =>
    x < lowX ||
    x > highX ||
    (distanceOf(metric.kind).isGeographic
      ? highY - lowY < 360 && withinTurn(y - lowY) > withinTurn(highY - lowY)
      : y < lowY || y > highY);
  const rows = table.gridRows.filter((_, row) => {
    const values = rowOf(table.matrix, row);
    return isOutside(values[xAt], values[1 - xAt]);
  });
  if (rows.length === 0) return [];
  const message = say`${capitalised(nameRows(grid, rows))} ${rows.length === 1 ? "lies" : "lie"} outside
    {gridBounds}, and went to the nearest cell at the edge.`;
  return [note("outside-grid", message, leavingOut(grid, rows))];
}
