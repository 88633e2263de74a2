import { expectViolation, onSheet, read, useHost, write } from "./use-host";

const host = useHost();
const shown = () => host.sheet("Data").values();
const filled = (rows: number, columns: number) =>
  Array.from({ length: rows }, (_, row) => new Array(columns).fill(row));

describe("a written string", () => {
  test.each([
    ["007", 7],
    ["1E5", 100_000],
    ["-3.5", -3.5],
    ["1,234", 1234],
    ["50%", 0.5],
    ["TRUE", true],
    ["1/1/2008", 39_448],
    ["12:00", 0.5],
    ["=x", { formula: "=x" }],
    ["+x", { formula: "=+x" }],
    ["-x", { formula: "=-x" }],
    ["@x", { formula: "=@x" }],
    ["Ann", "Ann"],
  ])("%s is read as typed input", async (text, expected) => {
    await write("A1", [[text]]);
    expect(shown()).toEqual([[expected]]);
  });

  test("1-2 becomes a date, and #N/A an error", async () => {
    await write("A1:B1", [["1-2", "#N/A"]]);
    const range = await read("A1:B1", "valueTypes,numberFormatCategories");
    expect(range.valueTypes).toEqual([["Double", "Error"]]);
    expect(range.numberFormatCategories).toEqual([["Date", "General"]]);
  });

  test.each(["007", "1-2", "TRUE", "=x", "-x", "#N/A", "'quoted"])(
    "%s stays text behind an apostrophe, which is not read back",
    async (text) => {
      await write("A1", [[`'${text}`]]);
      const { values, valueTypes } = await read("A1", "values,valueTypes");
      expect([values, valueTypes]).toEqual([[[text]], [["String"]]]);
    },
  );

  test("is kept from becoming a number by the text format, but not from a formula", async () => {
    await onSheet((sheet) => (sheet.getRange("A1:B1").numberFormat = [["@", "@"]]));
    await write("A1:B1", [["007", "=x"]]);
    expect(shown()).toEqual([["007", { formula: "=x" }]]);
  });

  test("holds at most 32,767 characters", async () => {
    await write("A1", [["x".repeat(32_767)]]);
    await expectViolation(host, write("A1", [["x".repeat(32_768)]]), "InvalidArgument", /32767/);
  });
});

describe("a written array", () => {
  test.each([
    ["too few rows", [[1, 2]]],
    ["too many columns", filled(2, 3)],
    ["a short row", [[1, 2], [3]]],
    ["no rows", []],
    ["one dimension", [1, 2]],
  ])("with %s is refused whole", async (_shape, values) => {
    await expectViolation(host, write("A1:B2", values as number[][]), "InvalidArgument", /Values/);
    expect(shown()).toEqual([]);
  });

  test("arrives whole when office.js splits it, above 1,500 cells", async () => {
    await write("A1:B2000", filled(2000, 2));
    expect(shown()).toEqual(filled(2000, 2));
  });

  test("must fit even when office.js splits it", async () => {
    const run = write("A1:B2001", filled(2000, 2));
    await expectViolation(host, run, "InvalidArgument", /2000 x 2 array does not fit/);
  });

  test("leaves a cell alone for null or NaN, and clears it for empty text", async () => {
    host.addSheet("Data", [[1, 2, 3, 4]]);
    await write("A1:D1", [[null, NaN, "", 9]]);
    expect(shown()).toEqual([[1, 2, "", 9]]);
  });

  test("cannot hold an object", async () => {
    await expectViolation(host, write("A1", [[{}]]), "InvalidArgument", /cannot hold/);
  });

  test("cannot go to a whole column", async () => {
    await expectViolation(host, write("A:A", [[1]]), "InvalidArgument", /unbounded/);
  });
});

describe("reading", () => {
  test("gives blanks as empty text, errors as text and dates as serial numbers", async () => {
    host.addSheet("Data", [[39_448, null, "#DIV/0!", "007", true]], { numberFormats: ["m/d/yy"] });
    const { values, valueTypes } = await read("A1:E1", "values,valueTypes");
    expect(values).toEqual([[39_448, "", "#DIV/0!", "007", true]]);
    expect(valueTypes).toEqual([["Double", "Empty", "Error", "String", "Boolean"]]);
  });

  test.each([
    ["a whole column", "A:A"],
    ["a whole row", "1:1"],
    ["over 5 million cells", "A1:E1000001"],
  ])("%s gives null and no error", async (_kind, address) => {
    host.addSheet("Data", [[1]]);
    expect((await read(address, "values")).values).toBeNull();
  });

  test("the used part of whole columns leaves out cells that are only formatted", async () => {
    host.addSheet("Data", filled(2, 2), { origin: "B3" });
    const used = await onSheet((sheet) => {
      sheet.getRange("B9").format.font.bold = true;
      const columns = sheet.getRange("A:D");
      return [true, false].map((only) => columns.getUsedRangeOrNullObject(only).load("address"));
    });
    expect(used.map(({ address }) => address)).toEqual(["Data!B3:C4", "Data!B3:C9"]);
  });

  test("includes hidden rows, and tells which they are only row by row", async () => {
    host.addSheet("Data", [[1], [2], [3]], { hiddenRows: [1] });
    const range = await read("A1:A3", "values,rowHidden");
    expect([range.values, range.rowHidden]).toEqual([[[1], [2], [3]], null]);

    const rows = await onSheet((sheet) =>
      sheet.getRange("A1:A3").getRowProperties({ rowHidden: true }),
    );
    expect(rows.value.map(({ rowHidden }) => rowHidden)).toEqual([false, true, false]);
  });
});
