import { toRows } from "../../src/common/matrix";
import { published } from "../../src/common/notes";
import { perDataRow } from "../../src/table/read-table";
import { refusalOf } from "../fixtures/refusal";
import { tableOf as read } from "../fixtures/sheet";

describe("a row with a gap", () => {
  const rows = ["Name | X | Y", "a | 1 | 2", "b | 9", "c | n/a | 9", "d | 0 | 4"];
  const table = read(rows, { hints: { origin: { row: 4, column: 1 } } });

  test("stays out of the numbers", () => {
    expect(toRows(table.matrix).map(String)).toEqual(["1,2", "0,4"]);
    expect(table.matrix.values).toHaveLength(4);
  });

  test("keeps its place, with the cell to blame", () => {
    expect(table.rowLabels).toEqual(["a", "b", "c", "d"]);
    expect(table.rowNumbers).toEqual([6, 7, 8, 9]);
    expect(table.skipReasons).toEqual([null, "D7 is blank", 'C8 holds "n/a", not a number', null]);
    expect(perDataRow(table, (row) => row)).toEqual([0, null, null, 1]);
  });

  test("is noted", () => {
    const message =
      "Skipped 2 of 4 rows for a missing value: rows 7 and 8. For example, D7 is blank. " +
      "To use the values that they do have, set missing=partial.";
    expect(published(table).notes).toEqual([
      {
        code: "rows-skipped",
        message,
        fix: expect.objectContaining({ option: "missing", value: "partial" }),
      },
    ]);
  });
});

test("numbers stored as text are read, with a note unless the source has no types", () => {
  const rows = ["X", "'1.5", "2", "'-3"];
  expect([...read(rows).matrix.values]).toEqual([1.5, 2, -3]);
  expect(read(rows).notes).toEqual([
    { code: "numbers-as-text", message: "Read 2 numbers stored as text: A2 and A4." },
  ]);
  expect(read(rows, { hints: { untyped: true } }).notes).toEqual([]);
});

test("labels come back as typed, and a row without one goes by its number", () => {
  const { rowLabels } = read(["Name | X", "'007 | 1", "1-2 | 2", "=A1 | 3", "-x | 4", " | 5"]);
  expect(rowLabels).toEqual(["007", "1-2", "=A1", "-x", "Row 6"]);
});

test("a date as a label reads as the sheet shows it", () => {
  const hints = { numberFormats: ["d mmm yyyy"] };
  expect(read(["Day | X", "45292 | 1"], { hints }).rowLabels).toEqual(["1 Jan 2024"]);
});

test.each([
  ["no cells", [], {}, "There are no rows of data."],
  ["a header alone", ["", "X | Y"], {}, "no rows of data below the header in row 2"],
  ["only hidden rows", ["X", "1"], { hints: { hiddenRows: [1] } }, "no visible rows"],
  ["only text", ["Name | Town", "a | York"], {}, /no column of numbers.*"York" in B2/],
  ["only an ID", ["ID | Town", "1 | York"], {}, /no column of numbers.*marks it as an ID/],
  ["a gap in every row", ["X | Y", "1 | ", " | 2"], {}, /No row has a number.*B2 is blank/],
  ["a huge number", ["X", "1", "-1e200"], {}, "A3 holds -1e+200, which is too large"],
])("a range with %s is refused", async (_, rows, reading, message) => {
  expect(await refusalOf(() => read(rows, reading))).toMatch(message);
});

test.each([
  [["Name,A,B", "a,1,2", "b,2,1"], {}, /"a,1,2" in A2.*Split them with Data > Text to Columns/],
  [["A;B", "1,5;2", "3;4,5"], {}, /Text to Columns/],
  [["Site~Depth", "s1~1.0", "s2~2.0"], { untyped: true }, /delimiter.*Text to Columns/],
  [["Town", "Leeds", "York"], {}, /^There is no column of numbers/],
])("the one column %j is refused with its cause", async (rows, hints, cause) => {
  expect(await refusalOf(() => read(rows, { hints }))).toMatch(cause);
});
