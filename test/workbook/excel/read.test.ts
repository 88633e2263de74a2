import { parseArea } from "../../../src/table/address";
import { openExcelWorkbook } from "../../../src/workbook/excel/excel-workbook";
import { useExcel } from "../../fixtures/excel";
import { refusalOf } from "../../fixtures/refusal";
import { SMALL } from "../../fixtures/tables";

const startExcel = useExcel();
const read = async (address: string, control?) =>
  (await openExcelWorkbook()).read({ sheet: "Sheet1", area: parseArea(address)! }, control);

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

test("a selected chart is no selection, and separate ranges are refused", async () => {
  const host = await startExcel();
  const workbook = await openExcelWorkbook();
  host.selectChart();
  expect(await workbook.selection()).toBeNull();
  await host.select("Sheet1!A1:A5,C1:C5");
  expect(await refusalOf(() => workbook.selection())).toContain("2 separate ranges");
});

test("following the selection in a filtered table sends nothing that could clear Undo", async () => {
  const host = await startExcel();
  host.addSheet("Sheet1", SMALL, { table: true, hiddenRows: [4] });
  const workbook = await openExcelWorkbook();
  host.requests.length = 0;
  const { sheet, area } = (await workbook.selection())!;
  expect((await workbook.peek({ sheet, area: area! }, 2)).hidesRows).toBe(true);
  expect(host.requests.filter(({ writes }) => writes)).toEqual([]);

  await workbook.read({ sheet, area: area! });
  expect(host.requests.filter(({ writes }) => writes)).toHaveLength(1);
});
