import { analyze } from "../../../src";
import { toRows } from "../../../src/common/matrix";
import { closeTo } from "../../fixtures/numbers";
import { refusalOf } from "../../fixtures/refusal";
import { sheet, tableOf } from "../../fixtures/sheet";

const SHOPS = sheet(
  "Region | Sales",
  "North | 1",
  "north  | 2",
  "South | 3",
  "East | 6",
  "North | 8",
);

test("a category's centroids are shares, and its spellings are one value", async () => {
  expect(await analyze(SHOPS, { k: 1, categories: ["Region"] })).toMatchObject({
    label: null,
    columns: ["Sales", "Region: East", "Region: North", "Region: South"],
    centroids: closeTo([[4, 0.2, 0.6, 0.2]]),
    numberFormats: ["General", "0%", "0%", "0%"],
  });
});

// The sum of squares of Sales is 34; that is 4 standardised, and 34 / 49 as shares of its range.
test.each([
  ["none", 34],
  ["zscore", 4],
  ["minmax", 34 / 49],
] as const)("under scale=%s a category counts like one column of numbers", async (scale, sales) => {
  const objective = async (columnWeights = {}) =>
    (await analyze(SHOPS, { k: 1, scale, categories: ["Region"], columnWeights })).objective;
  expect(await objective()).toBeCloseTo(2 * sales, 12);
  expect(await objective({ Region: 3 })).toBeCloseTo(4 * sales, 12);
});

test("codes become categories in the order of their values", () => {
  const { features } = tableOf(["Zone", "10", "9", "'9"], { categories: ["Zone"] });
  expect(features.map(({ name }) => name)).toEqual(["Zone: 9", "Zone: 10"]);
});

test("a blank or NA is a missing category, and None is a category", () => {
  const rows = ["Offer | X", "None | 1", " | 2", "NA | 4", "Half | 5"];
  const { features, skipReasons } = tableOf(rows, { categories: ["Offer"] });
  expect(features.map(({ name }) => name)).toEqual(["X", "Offer: Half", "Offer: None"]);
  expect(skipReasons).toEqual([null, "A3 is blank", 'A4 holds "NA", which means missing', null]);
});

test("a tag counts 1 however often it is said, or else its value; one that is absent is 0", () => {
  const cells = ["tea, Jam,tea", "jam:2; tea:1,5", "{tea}", "", "jam: -1, jam:3"];
  const table = tableOf(["Who | Buys", ...cells.map((cell, row) => `n${row} | ${cell}`)], {
    tokens: ["Buys"],
  });
  expect(table.features.map(({ name }) => name)).toEqual(["Buys: jam", "Buys: tea"]);
  expect(toRows(table.matrix)).toEqual([
    [1, 1],
    [2, 1.5],
    [0, 1],
    [0, 0],
    [2, 0],
  ]);
});

test("a single tag can be given a weight", async () => {
  const options = { k: 1, tokens: ["Buys"], columnWeights: { tea: 3 } };
  expect((await analyze(sheet("Buys", "tea", "jam"), options)).objective).toBeCloseTo(
    0.5 + 3 * 0.5,
    12,
  );
});

test("TRUE and FALSE count as 1 and 0, and are shown as a share", async () => {
  const analysis = await analyze([["Member"], [true], ["TRUE"], [false], [true]], { k: 1 });
  expect(analysis).toMatchObject({
    centroids: [[0.75]],
    numberFormats: ["0%"],
    notes: [{ code: "booleans" }],
  });
});

test.each([
  [{ categories: ["Name"] }, "300 different values in column A"],
  [{ columns: ["Name"] }, "no numbers in column A"],
  [{ log: ["Name"] }, 'log names "Name", which is not clustered on'],
  [{ log: ["X"] }, "B2 is -1, but log needs values above -1"],
  [{ columnWeights: { X: 0 } }, "every column 0"],
  [{ columnWeights: [1, 2] }, "has 2 values, but there are 1 column"],
  [{ scale: "rows" as const }, "1 column of numbers"],
])("%j is refused", async (options, message) => {
  const cells = [
    ["Name", "X"],
    ...Array.from({ length: 300 }, (_, row) => [`n${row}`, row / 2 - 1]),
  ];
  expect(await refusalOf(() => analyze(cells, { k: 1, ...options }))).toContain(message);
});

test("NA is a region among other initials, and a time is one tag", () => {
  const table = tableOf(["Region | Slots", "EU | 09:00, 10:30", "NA | 09:00"], {
    categories: ["Region"],
    tokens: ["Slots"],
    header: true,
  });
  expect(table.features.map(({ name }) => name)).toEqual([
    "Region: EU",
    "Region: NA",
    "Slots: 09:00",
    "Slots: 10:30",
  ]);
});
