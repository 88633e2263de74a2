import {
  Written,
  all,
  attribute,
  column,
  first,
  plan,
  source,
  table,
  unescape,
  writeResult,
} from "./written";
import { writeXlsx } from "./whole-xlsx";

describe("text stays text", () => {
  test.each([
    ...["007", "1-2", "=A1", "-x", "#N/A", "TRUE", "'a", " a ", '<a b="&amp;">', "$&", "Zoë 😀"],
    ...["a\u0000\u0001\u001fb", "a\r\n\tb", "\ud800", "\uffff", "_x0041_", "_x0041\u0001"],
  ])("%j, in a text, a heading, a column's name and a value", async (text) => {
    const book = await writeResult({
      texts: [{ at: { row: 0, column: 2 }, text, style: "body" }],
      tables: [table([column(text, [text])], { tableName: "Labels" })],
    });
    expect(book.values()).toEqual({ A1: text, A2: text, C1: text });
    const [name] = attribute(book.part("tables/table1"), "tableColumn", "name");
    expect(unescape(name!)).toBe(text);
    // XML 1.0 forbids these characters, or turns them into others.
    expect(book.text("sharedStrings")).not.toMatch(/(?![\t\n])[\p{Control}\ufffd\uffff]/u);
  });

  test("up to the 32,767 characters of a cell, and is never cut within a character", async () => {
    const book = await writeResult({
      tables: [table([column("x".repeat(40_000), ["😀".repeat(20_000)])])],
    });
    expect(book.values()).toEqual({ A1: "x".repeat(32_767), A2: "😀".repeat(16_383) });
  });
});

test("numbers keep every digit, and what is no number is left blank", async () => {
  const values = [0, 0.1 + 0.2, -1e-300, false, null, "", NaN, Infinity];
  const book = await writeResult({ tables: [table([column("x", values)])] });
  expect(book.values()).toEqual({ A1: "x", A2: 0, A3: 0.1 + 0.2, A4: -1e-300, A5: false });
});

test("a long column arrives whole and in order", async () => {
  const values = Array.from({ length: 5000 }, (_, row) => (row % 2 ? row : `é${row}`));
  const book = await writeResult({ tables: [table([column("x", values)])] });
  expect(Object.values(book.values())).toEqual(["x", ...values]);
  expect(attribute(book.sheet(), "dimension", "ref")).toEqual(["A1:A5001"]);
});

test("each cell has its own font, alignment and number format", async () => {
  const numberFormat = '"<&>" 0.000';
  const columns = [column("Name", ["a"]), column("Size", [1], { align: "right", numberFormat })];
  const book = await writeResult({
    texts: [{ at: { row: 0, column: 0 }, text: "Title", style: "title" }],
    tables: [table(columns, { at: { row: 2, column: 0 } })],
  });
  expect(["A1", "B3", "A4", "B4"].map((address) => book.style(address))).toEqual([
    { bold: true, size: 16, numberFormat: 0 },
    { bold: true, size: 11, numberFormat: 0, align: "right" },
    { bold: false, size: 11, numberFormat: 0, align: "left" },
    { bold: false, size: 11, numberFormat, align: "right" },
  ]);
});

test("a column's width includes Excel's margin", async () => {
  // The example in ECMA-376 for <col>: 8 characters are stored as 8.7109375.
  const book = await writeResult({ columnWidths: [8] });
  expect(Number(attribute(book.sheet(), "col", "width"))).toBeCloseTo(8.7109375, 1);
});

describe("a block", () => {
  const columns = [column("Cluster", [1, 2]), column("Size", [5, 3])];

  test("is an Excel table only if it has a name", async () => {
    const book = await writeResult({
      tables: [table(columns), table(columns, { at: { row: 4, column: 1 }, tableName: "Sizes" })],
    });
    const written = book.part("tables/table1");
    expect(all(book.sheet(), "tablePart")).toHaveLength(1);
    expect(written.getAttribute("displayName")).toBe("Sizes");
    expect(written.getAttribute("ref")).toBe("B5:C7");
    expect(attribute(written, "tableColumn", "name")).toEqual(["Cluster", "Size"]);
    expect(attribute(written, "tableStyleInfo", "name")).toEqual(["TableStyleLight1"]);
  });

  test("without values is a table with one blank row", async () => {
    const book = await writeResult({ tables: [table([column("x", [])], { tableName: "None" })] });
    expect(book.part("tables/table1").getAttribute("ref")).toBe("A1:A2");
  });

  test("colours its values, not its heading, by conditional formats", async () => {
    const colourRules = [
      { equals: 1, fill: "#0072b2", font: "#FFFFFF" },
      { equals: 2, fill: "#E69F00", font: "#000000" },
    ];
    const book = await writeResult({
      tables: [table([columns[1], { ...columns[0], colourRules }])],
    });
    const looks = all(book.part("styles"), "dxf");
    const rules = all(book.sheet(), "cfRule").map((rule) => {
      const look = looks[Number(rule.getAttribute("dxfId"))];
      return [
        ...["type", "operator", "priority"].map((name) => rule.getAttribute(name)),
        rule.textContent,
        ...attribute(look, "bgColor", "rgb"),
        ...attribute(first(look, "font"), "color", "rgb"),
      ];
    });
    expect(attribute(book.sheet(), "conditionalFormatting", "sqref")).toEqual(["B2:B3"]);
    expect(rules).toEqual([
      ["cellIs", "equal", "1", "1", "FF0072B2", "FFFFFFFF"],
      ["cellIs", "equal", "2", "2", "FFE69F00", "FF000000"],
    ]);
  });
});

describe("a workbook of several sheets", () => {
  const long = "x".repeat(31);
  const result = plan({ tables: [table([column("x", [1])], { tableName: "Fit" })] });
  let book: Written;
  beforeAll(async () => {
    const copies = [source({ name: "R&D" }), source({ name: long })];
    const results = ["r&d", long].map((name) => ({ name, plan: result }));
    book = new Written(await writeXlsx(copies, results));
  });

  test("has the copies first, and numbers names that differ only in case", () => {
    const names = attribute(book.part("workbook"), "sheet", "name");
    expect(names).toEqual(["R&D", long, "r&d (2)", `${"x".repeat(27)} (2)`]);
  });

  test("gives no two tables one name", () => {
    const names = [1, 2].map((n) => book.part(`tables/table${n}`).getAttribute("displayName"));
    expect(names).toEqual(["Fit", "Fit_2"]);
  });

  test("opens on the last, with no other sheet selected along with it", () => {
    expect(attribute(book.part("workbook"), "workbookView", "activeTab")).toEqual(["3"]);
    const selected = [1, 2, 3].flatMap((n) => attribute(book.sheet(n), "sheetView", "tabSelected"));
    expect(selected).not.toContain("1");
  });
});

test("a heading that wraps to three lines gets a row of three lines", async () => {
  const tables = [table([column("Average yearly spending", [1])])];
  const written = await writeResult({ columnWidths: [10], tables });
  expect(written.text("worksheets/sheet1").match(/<row [^>]*>/g)).toEqual([
    '<row r="1" ht="45" customHeight="1">',
    '<row r="2">',
  ]);
});
