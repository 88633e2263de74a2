import fc from "fast-check";
import { strToU8 } from "fflate";
import { readFile } from "../../../../src/workbook/file/read/read-file";
import type { TextChoices } from "../../../../src/workbook/file/read/text-choices";
import { withArrays } from "../../../fixtures/with-arrays";
import { cellsOf, fixture } from "./files";

/** Rows are written here with "¦" between cells and "¶" between rows. */
const rows = (text: string) => text.split("¶").map((row) => row.split("¦"));

async function read(content: string | Uint8Array, choices?: TextChoices) {
  const bytes = typeof content === "string" ? strToU8(content) : content;
  const [{ cells, notes = [] }] = (await readFile("data.dat", bytes, choices)).map(withArrays);
  return {
    cells,
    codes: notes.map(({ code }) => code),
    said: notes.map(({ message }) => message).join(),
  };
}

test("a text file is one untyped sheet, with every cell as it was typed", async () => {
  const sheets = await readFile("sales.csv", strToU8("007, 1.50 ,,=A1,TRUE\n"));
  expect(sheets.map(withArrays)).toEqual([
    {
      name: "sales",
      cells: [["007", " 1.50 ", "", "=A1", "TRUE"]],
      numberFormats: [],
      hiddenRows: [],
      tables: [],
      untyped: true,
      delimiter: ",",
      notes: [],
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
    ["numbers under a title", "In 1,000 EUR\nPrice\n1,5\n2,5\n3,5"],
    ["numbers under a heading with a comma", "Price, EUR\n1.5\n2.5"],
    ["thousands set apart by spaces", "Net sales\n1 234\n2 345\n3 456"],
    ["amounts with a unit", "Net weight\n12 kg\n15 kg"],
  ])("is not found in one column of %s", async (_kind, text) => {
    expect(await cellsOf(text)).toEqual(text.split("\n").map((line) => [line]));
  });

  test("of a .tsv file is the tab, however many commas there are", async () => {
    expect(await cellsOf("a,b,c\td\ne,f,g", "data.tsv")).toEqual(rows("a,b,c¦d¶e,f,g"));
  });

  test.each([
    ["tab", "\t"],
    ["\\t", "\t"],
    ["Semicolons", ";"],
    [";", ";"],
    ["pipe", "|"],
    ["~", "~"],
  ])("may be chosen as %s", async (delimiter, sign) => {
    const { cells } = await read(`a,b,c${sign}d\ne,f,g`, { delimiter });
    expect(cells).toEqual(rows("a,b,c¦d¶e,f,g"));
  });

  test.each([
    ["runs of spaces", "  x   y\n  1   2 \n 10  20", "x¦y¶1¦2¶10¦20"],
    ["single spaces", 'x y\n"a b" 1,5', "x¦y¶a b¦1,5"],
    [
      "gaps that are wider than those in a name",
      "City      Net sales\nNew York  2",
      "City¦Net sales¶New York¦2",
    ],
  ])("space cuts at %s", async (_case, text, expected) => {
    expect(await read(text, { delimiter: "space" })).toMatchObject({
      cells: rows(expected),
      codes: [],
    });
  });

  test("is found in text that was exported as .xls", async () => {
    expect(await cellsOf("x\ty\n1\t2", "export.xls")).toEqual(rows("x¦y¶1¦2"));
  });
});

describe("one column", () => {
  test.each([
    ["spaces.txt", "SITE¦DEPTH¦TEMP¶s1¦1.0¦2.0¶s2¦2.0¦1.0¶s3¦10.0¦11.0"],
    ["one-cell-lines.csv", "Name¦A¦B¶a¦1¦2¶b¦2¦1¶c¦10¦11"],
  ])("is split, with a note, where it is a table as in %s", async (name, expected) => {
    const { cells, codes } = await read(fixture(name));
    expect([cells.slice(0, 4), codes]).toEqual([rows(expected), ["lines-split"]]);
  });

  test("is split where only the lines with a comma were put in quotes", async () => {
    expect((await read('x;y\n"a;1,5"\n"b;2,5"')).cells).toEqual(rows("x¦y¶a¦1,5¶b¦2,5"));
  });

  test("is split at spaces under R's short header", async () => {
    expect((await read('"x" "y"\n"a" 1 2\n"b" 3 4')).cells).toEqual(rows("x¦y¶a¦1¦2¶b¦3¦4"));
  });

  test.each(['"1,5"\n"2,5"', 'Tags\n"a,b"\n"c,d"'])("stays whole in %j", async (text) => {
    expect((await read(text)).cells).toEqual(rows(text.replaceAll('"', "").replaceAll("\n", "¶")));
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
  const [{ cells, mayBeOneColumn }] = (await readFile("data.csv", strToU8(text))).map(withArrays);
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

  test.each([
    ["is never closed", 'x,y\n1,2\n"a,3\nb,4', 'x¦y¶1¦2¶"a¦3¶b¦4', 3],
    ["a later cell would close", 'x,y\n"a,1\n"b",2', 'x¦y¶"a¦1¶b¦2', 2],
    ["means ditto", 'n,x,y\na,1,2\n",3,4\n",5,6', 'n¦x¦y¶a¦1¦2¶"¦3¦4¶"¦5¦6', 3],
    [
      "an inch mark would close",
      fixture("open-quote.tsv"),
      'Item¦Price¦Sold¶Pipe¦1¦2¶"Big pipe¦2¦1¶TV¦10¦11¶Lamp 12"¦11¦10¶Desk¦20¦21¶Bed¦21¦20',
      3,
    ],
  ])("swallow no rows where one %s", async (_case, content, expected, line) => {
    expect(await read(content)).toEqual({
      cells: rows(expected),
      codes: ["stray-quote"],
      said: expect.stringContaining(`line ${line} `),
    });
  });

  test("may hold an address of several lines", async () => {
    const { cells, codes } = await read('n,at,x\na,"Flat 2, 14, High St\nLeeds",1\nb,York,2');
    expect([cells[1], codes]).toEqual([["a", "Flat 2, 14, High St\nLeeds", "1"], []]);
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

  // The bytes are from Python's str.encode.
  test.each([
    [
      "windows-1250",
      "4d696173746f3b446f6368f3640aa3f3649f3b310a476461f1736b3b320a57726f63b361773b33",
      "Miasto¦Dochód¶Łódź¦1¶Gdańsk¦2¶Wrocław¦3",
    ],
    ["shift_jis", "93738e733b8efb93fc0a938c8b9e3b310a91e58de33b32", "都市¦収入¶東京¦1¶大阪¦2"],
    ["gb18030", "b3c7cad03bcad5c8eb0ab1b1bea93b310ac9cfbaa33b32", "城市¦收入¶北京¦1¶上海¦2"],
  ])("may be %s, which a note names", async (name, hex, expected) => {
    expect(await read(Buffer.from(hex, "hex"))).toEqual({
      cells: rows(expected),
      codes: ["encoding-guessed"],
      said: expect.stringContaining(`encoding was guessed to be ${name}`),
    });
  });

  test.each(["España", "Århus", "£5", "Tromsø", "naïve", "m²", "Größe", "Città", "Crème"])(
    "stays Windows-1252 for %s alone",
    async (word) => {
      expect((await read(Buffer.from(`Name,x\n${word},1`, "latin1"))).cells[1][0]).toBe(word);
    },
  );

  test.each(["utf8", "latin1"] as const)(
    "is found from one accent far down in %s",
    async (kind) => {
      const { cells, codes } = await read(
        Buffer.from(`${`${"a".repeat(300)},1\n`.repeat(1000)}Café,2`, kind),
      );
      expect([cells[1000][0], codes.length]).toEqual(["Café", kind === "utf8" ? 0 : 1]);
    },
  );

  test.each([
    ["cp1251", "cf", "П"],
    ["Windows 1251", "cf", "П"],
    ["1250", "a3", "Ł"],
    ["Shift-JIS", "938c", "東"],
    ["cp932", "938c", "東"],
    ["gbk", "b1b1", "北"],
    ["latin-1", "c3a9", "Ã©"],
    ["UTF8", "c3a9", "é"],
  ])("may be chosen as %s, and needs no note then", async (encoding, hex, expected) => {
    expect(await read(Buffer.from(hex, "hex"), { encoding })).toMatchObject({
      cells: [[expected]],
      codes: [],
    });
  });

  test("is otherwise Windows-1252", async () => {
    const bytes = Buffer.from("Zo\xeb,\x80 5,\x93a\x94\x96\x9f", "latin1");
    expect(await cellsOf(bytes)).toEqual(rows("Zoë¦€ 5¦“a”–Ÿ"));
  });
});
