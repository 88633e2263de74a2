import { OPTION_NAMES, optionOf } from "../../../src/analysis/options/options";
import { readOptions } from "../../../src/analysis/options/read";
import { optionsInCells } from "../../../src/analysis/options/text";
import { findColumn } from "../../../src/table/columns/column-reference";
import { refusalOf } from "../../fixtures/refusal";
import { laidOut, sheet } from "../../fixtures/sheet";

const read = (...rows: string[]) => readOptions(optionsInCells(sheet(...rows)));

test("every choice is read by the pane's words for it and for its option", () => {
  for (const name of OPTION_NAMES) {
    const { label, type } = optionOf(name);
    for (const [value, choice] of Object.entries(type.choices ?? {}))
      expect(read(`${label}=${choice.label}`)).toEqual({ [name]: value });
  }
});

test.each([
  ["method", "Compact groups", "kmeans"],
  ["method", "Groups despite outliers", "kmedians"],
  ["method", "Quick groups for huge tables", "minibatch"],
  ["method", "Split in two, repeatedly", "bisecting"],
  ["method", "Equal-size groups", "balanced"],
  ["method", "Family tree", "hierarchical"],
  ["method", "Crowded regions", "density"],
  ["method", "Overlapping groups", "mixture"],
  ["method", "Map of similar groups", "som"],
  ["linkage", "Least added spread", "ward"],
  ["linkage", "Average distance", "average"],
  ["linkage", "Farthest rows", "complete"],
  ["linkage", "Nearest rows", "single"],
  ["linkage", "Between centres", "centroid"],
  ["metric", "Straight line", "euclidean"],
  ["metric", "Straight line, squared", "sqeuclidean"],
  ["metric", "Same order, pair by pair", "kendall"],
  ["init", "Random, far apart", "kmeans++"],
  ["chooseBy", "Clearest separation", "silhouette"],
])("%s still takes the released label %s", (name, label, value) => {
  expect(read(`${name}=${label}`)).toEqual({ [name]: value });
});

test.each([
  ["scale=standardize", { scale: "zscore" }],
  ["scale=z-score; k=Automatic", { scale: "zscore", k: "auto" }],
  ["stability=yes; header=No", { stability: true, header: false }],
  ['columns="a, seed=7",Score k=3', { columns: ['"a, seed=7"', "Score k=3"] }],
])("%s is read", (text, options) => {
  expect(read(text)).toEqual(options);
});

test.each([[["Option | Value", "seed | 7"]], [["Settings:", "seed=7"]], [["Name | ", "seed | 7"]]])(
  "the header of %j is passed over",
  (rows) => expect(read(...rows)).toEqual({ seed: 7 }),
);

test("a slip in the first option is not taken for a header", async () => {
  expect(await refusalOf(() => read("lable | Value", "seed | 7"))).toContain('nearest is "label"');
});

test.each([
  "scale=zscore, seed=7",
  "scale=zscore seed=7",
  "missingCodes=99, seed=7",
  "missingCodes=99 seed=7",
  "clusterNames=Loyal,Lapsed\nseed=7",
  "columns=Age,Spend,seed=7",
])("%s is told of the semicolon", async (text) => {
  expect(await refusalOf(() => read(text))).toContain('Put a semicolon before "seed"');
});

test("a name is suggested only if it is near", async () => {
  const { columns } = laidOut(["Age | Total spend", "1 | 2"]).layout;
  const noColumn = (name: string) => refusalOf(() => findColumn(columns, name, "label"));
  expect(await refusalOf(() => read("colour=red"))).toBe('There is no option "colour" here.');
  expect(await refusalOf(() => read("scale=banana"))).toMatch(/robust or rows\.$/);
  expect(await refusalOf(() => read("scale=standardis"))).toContain('mean "Standardise"?');
  expect(await noColumn("Spend")).toContain('Did you mean "Total spend"?');
  expect(await noColumn("Region")).toMatch(/heading\. The data has "Age" and "Total spend"\.$/);
});
