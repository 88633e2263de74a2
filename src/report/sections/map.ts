import type { Analysis } from "../../analysis/analyze";
import type { ClusterMap } from "../../analysis/maps";
import { extent } from "../../common/numbers";
import { GAP, section, shadedTable, table, text, type Block, type Column } from "../plan/blocks";
import { WHOLE } from "../style/number-formats";
import { countScale } from "../style/palette";

/** The cells of som or grid: their rows, and then their clusters. */
export function mapSection(analysis: Analysis): Block[] {
  const { map, sizes } = analysis;
  if (!map) return [];
  const numbers = map.counts.map((row) => row.map((): number | null => null));
  map.cells.forEach(({ row, column }, label) => (numbers[row - 1][column - 1] = label + 1));
  return section("The map: rows in each cell", [
    text(`${explainPlaces(analysis)} The deeper the blue, the more rows.`, "muted"),
    shadedTable(cellColumns(map, map.counts), countScale(extent(sizes).highest, 1)),
    GAP,
    text("The number of the cluster in each cell:", "muted"),
    table(cellColumns(map, numbers)),
  ]);
}

function cellColumns({ across }: ClusterMap, cells: readonly (number | null)[][]): Column[] {
  return [
    { heading: "Map", values: cells.map((_, row) => `Row ${row + 1}`), align: "center" },
    ...Array.from({ length: across }, (_, column): Column => ({
      heading: `Column ${column + 1}`,
      values: cells.map((row) => row[column]),
      align: "center",
      numberFormat: WHOLE,
    })),
  ];
}

function explainPlaces({ settings: { method, metric }, columns }: Analysis): string {
  if (method === "som") return "Cells that are neighbours tend to hold rows that are alike.";
  return metric === "haversine"
    ? "North is at the top, and west at the left."
    : `${columns[0]} rises to the right, and ${columns[1]} to the top.`;
}
