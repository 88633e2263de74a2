import type { Area } from "../../table/address";
import type { Position } from "../../table/cells";
import { roughFormat } from "../style/number-formats";
import { withGaps, type CategoryChart, type Chart, type ScatterChart } from "./chart";
import type { ChartBlock, TableColumn } from "./sheet-plan";

/** A chart's numbers as a table. */
export interface ChartData {
  columns: TableColumn[];
  /** Where each series is, once the table has a place. */
  sourcesAt: (at: Position) => ChartBlock["sources"];
}

export function chartData(chart: Chart): ChartData {
  return chart.kind === "scatter" ? pointData(chart) : categoryData(chart);
}

/** The series stand below each other. A gap in a line is a row of empty cells. */
function pointData({ series, xAxis, yAxis }: ScatterChart): ChartData {
  const lists = series.map(withGaps);
  const points = lists.flat();
  const names = series.flatMap(({ name }, at) => lists[at].map(() => name));
  return {
    columns: [
      { heading: "Series", values: names, align: "left" },
      ...[xAxis, yAxis].map(({ title }, at) =>
        numberColumn(
          title,
          points.map((point) => point?.[at] ?? null),
        ),
      ),
    ],
    sourcesAt(at) {
      let first = 0;
      return lists.map(({ length }) => {
        const [x, y] = [1, 2].map((column) => cellsOf(at, column, first, length));
        first += length;
        return { x, y };
      });
    },
  };
}

function categoryData({ kind, categories, series, valueAxis }: CategoryChart): ChartData {
  return {
    columns: [
      { heading: "Category", values: categories, align: "left" },
      // A bar's label takes the format of its cell.
      ...series.map(({ name, values }) =>
        numberColumn(name, values, kind === "bar" ? valueAxis.numberFormat : undefined),
      ),
    ],
    sourcesAt: (at) =>
      series.map((_, index) => ({
        x: cellsOf(at, 0, 0, categories.length),
        y: cellsOf(at, index + 1, 0, categories.length),
      })),
  };
}

function numberColumn(
  heading: string,
  values: readonly (number | null)[],
  numberFormat = roughFormat(values),
): TableColumn {
  return { heading, values, align: "right", numberFormat };
}

function cellsOf(table: Position, column: number, first: number, rows: number): Area {
  return { row: table.row + 1 + first, column: table.column + column, rows, columns: 1 };
}
