import type { Analysis } from "../../analysis/analyze";
import type { ClusterMap } from "../../analysis/methods/maps";
import { methodOf } from "../../analysis/options/options";
import { extent } from "../../common/numbers";
import { distanceOf } from "../../engine/geometry/metric";
import type { Cell } from "../../table/cells";
import {
  GAP,
  section,
  shadedTable,
  table,
  text,
  type Block,
  type ReportColumn,
} from "../plan/blocks";
import { WHOLE } from "../style/number-formats";
import { countScale } from "../style/palette";
import { centred, countingTo } from "../tables/columns";

/** The cells of som or grid: their rows, and then their clusters. */
export function cellMapSection(analysis: Analysis): Block[] {
  const { map, sizes, settings, columns } = analysis;
  if (!map) return [];
  const places = methodOf(settings).words.places?.(distanceOf(settings.metric), columns) ?? "";
  const numbers = map.counts.map((row) => row.map((): number | null => null));
  map.cells.forEach(({ row, column }, label) => (numbers[row - 1][column - 1] = label + 1));
  return section("The map: rows in each cell", [
    text(`${places} The deeper the blue, the more rows.`, "muted"),
    shadedTable(cellColumns(map, map.counts), countScale(extent(sizes).highest, 1)),
    GAP,
    text("The number of the cluster in each cell:", "muted"),
    table(cellColumns(map, numbers)),
  ]);
}

function cellColumns({ across, down }: ClusterMap, cells: (number | null)[][]): ReportColumn[] {
  const rows = countingTo(down).map((row) => `Row ${row}`);
  const valuesIn = (column: number): Cell[] => cells.map((row) => row[column - 1]);
  const columns = countingTo(across).map((at) => centred(`Column ${at}`, valuesIn(at), WHOLE));
  return [centred("Map", rows), ...columns];
}
