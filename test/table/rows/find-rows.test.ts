import { refusalOf } from "../../fixtures/refusal";
import { laidOut } from "../../fixtures/sheet";

const TABLE = ["Name | X", "a | 1", "b | 2", "c | 3", "d | 9"];

test("titles are left out with a note, and blank rows without", () => {
  const { layout } = laidOut(["Sales", "", "Name | X", "a | 1", " | ", "b | 2", ""]);
  expect(layout).toMatchObject({
    headerRow: 2,
    dataRows: [3, 5],
    notes: [
      {
        code: "title-rows",
        message: 'Left out row 1 ("Sales"): above the header row. To keep it, set keepRows=1.',
      },
    ],
  });
});

test("total and hidden rows are left out, and named by their numbers on the sheet", () => {
  const hints = { totalRows: [4], hiddenRows: [1, 3], origin: { row: 10, column: 0 } };
  expect(laidOut(TABLE, { hints }).layout).toMatchObject({
    dataRows: [2],
    notes: [
      {
        code: "total-rows",
        message: 'Left out row 15 ("d"): the table\'s totals. To keep it, set keepRows=15.',
      },
      {
        code: "hidden-rows",
        message:
          "Left out rows 12 and 14: hidden or filtered out. To use them, set hiddenRows=include.",
      },
    ],
  });
});

test("hidden rows can be included", () => {
  const { layout } = laidOut(TABLE, { hints: { hiddenRows: [1, 3] }, hiddenRows: "include" });
  expect(layout).toMatchObject({ dataRows: [1, 2, 3, 4], notes: [] });
});

test("a hidden header is still the header", () => {
  const { layout } = laidOut(TABLE, { hints: { hiddenRows: [0] } });
  expect(layout).toMatchObject({ headerRow: 0, notes: [] });
});

test("finding no header is noted, with the remedy", () => {
  expect(laidOut(["", "1 | 2", "3 | 4"]).layout.notes).toMatchObject([
    { code: "no-header", message: expect.stringMatching(/row 2 is taken as data.*header to true/) },
  ]);
});

test.each([{ header: true }, { hints: { startsWithHeader: true } }])(
  "%j makes a first row of numbers the header",
  (reading) => {
    const { layout } = laidOut(["1 | 2", "3 | 4"], reading);
    expect(layout).toMatchObject({ headerRow: 0, dataRows: [1], notes: [] });
  },
);

test("header=true still looks past a title", () => {
  expect(laidOut(["Sales", ...TABLE], { header: true }).layout.headerRow).toBe(1);
});

test("header=false overrules even an Excel table's header", () => {
  const { layout } = laidOut(TABLE, { header: false, hints: { startsWithHeader: true } });
  expect(layout).toMatchObject({ headerRow: null, dataRows: [0, 1, 2, 3, 4], notes: [] });
});

test("headerRow, keepRows and skipRows go by the numbers on the sheet", () => {
  const rows = ["Draft | 1", "Name | 0", "a | 1", "b | 2", "c | 4", "Total | 7"];
  const hints = { origin: { row: 10, column: 0 } };
  const { layout } = laidOut(rows, { hints, headerRow: 12, keepRows: [16], skipRows: ["13-14"] });
  expect(layout).toMatchObject({ headerRow: 1, dataRows: [4, 5] });
  expect(layout.notes.map(({ code }) => code)).toEqual(["title-rows", "rows-left-out"]);
});

test.each([
  [{ headerRow: 9 }, "outside the range"],
  [{ headerRow: 1, header: false }, "header is false"],
  [{ skipRows: ["B"] }, "a column. Give row numbers"],
  [{ keepRows: [2], hints: { origin: { row: 10, column: 0 } } }, "rows 11 to 15"],
])("%j is refused", async (reading, message) => {
  expect(await refusalOf(() => laidOut(TABLE, reading))).toContain(message);
});
