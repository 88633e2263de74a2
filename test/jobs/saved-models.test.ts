import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { predict } from "../../src/analysis/predict";
import { runAssigning, writePrediction } from "../../src/jobs/run";
import { listModels, modelNamed, previousResult } from "../../src/jobs/saved-models";
import { openExcelWorkbook } from "../../src/workbook/excel/excel-workbook";
import { FileWorkbook } from "../../src/workbook/file/file-workbook";
import { readFile } from "../../src/workbook/file/read/read-file";
import { requireSource } from "../../src/workbook/source";
import type { Workbook } from "../../src/workbook/workbook";
import { localAnalyst } from "../../src/workers/questions";
import { clusterToSheet } from "../fixtures/doors";
import { useExcel } from "../fixtures/excel";
import first from "../fixtures/released/model-version-1.json";
import { refusalOf } from "../fixtures/refusal";
import { sheet } from "../fixtures/sheet";
import { writeXlsx } from "../workbook/file/write/whole-xlsx";

const startExcel = useExcel();
const HEADING = 'Spend <"net"> & 100%';
const CELLS = [
  ["Who", HEADING],
  ["007", 1],
  ["=b", 2],
  ["c", 4],
  ["d", 90],
  ["e", 93],
  ["f", null],
];
const DATA = requireSource("A1:B7", "Data");
const FIRST = "Cluster Analysis (1)";

const run = (workbook: Workbook, options = {}) =>
  clusterToSheet(workbook, DATA, { k: 2, ...options });
const namesIn = async (workbook: Workbook) => (await listModels(workbook)).map(({ name }) => name);

async function inExcel() {
  const host = await startExcel();
  host.addSheet("Data", CELLS);
  return { host, workbook: await openExcelWorkbook() };
}

async function inFile() {
  await startExcel();
  const plain = { numberFormats: [], hiddenRows: [], tables: [], untyped: false };
  return { workbook: new FileWorkbook([{ name: "Data", cells: CELLS, ...plain }]) };
}

describe.each([
  ["Excel", inExcel],
  ["a file", inFile],
])("in %s", (_, open) => {
  test("a run saves its model under the sheet's name, with no data rows", async () => {
    const { workbook } = await open();
    await run(workbook, { clusterNames: ["Small", "Large"] });
    const stored = await workbook.storedModels();
    expect(modelNamed(stored, " cluster analysis (1)")).toMatchObject({
      names: ["Small", "Large"],
      columns: [{ name: HEADING }],
      centroids: [[7 / 3], [91.5]],
    });
    expect(stored[0].text).not.toMatch(/007|=b/);
  });

  test("models are listed from the newest, and deleted one by one", async () => {
    const { workbook } = await open();
    await run(workbook);
    await run(workbook);
    expect(await namesIn(workbook)).toEqual(["Cluster Analysis (2)", FIRST]);
    await workbook.deleteModel(FIRST);
    expect(await namesIn(workbook)).toEqual(["Cluster Analysis (2)"]);
    const stored = await workbook.storedModels();
    expect(await refusalOf(() => modelNamed(stored, FIRST))).toContain(
      'It has "Cluster Analysis (2)"',
    );
  });

  test("an earlier result gives its labels as text, and its clusters", async () => {
    const { workbook } = await open();
    await run(workbook);
    expect(await previousResult(workbook, FIRST)).toMatchObject({
      rowLabels: ["007", "=b", "c", "d", "e", "f"],
      clusters: [1, 1, 1, 2, 2, null],
    });
  });

  test("assigning rows writes a sheet, and saves no second model", async () => {
    const { workbook } = await open();
    const { model } = (await run(workbook)).result.analysis;
    const job = { workbook, analyst: localAnalyst(), source: DATA, control: {} };
    const prediction = await runAssigning(job, model, {});
    const sheet = await writePrediction(job, prediction, { name: FIRST, model });
    expect([sheet.name, prediction.clusters]).toEqual([
      "Cluster Analysis (2)",
      [1, 1, 1, 2, 2, null],
    ]);
    expect(await namesIn(workbook)).toEqual([FIRST]);
  });
});

test("a model outlives its sheet, and keeps its number from being used again", async () => {
  const { host, workbook } = await inExcel();
  const text = JSON.stringify(first);
  host.settings.set("model:Cluster Analysis (4)", text);
  expect((await run(workbook)).sheet.name).toBe("Cluster Analysis (5)");
  expect(host.settings.get("model:Cluster Analysis (4)")).toBe(text);
  expect(await previousResult(workbook, "Cluster Analysis (4)")).toEqual({
    model: expect.objectContaining({ centres: first.centres }),
  });
});

test("a damaged model and a newer one are listed with the reason, and left as they are", async () => {
  const { host, workbook } = await inExcel();
  host.settings.set("model:Cluster Analysis (1)", '{"format":');
  host.settings.set("model:Cluster Analysis (2)", JSON.stringify({ ...first, version: 99 }));
  const before = new Map(host.settings);
  expect(await listModels(workbook)).toEqual([
    { name: "Cluster Analysis (2)", problem: expect.stringMatching(/version 99.*Update/) },
    { name: FIRST, problem: expect.stringContaining("damaged") },
  ]);
  expect(host.settings).toEqual(before);
});

test("a full store still gives the result, and says that its model is missing", async () => {
  const { host, workbook } = await inExcel();
  host.settings.set("model:Cluster Analysis (1)", "x".repeat(899_900));
  const { sheet } = await run(workbook);
  expect(sheet.notes).toEqual([
    { code: "model-not-saved", message: expect.stringContaining("Delete some") },
  ]);
  expect([host.settings.size, host.sheetNames().at(-2)]).toEqual([1, "Cluster Analysis (2)"]);
});

test("an .xlsx file carries the models of its result sheets", async () => {
  const { workbook } = await inFile();
  const { model } = (await run(workbook)).result.analysis;
  const bytes = await writeXlsx([workbook.activeSheet], workbook.results);
  const reopened = new FileWorkbook(await readFile("book.xlsx", bytes));
  expect(await previousResult(reopened, FIRST)).toEqual({
    model,
    rowLabels: ["007", "=b", "c", "d", "e", "f"],
    clusters: [1, 1, 1, 2, 2, null],
  });
  expect(
    (
      await predict(
        model,
        sheet("Who", "x").map((row, at) => [...row, at ? 80 : HEADING]),
      )
    ).clusters,
  ).toEqual([2]);
});

test("in Excel, the name of a deleted model is not given to another", async () => {
  const { host, workbook } = await inExcel();
  await run(workbook);
  await workbook.deleteModel(FIRST);
  await Excel.run(async (context) => {
    context.workbook.worksheets.getItem(FIRST).delete();
    await context.sync();
  });
  await run(workbook);
  expect(host.sheetNames().at(-2)).toBe("Cluster Analysis (2)");
  expect(await namesIn(workbook)).toEqual(["Cluster Analysis (2)"]);
});

test("in Excel, earlier rows are found on a renamed sheet, and on no other", async () => {
  const { workbook } = await inExcel();
  const rename = (from: string, to: string) =>
    Excel.run(async (context) => {
      context.workbook.worksheets.getItem(from).name = to;
      await context.sync();
    });
  const clustersOf = async (name: string) => (await previousResult(workbook, name)).clusters;
  const { model } = (await run(workbook)).result.analysis;
  await run(workbook, { k: 3 });
  const job = {
    workbook,
    analyst: localAnalyst(),
    source: requireSource("A1:B3", "Data"),
    control: {},
  };
  await writePrediction(job, await runAssigning(job, model, {}), { name: FIRST, model });

  await rename(FIRST, "Segments");
  await rename("Cluster Analysis (2)", FIRST);
  expect(await clustersOf(FIRST)).toEqual([1, 1, 1, 2, 2, null]);
  expect(await clustersOf("Cluster Analysis (2)")).toEqual([1, 1, 1, 2, 3, null]);

  await Excel.run(async (context) => {
    context.workbook.worksheets.getItem("Segments").delete();
    await context.sync();
  });
  expect(await clustersOf(FIRST)).toBeUndefined();
});

test("in a file, a model stays with its renamed sheet, and goes with a deleted one", async () => {
  const { workbook } = await inFile();
  await run(workbook);
  await run(workbook, { k: 3 });
  const parts = unzipSync(await writeXlsx([workbook.activeSheet], workbook.results));
  const edited = strFromU8(parts["xl/workbook.xml"])
    .replaceAll(FIRST, "Segments")
    .replace(/<sheet [^>]*Analysis \(2\)[^>]*>/, "")
    .replace(/<definedNames>.*<\/definedNames>/s, "");
  const bytes = zipSync({ ...parts, "xl/workbook.xml": strToU8(edited) });
  const reopened = new FileWorkbook(await readFile("book.xlsx", bytes));
  expect(await namesIn(reopened)).toEqual([FIRST]);
  expect((await previousResult(reopened, FIRST)).clusters).toEqual([1, 1, 1, 2, 2, null]);
  expect((await run(reopened)).sheet.name).toBe("Cluster Analysis (3)");
});
