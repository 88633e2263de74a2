import { analyze } from "../../src/analysis/analyze";
import { storeModel } from "../../src/workbook/excel/stored-results";
import pastedModel from "../fixtures/released/model-cells-version-3.json";
import { oneColumn } from "../fixtures/numbers";
import { sheet } from "../fixtures/sheet";
import { SMALL } from "../fixtures/tables";
import { failure, ref, useFormulas } from "./formulas";

const withData = useFormulas();

// The pasted model's centroids are X 2, Y 20 and X 11, Y 110.
const REORDERED = sheet(
  "ID | Y | Name | X",
  "901 | 20 | a | 2",
  "902 | 110 | b | 11",
  "903 | | c | 11",
  "904 | 0 | d | 0",
  "Total | 130 | | 24",
);

test.each(["desktop", "web"] as const)(
  "on %s, a table's body and each of its rows go by the table's headings",
  async (platform) => {
    const { call } = await withData(REORDERED, { platform, origin: "B3", table: { totals: true } });
    const predict = (address: string) => call("KMEANS.PREDICT", ref(address), pastedModel);
    const clusters = [1, 2, "", 1, ""];
    expect(await predict("B4:E8")).toEqual(oneColumn(...clusters));
    expect(await predict("C5:E7")).toEqual(oneColumn(...clusters.slice(1, 4)));
    const rows = await Promise.all([4, 5, 6, 7, 8].map((row) => predict(`B${row}:E${row}`)));
    expect(rows.flat(2)).toEqual(clusters);
    // Two numbers, but one is the ID.
    expect(await predict("B4:C4")).toEqual(failure('needs a column headed "X"'));
  },
);

test("a table with Excel's stock headings, or under header=false, goes by order", async () => {
  const { host, call } = await withData(sheet("Column1 | Column2", "11 | 110"), { table: true });
  host.addSheet("Other", sheet("P | Q", "11 | 110"), { table: true });
  expect(await call("KMEANS.PREDICT", ref("A2:B2"), pastedModel)).toEqual([[2]]);
  const other = (options?: string) =>
    call("KMEANS.PREDICT", ref("Other!A2:B2"), pastedModel, options);
  expect(await other()).toEqual(failure('needs a column headed "X"'));
  expect(await other("header=false")).toEqual([[2]]);
});

test("a row of a table with a blank category gets empty text", async () => {
  const rows = sheet("Code | X", "1 | 1", "1 | 2", "2 | 9", "2 | 10", "| 2", "1 | 3");
  const { call } = await withData(rows, { table: true });
  const model = await call("KMEANS.MODEL", ref("A1:B7"), 2, "categories=Code");
  expect(await call("KMEANS.PREDICT", ref("A4:B4"), model)).toEqual([[2]]);
  expect(await call("KMEANS.PREDICT", ref("A6:B6"), model)).toEqual([[""]]);
  // Without headings, the 2 might be taken for the code.
  expect(await call("KMEANS.PREDICT", [[7, 2]], model)).toEqual(failure("cannot be matched"));
});

test("options say how the rows are read, and the spill stays in line", async () => {
  const { call } = await withData(REORDERED.slice(0, -1), { origin: "B3" });
  const predict = (options) => call("KMEANS.PREDICT", ref("B3:E7"), pastedModel, options);
  expect(await predict("skipRows=4; missing=partial")).toEqual(
    oneColumn<unknown>("Cluster", "", 2, 2, 1),
  );
  expect(await predict("scale=zscore")).toEqual(failure('no option "scale" here'));
});

test("without headings, a row that could be matched in two ways is refused", async () => {
  const { call } = await withData([]);
  const doubtful = [
    ["", 110, 5],
    ["n/a", 110, 5],
    ["$11", 110, 5],
    [901, 11, ""],
    ["31 Jan 2024", 110],
    ["f", "", 110, 5],
  ];
  for (const row of doubtful)
    expect(await call("KMEANS.PREDICT", [row], pastedModel)).toEqual(failure("cannot be matched"));
});

test.each([
  ["dates", [45000, 45002, 45300, 45302], "m/d/yyyy"],
  ["text", ["2023-03-15", "2023-03-17", "2024-01-09", "2024-01-11"], null],
  ["packed numbers", [20230315, 20230317, 20240109, 20240111], null],
])("a model accepts its own rows with days as %s", async (kind, days, format) => {
  const rows = [["Name", "Seen", "X"], ...days.map((day, at) => ["abcd"[at], day, 5 + (at % 2)])];
  const { host, call } = await withData(rows, { numberFormats: [null, format] });
  host.addSheet("Table", rows, { numberFormats: [null, format], table: true });
  const model = await call("KMEANS.MODEL", ref("A1:C5"), 2, "columns=Seen,X");
  const addresses = ["A2:C5", "B2:C5", "Table!A2:C5", "A2:C2", "B5:C5", "Table!A2:C2"];
  const spills = await Promise.all(addresses.map((one) => call("KMEANS.PREDICT", ref(one), model)));
  expect(spills.map((spill) => spill.join?.("") ?? spill)).toEqual(
    "1122 1122 1122 1 2 1".split(" "),
  );
});

test("1,000 filled-down cells take at most 30 requests, and the next burst sees edits", async () => {
  const isHigh = (row: number) => row % 3 === 0;
  const rows = Array.from({ length: 1_000 }, (_, row) =>
    row === 500 ? [null, 11, "1,200"] : isHigh(row) ? [110, 11, "1,200"] : [20, 0, "1,200"],
  );
  const { host, call } = await withData([["Y", "X", "Note"], ...rows], { table: true });
  const { model } = await analyze(SMALL, { k: 2, scale: "zscore" });
  await storeModel({ name: "Saved", text: JSON.stringify(model) });
  const predict = (row: number) => call("KMEANS.PREDICT", ref(`A${row + 2}:C${row + 2}`), "Saved");

  host.requests.length = 0;
  const spills = await Promise.all(rows.map((_, row) => predict(row)));
  expect(spills.flat(2)).toEqual(rows.map((_, row) => (row === 500 ? "" : isHigh(row) ? 2 : 1)));
  expect(host.requests.length).toBeLessThanOrEqual(30);

  await host.edit("Sheet1!A1", "Z");
  expect(await predict(0)).toEqual(failure('needs a column headed "Y"'));
  host.settings.clear();
  expect(await predict(0)).toEqual(failure("no saved model"));
});

test("outside a table, headings in another order stop a match by order", async () => {
  const rows = Array.from({ length: 30 }, () => [2, 20]);
  const { host, call } = await withData([["Title"], ["Y", "X"], ...rows]);
  const predict = (address: string, options?: string) =>
    call("KMEANS.PREDICT", ref(address), pastedModel, options);
  for (const address of ["A3:B32", "A3:B3", "A32:B32"])
    expect(await predict(address)).toEqual(failure('row 2 has "Y" before "X"'));
  expect(await predict("A3:B3", "header=false")).toEqual([[1]]);

  // The nearer of two headers is the one that counts.
  host.addSheet("Two", sheet("Y | X", "20 | 2", "X | Y", "11 | 110", "2 | 20"));
  expect(await predict("Two!A5:B5")).toEqual([[1]]);
  host.addSheet("Low", sheet("Y | X", "110 | 11"), { origin: "A40" });
  expect(await predict("Low!A41:B41")).toEqual(failure("row 40 has"));
});

test("filled-down cells outside a table share their requests too", async () => {
  const rows = Array.from({ length: 200 }, () => [11, 110]);
  const { host, call } = await withData([["X", "Y"], ...rows]);
  host.requests.length = 0;
  const spills = await Promise.all(
    rows.map((_, row) => call("KMEANS.PREDICT", ref(`A${row + 2}:B${row + 2}`), pastedModel)),
  );
  expect(spills.flat(2)).toEqual(rows.map(() => 2));
  expect(host.requests.length).toBeLessThanOrEqual(30);
});
