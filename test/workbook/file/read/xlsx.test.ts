import { utils, write } from "@e965/xlsx";
import { showsDate } from "../../../../src/table/values/cell-value";
import type { FileSheet } from "../../../../src/workbook/file/file-sheet";
import { readFile } from "../../../../src/workbook/file/read/read-file";
import { FIRST_SHEET, cellsOf, edited, fixture, withRows } from "./files";

const sheetsOf = (bytes: Uint8Array) => readFile("book.xlsx", bytes);

async function sheetOf(book: string, name: string): Promise<FileSheet> {
  return (await sheetsOf(fixture(book))).find((sheet) => sheet.name === name)!;
}

const VALUES = [
  [1, -2.5, 1e-20, 123456789012345],
  ["007", " a & <b> ", "two\nlines", "Zoë 日本 😀"],
  [true, false, "#DIV/0!", "half bold"],
  [null, null, null, null],
  [null, 0, null, null],
];

test("only the visible worksheets are read, in the order of their tabs", async () => {
  const names = (await sheetsOf(fixture("mixed"))).map(({ name }) => name);
  expect(names).toEqual(["Values", "Empty", "R&D's rows", "Tables", "Merged", "Formulas"]);
});

describe.each([
  ["openpyxl", "mixed"],
  ["LibreOffice", "mixed-libreoffice"],
])("in a workbook from %s", (_peer, book) => {
  test("values keep their types and places", async () => {
    expect(await sheetOf(book, "Values")).toMatchObject({ cells: VALUES, untyped: false });
  });

  test("hidden rows are read and listed, and empty formatted cells add nothing", async () => {
    const { cells, hiddenRows } = await sheetOf(book, "R&D's rows");
    expect(cells).toEqual([["x"], [1], [2], [3]]);
    expect(hiddenRows).toEqual([2]);
  });

  test("tables tell their header and totals rows", async () => {
    const { tables } = await sheetOf(book, "Tables");
    expect(tables.sort((a, b) => a.area.column - b.area.column)).toEqual([
      { area: { row: 1, column: 1, rows: 3, columns: 2 }, hasHeader: true, hasTotals: true },
      { area: { row: 2, column: 4, rows: 2, columns: 1 }, hasHeader: false, hasTotals: false },
    ]);
  });

  test("merged cells have a value only at the top left", async () => {
    expect((await sheetOf(book, "Merged")).cells).toEqual([
      ["a", null, 3],
      [null, null, 6],
      [7, 8, 9],
    ]);
  });
});

describe("other kinds of workbook", () => {
  test("an .xls file gives its values, without hidden sheets and with hidden rows", async () => {
    const sheets = await sheetsOf(fixture("mixed.xls"));
    expect(sheets[0].cells).toEqual(VALUES);
    expect(sheets.map(({ name }) => name)).not.toContain("Hidden");
    expect((await sheetOf("mixed.xls", "R&D's rows")).hiddenRows).toEqual([2]);
  });

  test("an .ods file gives its values, and its sheets' names", async () => {
    expect((await cellsOf(fixture("mixed.ods")))[0]).toEqual(VALUES[0]);
    expect((await sheetOf("mixed.ods", "R&D's rows")).cells).toEqual([["x"], [1], [2], [3]]);
    expect((await sheetOf("mixed.ods", "Formulas")).cells[0].slice(0, 5)).toEqual([
      2,
      6,
      "007",
      "#DIV/0!",
      null,
    ]);
  });

  test("an .xlsb file gives its values", async () => {
    const book = utils.book_new(utils.aoa_to_sheet(VALUES));
    expect(await cellsOf(write(book, { bookType: "xlsb", type: "buffer" }))).toEqual(VALUES);
  });
});

test("a sheet that is asked for by name is the only one whose cells are read", async () => {
  const sheets = await readFile("book.xlsx", fixture("mixed"), { sheet: "merged" });
  expect(sheets.map(({ cells }) => cells.length)).toEqual([0, 0, 0, 0, 3, 0]);
});

describe("a formula", () => {
  test("gives its saved result", async () => {
    const { cells } = await sheetOf("mixed-libreoffice", "Formulas");
    expect(cells).toEqual([[2, 6, "007", "#DIV/0!", "", true]]);
  });

  test("that was never calculated gives its text, and does not pass for a blank", async () => {
    const { cells } = await sheetOf("mixed", "Formulas");
    expect(cells).toEqual([[2, "=A1*3", '=IF(A1<3,"007","")', "=1/0", '=""', "=A1>1"]]);
  });
});

describe("dates", () => {
  // Microsoft's documentation of DATEVALUE gives 39448 for 1 January 2008.
  const SERIALS = [39_448, 39_448.75, 0.25, 1.5, 0.25, 3, 7];

  test.each(["1900", "1904", "iso"])("stored as %s become serials from 1900", async (system) => {
    expect(await cellsOf(fixture(`dates-${system}`))).toEqual([SERIALS]);
  });

  test("are told by their formats, built in or custom", async () => {
    expect((await sheetOf("dates-1900", "Dates")).numberFormats).toEqual([
      ["m/d/yyyy", "yyyy-mm-dd h:mm:ss", "h:mm:ss", "[hh]:mm:ss", "0%", '0.0 "days"'],
    ]);
  });

  test("may have an East Asian format that is only a number", async () => {
    const bytes = edited("dates-1904", "xl/styles.xml", (xml) =>
      xml.replace('numFmtId="14"', 'numFmtId="57"'),
    );
    expect(await cellsOf(bytes)).toEqual([SERIALS]);
  });

  test("are not made of amounts whose format is only a number", async () => {
    const bytes = edited("dates-1904", "xl/styles.xml", (xml) =>
      xml.replace('numFmtId="9"', 'numFmtId="44"'),
    );
    expect(await cellsOf(bytes)).toEqual([SERIALS]);
  });

  test.each(["xls", "ods"])("keep their serials in an .%s file", async (kind) => {
    const [{ cells, numberFormats }] = await sheetsOf(fixture(`dates-1904.${kind}`));
    expect(cells).toEqual([SERIALS]);
    expect([showsDate(numberFormats[0]?.[0]), numberFormats[0]?.[4]]).toEqual([true, "0%"]);
  });

  test.each([
    ["[$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy", 1465],
    ["[$-ja-JP]ggge&quot;年&quot;m&quot;月&quot;d&quot;日&quot;;@", 1465],
    ["mmm", 1465],
    ["mm:ss", 3],
    ["[h]:mm", 3],
    ["h:mm AM/PM", 3],
    ["#,##0.00\\ [$DM-407];[Red]\\-#,##0.00", 3],
    ["#,##0.00 USD", 3],
    ["0;0;0;0;0", 3],
  ])("from 1904: 3 in the format %s is %d", async (format, serial) => {
    const bytes = edited("dates-1904", "xl/styles.xml", (xml) =>
      xml.replace("0.0 &quot;days&quot;", () => format),
    );
    expect((await cellsOf(bytes))[0][5]).toBe(serial);
  });
});

describe("as other programs write them", () => {
  const inline = (content: string) => `<row><c t="inlineStr"><is>${content}</is></c></row>`;

  test("elements may have a prefix", async () => {
    const bytes = edited("mixed", FIRST_SHEET, (xml) =>
      xml.replace(/<(\/?)(?=\w)/g, "<$1x:").replace("xmlns=", "xmlns:x="),
    );
    expect(await cellsOf(bytes)).toEqual(VALUES);
  });

  test("rows and cells may lack addresses", async () => {
    const xml =
      '<row><c><v>1</v></c><c/><c><v>3</v></c></row><row hidden="1"><c><v>4</v></c></row>';
    const [{ cells, hiddenRows }] = await sheetsOf(withRows(xml));
    expect(cells).toEqual([
      [1, null, 3],
      [4, null, null],
    ]);
    expect(hiddenRows).toEqual([1]);
  });

  test("a cell with a type but no value is blank", async () => {
    const xml =
      '<row><c t="s"/><c t="n"><v/></c><c t="s">\n</c><c><v> </v></c><c><v>1</v></c></row>';
    expect(await cellsOf(withRows(xml))).toEqual([[null, null, null, null, 1]]);
  });

  test("an empty shared text keeps its place in the list", async () => {
    const bytes = edited("mixed-libreoffice", "xl/sharedStrings.xml", (xml) =>
      xml.replace(/<si>.*?<\/si>/, "<si/>"),
    );
    expect((await cellsOf(bytes))[1]).toEqual(["", ...VALUES[1].slice(1)]);
  });

  test("text in a number's place stays whole", async () => {
    const xml = '<row><c><v>1,5</v></c><c t="n"><v>12 kg</v></c><c><v>-1E-3</v></c></row>';
    expect(await cellsOf(withRows(xml))).toEqual([["1,5", "12 kg", -0.001]]);
  });

  test("escapes in text are undone", async () => {
    const xml = inline("<t>a_x000D_b_x005F_x0041_</t>");
    expect(await cellsOf(withRows(xml))).toEqual([["a\rb_x0041_"]]);
  });

  test("the reading aid of Japanese text is no part of it", async () => {
    const xml = inline('<t>東京</t><rPh sb="0" eb="2"><t>トウキョウ</t></rPh>');
    expect(await cellsOf(withRows(xml))).toEqual([["東京"]]);
  });
});
