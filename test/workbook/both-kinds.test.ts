// Excel and an opened file must understand a sheet in the same way.
import { areaAddress, cellAddress, parseArea } from "../../src/table/address";
import type { Cell } from "../../src/table/cells";
import { openExcelWorkbook } from "../../src/workbook/excel/excel-workbook";
import { FileWorkbook } from "../../src/workbook/file/file-workbook";
import { requireSource } from "../../src/workbook/source";
import { useExcel } from "../fixtures/excel";
import { refusalOf } from "../fixtures/refusal";
import { sheet } from "../fixtures/sheet";

const startExcel = useExcel();

const CELLS = sheet(
  "Name  | 2023 | Joined | Code | |      ",
  "a     | 0.1  | 45000  | 1    | |      ",
  "b     | 0.2  | 45001  | 2    | | aside",
  "c     | 0.3  | 45002  | 3    | |      ",
  "Total | 0.6  |        |      | |      ",
);
const FORMATS = [undefined, "0%", "yyyy-mm-dd", "@"];
const source = (address: string) => requireSource(address, "Data");

async function inExcel(table: boolean) {
  const host = await startExcel();
  const rows = table ? CELLS.map((row) => row.slice(0, 4)) : CELLS;
  const options = { numberFormats: FORMATS, hiddenRows: [2], table: table && { totals: true } };
  host.addSheet("Data", rows, options);
  if (table) await host.edit("Data!A6", "A remark that touches the table");
  return openExcelWorkbook();
}

async function inFile(table: boolean) {
  await startExcel();
  return new FileWorkbook([
    {
      name: "Data",
      cells: table ? [...CELLS, ["A remark that touches the table"]] : CELLS,
      numberFormats: CELLS.map((_, row) => (row === 0 ? [] : FORMATS)),
      hiddenRows: [2],
      tables: table ? [{ area: parseArea("A1:D5")!, hasHeader: true, hasTotals: true }] : [],
      untyped: false,
    },
  ]);
}

async function formattedInExcel(cells: Cell[][], formats: string[][]) {
  const entries = formats.flatMap((line, row) =>
    line.map((format, column) => [cellAddress({ row, column }), format]),
  );
  (await startExcel()).addSheet("Data", cells, { cellFormats: Object.fromEntries(entries) });
  return openExcelWorkbook();
}

async function formattedInFile(cells: Cell[][], numberFormats: string[][]) {
  await startExcel();
  const plain = { hiddenRows: [], tables: [], untyped: false };
  return new FileWorkbook([{ name: "Data", cells, numberFormats, ...plain }]);
}

describe.each([
  ["Excel", inExcel, formattedInExcel],
  ["a file", inFile, formattedInFile],
])("in %s", (_, open, openFormatted) => {
  test.each([
    ["one cell stands for its region", false, "C3", "A1:D5"],
    ["one cell stands for its table", true, "C3", "A1:D5"],
    ["whole columns shrink to their values", false, "C:E", "C1:D4"],
    ["whole rows shrink to their values", false, "2:3", "A2:F3"],
    ["a range stays as it is", false, "A2:B4", "A2:B4"],
    ["an empty cell is nothing", false, "K20", ""],
    ["an empty range is nothing", false, "K20:M30", ""],
    ["areas stand in sheet order", false, "C1:D4,A1:A4", "A1:A4,C1:D4"],
    ["areas that overlap or touch are one", false, "A1:B4,B1:C4,D1:D4", "A1:D4"],
    ["whole columns shrink to the rows that any of them uses", false, "A:A,D:Z", "A1:A5,D1:F5"],
    ["areas may differ where all is empty", false, "A1:A9,C:C", "A1:A5,C1:C5"],
    ["areas of the same columns are stacked", false, "3:4,1:1", "A1:F1,A3:F4"],
    ["empty areas are nothing", false, "K:K,M:M", ""],
  ])("%s", async (_, table, selected, expected) => {
    const workbook = await open(table);
    await workbook.select(source(selected));
    const { areas } = (await workbook.selection())!;
    expect(areas.map(areaAddress).join()).toBe(expected);
  });

  test("one cell stands for its list, across blank rows", async () => {
    const cells = sheet("Name | X", "", "a | 1", "b | 2", "", "c | 3", "", "Town | Y", "d | 4");
    const workbook = await openFormatted(cells, []);
    await workbook.select(source("B4"));
    expect((await workbook.selection())!.areas.map(areaAddress)).toEqual(["A1:B6"]);
    expect((await workbook.selection("block"))!.areas.map(areaAddress)).toEqual(["A3:B4"]);
  });

  test.each(["A1:A5,C2:C5", "A1:B2,C3:D4", "A1:D2,A4:B4"])("%s is no table", async (selected) => {
    const workbook = await open(false);
    await workbook.select(source(selected));
    expect(await refusalOf(() => workbook.selection())).toContain("Select the same rows in each");
  });

  test("hints index the cells that were gathered from several areas", async () => {
    const workbook = await open(true);
    const gathered = source("A1,C1:D1,A3:A5,C3:D5");
    const { cells, hints } = await workbook.read(gathered);
    expect(cells.slice(0, 3)).toEqual([
      ["Name", "Joined", "Code"],
      ["b", 45001, 2],
      ["c", 45002, 3],
    ]);
    expect(hints).toMatchObject({
      sheetRows: [0, 2, 3, 4],
      sheetColumns: [0, 2, 3],
      numberFormats: ["General", "yyyy-mm-dd", "General"],
      hiddenRows: [1],
      totalRows: [3],
      startsWithHeader: true,
    });

    const top = await workbook.peek(gathered, 3);
    expect(top.cells).toEqual(cells.slice(0, 3));
    expect(top.hints).toMatchObject({ sheetRows: [0, 2, 3], hiddenRows: [1], totalRows: [] });
  });

  test("a column's format is that of its data, and dates above it are told apart", async () => {
    const cells = [
      [45000, 2024],
      [45292, "Day"],
      [0.1, 45001],
      [0.2, 45002],
      [0.3, 2],
    ];
    const formats = [
      ["d mmm", "0"],
      ["mmm-yy", "0"],
      ["0%", "d/m"],
      ["0%", "d/m"],
      ["0.0", "0"],
    ];
    const { hints } = await (await openFormatted(cells, formats)).read(source("A1:B5"));
    expect(hints.numberFormats).toEqual(["0%", "d/m"]);
    expect(hints.dateCells).toEqual([
      { row: 0, column: 0, numberFormat: "d mmm" },
      { row: 1, column: 0, numberFormat: "mmm-yy" },
    ]);
  });

  test("formats, hidden rows and a table's rows are told to the analysis", async () => {
    const workbook = await open(true);
    expect((await workbook.read(source("A1:D5"))).hints).toMatchObject({
      origin: { row: 0, column: 0 },
      numberFormats: ["General", "0%", "yyyy-mm-dd", "General"],
      hiddenRows: [2],
      totalRows: [4],
      startsWithHeader: true,
    });
  });

  test("hints count from the corner of the range", async () => {
    const { cells, hints } = await (await open(true)).read(source("B3:B5"));
    expect(cells).toEqual([[0.2], [0.3], [0.6]]);
    expect(hints).toMatchObject({
      origin: { row: 2, column: 1 },
      numberFormats: ["0%"],
      hiddenRows: [0],
      totalRows: [2],
      startsWithHeader: false,
    });
  });
});
