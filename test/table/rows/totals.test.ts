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
/** Their means are 212 and 3.85. Weighted by X, that of Y is 3766 / 1060 = 3.5528. */
const BOTH = [...NORTH, ...SOUTH];

const warningsOf = (rows: string[]) =>
  messagesOf(laidOut(["Name | X | Y", ...rows]).layout, "possible-total");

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
  ["a grand total of maxima", [...NORTH, "=Grand Total | 340 | 8"]],
  ["a grand total of minima", [...NORTH, "=Grand Total | 77 | 1.25"]],
  ["a grand total of distinct counts", [...NORTH, "=Grand Total | 401 | 9"]],
  [
    "a subtotal of distinct counts",
    [...NORTH, "=Subtotal | 401 | 9", ...SOUTH, "=Subtotal | 510 | 5", "=Grand Total | 780 | 11"],
  ],
  [
    "a family of small subtotals",
    [
      "a | 1 | 2",
      "b | 3 | 2",
      "c | 3 | 1",
      "=A total | 7 | 5",
      "d | 0 | 0",
      "e | 0 | 0",
      "=B total | 0 | 0",
      "f | 4 | 1",
      "g | 3 | 5",
      "h | 2 | 1",
      "=C total | 9 | 7",
    ],
  ],
  [
    "every total under a total",
    [
      ...NORTH,
      "=Total: Campaigns | 538 | 12.75",
      "=Total: Account | 912 | 30",
      "=Total: Search campaigns | 40 | 1",
      "=Total: Display campaigns | 0 | 0",
      "=Total: Video campaigns | 334 | 2",
    ],
  ],
  [
    "a partial total over the whole one",
    [...NORTH, "=Total: Search | 461 | 4.75", "=Total: Account | 538 | 12.75"],
  ],
  [
    "a block of totals on top",
    ["=Gesamt: Konto | 912 | 30", "=Gesamt: Kampagnen | 538 | 12.75", ...NORTH],
  ],
  [
    "a total, but not the firm above it,",
    [...NORTH, "Total Wines | 60 | 1", "=Total | 598 | 13.75"],
  ],
  [
    "a subtotal, but not the firm below it,",
    [
      ...NORTH,
      "=Subtotal | 538 | 12.75",
      "Total Wines | 60 | 1",
      ...SOUTH,
      "=Subtotal | 582 | 7.5",
    ],
  ],
  ["a row of exact means under any name", [...NORTH, "=Hamısı | 179.333333333333 | 4.25"]],
  ["a row of exact means on top", ["=Hamısı | 179.333333333333 | 4.25", ...NORTH]],
  ["a row of means for all", [...BOTH, "=All customers | 212 | 3.85"]],
  ["a sum with a weighted mean", [...BOTH, "=Hamısı | 1060 | 3.553"]],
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
  [
    "a giant beside its twin",
    ["a | 3 | 5", "b | 8 | 2", "c | 91000 | 52000", "Total | 91500 | 52300"],
  ],
  ["a giant's copy", ["a | 3 | 5", "b | 8 | 2", "c | 910371 | 520113", "d | 910371 | 520113"]],
  ["a series that doubles", [...Array(14).keys()].map((n) => `a | ${2 ** n} | ${3 * 2 ** n}`)],
  [
    "a price list",
    ["a | 9.51 | 1.81", "b | 28.54 | 5.42", "c | 38.05 | 7.23", "d | 76.11 | 14.46"],
  ],
  ["a grand total that is less than any part", [...NORTH, "Grand Total | 12 | 1"]],
  [
    "a grand total amid the rows that adds up nothing",
    [...NORTH, "Grand Total | 90 | 3", ...SOUTH],
  ],
  [
    "a grade called Average, one of whose rows is the mean of the others",
    [...BOTH, "Average | 90 | 1", "Average | 212 | 3.85", "Average | 15 | 7", "Average | 400 | 2"],
  ],
  ["a subtotal on every row", BOTH.map((row) => row.replace(/^./, "Subtotal"))],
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
  ["rounded means under any name", [...BOTH, "Hamısı | 212 | 3.9"], 7],
  ["rounded means on top", ["Hamısı | 212 | 3.9", ...BOTH], 2],
  ["means for all, by weights that are not shown", [...BOTH, "All customers | 260 | 3.1"], 7],
  ["the whole, amid its parts", [...NORTH, "World | 2400 | 31", ...SOUTH], 5],
  ["a total of rows that are not shown", [...BOTH, "Total: Account | 2400 | 31"], 7],
  ["a grand total that is less than any part", [...BOTH, "Grand Total | 12 | 1"], 7],
])("a row of %s is kept, with a warning", (_, rows, number) => {
  expect(warningsOf(rows)).toEqual([expect.stringContaining(`Kept row ${number} (`)]);
});

test.each([
  "Total Wines",
  "Mean temperature",
  "Average Joe's",
  "Population, total",
  "World",
  "Max",
])("%s amid the rows gets no warning", (name) =>
  expect(warningsOf([...NORTH, `${name} | 90 | 3`, ...SOUTH])).toEqual([]),
);

test("a word on every row is no evidence, though 410 and 530 are near 951", () => {
  const rows = [
    "Aland | 410 | 432",
    "Borea | 530 | 561",
    "Caria | 951 | 1104",
    "Doria | 120 | 126",
  ];
  const worded = rows.map((row) => row.replace("|", "| Population, total |"));
  const { layout } = laidOut(["Country | Indicator | Y2020 | Y2021", ...worded]);
  expect(layout.dataRows).toEqual([1, 2, 3, 4]);
  expect(messagesOf(layout, "possible-total")).toEqual([]);
});

test("a word that recurs marks totals if its rows do add up", () => {
  const { layout } = laidOut([
    "Town | Sex | People",
    ...["A | Men | 41", "A | Women | 46", "A | Total | 87"],
    ...["B | Men | 12", "B | Women | 19", "B | Total | 31"],
  ]);
  expect(layout.dataRows).toEqual([1, 2, 4, 5]);
});
