import { Bursts } from "../../../src/workbook/excel/bursts";
import { openExcelWorkbook } from "../../../src/workbook/excel/excel-workbook";
import { readArgument } from "../../../src/workbook/excel/formula-argument";
import { requireSource, sourceAddress } from "../../../src/workbook/source";
import { withArrays } from "../../fixtures/with-arrays";
import { useExcel } from "../../fixtures/excel";
import { refusalOf } from "../../fixtures/refusal";
import { SMALL } from "../../fixtures/tables";

const startExcel = useExcel();
const source = (address: string) => requireSource(address, "Sheet1");
const read = async (address: string, control?) =>
  withArrays(await (await openExcelWorkbook()).read(source(address), control));

test("long text is read in smaller chunks once the web refuses one", async () => {
  const host = await startExcel({ platform: "web" });
  const rows = Array.from({ length: 3_000 }, (_, row) => ["x".repeat(4_000), row]);
  host.addSheet("Sheet1", rows, { hiddenRows: [0, 1_700, 2_999] });
  const { cells, hints } = await read("A1:B3000");
  expect(cells.map(([, row]) => row)).toEqual(rows.map(([, row]) => row));
  expect(hints.hiddenRows).toEqual([0, 1_700, 2_999]);
  expect(host.requests.map(({ errorCode }) => errorCode)).toContain(
    "ResponsePayloadSizeLimitExceeded",
  );
});

test("a single row over the limit is refused by its number", async () => {
  const host = await startExcel({ platform: "web", payloadLimit: 20_000 });
  host.addSheet("Sheet1", [["a"], ["b"], ["x".repeat(30_000)]]);
  expect(await refusalOf(() => read("A1:A3"))).toContain("Row 3 holds more text");
});

test("a range beyond the pane's memory is refused before it is read", async () => {
  await startExcel();
  expect(await refusalOf(() => read("A1:Z1000000"))).toContain("26,000,000 cells");
});

test("reading stops when it is cancelled", async () => {
  await startExcel();
  const controller = new AbortController();
  const onProgress = jest.fn(() => controller.abort());
  const reading = read("A1:A90000", { signal: controller.signal, onProgress });
  await expect(reading).rejects.toMatchObject({ name: "AbortError" });
  expect(onProgress).toHaveBeenCalledTimes(1);
});

test("a read waits until the user has finished editing a cell", async () => {
  const host = await startExcel();
  host.addSheet("Sheet1", SMALL);
  host.editingCell = true;
  const reading = read("A1:C6");
  await host.edit("Sheet1!B2", 99);
  host.editingCell = false;
  expect((await reading).cells[1][1]).toBe(99);
});

test("a selected chart is no selection", async () => {
  const host = await startExcel();
  const workbook = await openExcelWorkbook();
  host.selectChart();
  expect(await workbook.selection()).toBeNull();
});

test("several areas are read without the columns between them", async () => {
  const host = await startExcel({ platform: "web", payloadLimit: 20_000 });
  host.addSheet("Sheet1", [
    ["a", "x".repeat(30_000), 1],
    ["b", "", 2],
  ]);
  await host.select("Sheet1!C:C,A:A");
  const workbook = await openExcelWorkbook();
  expect((await workbook.read((await workbook.selection())!)).cells).toEqual([
    ["a", 1],
    ["b", 2],
  ]);
});

test("too many areas are refused with the remedy", async () => {
  const host = await startExcel();
  await host.select(Array.from({ length: 501 }, (_, i) => `A${2 * i + 1}`).join());
  const workbook = await openExcelWorkbook();
  expect(await refusalOf(() => workbook.selection())).toContain("501 separate ranges");
});

test("typed areas count as selected until the user selects others on their sheet", async () => {
  const host = await startExcel();
  host.addSheet("Sheet1", SMALL);
  host.addSheet("Other", SMALL);
  const workbook = await openExcelWorkbook();
  const after = async (address: string) => {
    await host.select(address);
    return sourceAddress((await workbook.selection())!);
  };
  await workbook.select(source("sheet1!A:A,C:C"));
  expect(await after("Other!A:A")).toBe("Other!A1:A6");
  expect(await after("Sheet1!A:A")).toBe("Sheet1!A1:A6,C1:C6");
  expect(await after("Sheet1!B:B")).toBe("Sheet1!B1:B6");
  expect(await after("Sheet1!A:A")).toBe("Sheet1!A1:A6");
});

test.each([
  [{ system: "," }, ","],
  [{ system: ",", own: "." }, "."],
  [{ system: ".", own: "," }, ","],
])("with the separators %j, the pane and the formula are told %j", async (separators, expected) => {
  const host = await startExcel();
  host.addSheet("Sheet1", [["1,200"]]);
  host.decimalSeparators = separators;
  expect((await read("A1")).hints.decimalSeparator).toBe(expected);
  for (const address of ["Sheet1!A1", undefined]) {
    const asker = { bursts: new Bursts(), signal: new AbortController().signal };
    const { hints } = await readArgument(asker, [["1,200"]], address, { datesMatter: true });
    expect(hints.decimalSeparator).toBe(expected);
  }
});

test.each([
  ["knows a sample that is all hidden", { hiddenRows: [0, 1] }, [0, 1]],
  ["does not guess from a hidden column", { hiddenRows: [1], hiddenColumns: [0] }, undefined],
])("a peek %s", async (_, options, hiddenRows) => {
  (await startExcel()).addSheet("Sheet1", SMALL, options);
  const { hints } = await (await openExcelWorkbook()).peek(source("A1:C6"), 2);
  expect(hints.hiddenRows).toEqual(hiddenRows);
});

test.each([
  ["none", "A1:C6", [], [], 1],
  ["one", "B1:C6", [2], [1], 2],
  ["those of several areas", "A1:A2,C1:D2,A4:A6,C4:D6", [0, 1, 3], [0, 2], 2],
  ["a few in a wide table", "B1:XFD1", [1, 128, 129, 16_383], [0, 127, 128, 16_382], 3],
])("hidden columns are found without a write: %s", async (_, address, onSheet, expected, asked) => {
  const host = await startExcel();
  host.addSheet("Sheet1", SMALL, { hiddenColumns: onSheet });
  const workbook = await openExcelWorkbook();
  let requests = 0;
  host.requests.length = 0;
  host.beforeBatch = (_names, loads) => loads.includes("columnHidden") && requests++;
  expect((await workbook.peek(source(address), 2)).hints.hiddenColumns).toEqual(expected);
  expect(requests).toBe(asked);
  expect((await workbook.read(source(address))).hints.hiddenColumns).toEqual(expected);
  expect(host.requests.filter(({ writes }) => writes)).toEqual([]);
});

test("following the selection in a filtered table sends nothing that could clear Undo", async () => {
  const host = await startExcel();
  host.addSheet("Sheet1", SMALL, { table: true, hiddenRows: [4] });
  const workbook = await openExcelWorkbook();
  host.requests.length = 0;
  const selection = (await workbook.selection())!;
  expect(await workbook.peek(selection, 2)).toMatchObject({ hidesRows: true });
  expect((await workbook.peek(selection, 5)).hints.hiddenRows).toEqual([4]);
  expect(host.requests.filter(({ writes }) => writes)).toEqual([]);

  await workbook.read(selection);
  expect(host.requests.filter(({ writes }) => writes)).toHaveLength(1);
});
