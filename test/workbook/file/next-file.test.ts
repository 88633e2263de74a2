// What outlasts a download, and the opening of another file.
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { listModels, previousResult } from "../../../src/jobs/saved-models";
import type { Cell } from "../../../src/table/cells";
import { FileWorkbook } from "../../../src/workbook/file/file-workbook";
import { readFile } from "../../../src/workbook/file/read/read-file";
import { requireSource } from "../../../src/workbook/source";
import { clusterToSheet } from "../../fixtures/doors";
import { all, attribute, Written } from "./write/written";
import { writeXlsx } from "./write/whole-xlsx";

const [FIRST, SECOND] = ["Cluster Analysis (1)", "Cluster Analysis (2)"];
const ROWS = { rowLabels: ["a", "b", "c", "d", "e"], clusters: [1, 1, 1, 2, 2] };

function opened(spends = [1, 2, 4, 90, 93]): FileWorkbook {
  const plain = { numberFormats: [], hiddenRows: [], tables: [], untyped: false };
  const cells: Cell[][] = [
    ["Who", "Spend"],
    ...spends.map((spend, at) => [ROWS.rowLabels[at], spend]),
  ];
  return new FileWorkbook([
    { name: "Data", cells, ...plain },
    { name: "Notes", cells: [["Ask Ann"]], ...plain },
  ]);
}

async function clustered(workbook = opened(), k = 2): Promise<FileWorkbook> {
  await clusterToSheet(workbook, requireSource("A1:B6", "Data"), { k });
  return workbook;
}

async function downloaded(workbook: FileWorkbook): Promise<FileWorkbook> {
  let bytes: Uint8Array = new Uint8Array();
  await workbook.save(async ({ sheets, results, models }) => {
    bytes = await writeXlsx(sheets, results, models);
  });
  return new FileWorkbook(await readFile("a.xlsx", bytes));
}

const namesIn = async (workbook: FileWorkbook) =>
  (await listModels(workbook)).map(({ name }) => name);

test("a download keeps the opened workbook's sheets, models and assigned rows", async () => {
  const again = await downloaded(await clustered(await downloaded(await clustered()), 3));
  expect(await again.sheetNames()).toEqual([
    "Data",
    "Notes",
    FIRST,
    "Cluster Details (1)",
    SECOND,
    "Cluster Details (2)",
  ]);
  expect(await namesIn(again)).toEqual([SECOND, FIRST]);
  expect(await previousResult(again, FIRST)).toMatchObject(ROWS);
  expect((await previousResult(again, SECOND)).model.names).toHaveLength(3);
});

test("an earlier result keeps its charts, colours, links and print area", async () => {
  const first = await clustered();
  const original = await writeXlsx(first.sheets, first.results);
  const { sheets, results } = await clustered(
    new FileWorkbook(await readFile("a.xlsx", original)),
    3,
  );
  const [before, after] = [original, await writeXlsx(sheets, results, [], original)].map(
    (bytes) => new Written(bytes),
  );
  const lookOf = (written: Written) => {
    const [summary, styles] = [written.sheet(3), written.part("styles")];
    const formats = all(all(styles, "cellXfs")[0], "xf");
    const fills = all(all(styles, "fills")[0], "fill");
    return {
      fills: attribute(summary, "c", "s").map((style) =>
        String(fills[Number(formats[Number(style)].getAttribute("fillId"))]),
      ),
      widths: attribute(summary, "col", "width"),
      rules: attribute(summary, "conditionalFormatting", "sqref"),
      ruleStyles: String(all(styles, "dxf")[0]),
      links: attribute(summary, "hyperlink", "location"),
      printed: all(written.part("workbook"), "definedName")[0].textContent,
      charts: ["drawings/drawing3", "charts/chart1", "charts/chart2"].map((name) =>
        written.text(name),
      ),
    };
  };
  expect(lookOf(after)).toEqual(lookOf(before));
  expect(after.text("charts/chart3")).toContain("Cluster Details (2)");

  // As a spreadsheet saves it: a rule's fill without a pattern, and an edge at the end of a cell.
  const parts = unzipSync(original);
  const edit = (path: string, from: RegExp, to: (...found: string[]) => string) =>
    (parts[path] = strToU8(strFromU8(parts[path]).replace(from, to)));
  edit("xl/styles.xml", / patternType="solid"><fgColor[^>]*>(?=<bgColor rgb)/g, () => ">");
  edit(
    "xl/drawings/drawing3.xml",
    /(<xdr:to><xdr:col>)(\d+)(<.*?colOff>)0/g,
    (_, open, column, close) => `${open}${Number(column) - 1}${close}800000`,
  );
  const resaved = new Written(await writeXlsx(sheets, [], [], zipSync(parts)));
  expect(lookOf(resaved)).toEqual(lookOf(before));

  // A chart must not point at a sheet that is not there.
  const withoutDetails = new Written(await writeXlsx(sheets.slice(0, 3), [], [], original));
  expect(all(withoutDetails.sheet(3), "drawing")).toEqual([]);
});

test("a model that was deleted stays out of the download", async () => {
  const workbook = await downloaded(await clustered());
  await workbook.deleteModel(FIRST);
  expect(await namesIn(await downloaded(workbook))).toEqual([]);
});

test("work is unsaved until a download that holds it has succeeded", async () => {
  const workbook = opened();
  expect(workbook.hasUnsavedWork).toBe(false);
  await clustered(workbook);
  await expect(workbook.save(() => Promise.reject(new Error("Full")))).rejects.toThrow("Full");
  expect(workbook.hasUnsavedWork).toBe(true);
  await workbook.save(async () => void (await clustered(workbook)));
  expect(workbook.hasUnsavedWork).toBe(true);
  await workbook.deleteSheets([SECOND]);
  expect(workbook.hasUnsavedWork).toBe(false);
});

test("models go on from file to file, with their rows, and each keeps a name of its own", async () => {
  const second = opened([1, 2, 80, 90, 93]);
  await second.borrowModels(await clustered(), "a.csv");
  const third = opened();
  await third.borrowModels(await clustered(second), "a.csv");
  expect(await namesIn(third)).toEqual([`${FIRST} of a.csv (2)`, `${FIRST} of a.csv`]);
  expect(await previousResult(third, `${FIRST} of a.csv`)).toMatchObject(ROWS);

  await third.deleteModel(`${FIRST} of a.csv`);
  expect(await namesIn(third)).toEqual([`${FIRST} of a.csv (2)`]);
  expect(await namesIn(await downloaded(third))).toEqual([]);
});

test("a model that the next file has itself is listed once", async () => {
  const first = await clustered();
  const next = await downloaded(first);
  await next.borrowModels(first, "a.csv");
  expect(await namesIn(next)).toEqual([FIRST]);
});
