import { inspect } from "../../../src/analysis/inspect";
import { withDefaults } from "../../../src/analysis/options/read";
import { noise } from "../../fixtures/numbers";
import { laidOut, messagesOf, type Reading } from "../../fixtures/sheet";

/** Rows that start with "=" are those that should be left out. */
function expectTotals(marked: string[], reading?: Reading) {
  const rows = marked.map((row) => row.replace(/^=/, ""));
  const { layout } = laidOut(["Name | X | Y", ...rows], reading);
  expect(rows.filter((_, row) => !layout.tableRows.includes(row + 1))).toEqual(
    rows.filter((_, row) => marked[row].startsWith("=")),
  );
}

const NORTH = ["a | 121 | 3.5", "b | 340 | 1.25", "c | 77 | 8"];
const SOUTH = ["d | 19 | 2", "e | 503 | 4.5"];

test.each([
  ["a labelled total", [...NORTH, "=Total | 538 | 12.75"]],
  ["a labelled total of two small rows", ["a | 1 | 1", "b | 2 | 1", "=Total | 3 | 2"]],
  ["a total under any name", [...NORTH, "=Yekun | 538 | 12.75"]],
  ["a total with no label", [...NORTH, "= | 538 | 12.75"]],
  ["a total on top", ["=World | 538 | 12.75", ...NORTH]],
  ["a total with a mean in it", [...NORTH, "=Total | 538 | 4.25"]],
  ["a total with a ratio in it", [...NORTH, "=Total | 538 | 5.1"]],
  ["a total with a blank in it", [...NORTH, "=Summe | 538 | "]],
  [
    "a total of rounded shares",
    ["a | 33 | 10", "b | 33 | 20", "c | 33 | 69", "=Total | 100 | 100"],
  ],
  ["a total over a gap", [...NORTH, "z | n/a | 1", "=All | 538 | 13.75"]],
  [
    "subtotals",
    [
      ...NORTH,
      "=North total | 538 | 12.75",
      ...SOUTH,
      "=South total | 522 | 6.5",
      "=Grand total | 1060 | 19.25",
    ],
  ],
  [
    "subtotals with no word",
    [...NORTH, "=North | 538 | 12.75", ...SOUTH, "=South | 522 | 6.5", "=All | 1060 | 19.25"],
  ],
  [
    "a subtotal of one row",
    [...NORTH, "=Subtotal | 538 | 12.75", "d | 19 | 2", "=Subtotal | 19 | 2"],
  ],
  [
    "a pivot table's subtotals on top",
    [
      "=North | 538 | 12.75",
      ...NORTH,
      "=South | 522 | 6.5",
      ...SOUTH,
      "=Grand Total | 1060 | 19.25",
    ],
  ],
  [
    "a block of statistics",
    [
      ...NORTH,
      "",
      "=Sum | 538 | 12.75",
      "=Average | 179.3 | 4.25",
      "=Median | 121 | 3.5",
      "=Max | 340 | 8",
      "=Count | 3 | 3",
    ],
  ],
  ["a grand total of averages", [...NORTH, "=Grand Total | 179.333333333333 | 4.25"]],
  ["a total after a company called Total", ["Total | 60 | 1", ...NORTH, "=Total | 598 | 13.75"]],
  [
    "a pivot table with a group of one",
    [
      "=East | 22 | 2",
      "a | 10 | 1",
      "b | 12 | 3",
      "=North | 57 | 9",
      "e | 57 | 9",
      "=Grand Total | 79 | 4.3",
    ],
  ],
  [
    "a pivot table of three levels",
    [
      "=EU | 6 | 9",
      "=DE | 3 | 4",
      "a | 1 | 1",
      "b | 2 | 3",
      "=FR | 3 | 5",
      "c | 3 | 5",
      "=Total | 6 | 9",
    ],
  ],
  ["a grand total that the values cannot prove", [...NORTH, "=Grand Total | 160 | 4"]],
])("%s is left out", (_, rows) => expectTotals(rows.filter((row) => row !== "")));

test.each([
  ["a company called Total", ["Shell | 380 | 90", "BP | 280 | 65", "Total | 200 | 100"]],
  ["a company called Total that is average", ["Shell | 30 | 1", "BP | 10 | 5", "Total | 20 | 4"]],
  ["a boy called Max", [...NORTH, "Max | 100 | 2"]],
  ["a boy called Max who is the best", [...NORTH, "Max | 340 | 8"]],
  ["the 3 in 1, 2, 3", ["a | 1 | 10", "b | 2 | 20", "c | 3 | 30"]],
  ["the 6 in 1, 2, 3, 6", ["a | 1 | 2", "b | 2 | 4", "c | 3 | 6", "d | 6 | 12"]],
  ["the 11 in 0, 1, 10, 11", ["a | 0 | 0", "b | 1 | 1", "c | 10 | 10", "d | 11 | 11"]],
  ["a row that is merely large", [...NORTH, "d | 540 | 20"]],
  ["zeros", ["a | 0 | 1", "b | 0 | 2", "c | 0 | 7", "d | 0 | 4"]],
])("%s is data", (_, rows) => expectTotals(rows));

test("a total may sum all rows of a filtered sheet, or those that show", () => {
  const hints = { hiddenRows: [2] };
  expectTotals([...NORTH, ...SOUTH, "=All | 1060 | 19.25"], { hints });
  expectTotals([...NORTH, ...SOUTH, "=All | 720 | 18"], { hints });
});

test("a sum with too few digits to be sure of is kept, with a warning", () => {
  const { layout } = laidOut(["X", "1", "2", "3", "4", "10"]);
  expect(layout.dataRows).toHaveLength(5);
  expect(layout.notes).toMatchObject([
    { code: "possible-total", fix: { option: "skipRows", value: "6" } },
  ]);
});

test("the note names the rows, and its fix keeps them", () => {
  const rows = ["Name | X | Y", ...NORTH, "Total | 538 | 12.75"];
  const [note] = laidOut(rows).layout.notes;
  expect(note.message).toBe(
    'Left out row 5 ("Total"): a total or other summary of the data. To keep it, set keepRows=5.',
  );
  const { layout } = laidOut(rows, { [note.fix!.option]: [note.fix!.value] });
  expect(layout).toMatchObject({ dataRows: [1, 2, 3, 4], notes: [] });
});

test.each([
  ["ticks", (value) => Math.round(value)],
  ["answers from 1 to 5", (value) => 1 + Math.floor(5 * value)],
  ["gains and losses", (value) => Math.round(200 * value - 100)],
  ["skewed counts", (value) => Math.floor(1 / (value + 0.002))],
])("no total is seen in 300 random tables of %s", (_, shape) => {
  for (let seed = 1; seed <= 300; seed++) {
    const rows = noise(9 + (seed % 25), 1 + (seed % 4), 7919 * seed).map((row) => row.map(shape));
    const reading = inspect({ cells: rows, settings: withDefaults({}) });
    expect(messagesOf(reading, "total-rows")).toEqual([]);
  }
});
