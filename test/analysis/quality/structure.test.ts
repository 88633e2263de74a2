// Whether the rows are said to have groups, on tables that were made with or without them.
import { analyze } from "../../../src";
import { cloud, noise } from "../../fixtures/numbers";
import { messagesOf } from "../../fixtures/sheet";

const SEEDS = [11, 222, 3_333, 44_444, 555_555];

const doubts = async (cells, options) =>
  messagesOf(await analyze(cells, { effort: "quick", ...options }), "no-structure");
const headed = (rows: unknown[][]) => [rows[0].map((_, j) => `v${j}`), ...rows];

test.each([12, 20])("two groups among %i rows, 7 deviations apart, are groups", async (rows) => {
  for (const seed of SEEDS) {
    const groups = cloud(rows, 4, seed).map((row, i) => row.map((value) => value + 3.5 * (i % 2)));
    expect(await doubts(groups, { k: 2 })).toEqual([]);
  }
});

test("groups in one of several z-scored columns are groups", async () => {
  for (const seed of SEEDS) {
    const groups = cloud(200, 4, seed).map(([first, ...rest], i) => [first + 8 * (i % 2), ...rest]);
    expect(await doubts(groups, { k: 2, scale: "zscore" })).toEqual([]);
  }
});

test.each([1, 2, 3, 5])("unrelated ratings in %i columns are no groups", async (columns) => {
  const ratings = noise(300, columns).map((row) => row.map((value) => Math.ceil(5 * value)));
  expect(await doubts(headed(ratings), { k: 2 })).toHaveLength(1);
});

test("those who rate 1 or 2 and those who rate 4 or 5 are groups", async () => {
  const ratings = noise(200, 3).map((row, i) =>
    row.map((value) => Math.ceil(2 * value) + 3 * (i % 2)),
  );
  expect(await doubts(headed(ratings), { k: 5 })).toEqual([]);
});

test("a category makes groups only if it goes with another column", async () => {
  const regions = ["North", "South", "West"];
  const shifted = (shift: number) =>
    headed(noise(300, 3).map(([x, ...rest], i) => [regions[i % 3], x + shift * (i % 3), ...rest]));
  const options = { k: 3, categories: ["v0"] };
  expect(await doubts(shifted(0), options)).toEqual([
    expect.stringContaining("beyond the categories"),
  ]);
  expect(await doubts(shifted(0.5), options)).toEqual([]);
});
