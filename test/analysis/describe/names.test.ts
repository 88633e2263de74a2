import { topicsOf } from "../../../src/analysis/describe/names/topics";
import { analyze, type AnalyzeOptions, type Cell } from "../../../src/index";

test.each([
  [
    ["MntWines", "NumWebVisits", "bill_length_mm", "Sepal.Width", "Mass (g)", "pH", "GDPGrowth"],
    ["Wines", "Web Visits", "bill length", "Sepal Width", "Mass", "pH", "GDP Growth"],
  ],
  [
    ["Spend food", "Spend wine", "Spend toys", "Spend Q4"],
    ["food", "wine", "toys", "Spend Q4"],
  ],
  [
    ["Do you ever recline your seat when you fly?", "In general, would you bring a baby?"],
    ["recline seat", "bring baby"],
  ],
  [
    [
      "Should we ask someone to switch seats with you in order to be closer to friends?",
      "Would you ask someone to switch seats with you in order to be closer to family?",
    ],
    ["closer to friends", "closer to family"],
  ],
  [
    ["Mass (g)", "Mass (kg)", "MntWine", "NumWine"],
    ["Mass (g)", "Mass (kg)", "Mnt Wine", "Num Wine"],
  ],
  [
    ["_", "Is it?", "売上"],
    ["_", "Is it?", "売上"],
  ],
])("the topics of %j", (headings, topics) => {
  expect(topicsOf(headings).map(({ text }) => text)).toEqual(topics);
});

/** Of four rows like `most` and three like `rest`. */
async function namesOf(headings: string[], most: Cell[], rest: Cell[], options?: AnalyzeOptions) {
  const cells = [headings, most, most, most, most, rest, rest, rest];
  return (await analyze(cells, { k: 2, ...options })).names;
}

test("flags and small counts are said to be there or not", async () => {
  expect(await namesOf(["is_member", "Loan"], [1, 0], [0, 1])).toEqual([
    "Member, no Loan",
    "Not member, with Loan",
  ]);
  expect(await namesOf(["Teens"], [0], [2])).toEqual(["No Teens", "With Teens"]);
  const cells = [["Teens"], [0], [1], [1], [1], [3], [3]];
  expect((await analyze(cells, { k: 2 })).names).toEqual(["Low Teens", "High Teens"]);
});

test("categories and ordered answers are given in their own words", async () => {
  const options = { categories: ["Region"], order: "Never<Sometimes<Always" };
  const names = await namesOf(["Cycles", "Region"], ["Never", "North"], ["Always", "EU"], options);
  expect(names).toEqual(["Cycles: never, North", "Cycles: always, Region: EU"]);
});

test("columns that move together are one trait", async () => {
  const headings = ["Web orders", "Shop orders", "Phone orders", "Age"];
  expect(await namesOf(headings, [5, 5, 5, 60], [9, 9, 9, 20])).toEqual([
    "Low orders, high Age",
    "High orders, low Age",
  ]);
  const [low] = await namesOf([..."ABCDE"], [5, 5, 5, 5, 5], [9, 9, 9, 9, 9]);
  expect(low).toBe("Low overall, especially A");
});

test("the widest family is named, and things that are counted are many or few", async () => {
  const amounts = ["MntMeatProducts", "MntFishProducts", "MntSweetProducts", "MntFruits"];
  const names = await namesOf([...amounts, "NumVisits"], [5, 5, 5, 5, 9], [9, 9, 9, 9, 5]);
  expect(names).toEqual(["Low amounts, many Visits", "High amounts, few Visits"]);
});

test("a cluster that is high only in logarithms is not named so beside a mean like the overall one", async () => {
  // Their means are 1,100 and 1,000, but most of the second spend next to nothing.
  const rows = Array.from({ length: 40 }, (_, at) =>
    at < 20 ? [70, 1100] : [20, at % 10 === 0 ? 9910 : 10],
  );
  const { names } = await analyze([["Age", "Spend"], ...rows], { k: 2, log: ["Spend"] });
  expect(names.sort()).toEqual(["High Age", "Low Age"]);
});
