import { addToTable } from "../../src/jobs/add-columns";
import { renameCluster } from "../../src/jobs/rename-cluster";
import { runClustering, writeResult } from "../../src/jobs/run";
import { modelNamed } from "../../src/jobs/saved-models";
import { openExcelWorkbook } from "../../src/workbook/excel/excel-workbook";
import { FileWorkbook } from "../../src/workbook/file/file-workbook";
import type { AddedNames } from "../../src/workbook/renaming";
import { requireSource } from "../../src/workbook/source";
import type { Workbook } from "../../src/workbook/workbook";
import { localAnalyst } from "../../src/workers/questions";
import { useExcel } from "../fixtures/excel";
import { SMALL } from "../fixtures/tables";

const [SUMMARY, DETAILS] = ["Cluster Analysis (1)", "Cluster Details (1)"];

async function withResult(workbook: Workbook, clusterNames = ["Minnows", "Whales"]) {
  const source = requireSource("A1:C6", "Sheet1");
  const job = { workbook, analyst: localAnalyst(), source, control: {} };
  let done = await writeResult(job, await runClustering(job, { k: 2, clusterNames }));
  const added: AddedNames[] = [];
  return {
    async add() {
      const { analysis, asRead } = done.result;
      added.push((await addToTable(workbook, source, { ...analysis, asRead })).names);
    },
    async rename(label: number, name: string) {
      const { outcome, remarks } = await renameCluster(workbook, done, { label, name }, added);
      done = outcome;
      return remarks;
    },
    storedNames: async () => modelNamed(await workbook.storedModels(), SUMMARY).names,
  };
}

describe("in Excel", () => {
  const startExcel = useExcel();
  const start = async () => {
    const host = await startExcel();
    host.addSheet("Sheet1", SMALL);
    const workbook = await openExcelWorkbook();
    return { host, workbook, ...(await withResult(workbook)) };
  };
  const onSheet = (name: string, change: (sheet: Excel.Worksheet) => unknown) =>
    Excel.run(async ({ workbook }) => void change(workbook.worksheets.getItem(name)));

  test("the sheets read as if the run had had those names, which stay text", async () => {
    const { host, workbook, add, rename, storedNames } = await start();
    await withResult(workbook, ["=1+1", "Sept1"]);
    await add();
    host.filter("Sheet1", [3]);
    expect([await rename(0, "1/2"), await rename(0, "=1+1"), await rename(1, "Sept1")]).toEqual([
      [],
      [],
      [],
    ]);
    expect(await storedNames()).toEqual(["=1+1", "Sept1"]);
    expect(host.sheet("Sheet1").values("E2:E6").join()).toBe("=1+1,=1+1,=1+1,Sept1,Sept1");

    const shown = (name: string) => [
      host
        .sheet(name)
        .values()
        .map((row) => row.filter((cell) => cell !== "")),
      host.sheet(name).charts.map(({ series }) => series.map((one) => one.name)),
    ];
    expect(shown(SUMMARY)).toEqual(shown("Cluster Analysis (2)"));
    expect(shown(DETAILS)).toEqual(shown("Cluster Details (2)"));
  });

  test("cells are followed to where they have moved, and the user's are left", async () => {
    const { host, rename } = await start();
    // As if the assignments were sorted, and then two rows and a column inserted before all.
    const rows = host.sheet(SUMMARY).values();
    rows.push(...rows.splice(-5).reverse());
    const blank = rows[0].map(() => "");
    const moved = [blank, blank, ...rows].map((row) => ["", ...row]);
    const [last, names] = [moved.length - 1, moved[moved.length - 1].indexOf("Minnows")];
    moved[0][2] = "Minnows";
    moved[last][names] = "Mine";
    await onSheet(SUMMARY, (sheet) => {
      sheet.getRangeByIndexes(0, 0, moved.length, moved[0].length).values = moved;
      sheet.name = "Segments";
    });
    host.filter("Segments", [last - 1]);
    await onSheet(DETAILS, (sheet) => sheet.delete());

    expect(await rename(0, "Sprats")).toEqual([
      expect.stringMatching(/Segments.*1 cell that had the name was edited/),
      expect.stringMatching(/Cluster Details \(1\).* is gone/),
    ]);
    const now = host.sheet("Segments").values();
    const column = now.slice(-5).map((row) => row.filter((cell) => cell !== "").at(-1));
    expect(column).toEqual(["Whales", "Whales", "Sprats", "Sprats", "Mine"]);
    expect(now.flat().filter((cell) => String(cell).includes("Minnows"))).toEqual(["Minnows"]);
    expect(now[0]).toContain("Minnows");
  });

  test("an empty name, a taken one and a protected sheet change nothing", async () => {
    const { host, rename, storedNames } = await start();
    const before = host.sheet(SUMMARY).values();
    await expect(rename(0, " ")).rejects.toThrow("Type one");
    await expect(rename(0, "whales")).rejects.toThrow("a name of its own");
    host.protectSheet(DETAILS);
    await expect(rename(0, "Sprats")).rejects.toThrow("Unprotect it");
    expect(host.sheet(SUMMARY).values()).toEqual(before);
    expect(await storedNames()).toEqual(["Minnows", "Whales"]);
  });
});

test("in a file, the result, its model and its columns change, and are then unsaved", async () => {
  const sheet = { name: "Sheet1", cells: SMALL, numberFormats: [], hiddenRows: [], tables: [] };
  const workbook = new FileWorkbook([{ ...sheet, untyped: false }]);
  const { add, rename, storedNames } = await withResult(workbook);
  await workbook.save(async () => undefined);
  await rename(0, "Sprats");
  expect(workbook.hasUnsavedWork).toBe(true);
  await add();
  await rename(1, "Orcas");
  expect(await storedNames()).toEqual(["Sprats", "Orcas"]);
  expect(JSON.stringify([workbook.results, workbook.sheets])).not.toMatch(/Minnows|Whales/);
  expect(workbook.sheets[0].added?.[0].cells.at(-1)).toEqual([2, "Orcas"]);
});
