import fc from "fast-check";
import { analyze, cluster } from "../../../src";
import { SCALES } from "../../../src/table/scaling/scaling";
import { problems, REPEATABLE } from "../../fixtures/numbers";
import { refusalOf } from "../../fixtures/refusal";
import { sheet } from "../../fixtures/sheet";

const sorted = (rows: number[][]) => rows.map(String).sort();

test("a weight of 2 is the row twice, and 0 is no row at all, to the last bit", async () => {
  const cases = problems.chain(({ rows, k }) =>
    fc.record({
      rows: fc.constant(rows.map((row) => [...row, -row[0]])),
      k: fc.constant(k),
      weights: fc.array(fc.nat(3), { minLength: rows.length, maxLength: rows.length }),
      scale: fc.constantFrom(...SCALES),
      seed: fc.nat(),
    }),
  );
  const law = fc.asyncProperty(cases, async ({ rows, weights, ...rest }) => {
    const repeated = rows.flatMap((row, at) => Array(weights[at]).fill(row));
    const options = {
      ...rest,
      restarts: 1,
      header: false,
      columns: rows[0].map((_, j) => `#${j + 1}`),
      keepRows: ["1-999"],
    };
    const plain = await analyze(repeated, options).catch(() => null);
    fc.pre(plain !== null);
    const weighted = await analyze(rows, { ...options, weights });
    // Clusters are numbered by their rows, which the two tables do not share.
    expect(sorted(weighted.centroids)).toEqual(sorted(plain.centroids));
    expect([...weighted.weightTotals!].sort()).toEqual([...plain.sizes].sort());
    expect(weighted.objective).toBe(plain.objective);
    expect(weighted.silhouette).toBe(plain.silhouette);
  });
  await fc.assert(law, REPEATABLE);
});

test("sizes and numbers go by rows, and a row of weight 0 joins its nearest centre", async () => {
  const cells = sheet("X | W", "0 | 30", "4 | 10", "100 | 1", "90 | 0", "1000 | 0", "7 | ");
  expect(await analyze(cells, { k: 2, weights: "W" })).toMatchObject({
    columns: ["X"],
    clusters: [2, 2, 1, 1, 1, null],
    centroids: [[100], [1]],
    sizes: [3, 2],
    weightTotals: [1, 40],
    objective: 30 + 90,
    skipReasons: [null, null, null, null, null, "B7 is blank"],
  });
});

test.each([
  [["1 | 1", "2 | -1"], "B3 is -1, but a row's weight must be"],
  [["1 | 0", "2 | 0"], "All of the weights are 0"],
  [["1 | 1", "2 | 0"], "only 1 distinct row with a weight above 0"],
])("the weights in %j are refused", async (rows, message) => {
  expect(await refusalOf(() => analyze(sheet("X | W", ...rows), { k: 2, weights: "W" }))).toContain(
    message,
  );
});

test.each([
  [[1], "weights has 1 value, but the data has 2 rows"],
  [[1, NaN], "weights[1] is NaN"],
  ["W", "cluster() takes a number for each row"],
])("cluster() refuses the weights %j", async (weights, message) => {
  expect(await refusalOf(() => cluster([[1], [2]], { k: 1, weights }))).toContain(message);
});
