import type { SheetPlan } from "../../../src/report/plan/sheet-plan";
import { addSheet } from "../../../src/workbook/excel/add-sheet";
import { useExcel } from "../../fixtures/excel";
import { HostError } from "../../host";
import { AWKWARD, drawnPlan } from "../drawn-plan";

const startExcel = useExcel();

async function draw(plan: SheetPlan, refused?: string) {
  const host = await startExcel({ platform: "web" });
  let syncs = 0;
  const sent: string[] = [];
  host.beforeBatch = (names) => {
    sent.push(...names);
    // office.js releases its ranges in requests of its own.
    if (names.some((name) => name !== "_RemoveReference")) syncs++;
    if (refused && names.includes(refused)) throw new HostError("GeneralException");
  };
  const { notes } = await addSheet(() => "Result", plan);
  return { host, notes, syncs, sent, sheet: host.sheet("Result") };
}

test("a small result takes three syncs, beside three to add and show its sheet", async () => {
  const { syncs, notes } = await draw(drawnPlan(12));
  expect({ syncs, notes }).toEqual({ syncs: 6, notes: [] });
});

test("254 clusters take few more, each far below the web's limit", async () => {
  const { host, sheet, syncs } = await draw(drawnPlan(254));
  expect(sheet.charts.map(({ series }) => series.length)).toEqual([255, 2, 1, 1, 254]);
  expect(sheet.charts[2].series[0].pointFills).toHaveLength(254);
  expect(syncs).toBeLessThanOrEqual(12);
  expect(Math.max(...host.requests.map(({ bytesIn }) => bytesIn))).toBeLessThan(1_500_000);
});

test("each kind of chart gets its place, data and look", async () => {
  const { sheet } = await draw(drawnPlan(2));
  const [scatter, joined, bars, plainBars, lines] = sheet.charts;
  expect(sheet.charts.map(({ position }) => position).join(" ")).toBe(
    "A1:F16 G1:L16 A17:F32 G17:L32 A33:F48",
  );
  expect(scatter.legend).toMatchObject({ visible: true, font: { size: 9 } });
  expect(joined).toMatchObject({
    legend: { visible: false },
    axes: { valueAxis: { title: { visible: false } } },
    series: [
      { chartType: "XYScatterLines", line: { color: "#999999" }, markerStyle: "Circle" },
      { chartType: "XYScatter", x: [3] },
    ],
  });
  expect(bars).toMatchObject({
    chartType: "BarClustered",
    axes: {
      categoryAxis: { reversePlotOrder: true },
      valueAxis: { minimum: -0.5, majorGridlines: { visible: false } },
    },
    series: [
      { pointFills: [{ color: "#0072B2" }, { color: "#E69F00" }], dataLabels: { showValue: true } },
    ],
  });
  expect(plainBars.series).toMatchObject([{ fill: { color: "#0072B2" }, y: [0.75, 0.25] }]);
  expect(lines).toMatchObject({
    chartType: "LineMarkers",
    axes: { categoryAxis: { tickLabelPosition: "Low", reversePlotOrder: false } },
    series: [{ x: ["Spend", "2023", "Age"] }, { line: { color: "#E69F00" }, markerSize: 5 }],
  });
});

test("a legend of long names gets room of its own, beside the plot", async () => {
  const [{ legend, plotArea }, withoutLegend] = (await draw(drawnPlan(12))).sheet.charts;
  expect(legend.width).toBeGreaterThan(150);
  expect(legend.height).toBeGreaterThan(13 * 14);
  expect(plotArea.left! + plotArea.width!).toBeCloseTo(legend.left!);
  // 91% of the way down 16 of the host's rows, which are 14.5 points high.
  expect(plotArea.top! + plotArea.height!).toBeCloseTo(211.12);
  expect(withoutLegend.plotArea).toEqual({});
});

test("the legend and the plot are each sized before they are moved", async () => {
  const plan = drawnPlan(12);
  const { sent } = await draw({ ...plan, charts: plan.charts.slice(0, 1) });
  const order = ["Width", "Height", "Left", "Top"];
  expect(sent.filter((name) => order.includes(name))).toEqual([...order, ...order]);
});

test("names, titles and categories stay text, cut to what a chart holds", async () => {
  const plan = drawnPlan(2);
  plan.charts[0].chart.series[0].name = "x".repeat(300);
  const { charts } = (await draw(plan)).sheet;
  const { title, series, axes } = charts[1];
  const texts = [title.text, series[0].name, axes.categoryAxis.title.text];
  expect(texts).toEqual(Array(3).fill(` ${AWKWARD}`));
  expect(charts[3].series[0].x).toEqual([AWKWARD, "007"]);
  expect(charts[0].series[0].name).toHaveLength(255);
});

test("cells get their own formats and fills, and spacers stay empty", async () => {
  const { sheet } = await draw(drawnPlan(2));
  expect(["C51", "C52"].map((cell) => sheet.numberFormat(cell))).toEqual(["#,##0.00", "0%"]);
  const fills = ["B51", "B52", "L154"].map((cell) => sheet.style(cell).fillColor);
  expect(fills).toEqual(["#FFF2CC", undefined, "#FBE3CF"]);
  expect(["A50", "C50"].map((cell) => sheet.style(cell).wrapText)).toEqual([false, true]);
  const types = await Excel.run(async ({ workbook }) =>
    workbook.worksheets.getItem("Result").getRange("B50:B52").load("valueTypes"),
  );
  expect(types.valueTypes.flat()).toEqual(["Empty", "Empty", "Empty"]);
});

test("the sheet prints in landscape, one page wide", async () => {
  expect((await draw(drawnPlan(2))).sheet.pageLayout).toEqual({
    orientation: "Landscape",
    zoom: { horizontalFitToPages: 1, verticalFitToPages: 0 },
    printArea: "A1:L60",
  });
});

test("a refused print setup costs nothing else, and no note", async () => {
  const { sheet, notes } = await draw(drawnPlan(2), "PageLayout");
  expect(notes).toEqual([]);
  expect(sheet.tables[0].name).toBe("Shaded");
  expect(sheet.charts[4].series[1].markerSize).toBe(5);
});

test("refused colours cost one note, and nothing that was sent with them", async () => {
  const { sheet, notes } = await draw(drawnPlan(2), "MarkerStyle");
  expect(notes).toMatchObject([{ code: "not-drawn", message: expect.stringMatching(/colour/) }]);
  expect(sheet.charts[4].title.text).toBe("Profiles");
  expect(sheet.charts[2].series[0].hasDataLabels).toBe(true);
  expect(sheet.pageLayout.orientation).toBe("Landscape");
});

test("assignments that fill their columns stay plain cells, with a note", async () => {
  const values = new Array(1_048_575).fill(null);
  values[values.length - 1] = "last";
  const columns = [{ heading: "Name", values, align: "left" as const }];
  const tables = [{ at: { row: 0, column: 0 }, columns, tableName: "Assignments" }];
  const { sheet, notes } = await draw({ columnWidths: [12], texts: [], charts: [], tables });
  expect(sheet.tables).toEqual([]);
  expect(sheet.values("A1048576")).toEqual([["last"]]);
  expect(notes).toMatchObject([{ message: expect.stringContaining("Ctrl+T") }]);
});
