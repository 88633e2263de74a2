import { nextResultName } from "../../../src/report/sheets/sheet-names";
import { heatBands } from "../../../src/report/sections/heat-map";
import { addSheet } from "../../../src/workbook/excel/add-sheet";
import { useExcel } from "../../fixtures/excel";
import { noise } from "../../fixtures/numbers";
import { all, attribute, first, writeResult } from "../../workbook/file/write/written";
import { planOf, tableWith, wordsOf } from "../planned";

const GENES = [
  ["Gene", "Early", "Mid", "Late"],
  ["1-Mar", 3, 2, 1],
  ["MARCH1", 1, 2, 3],
  ["007", 10, 20, 30],
];
const OPTIONS = { k: 2, method: "hierarchical", metric: "pearson", heatMap: true, label: "Gene" };

test("a heat map changes no column's width on the summary", async () => {
  const cells = noise(150, 20);
  const [plain, heated] = await Promise.all(
    [false, true].map((heatMap) => planOf(cells, { k: 3, restarts: 1, heatMap })),
  );
  expect(heated.columnWidths).toEqual(plain.columnWidths);
  expect(tableWith(heated, "Mean of")["Mean of"].length).toBeLessThan(40);
});

test("a band is the mean of the values present, and never mixes clusters", () => {
  const rows = [
    [1, 1],
    [1, 2],
    [1, null],
    [2, 7],
  ].map(([cluster, value]) => ({ label: "", cluster: cluster!, values: [value] }));
  expect(heatBands(rows, 1)).toEqual([
    { label: "3 rows", cluster: 1, values: [1.5] },
    { label: "1 row", cluster: 2, values: [7] },
  ]);
});

test("in a file, the scale has the same stops, and the tree no markers", async () => {
  const written = await writeResult(await planOf(GENES, OPTIONS), nextResultName([]));
  const [, scale] = all(written.sheet(2), "colorScale");
  expect(attribute(scale, "cfvo", "val")).toEqual(["-2", "0", "2"]);
  expect(attribute(scale, "color", "rgb")).toEqual(["FF4393C3", "FFF7F7F7", "FFD6604D"]);
  const branch = first(written.part("charts/chart3"), "c:ser");
  expect(attribute(branch, "c:symbol", "val")).toEqual(["none"]);
});

describe("in Excel", () => {
  const startExcel = useExcel();

  test("one colour scale shades the rows' shapes, and gene names stay text", async () => {
    const host = await startExcel({ platform: "web" });
    const { notes } = await addSheet(nextResultName, await planOf(GENES, OPTIONS));
    const sheet = host.sheet("Cluster Details (1)");
    const [, { address, criteria }] = sheet.conditionalFormats.filter((one) => one.criteria);
    expect(notes).toEqual([]);
    expect(criteria).toMatchObject({ minimum: { formula: "-2" }, maximum: { formula: "2" } });
    expect(sheet.values(address.replace("C", "A"))).toEqual(
      expect.arrayContaining([
        ["1-Mar", 2, 1, 0, -1],
        ["MARCH1", 1, -1, 0, 1],
        ["007", 1, -1, 0, 1],
      ]),
    );
    expect(sheet.charts[0].series[0]).toMatchObject({
      chartType: "XYScatterLinesNoMarkers",
      markerStyle: "None",
    });
  });

  test("the largest heat map says that it is a sample, and goes in small requests", async () => {
    const plan = await planOf(noise(1_010, 510), { k: 2, restarts: 1, heatMap: true });
    expect(wordsOf(plan)).toContain("a sample: 1,000 of 1,010 rows");
    expect(wordsOf(plan)).toContain("first 500 of 510 columns");
    const host = await startExcel({ platform: "web" });
    await addSheet(nextResultName, plan);
    expect(Math.max(...host.requests.map(({ bytesIn }) => bytesIn))).toBeLessThan(2_000_000);
  }, 120_000);
});
