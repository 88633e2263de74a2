import type { Axis, Chart, Marker, Point } from "../../src/report/plan/chart";
import { clusterColour, clusterMarker } from "../../src/report/style/palette";
import {
  columnBody,
  type ChartBlock,
  type SheetPlan,
  type TableBlock,
  type TableColumn,
} from "../../src/report/plan/sheet-plan";

export const AWKWARD = '=A1 <c:marker> & "$&"';
const DIAMOND: Marker = { shape: "diamond", size: 14, fill: "#000000", outline: "#FFFFFF" };

const times = <T>(length: number, make: (index: number) => T) =>
  Array.from({ length }, (_, index) => make(index));

const axis = (title: string, min: number, max: number, step: number): Axis => ({
  title,
  min,
  max,
  step,
  numberFormat: "0.0",
});

const column = (heading: string, values: TableColumn["values"], more = {}): TableColumn => ({
  heading,
  values,
  align: "left",
  ...more,
});

/** A scatter chart, one with a line, two of bars and one of lines. */
function charts(k: number): Chart[] {
  const names = times(k, (c) => `Cluster ${c + 1}: high Spend, low Age`);
  const centres = times(k, (c): Point => [1 + (c % 4) * 2, 1 + Math.floor(c / 4) * 2]);
  const around = ([x, y]: Point) =>
    times(8, (i): Point => [x + (Math.cos(i) * i) / 12, y + (Math.sin(i) * i) / 12]);
  const marker = clusterMarker(1, 6);
  const elbow = times(6, (i): Point => [i + 1, 8 / (i + 1)]);
  return [
    {
      kind: "scatter",
      title: "The clusters",
      hasLegend: true,
      xAxis: axis("Spend", 0, 8, 2),
      yAxis: axis("Age", 0, 6, 2),
      series: [
        ...names.map((name, c) => ({
          name,
          points: around(centres[c]),
          marker: clusterMarker(c + 1, 6),
        })),
        { name: "Centroids", points: centres, marker: DIAMOND },
      ],
    },
    {
      kind: "scatter",
      title: AWKWARD,
      hasLegend: false,
      xAxis: axis(AWKWARD, 0, 7, 1),
      yAxis: axis("", 0, 10, 2),
      series: [
        { name: AWKWARD, points: elbow, marker, line: "#999999" },
        { name: "Chosen", points: [elbow[2]], marker: DIAMOND },
      ],
    },
    {
      kind: "bar",
      title: "Silhouettes",
      hasLegend: false,
      categories: names,
      valueAxis: axis("Mean silhouette", -0.5, 1, 0.5),
      series: [
        {
          name: "Silhouette",
          values: times(k, (c) => 0.8 - c / k),
          marker,
          colours: times(k, (c) => clusterColour(c + 1).fill),
        },
      ],
    },
    {
      kind: "bar",
      title: "Columns",
      hasLegend: false,
      categories: [AWKWARD, "007"],
      valueAxis: axis("", 0, 1, 0.2),
      series: [{ name: "Share", values: [0.75, 0.25], marker }],
    },
    {
      kind: "line",
      title: "Profiles",
      hasLegend: true,
      categories: ["Spend", "2023", "Age"],
      valueAxis: axis("Standard deviations", -2, 2, 1),
      series: names.map((name, c) => ({
        name,
        values: times(3, (j) => 1.5 * Math.sin(c + j)),
        marker: clusterMarker(c + 1, 5),
      })),
    },
  ];
}

/** Everything that a plan can describe, with 40 lines of text and the charts' cells at the right. */
export function drawnPlan(k: number): SheetPlan {
  const shaded = times(12, (j) =>
    column(
      `Shade ${j}`,
      times(100, (i) => i + j),
      {
        align: "right",
        fills: times(100, (i) => [null, "#DCE9F5", "#FBE3CF"][(i + j) % 3]),
      },
    ),
  );
  const tables: TableBlock[] = [
    {
      at: { row: 49, column: 0 },
      columns: [
        column("A heading that runs on", ["A label that runs on too", "Share"]),
        column("", [null, null], { fills: ["#FFF2CC", null] }),
        column("Value", [1234.5, 0.25], { numberFormat: "0", numberFormats: ["#,##0.00", "0%"] }),
      ],
    },
    { at: { row: 53, column: 0 }, columns: shaded, tableName: "Shaded" },
  ];

  const blocks = charts(k).map((chart, index): ChartBlock => {
    const pairs =
      chart.kind === "scatter"
        ? chart.series.map(({ points }) => [points.map(([x]) => x), points.map(([, y]) => y)])
        : chart.series.map(({ values }) => [chart.categories, values]);
    const columns = [0, 1].map((side) =>
      column(
        "xy"[side],
        pairs.flatMap((pair) => [...pair[side]]),
        { numberFormat: "0.00" },
      ),
    );
    const data = { at: { row: 0, column: 20 + 2 * index }, columns };
    tables.push(data);
    let row = 1;
    const sources = pairs.map(([{ length: rows }]) => {
      const [x, y] = [0, 1].map((side) => ({ ...columnBody(data, side), row, rows }));
      row += rows;
      return { x, y };
    });
    const area = { row: 16 * Math.floor(index / 2), column: 6 * (index % 2), rows: 16, columns: 6 };
    return { area, chart, sources };
  });

  return {
    columnWidths: times(12, () => 11),
    texts: times(40, (i) => ({
      at: { row: 154 + i, column: 0 },
      text: `Line ${i}`,
      style: i % 2 ? "lead" : "warning",
    })),
    tables,
    charts: blocks,
    print: {
      area: { row: 0, column: 0, rows: 60, columns: 12 },
      orientation: "landscape",
      isOnePage: false,
      breaks: [],
    },
  };
}
