import { WHY_NOISE } from "../../src/analysis/fit/assignments";
import type { ChosenOptions } from "../../src/analysis/options/options";
import { addToTable } from "../../src/jobs/add-columns";
import { runAssigning, runClustering } from "../../src/jobs/run";
import { openExcelWorkbook } from "../../src/workbook/excel/excel-workbook";
import { requireSource } from "../../src/workbook/source";
import { localAnalyst } from "../../src/workers/questions";
import { useExcel } from "../fixtures/excel";
import { SMALL } from "../fixtures/tables";
import { HostError, type HostOptions, type SheetOptions } from "../host";

const startExcel = useExcel();

const HEADINGS = ["Cluster", "Cluster name"];
// Excel would take these names for a formula and a number.
const [LOW, HIGH, NONE] = [
  [1, "=low"],
  [2, "007"],
  ["", ""],
];
const ADDED = [HEADINGS, LOW, LOW, LOW, HIGH, HIGH];
const OPTIONS = { k: 2, clusterNames: ["=low", "007"] };

async function withData(rows: (string | number)[][], options: SheetOptions & HostOptions = {}) {
  const host = await startExcel(options);
  host.addSheet("Data", rows, options);
  const workbook = await openExcelWorkbook();
  const jobOn = (address: string) => ({
    workbook,
    analyst: localAnalyst(),
    source: requireSource(address, "Data"),
    control: {},
  });
  const run = async (address: string, chosen: ChosenOptions = {}) => {
    const job = jobOn(address);
    const { analysis, asRead } = await runClustering(job, { ...OPTIONS, ...chosen });
    return { analysis, add: () => addToTable(workbook, job.source, { ...analysis, asRead }) };
  };
  const retype = async (row: number, cells: (string | number)[]) => {
    for (const [at, cell] of cells.entries()) await host.edit(`Data!${"ABC"[at]}${row}`, cell);
  };
  return { host, sheet: host.sheet("Data"), workbook, jobOn, run, retype };
}

test.each(["1.12", "1.13"] as const)(
  "a filtered table grows under ExcelApi %s, or is left as it was",
  async (apiLevel) => {
    const rows = [...SMALL, ["Total", 28, 280]];
    const { host, sheet, run } = await withData(rows, { apiLevel, table: { totals: true } });
    const { add } = await run("A1:C7");
    host.filter("Data", [3, 4]);

    host.afterBatch = (names) => {
      if (!names.includes("Values")) return;
      host.afterBatch = undefined;
      throw new HostError("GeneralException");
    };
    await expect(add()).rejects.toThrow("GeneralException");
    expect([sheet.values(), sheet.tables[0].address]).toEqual([rows, "A1:C7"]);

    expect((await add()).remarks).toEqual([]);
    expect(sheet.values("D1:E7")).toEqual([...ADDED, NONE]);
    await add();
    expect(sheet.values("F1:G2")).toEqual([["Cluster (2)", "Cluster name (2)"], LOW]);
    expect(sheet.tables[0].address).toBe("A1:G7");
    const { analysis } = await run("B1:G7", { auto: true });
    expect([analysis.columns, analysis.label]).toEqual([["X", "Y"], null]);

    await host.edit("Data!I3", "mine");
    await expect(add()).rejects.toThrow("Insert two sheet columns");
  },
);

test("titles, two header rows, hidden, skipped and total rows, in several areas", async () => {
  const rows = [
    ["Shops"],
    ["", "Spring", "", "Autumn", ""],
    ["Name", "X", "Y", "X", "Y"],
    ...SMALL.slice(1).map(([name, x, y]) => [name, x, y, x, y]),
    ["f", "", 1, 1, 1],
    ["g", 5, 5, 5, 5],
    ["Total", 33, 286, 34, 286],
  ];
  const { host, sheet, run } = await withData(rows);
  host.filter("Data", [10]);
  const { analysis, add } = await run("A1:E11");
  const { message, remarks } = await add();
  expect(message).toBe('Added "Cluster" and "Cluster name" at Data!F3:G11.');
  expect(remarks.join()).toMatch(/1 skipped row.*filtered out at the run.*Filter off and on/);
  expect(sheet.values("F1:G11")).toEqual([NONE, NONE, ...ADDED, NONE, NONE, NONE]);
  expect((await run("A1:G11")).analysis.columns).toEqual(analysis.columns);

  await (await run("A3:A4,C3:C4,A6:A8,C6:C8", { k: 1, clusterNames: ["=low"] })).add();
  expect(sheet.values("H3:I8")).toEqual([
    ["Cluster (2)", "Cluster name (2)"],
    LOW,
    NONE,
    LOW,
    LOW,
    LOW,
  ]);
});

test("without a header the format marks them, and a header above the range gets the headings", async () => {
  const { host, sheet, run, retype } = await withData(SMALL.slice(1), { origin: "A2" });
  await (await run("B2:C6")).add();
  expect(sheet.values("D1:E6")).toEqual([NONE, ...ADDED.slice(1)]);
  const { analysis } = await run("B2:E6");
  expect([analysis.columns.length, analysis.rowLabels[0]]).toEqual([2, "Row 2"]);

  await retype(1, SMALL[0]);
  await host.edit("Data!G4", "mine");
  expect((await (await run("A2:C6")).add()).remarks.join()).toContain("no room right beside");
  expect(sheet.values("H1:I6")).toEqual(ADDED);
});

test("a transposed table gains two rows", async () => {
  const turn = (rows: unknown[][]) => rows[0].map((_, at) => rows.map((row) => row[at]));
  const { sheet, run } = await withData(turn(SMALL));
  await (await run("A1:F3", { transpose: true })).add();
  expect(sheet.values("A4:F5")).toEqual(turn(ADDED));
  expect((await run("A1:F5", { transpose: true })).analysis.columns).toEqual(["X", "Y"]);
});

test("it follows a sort, but refuses an edit, equal rows that differ, and a protected sheet", async () => {
  const { host, sheet, run, retype } = await withData([...SMALL, SMALL[1]]);
  host.filter("Data", [7]);
  const [{ add }, withTwin] = [await run("A1:C6"), await run("A1:C7")];
  await retype(2, SMALL[5]);
  await expect(add()).rejects.toThrow(/has changed since the run.*Run again/);
  await retype(6, SMALL[1]);
  await expect(withTwin.add()).rejects.toThrow("equal rows");
  expect(sheet.values()[0]).toEqual(SMALL[0]);
  expect((await add()).remarks.join()).toContain("sorted");
  expect(sheet.values("D1:E6")).toEqual([HEADINGS, HIGH, LOW, LOW, HIGH, LOW]);
  host.protectSheet("Data");
  await expect(add()).rejects.toThrow("Unprotect Sheet");
});

test("a column that changes, as RAND() does, matters only if it was used", async () => {
  const rows = SMALL.map((row, at) => [...row, at ? at / 7 : "Draw"]);
  const { host, sheet, run } = await withData(rows, { origin: "B1" });
  const [without, withIt] = [await run("B1:E6", { columns: ["X", "Y"] }), await run("B1:E6")];
  await host.edit("Data!E3", 0.99);
  await expect(withIt.add()).rejects.toThrow("has changed since the run");
  await without.add();
  expect(sheet.values("F1:G6")).toEqual(ADDED);
  await host.edit("Data!B3", "someone else");
  await expect(without.add()).rejects.toThrow("has changed since the run");
});

test("assigned rows and noise, in more than the web takes at once", async () => {
  const rows = Array.from({ length: 6_000 }, (_, at) => [
    `r${at}`,
    at % 2 ? 11 : 2,
    at % 2 ? 110 : 20,
  ]);
  const { host, sheet, workbook, jobOn, run } = await withData([...SMALL, ...rows], {
    platform: "web",
    payloadLimit: 1_100_000,
  });
  const names = ["a".repeat(200), "b".repeat(200)];
  const job = jobOn("A1:C6006");
  const assigned = await runAssigning(job, { ...(await run("A1:C6")).analysis.model, names }, {});
  [assigned.clusters[0], assigned.skipReasons[0]] = [null, WHY_NOISE];
  await addToTable(workbook, job.source, assigned);
  expect(sheet.values("D2:E2")).toEqual([["", "Noise"]]);
  expect(sheet.values("D7:E6006")).toEqual(rows.map((_, at) => [1 + (at % 2), names[at % 2]]));
  expect(host.requests.map(({ errorCode }) => errorCode)).not.toContain(
    "RequestPayloadSizeLimitExceeded",
  );
});
