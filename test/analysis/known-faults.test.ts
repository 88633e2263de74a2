// Kinds of fault that users have reported against other tools.
import { analyze } from "../../src/analysis/analyze";
import { predict } from "../../src/analysis/predict";
import { oneColumn } from "../fixtures/numbers";
import { refusalOf } from "../fixtures/refusal";
import { sheet } from "../fixtures/sheet";

const SEEDS = [...Array(20).keys()];

function orders<Item>(items: Item[]): Item[][] {
  if (items.length === 0) return [[]];
  return items.flatMap((first) =>
    orders(items.filter((item) => item !== first)).map((rest) => [first, ...rest]),
  );
}

test("a k above the distinct rows is refused", async () => {
  expect(await refusalOf(() => analyze(oneColumn(2, 2, 2, 7, 7), { k: 3 }))).toBe(
    "k is 3, but there are only 2 distinct rows to cluster. Choose a k from 1 to 2.",
  );
});

test("it is refused from given starts too, rather than cycling for ever", async () => {
  const run = () => analyze(oneColumn(1, 4, 4, 9), { k: 4, centroids: oneColumn(0, 3, 10, 12) });
  expect(await refusalOf(run)).toContain("only 3 distinct rows");
});

test("equal starts leave no empty cluster", async () => {
  const analysis = await analyze(oneColumn(0, 0, 5, 6, 20), { centroids: oneColumn(0, 0, 5) });
  expect(analysis).toMatchObject({ sizes: [2, 1, 2], centroids: [[0], [20], [5.5]] });
});

test("rows of equal length are not taken as equal rows", async () => {
  const rows = sheet("1 | 0", "0 | 1", "-1 | 0", "0 | -1");
  expect(await analyze(rows, { k: 4 })).toMatchObject({ sizes: [1, 1, 1, 1], objective: 0 });
  expect(await analyze(rows, { centroids: rows })).toMatchObject({ clusters: [1, 2, 3, 4] });
});

test("no seed is stuck in the poor optimum that a poor start reaches", async () => {
  const rows = oneColumn(0, 1, 10, 11, 20, 21);
  for (const seed of SEEDS) expect((await analyze(rows, { k: 3, seed })).objective).toBe(1.5);
  expect((await analyze(rows, { centroids: oneColumn(0, 1, 10) })).objective).toBe(101);
});

test("given starts reproduce the textbook, and the default finds the better fit", async () => {
  const rows = oneColumn(0, 4, 7);
  const textbook = await analyze(rows, { centroids: oneColumn(2, 7) });
  expect(textbook).toMatchObject({ clusters: [1, 1, 2], objective: 8 });
  expect(await analyze(rows, { k: 2 })).toMatchObject({ clusters: [2, 1, 1], objective: 4.5 });
});

test("cluster numbers do not change with the seed", async () => {
  for (const seed of SEEDS) {
    const { clusters } = await analyze(oneColumn(1, 2, 3, 50, 51), { k: 2, seed });
    expect(clusters).toEqual([1, 1, 1, 2, 2]);
  }
});

test("a square is split the same way in all 24 row orders", async () => {
  const corners = sheet("0 | 0", "0 | 1", "1 | 0", "1 | 1");
  const splits: string[] = [];
  for (const rows of orders(corners)) {
    const { clusters } = await analyze(rows, { k: 2 });
    splits.push(corners.map((corner) => clusters[rows.indexOf(corner)]).join(""));
  }
  expect(splits).toEqual(Array(24).fill(splits[0]));
  expect(["1122", "1212"]).toContain(splits[0]);
});

test("predict agrees with a fit that was stopped early", async () => {
  const rows = oneColumn(0, 2, 3, 10, 11);
  const analysis = await analyze(rows, { centroids: oneColumn(0, 2), maxIterations: 1 });
  expect(analysis).toMatchObject({ centroids: [[0], [6.5]], clusters: [1, 1, 1, 2, 2] });
  expect(analysis.notes.map(({ code }) => code)).toContain("not-converged");
  expect((await predict(analysis.model, rows)).clusters).toEqual([1, 1, 1, 2, 2]);
});

test("a row with blanks stays in place and has no pull on the centres", async () => {
  const rows = sheet("1 | 1 | 1", "2 | 2 | 2", "4 | 4 | 4", "5 | 5 | 5", "5 | | ");
  expect(await analyze(rows, { k: 2 })).toMatchObject({
    clusters: [1, 1, 2, 2, null],
    centroids: [Array(3).fill(1.5), Array(3).fill(4.5)],
  });
});

test("under partial, that row joins by the value that it has, and pulls on that alone", async () => {
  const rows = sheet("1 | 1 | 1", "2 | 2 | 2", "4 | 4 | 4", "5 | 5 | 5", "5 | | ");
  expect(await analyze(rows, { k: 2, missing: "partial" })).toMatchObject({
    clusters: [2, 2, 1, 1, 1],
    centroids: [[expect.closeTo(4.666667, 6), 4.5, 4.5], Array(3).fill(1.5)],
  });
});

test("n/a is not taken as 0", async () => {
  const { clusters } = await analyze(sheet("1", "2", "n/a", "9", "10"), { k: 2 });
  expect(clusters).toEqual([1, 1, null, 2, 2]);
});

test("an ID is not taken as a measure", async () => {
  const rows = ["1001 | 10", "1002 | 50", "1003 | 11", "2001 | 51", "2002 | 12", "2003 | 52"];
  expect(await analyze(sheet("CustomerID | Paid", ...rows), { k: 2 })).toMatchObject({
    label: "CustomerID",
    columns: ["Paid"],
    clusters: [1, 2, 1, 2, 1, 2],
    objective: 4,
  });
});

test("numbers stored as text are converted, with a note", async () => {
  const { centroids, notes } = await analyze(oneColumn("1,5", " 2,5 ", "10,5", "11,5"), { k: 2 });
  expect(centroids).toEqual([[2], [11]]);
  expect(notes.map(({ code }) => code)).toContain("numbers-as-text");
});

test.each([
  ["exact, where they repeat", 0, null],
  ["sampled, and says so, where they differ", 1e-9, 5000],
])("the silhouette of 100,000 rows is %s", async (_, step, silhouetteSampleSize) => {
  const rows = Array.from({ length: 100_000 }, (_, row) => [[0, 1, 10, 11][row % 4] + row * step]);
  expect(await analyze(rows, { k: 2, restarts: 1 })).toMatchObject({
    silhouette: expect.closeTo(0.95, 2),
    silhouetteSampleSize,
  });
});
