import { analyze } from "../../src/analysis/analyze";
import type { Model } from "../../src/analysis/model/model";
import { predict } from "../../src/analysis/predict";
import stored from "../fixtures/released/model-version-1.json";
import { refusalOf } from "../fixtures/refusal";
import { sheet } from "../fixtures/sheet";

/** Its centres are Age 40 with Spend 5,000, and Age 70 with Spend 9,000. */
const model = stored as Model;
const numbered = (...cells: number[]) =>
  Array.from({ length: 24 }, (_, row) => [101 + row, ...cells]);

test.each([
  ["a blank column", sheet("901 | 70 | ", "902 | 40 | ")],
  ["a blank column before the others", sheet(" | 9000 | 3", " | 5000 | 4")],
  ["a column of n/a", sheet("901 | n/a | 9000", "902 | n/a | 5000")],
  ["a word for a value", sheet("901 | 70 | refused")],
  ["a value that all rows share", sheet("70 | 9000 | 3", "70 | 5000 | 4")],
  ["row numbers", numbered(9000)],
  ["dates", sheet("2024-01-31 | 9000", "2024-02-29 | 5000")],
])("%s never puts other numbers in a column's place", async (_, cells) => {
  expect(await refusalOf(() => predict(model, cells))).toContain("Give the data its header");
});

test.each([
  ["names after the numbers", sheet("70 | 9000 | Ann", "40 | 5000 | Bob"), [2, 1]],
  ["a date before them", sheet("2024-01-31 | 70 | 9000", "2024-02-29 | 40 | 5000"), [2, 1]],
  ["row numbers", numbered(70, 9000), new Array(24).fill(2)],
  ["a blank column", sheet("Ann | | 9000", "Bob | | 5000"), [2, 1]],
])("the columns are certain despite %s", async (_, cells, clusters) => {
  expect(await predict(model, cells, { missing: "partial" })).toMatchObject({ clusters });
});

test("a model without headings keeps its own order of columns", async () => {
  const cells = sheet("1 | 100", "2 | 101", "100 | 1", "101 | 2");
  const fitted = await analyze(cells, { k: 2, columns: ["#2", "#1"] });
  expect((await predict(fitted.model, cells)).clusters).toEqual(fitted.clusters);
});

test("a model without headings takes its own rows, with the columns that it passed over", async () => {
  const cells = sheet("1 | 5 | 2 | ", "2 | 5 | 1 | 3", "9 | 5 | 8 | ", "8 | 5 | 9 | ");
  const fitted = await analyze(cells, { k: 2 });
  expect((await predict(fitted.model, cells)).clusters).toEqual([1, 1, 2, 2]);
});

test("a model without headings does not take an ID that has come before its columns", async () => {
  const fitted = await analyze(sheet("1 | 2", "2 | 1", "9 | 8", "8 | 9"), { k: 2 });
  const cells = sheet("901 | 1 | 2", "902 | 9 | 8");
  expect(await refusalOf(() => predict(fitted.model, cells))).toContain("has 3 columns");
});

test("a date's place does not go to another number", async () => {
  const cells = sheet("Day | X | Z", "2023-03-15 | 1 | 7", "2024-01-09 | 2 | 5");
  const fitted = await analyze(cells, { k: 2, columns: ["Day", "X"] });
  expect(await refusalOf(() => predict(fitted.model, cells.slice(1)))).toContain("its header");
});

test.each([
  ["Spent", ' The nearest is "Spent".'],
  ["Town", ""],
])("a column %s is offered for Spend only if it is near", async (heading, offer) => {
  const message = await refusalOf(() => predict(model, sheet(`Age | ${heading}`, "1 | 2")));
  expect(message.split("correct its heading.")[1]).toBe(offer);
});

test("an income does not pass for a date, nor an ID for the income", async () => {
  const cells = sheet(
    "ID | Income | Joined | Spend",
    "5524 | 58138 | 2012-09-04 | 635",
    "2174 | 46344 | 2014-03-08 | 11",
    "4141 | 71613 | 2013-08-21 | 426",
    "6182 | 26646 | 2014-02-10 | 12",
  );
  const fitted = await analyze(cells, { k: 2, columns: ["Income", "Joined", "Spend"] });
  const columns = fitted.model.columns.map(({ time: _unknownToReleases, ...rest }) => rest);
  for (const model of [fitted.model, { ...fitted.model, columns }]) {
    const body = cells.slice(1);
    expect(await refusalOf(() => predict(model, body))).toContain("its header");
    const withoutId = body.map((row) => row.slice(1));
    expect((await predict(model, withoutId)).clusters).toEqual(fitted.clusters);
  }
});

test("a date before an income that looks like one is still a label", async () => {
  const cells = sheet("Day | Income | X", "2023-03-15 | 45100 | 1", "2024-01-09 | 45200 | 900");
  const fitted = await analyze(cells, { k: 2, columns: ["Income", "X"] });
  expect((await predict(fitted.model, cells.slice(1))).clusters).toEqual(fitted.clusters);
});
