// Excel and an opened file must understand a sheet in the same way.
import { areaAddress, parseArea } from "../../src/table/address";
import { openExcelWorkbook } from "../../src/workbook/excel/excel-workbook";
import { FileWorkbook } from "../../src/workbook/file/file-workbook";
import { useExcel } from "../fixtures/excel";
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
const source = (address: string) => ({ sheet: "Data", area: parseArea(address)! });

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

describe.each([
  ["Excel", inExcel],
  ["a file", inFile],
])("in %s", (_, open) => {
  test.each([
    ["one cell stands for its region", false, "C3", "A1:D5"],
    ["one cell stands for its table", true, "C3", "A1:D5"],
    ["whole columns shrink to their values", false, "C:E", "C1:D4"],
    ["whole rows shrink to their values", false, "2:3", "A2:F3"],
    ["a range stays as it is", false, "A2:B4", "A2:B4"],
    ["an empty cell is nothing", false, "K20", null],
    ["an empty range is nothing", false, "K20:M30", null],
  ])("%s", async (_, table, selected, expected) => {
    const workbook = await open(table);
    await workbook.select(source(selected));
    const { area } = (await workbook.selection())!;
    expect(area && areaAddress(area)).toBe(expected);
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
