// Whether the rows are said to have groups, on tables that were made with or without them.
import { analyze } from "../../../src";
import { verdict } from "../../../src/report/text/verdict";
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

const rating = (value: number) => Math.max(1, Math.min(5, Math.round(3.4 + value)));

test.each<[string, number, (row: number[]) => number[]]>([
  ["lognormal amounts", 3, (row) => row.map(Math.exp)],
  ["amounts that rise together", 4, ([all, ...own]) => own.map((one) => Math.exp(all + one / 2))],
  ["exponential waits", 4, ([a, b, c, d]) => [a * a + b * b, c * c + d * d]],
  ["heavy tails", 6, ([a, b, c, ...own]) => own.map((one) => one / Math.hypot(a, b, c))],
  ["a lone rating", 1, (row) => row.map(rating)],
  ["ratings in steps of 25", 2, (row) => row.map((one) => 25 * rating(one))],
  ["ratings with one factor", 9, ([all, ...own]) => own.map((one) => rating(0.7 * (all + one)))],
])("%s are one cloud", async (_, columns, made) => {
  const rows = headed(cloud(300, columns, 11).map(made));
  expect(await doubts(rows, { k: 3, scale: "zscore" })).toEqual([
    expect.stringContaining("one cloud"),
  ]);
});

test("heavy weights do not make each row a group", async () => {
  const weights = Array.from({ length: 40 }, (_, row) => 1_000 + row);
  expect(await doubts(cloud(40, 2, 11), { k: 2, weights })).toHaveLength(1);
});

test("a mixture finds no groups in many columns of noise, though some line parts its clusters", async () => {
  const options = { k: 2, method: "mixture", covariance: "tied" } as const;
  expect((await analyze(cloud(120, 20, 11), options)).doubt).toBe("one-cloud");
});

test("long groups side by side are clear to a mixture, whatever their silhouette", async () => {
  const rows = cloud(300, 2, 11).map(([along, across], i) => [
    20 * along + across + 8 * (i % 2),
    20 * along - across - 8 * (i % 2),
  ]);
  const analysis = await analyze(rows, { k: 2, method: "mixture", covariance: "tied" });
  expect(analysis.silhouette).toBeLessThan(0.25);
  expect(verdict(analysis)).toBe("The 300 rows fall into 2 clusters that are clearly apart.");
});

test.each([
  { method: "density", minClusterSize: 30, minSamples: 5 },
  { linkage: "single", k: 2 },
] as const)("a ring within a ring is clear under %j", async (options) => {
  const rows = noise(400, 1, 11).map(([width], i) =>
    [Math.cos(i), Math.sin(i)].map((part) => part * (3 + 2 * (i % 2) + width / 2)),
  );
  const analysis = await analyze(rows, options);
  expect(analysis.silhouette).toBeLessThan(0.25);
  expect(verdict(analysis)).toBe("The 400 rows fall into 2 clusters that are clearly apart.");
});

test("a stray row that is cut off does not make the clusters clear", async () => {
  const rows = [...cloud(200, 2, 11).map(([x, y], i) => [x + 5 * (i % 2), y]), [2.5, 6]];
  const analysis = await analyze(rows, { linkage: "single", k: 2 });
  expect([analysis.sizes, analysis.doubt]).toEqual([[200, 1], undefined]);
  expect(verdict(analysis)).toContain("overlap");
});

test("votes are groups only if they go together", async () => {
  const votes = (loyalty: number) =>
    headed(
      noise(200, 6, 11).map((row, i) =>
        row.map((one) => (one < loyalty === i < 90 ? "for" : "against")),
      ),
    );
  const options = { k: 2, method: "mixture", categories: votes(1)[0] as string[] } as const;
  expect(verdict(await analyze(votes(0.95), options))).toMatch(/apart/);
  expect((await analyze(votes(0.5), options)).doubt).toBe("only-categories");
});

test("a column that outweighs the others is blamed only if it hides groups", async () => {
  const table = (shift: number) =>
    headed(
      cloud(300, 3, 11).map(([mass, ...rest], i) => [
        800 * mass,
        ...rest.map((one) => one + shift * (i % 2)),
      ]),
    );
  const hidden = await analyze(table(6), { k: 2, effort: "quick" });
  expect(messagesOf(hidden, "no-structure")).toEqual([expect.stringContaining('"v0" outweighs')]);
  expect(verdict(hidden)).toContain("while one column outweighs the others");
  expect(await doubts(table(0), { k: 2 })).toEqual([expect.stringContaining("one cloud")]);
});
