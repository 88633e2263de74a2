import { removeResult } from "../../src/jobs/remove-result";
import { runClustering, writeResult } from "../../src/jobs/run";
import { openExcelWorkbook } from "../../src/workbook/excel/excel-workbook";
import { FileWorkbook } from "../../src/workbook/file/file-workbook";
import { requireSource } from "../../src/workbook/source";
import type { Workbook } from "../../src/workbook/workbook";
import { localAnalyst } from "../../src/workers/questions";
import { useExcel } from "../fixtures/excel";
import { SMALL } from "../fixtures/tables";

const NAME = "Cluster Analysis (1)";
const REMOVED = "Removed Cluster Analysis (1), Cluster Details (1) and the model.";

async function withResult(workbook: Workbook) {
  const source = requireSource("A1:C6", "Sheet1");
  const job = { workbook, analyst: localAnalyst(), source, control: {} };
  await writeResult(job, await runClustering(job, { k: 2 }));
  const contents = async () => [
    await workbook.sheetNames(),
    (await workbook.storedModels()).length,
  ];
  return { contents, remove: () => removeResult(workbook, NAME) };
}

describe("in Excel", () => {
  const startExcel = useExcel();
  const rename = (from: string, to: string) =>
    Excel.run(async ({ workbook }) => void (workbook.worksheets.getItem(from).name = to));

  test("the sheets and the model go, unless it is renamed or the workbook protected", async () => {
    const host = await startExcel();
    host.addSheet("Sheet1", SMALL);
    const { contents, remove } = await withResult(await openExcelWorkbook());
    await rename(NAME, "Mine");
    await expect(remove()).rejects.toThrow("has been renamed");
    await rename("Mine", NAME);
    host.protectStructure = true;
    await expect(remove()).rejects.toThrow("unprotect the workbook");
    host.protectStructure = false;
    expect(await remove()).toBe(REMOVED);
    expect(await contents()).toEqual([["Sheet1"], 0]);
  });
});

test("in a file they go too", async () => {
  const sheet = { name: "Sheet1", cells: SMALL, numberFormats: [], hiddenRows: [], tables: [] };
  const { contents, remove } = await withResult(new FileWorkbook([{ ...sheet, untyped: false }]));
  expect(await remove()).toBe(REMOVED);
  expect(await contents()).toEqual([["Sheet1"], 0]);
});
