import { areaAddress, parseArea, type Area } from "../../../src/table/address";
import type { Cells } from "../../../src/table/cells";
import { regionAround, usedPart } from "../../../src/workbook/file/areas";
import { wholeList } from "../../../src/workbook/lists/whole-list";
import { sheet } from "../../fixtures/sheet";

async function clicking(cells: Cells, address: string) {
  let looks = 0;
  const look = async <Answer>(answer: Answer) => (looks++, answer);
  const rowsIn = ({ row, rows, column, columns }: Area) =>
    cells.slice(row, row + rows).map((line) => line.slice(column, column + columns));
  const list = await wholeList(regionAround(cells, parseArea(address)!), {
    usedParts: (areas) => look(areas.map((area) => usedPart(cells, area))),
    regionAround: (cell) => look(regionAround(cells, cell)),
    cellsIn: (area) => look(rowsIn(area)),
    tablesIn: () => look([]),
  });
  return { address: list && areaAddress(list), looks };
}

const HEADER = "Name | Age | Spend";
const [A, B, C] = [
  ["Ann | 31 | 200", "Bob | 45 | 150"],
  ["Cy | 28 | 900", "Di | 52 | 310"],
  ["Ed | 39 | 120", "Flo | 61 | 480"],
];
const YEARS = ["Land | 2020 | 2021", "Peru | 5 | 6", "Chad | 7 | 9"];

test.each<[string, (string | string[])[], string]>([
  ["a blank row", [HEADER, A, "", B], "A1:C6"],
  ["several gaps", [HEADER, A, "", "", "", B, "", C], "A1:C11"],
  ["no header", [A, "", B], "A1:C5"],
  ["a blank row under the header", [HEADER, "", A, B], "A1:C6"],
  ["a blank row after every row", [HEADER, "", A[0], "", A[1], "", B[0]], "A1:C7"],
  ["a title and a footnote", ["Sales", "", HEADER, A, "", B, "", "Source: us"], "A3:C8"],
  ["headings on their groups", [HEADER, "", "North", A, "", "South", B], "A1:C9"],
  ["headings that stand apart", [HEADER, A, "", "South", "", B, "", "2024", "", C], "A1:C13"],
  ["the header again", [HEADER, A, "", B, "", "South", "name | AGE | Spend", C], "A1:C11"],
  ["the header again, by itself", [HEADER, "", A, "", HEADER, "", B], "A1:C9"],
  ["a header with units", [HEADER, " | years | USD", "", A, "", HEADER, B], "A1:C9"],
  ["subtotals", [HEADER, A, "", "Total | 76 | 350", "", B, "Total | 80 | 1210"], "A1:C9"],
  ["years for headings", [YEARS[0], "", YEARS[1], "", YEARS[2], "Mali | 3 | 1"], "A1:C6"],
  ["years for data", ["Who | From | To", "a | 1990 | 2005", "", "b | 2001 | 2003"], "A1:C4"],
  ["stray text", [HEADER, A, "", "Cy | absent | absent", B[1], "", "Ed | 5+ | n/a", C[1]], "A1:C9"],
  ["numbers as text", [HEADER, A, "", "Cy | '28 | 1,5", "Di | '52 | $3"], "A1:C6"],
  ["a group that lacks a column", [HEADER, A, "", "Cy | | 900", "Di | | 310", "", C], "A1:C9"],
  ["a column of remarks", [`${HEADER} | Remark`, A, "", B, "", C], "A1:D9"],
  ["a heading that does not come again", [`${HEADER} | Remark`, A, "", HEADER, B], "A1:D7"],
  [
    "rows that stop short",
    [
      "n | p | q | r | s",
      "a | 1",
      "",
      "b | 1 | 2 | 3 | 4",
      "",
      "c | 2",
      "d | 3",
      "",
      "e | 4 | 3 | 2 | 1",
      "",
      "f | 1",
    ],
    "A1:E11",
  ],
  ["one column", ["Score", "3", "4", "", "8", "9"], "A1:A6"],
  ["text only", ["Who | Buys", "", "a | tea, jam", "b | jam", "", "c | egg, jam"], "A1:B6"],
  [
    "another table beside",
    [`${HEADER} | | x`, `${A[0]} | | 1`, " | | | | 2", `${B[0]} | | 3`, B[1]],
    "A1:C5",
  ],
  ["another table below", [HEADER, A, "", B, "", "City | Area | People", C], "A1:C6"],
  ["another table above", ["City | Area | People", C, "", HEADER, A, "", B], "A5:C10"],
  ["another header that stands apart", [HEADER, A, "", "City | Area | People", "", C], "A1:C3"],
  ["rows above the header", [C, "", HEADER, A], "A4:C6"],
  ["a table of other years", [YEARS, "", "City | 2010 | 2015", C], "A1:C3"],
  ["a table of years above", ["City | 2010 | 2015", C, "", YEARS], "A5:C7"],
  [
    "a table of months",
    ["n | a | b | c", "x | 1 | 5 | 2", "", "n | 45292 | 45323 | 45352", "y | 1 | 2 | 7"],
    "A1:D2",
  ],
  [
    "another table with a title",
    [HEADER, A, "", "Year | 2024", "City | Area | People", C],
    "A1:C3",
  ],
  ["a narrower table", [HEADER, A, "", "Region | Sum", "North | 5", "South | 7"], "A1:C3"],
  [
    "narrower rows",
    ["n | p | q | r | s", "a | 1 | 2 | 3 | 4", "", "Tax | 0.2", "Fee | 3"],
    "A1:E2",
  ],
  ["other kinds of cells", [HEADER, A, "", "1 | red | 5", "2 | blue | 7"], "A1:C3"],
  ["an assumption", [HEADER, A, "", "Tax rate | 0.2"], "A1:C3"],
  ["a caption", ["Name | Age", "Ann | 31", "Bob | 45", "", "Updated: | 45000"], "A1:B3"],
  ["statistics", [HEADER, A, "", "Mean | 38 | 175", "Max | 45 | 200", "Range | 14 | 50"], "A1:C3"],
  ["sums with no label", [HEADER, A, "", " | 76 | 350"], "A1:C3"],
  ["other text", ["Who | Buys", "a | tea", "b | tea", "", "Who | Town", "c | Rome"], "A1:B3"],
  ["rows far below", [HEADER, A, Array(120).fill(""), B], "A1:C3"],
])("a click in any row finds the list, with %s", async (_, rows, expected) => {
  const cells = sheet(...rows.flat());
  const { row: top, rows: height } = parseArea(expected)!;
  const filled = [...Array(height).keys()].filter((at) => cells[top + at][0] !== null);
  for (const cell of filled.map((at) => `A${top + at + 1}`)) {
    expect([cell, (await clicking(cells, cell)).address]).toEqual([cell, expected]);
  }
});

test.each([
  ["the title", "A1", "A1"],
  ["the footnote", "A12", "A12"],
  ["a blank row of the list", "B6", "A3:C10"],
  ["a blank cell beside it", "D9", "A3:C10"],
  ["an empty cell", "H6", null],
])("a click on %s", async (_, cell, expected) => {
  const cells = sheet("Sales", "", HEADER, ...A, "", B[0], "", ...C, "", "Source: us");
  expect((await clicking(cells, cell)).address).toBe(expected);
});

test.each([
  [500, 2, 7],
  [2, 30_000, 9],
  [200, 300, 22],
])("%i groups of %i rows take at most %i looks", async (groups, size, most) => {
  const group = [...Array<Cells[0]>(size).fill(["a", 1, 2, 3, 4, 5]), []];
  const cells = [["n", "p", "q", "r", "s", "t"], ...Array<Cells>(groups).fill(group).flat()];
  const last = cells.length - 1;
  for (const row of [1, 2 + (groups / 2) * (size + 1), last]) {
    const { address, looks } = await clicking(cells, `B${row}`);
    expect(address).toBe(`A1:F${last}`);
    expect(looks).toBeLessThanOrEqual(most);
  }
});
