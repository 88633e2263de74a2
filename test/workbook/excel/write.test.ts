import { openExcelWorkbook } from "../../../src/workbook/excel/excel-workbook";
import { clusterToSheet } from "../../fixtures/doors";
import { useExcel } from "../../fixtures/excel";
import { noise } from "../../fixtures/numbers";
import { refusalOf } from "../../fixtures/refusal";
import { SMALL } from "../../fixtures/tables";
import { HostError, type HostOptions } from "../../host";

const RESULT = "Cluster Analysis (1)";
const DETAILS = "Cluster Details (1)";
const startExcel = useExcel();

async function withData(cells, options?: HostOptions) {
  const host = await startExcel(options);
  host.addSheet("Sheet1", cells);
  const workbook = await openExcelWorkbook();
  const area = { row: 0, column: 0, rows: cells.length, columns: cells[0].length };
  const run = (options = {}) =>
    clusterToSheet(workbook, { sheet: "Sheet1", areas: [area] }, { k: 2, restarts: 2, ...options });
  return { host, run };
}

function failOn(name: string, code = "GeneralException") {
  return (names: string[]) => {
    if (names.includes(name)) throw new HostError(code);
  };
}

test("the sheet gets two real tables and native charts, and the data is untouched", async () => {
  const { host, run } = await withData(SMALL);
  expect((await run()).sheet).toMatchObject({ name: RESULT, notes: [] });

  const sheet = host.sheet(RESULT);
  expect(sheet.tables.map(({ name }) => name)).toEqual(["Centroids", "Assignments"]);
  expect(sheet.tableValues(0)).toEqual([
    ["Cluster", "Size", "X", "Y"],
    [1, 3, 2, 20],
    [2, 2, 11, 110],
  ]);
  expect(sheet.tableValues(1).map((row) => row.slice(0, 2).join())).toEqual(
    "Name,Cluster a,1 b,1 c,1 d,2 e,2".split(" "),
  );
  expect(sheet.charts).toMatchObject([
    {
      chartType: "XYScatter",
      plotVisibleOnly: false,
      axes: { categoryAxis: { title: { text: "X" } }, valueAxis: { title: { text: "Y" } } },
      series: [
        {
          name: "1: Low X, low Y",
          x: [1, 2, 3],
          y: [10, 20, 30],
          markerBackgroundColor: "#0072B2",
        },
        { name: "2: High X, high Y", x: [10, 12], y: [100, 120], markerBackgroundColor: "#E69F00" },
        { name: "Centroids", x: [2, 11], y: [20, 110], markerStyle: "Diamond" },
      ],
    },
    { chartType: "BarClustered", series: [{ y: [3, 2] }] },
  ]);
  expect(host.sheet(DETAILS).charts).toMatchObject([{ chartType: "LineMarkers" }]);
  expect(sheet.conditionalFormats.map(({ rule, fill }) => [rule!.formula1, fill.color])).toEqual(
    // The overview, what sets them apart, the centroids and the assignments.
    Array(4)
      .fill([
        ["=1", "#0072B2"],
        ["=2", "#E69F00"],
      ])
      .flat(),
  );
  expect(host.sheet("Sheet1").values()).toEqual(SMALL);
});

test("a value gets a bar beside each cluster's share of the rows", async () => {
  const { host, run } = await withData(SMALL);
  expect((await run({ value: "Y" })).sheet.notes).toEqual([]);
  expect(host.sheet(RESULT).charts[1].series).toMatchObject([
    { name: "Share of rows", y: [3 / 5, 2 / 5], hasDataLabels: true },
    { name: "Share of Y", y: [60 / 280, 220 / 280], hasDataLabels: true },
  ]);
});

test("labels and headings come back as they were typed", async () => {
  const labels = ["007", "1-2", "=A1", "-x", "+1", "@x", "TRUE", "1E5", "'quoted", "50%"];
  const { host, run } = await withData([["=B1", "1-2"], ...labels.map((text, i) => [text, i])]);
  await run({ label: "#1", header: true });
  const sheet = host.sheet(RESULT);
  expect(sheet.tableValues(1).map(([label]) => label)).toEqual(["=B1", ...labels]);
  expect(sheet.tableValues(0)[0]).toEqual(["Cluster", "Size", "1-2"]);
});

test("a second run gets a sheet and table names of its own", async () => {
  const { host, run } = await withData(SMALL);
  await run();
  await run();
  const names = host.sheet("Cluster Analysis (2)").tables.map(({ name }) => name);
  expect(names).toEqual(["Centroids_2", "Assignments_2"]);
});

test("a name that a co-author takes meanwhile is passed over", async () => {
  const { host, run } = await withData(SMALL);
  host.beforeBatch = (names) => {
    if (names.includes("Add") && !host.sheetNames().includes(RESULT)) host.addSheet(RESULT, [[1]]);
  };
  expect((await run()).sheet.name).toBe("Cluster Analysis (2)");
  expect(host.sheet(RESULT).values()).toEqual([[1]]);
});

test("where a co-author takes the details' name, both sheets get the next number", async () => {
  const { host, run } = await withData(SMALL);
  host.beforeBatch = () => {
    const names = host.sheetNames();
    if (names.includes(RESULT) && !names.includes(DETAILS)) host.addSheet(DETAILS, [[1]]);
  };
  await run();
  expect(host.sheetNames()).toEqual([
    "Sheet1",
    DETAILS,
    "Cluster Analysis (2)",
    "Cluster Details (2)",
  ]);
  expect(host.sheet(DETAILS).values()).toEqual([[1]]);
});

test("the summary is shown and prints on one page, and each sheet links to the other", async () => {
  const { host, run } = await withData(SMALL);
  await run({ heatMap: true, compareK: true });
  const [summary, details] = [host.sheet(RESULT), host.sheet(DETAILS)];
  expect(host.activeSheetName).toBe(RESULT);
  expect(summary.pageLayout.zoom).toMatchObject({ horizontalFitToPages: 1, verticalFitToPages: 1 });
  expect(details.pageLayout.breaks?.length).toBeGreaterThan(0);
  expect(summary.links).toContainEqual({ text: "Heat map", sheet: DETAILS, finds: "Heat map" });
  expect(details.links).toContainEqual({
    text: "Assignments",
    sheet: RESULT,
    finds: "Assignments",
  });
});

test.each([
  ["long labels", Array.from({ length: 400 }, (_, i) => ["語".repeat(8_000), i]), 2],
  ["many columns", noise(6, 1_500), 2],
  ["many clusters", noise(400, 2), 300],
])("%s stay under the web's limit", async (_, cells, k) => {
  const { host, run } = await withData(cells, { platform: "web" });
  await run({ k, header: false });
  expect(host.sheet(RESULT).tableValues(1)).toHaveLength(cells.length + 1);
  expect(Math.max(...host.requests.map(({ bytesIn }) => bytesIn))).toBeLessThan(2_000_000);
});

test.each(["Values", "ConditionalFormats", "Style", "SetValues", "Activate"])(
  "a failure at %s removes the sheet",
  async (step) => {
    const { host, run } = await withData(SMALL);
    host.beforeBatch = failOn(step);
    await expect(run()).rejects.toThrow("Excel reported an error (GeneralException)");
    expect(host.sheetNames()).toEqual(["Sheet1"]);
  },
);

test.each(["Add", "Values", "Activate"])("cancelling at %s removes the sheet", async (step) => {
  const { host, run } = await withData(SMALL);
  const controller = new AbortController();
  host.beforeBatch = (names) => names.includes(step) && controller.abort();
  await expect(run({ signal: controller.signal })).rejects.toMatchObject({ name: "AbortError" });
  expect(host.sheetNames()).toEqual(["Sheet1"]);
});

test("a sheet that cannot be removed is named", async () => {
  const { host, run } = await withData(SMALL);
  host.beforeBatch = (names) => ["Values", "Delete"].forEach((name) => failOn(name)(names));
  await expect(run()).rejects.toThrow(
    `The unfinished sheets "${RESULT}" and "${DETAILS}" could not be removed`,
  );
});

test("a chart that cannot be coloured costs a note, not the sheet", async () => {
  const { host, run } = await withData(SMALL);
  host.beforeBatch = failOn("MarkerStyle", "InvalidOperation");
  expect((await run()).sheet.notes).toMatchObject([{ message: expect.stringMatching(/colour/) }]);
  expect(host.sheet(RESULT).tables).toHaveLength(2);
});

test("a protected workbook is refused with the remedy", async () => {
  const { host, run } = await withData(SMALL);
  host.protectStructure = true;
  expect(await refusalOf(run)).toContain("unprotect the workbook");
});
