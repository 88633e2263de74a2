import { refusalOf } from "../fixtures/refusal";
import { laidOut, messagesOf, type Reading } from "../fixtures/sheet";

const PEOPLE = [
  "Region | Name | Age | Pay",
  "N | Ann | 31 | 10",
  "N | Bob | 45 | 20",
  "S | Cy | 27 | 30",
  "S | Di | 52 | 40",
];

function roles(rows: string[], reading?: Reading) {
  const { label, inputs } = laidOut(rows, reading).layout;
  return [label?.name ?? null, inputs.map(({ column }) => column.name)];
}

test.each([
  [{}, "Name", ["Age", "Pay"]],
  [{ label: "None" }, null, ["Age", "Pay"]],
  [{ label: "region" }, "Region", ["Age", "Pay"]],
  [{ label: "#3" }, "Age", ["Pay"]],
  [{ columns: ["Pay", "#3"] }, "Name", ["Pay", "Age"]],
])("under %j the label is %s and the columns are %j", (reading, label, used) => {
  expect(roles(PEOPLE, reading)).toEqual([label, used]);
});

test("an ID is the label wherever it stands, unless it is asked for as a measure", () => {
  const rows = ["Pay | ID", "10 | 1", "20 | 2"];
  expect(roles(rows)).toEqual(["ID", ["Pay"]]);
  expect(roles(rows, { columns: ["ID"] })).toEqual([null, ["ID"]]);
});

test("repeated text is the label when there is nothing better", () => {
  expect(roles(["Team | X", "a | 1", "a | 2", "a | 3"])).toEqual(["Team", ["X"]]);
});

test("dates are the label only when there is no text", () => {
  const hints = { numberFormats: ["yyyy-mm-dd"] };
  expect(roles(["Day | X", "45292 | 1"], { hints })).toEqual(["Day", ["X"]]);
  expect(roles(["Day | X | Who", "45292 | 1 | a"], { hints })).toEqual(["Who", ["X"]]);
});

test("each column left out has a note that says why, except a blank spacer", () => {
  const rows = [
    "Name | Town | | ID | Box | Day | Tip | Memo | X",
    "a | Leeds | | 1 | '007 | 45292 | 1 | | 1",
    "b | York | | 2 | '008 | 45293 | | | 2",
    "c | York | | 3 | '009 | 45294 | | | 3",
  ];
  const hints = { numberFormats: [...Array(5).fill("General"), "yyyy-mm-dd"] };
  expect(laidOut(rows, { hints }).layout.notes).toEqual(
    [
      'Left out column B ("Town"): it holds text, such as "Leeds" in B2.',
      'Left out column D ("ID"): its heading marks it as an ID.',
      'Left out column E ("Box"): it holds codes with a leading zero, such as "007" in E2.',
      'Left out column F ("Day"): it holds dates or times.',
      'Left out column G ("Tip"): fewer than half of its rows hold a number.',
      'Left out column H ("Memo"): it has no values.',
    ].map((message) => ({ code: "column-left-out", message })),
  );
});

test("columns that the user left out need no note", () => {
  expect(laidOut(PEOPLE, { columns: ["Age"] }).layout.notes).toEqual([]);
});

test("a column named twice is refused, however it is spelled", async () => {
  const message = await refusalOf(() => laidOut(PEOPLE, { columns: ["age", "#3"] }));
  expect(message).toBe('columns names "Age" twice. Name it once.');
});

test.each([
  ["a long run", Array.from({ length: 40 }, (_, row) => row + 1)],
  ["one value", [5, 5, 5]],
  ["mostly blanks", [1, "", "", "", 2]],
  ["leading zeros", ["'01", "'02", "'10"]],
])("the only column of numbers is used though it holds %s", (_, values) => {
  const rows = ["Name | V", ...values.map((value, row) => `n${row} | ${value}`)];
  expect(roles(rows)).toEqual(["Name", ["V"]]);
});

test("the column of weights is neither a measure nor the label", () => {
  expect(roles(PEOPLE, { weights: "Pay" })).toEqual(["Name", ["Age"]]);
});

test("a column with two roles is refused", async () => {
  const reading = { categories: ["Region"], tokens: ["#1"] };
  expect(await refusalOf(() => laidOut(PEOPLE, reading))).toContain(
    'categories and tokens both name "Region"',
  );
});

test("numbers beside the table, under no heading, are left out", () => {
  const rows = ["X | Y", "1 | 2 | | Rate | 7", "3 | 1 | | Tax | 9", "4 | 4"];
  expect(roles(rows)).toEqual([null, ["X", "Y"]]);
});

test("blank and repeated headings are named in a note", () => {
  expect(
    messagesOf(laidOut(["X | X | ", "1 | 2 | 3", "4 | 6 | 5"]).layout, "columns-named"),
  ).toEqual([
    'Where a heading is blank or repeated, column B is called "X (2)" and column C is called "Column C".',
  ]);
});

test("small whole numbers under a heading such as Region are offered as a category", () => {
  const { notes } = laidOut(["Region | Rooms", "1 | 1", "3 | 2", "2 | 2"]).layout;
  expect(notes).toMatchObject([
    { code: "possible-category", fix: { option: "categories", value: "#1" } },
  ]);
});

test.each([
  ["possible-id", ["Drug | X", "1 | 5", "2 | 9", "3 | 5", "4 | 1"], "label", "#1"],
  [
    "total-column",
    ["Q1 | Q2 | Year", "1 | 2 | 3", "10 | 4 | 14", "5 | 60 | 65"],
    "columns",
    "#1,#2",
  ],
  [
    "possible-other-table",
    ["X | | Month | Aim", "1 | | Jan | 3", "5 | | Feb | 9"],
    "columns",
    "#1",
  ],
  [
    "numbers-as-header",
    ["a | 2000 | 1950", "b | 1500 | 1800", "c | 900 | 1000"],
    "header",
    "false",
  ],
])("%s is pointed out, with a way to settle it", (code, rows, option, value) => {
  expect(laidOut(rows).layout.notes).toContainEqual(
    expect.objectContaining({ code, fix: expect.objectContaining({ option, value }) }),
  );
});

test("a shorter table beside the data is left out, and so are an earlier result's columns", () => {
  const rows = [
    "X | Cluster | Distance | | Month | Aim",
    "1 | 1 | 0.5 | | Jan | 3",
    "2 | 1 | 0.7 | | Feb | 9",
    "7 | 2 | 0",
  ];
  expect(roles(rows)).toEqual([null, ["X"]]);
});
