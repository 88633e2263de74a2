import fc from "fast-check";
import { strToU8 } from "fflate";
import { readFile } from "../../../../src/workbook/file/read/read-file";
import { cellsOf } from "./files";

/** Rows are written here with "¦" between cells and "¶" between rows. */
const rows = (text: string) => text.split("¶").map((row) => row.split("¦"));

test("a text file is one untyped sheet, with every cell as it was typed", async () => {
  expect(await readFile("sales.csv", strToU8("007, 1.50 ,,=A1,TRUE\n"))).toEqual([
    {
      name: "sales",
      cells: [["007", " 1.50 ", "", "=A1", "TRUE"]],
      numberFormats: [],
      hiddenRows: [],
      tables: [],
      untyped: true,
    },
  ]);
});

test.each([
  ["C:\\data\\q1.final.CSV", "q1.final"],
  ["data/'a[1]?'.txt", "a_1__"],
  [`${"x".repeat(40)}.csv`, "x".repeat(31)],
  ["history.csv", "history data"],
  [".csv", "Data"],
])("%s gives a sheet the legal name %s", async (file, name) => {
  expect(await readFile(file, strToU8("1"))).toMatchObject([{ name }]);
});

describe("the delimiter", () => {
  test.each([",", ";", "\t", "|"])("may be %j", async (delimiter) => {
    expect(await cellsOf("x,y\n1,2".replaceAll(",", delimiter))).toEqual(rows("x¦y¶1¦2"));
  });

  test.each([
    ["among decimal commas", "1,5;2,5\n3,5;4,5", "1,5¦2,5¶3,5¦4,5"],
    ["among grouped thousands", "1,234.5\t2\n3,456.5\t4", "1,234.5¦2¶3,456.5¦4"],
    ["beside lists", "id,tags\n1,1;2;3\n2,4;5;6", "id¦tags¶1¦1;2;3¶2¦4;5;6"],
    ["beside lists, with spaces", "id, tags\n1, 1;2;3\n2, 4;5;6", "id¦ tags¶1¦ 1;2;3¶2¦ 4;5;6"],
    ["outside quotes only", '"a;b;c",1\n"d;e;f",2', "a;b;c¦1¶d;e;f¦2"],
    ["under a title", "Sales\n\nx;y\n1,5;2\n3;4", "Sales¶¶x¦y¶1,5¦2¶3¦4"],
    ["with short rows", "x,y,z\n1,2\n3,4,5", "x¦y¦z¶1¦2¶3¦4¦5"],
    [
      "when a title and every row happen to hold one comma",
      "Sales, 2024\nitem;price, EUR\na;1,5\nb;2,5",
      "Sales, 2024¶item¦price, EUR¶a¦1,5¶b¦2,5",
    ],
    ["in a sep= line, which is no row", "sep=;\r\na,b;c,d", "a,b¦c,d"],
  ])("is found %s", async (_case, text, expected) => {
    expect(await cellsOf(text)).toEqual(rows(expected));
  });

  test.each([
    ["decimal commas", "Price\n1,5\n2,5\n10"],
    ["names", "Name\nSmith, John\nDoe, Jane"],
    ["numbers", "1\n2\n3"],
  ])("is not found in one column of %s", async (_kind, text) => {
    expect(await cellsOf(text)).toEqual(text.split("\n").map((line) => [line]));
  });

  test("of a .tsv file is the tab, however many commas there are", async () => {
    expect(await cellsOf("a,b,c\td\ne,f,g", "data.tsv")).toEqual(rows("a,b,c¦d¶e,f,g"));
  });

  test("is found in text that was exported as .xls", async () => {
    expect(await cellsOf("x\ty\n1\t2", "export.xls")).toEqual(rows("x¦y¶1¦2"));
  });
});

test.each(["\n", "\r\n", "\r"])("lines may end in %j, and blank ones stay", async (end) => {
  expect(await cellsOf(["x,y", "", "1,2", ""].join(end))).toEqual(rows("x¦y¶¶1¦2"));
});

test("line ends may be mixed", async () => {
  expect(await cellsOf("x,y\r\n1,2\n3,4\r5,6")).toEqual(rows("x¦y¶1¦2¶3¦4¶5¦6"));
});

test.each([
  ["1,5\r\n-2,25\r\n\r\n1.300,0\r\n", true],
  ["x,y\n1,5\n2,5", undefined],
  ["sep=,\n1,5\n2,5", undefined],
  ["1,5\n2,-5", undefined],
  ["1,5\n2.5,5", undefined],
  ['"1","5"\n"2","5"', undefined],
])("whether %j may be one column of decimal commas is %s", async (text, expected) => {
  const [{ cells, mayBeOneColumn }] = await readFile("data.csv", strToU8(text));
  expect(cells[0]).toHaveLength(2);
  expect(mayBeOneColumn).toBe(expected);
});

describe("quotes", () => {
  test.each([
    ["hold delimiters, line breaks and quotes", '"a,b","c\r\nd","e""f",""', 'a,b¦c\nd¦e"f¦'],
    ["within a cell are part of it", '5" nail,6" nail', '5" nail¦6" nail'],
    ["around a cell's first word are part of it", '"Big" box,1\n"c",2', '"Big" box¦1¶c¦2'],
    ["may have spaces after them", '"a" ,"b" ', "a¦b"],
  ])("%s", async (_case, text, expected) => {
    expect(await cellsOf(text)).toEqual(rows(expected));
  });

  test("bring back any table that is written by RFC 4180", async () => {
    const cell = fc.string({ unit: fc.constantFrom(...'a1 ,;|\t\n"'), maxLength: 5 });
    const body = fc.array(fc.tuple(cell, cell), { maxLength: 5 });
    const quoted = (text: string) => `"${text.replaceAll('"', '""')}"`;
    const property = fc.asyncProperty(
      body,
      fc.constantFrom(...",;|\t"),
      async (body, delimiter) => {
        const table = [["x", "y"], ...body];
        const field = (text: string) =>
          /["\n]/.test(text) || text.includes(delimiter) ? quoted(text) : text;
        const lines = table.map((row) => `${row.map(field).join(delimiter)}\r\n`);
        expect(await cellsOf(lines.join(""))).toEqual(table);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});

describe("the encoding", () => {
  const text = "Zoë,€ 5\n日本,😀";
  const utf16 = (source: string) => Buffer.from(source, "utf16le");

  test.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a byte order mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16LE", utf16(text)],
    ["UTF-16LE with a byte order mark", utf16(`\ufeff${text}`)],
    ["UTF-16BE", utf16(text).swap16()],
    ["UTF-16BE with a byte order mark", utf16(`\ufeff${text}`).swap16()],
    ["UTF-8 with a DOS end mark", Buffer.from(`${text}\n\x1a`)],
  ])("may be %s", async (_name, bytes) => {
    expect(await cellsOf(bytes)).toEqual(rows("Zoë¦€ 5¶日本¦😀"));
  });

  test("may be UTF-8 with stray bytes of Windows-1252", async () => {
    const bytes = Buffer.concat([Buffer.from("Café’s,日本"), Buffer.from("\xa0\x80", "latin1")]);
    expect(await cellsOf(bytes)).toEqual(rows("Café’s¦日本\u00a0€"));
  });

  test("is not taken for UTF-8 where two bytes happen to fit", async () => {
    expect(await cellsOf(Buffer.from("\x84Fu\xdf\x93,1", "latin1"))).toEqual(rows("„Fuß“¦1"));
  });

  test("may be UTF-16 under a sep= line, as Excel's own exports are", async () => {
    expect(await cellsOf(utf16("\ufeffsep=;\r\n007;1,5\r\n"))).toEqual(rows("007¦1,5"));
  });

  test("is otherwise Windows-1252", async () => {
    const bytes = Buffer.from("Zo\xeb,\x80 5,\x93a\x94\x96\x9f", "latin1");
    expect(await cellsOf(bytes)).toEqual(rows("Zoë¦€ 5¦“a”–Ÿ"));
  });
});
