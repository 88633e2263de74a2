import { formulaText } from "../../../src/jobs/formula-text";
import { runAssigning } from "../../../src/jobs/run";
import { previousResult } from "../../../src/jobs/saved-models";
import { openExcelWorkbook } from "../../../src/workbook/excel/excel-workbook";
import { sourceAddress } from "../../../src/workbook/source";
import { localAnalyst } from "../../../src/workers/questions";
import { clusterToSheet } from "../../fixtures/doors";
import { useExcel } from "../../fixtures/excel";
import { sheet } from "../../fixtures/sheet";
import type { SheetOptions } from "../../host";

const startExcel = useExcel();
const HEADER = "Name | X | Y";

async function withList(rows: string[], options?: SheetOptions) {
  const host = await startExcel();
  host.addSheet("Data", sheet(...rows), options);
  const workbook = await openExcelWorkbook();
  const click = async (cell: string) => {
    await host.select(`Data!${cell}`);
    return (await workbook.selection())!;
  };
  return { host, workbook, click };
}

test("a list with blank rows is run, assigned, refreshed and given a formula", async () => {
  const rows = [
    HEADER,
    "",
    "a | 1 | 2",
    "b | 2 | 1",
    "c | 2 | 2",
    "",
    "d | 50 | 61",
    "e | 52 | 60",
  ];
  const { host, workbook, click } = await withList(rows);
  const first = await clusterToSheet(workbook, await click("B8"), { k: 2 });
  const { model, rowLabels, clusters } = first.result.analysis;
  expect([rowLabels.join(""), clusters.join("")]).toEqual(["abcde", "11122"]);

  for (const [cell, value] of Object.entries({ A10: "f", B10: 49, C10: 58 })) {
    await host.edit(`Data!${cell}`, value);
  }
  const source = await click("A1");
  const job = { workbook, analyst: localAnalyst(), source, control: {} };
  expect((await runAssigning(job, model, {})).clusters.join("")).toBe("111222");
  const previous = await previousResult(workbook, first.sheet.name);
  const refreshed = await clusterToSheet(workbook, await click("C10"), { previous });
  expect(refreshed.result.analysis.clusters.join("")).toBe("111222");

  await workbook.insertFormula!(source, formulaText(source, { k: 2 }), false);
  expect(host.sheet("Data").values()[0][3]).toEqual({ formula: "=KMEANS(Data!A1:C10,2)" });
});

test("an Excel table neither goes on, nor is taken as the rest of a list", async () => {
  const rows = [HEADER, "a | 1 | 2", "b | 2 | 1"];
  const { host, click } = await withList(rows, { table: true });
  for (const [cell, value] of Object.entries({ A5: "c", B5: 3, C5: 4 })) {
    await host.edit(`Data!${cell}`, value);
  }
  expect(sourceAddress(await click("B2"))).toBe("Data!A1:C3");
  expect(sourceAddress(await click("B5"))).toBe("Data!A5:C5");
});

test.each([
  [1, 4],
  [500, 8],
])("a click in %i groups takes %i requests, and none could clear Undo", async (groups, most) => {
  const rows = Array.from({ length: groups }, () => ["a | 1 | 2", "b | 2 | 1", ""]).flat();
  const { host, click } = await withList([HEADER, ...rows]);
  let requests = 0;
  host.requests.length = 0;
  // office.js lets go of ranges in batches of its own, for which nothing waits.
  host.beforeBatch = (names) => names.includes("_RemoveReference") || requests++;
  expect(sourceAddress(await click(`B${3 * groups}`))).toBe(`Data!A1:C${3 * groups}`);
  expect(requests).toBe(most);
  expect(host.requests.filter(({ writes }) => writes)).toEqual([]);
});
