import fc from "fast-check";
import { emptyMatrix, toRows } from "../../src/common/matrix";
import { measured } from "../../src/engine/assignment";
import { clusterPoints, type FitConfig } from "../../src/engine/cluster-points";
import { pointsOf } from "../../src/engine/data/points";
import { euclidean } from "../../src/engine/distances/euclidean";
import { EUCLIDEAN } from "../../src/engine/geometry/metric";
import { plainRules } from "../../src/engine/refine/lloyd";
import { classicSearch } from "../../src/engine/search/classic";
import { closeTo, matrixOf, noise, oneColumn, problems, REPEATABLE } from "../fixtures/numbers";
import { meanOf, naiveNearest, sumOf } from "../fixtures/reference";
import { refusalOf } from "../fixtures/refusal";
import { finish } from "../fixtures/steps";

function steps(
  rows: number[][],
  k: number,
  { restarts = 2, ...changes }: Partial<FitConfig> & { restarts?: number } = {},
) {
  return clusterPoints(pointsOf(matrixOf(rows)), classicSearch(restarts), {
    k,
    mayHaveGaps: false,
    takesShortcuts: true,
    given: emptyMatrix(0, rows[0].length),
    rules: plainRules(300),
    metric: EUCLIDEAN,
    seed: 1,
    ...changes,
  });
}

function run(...args: Parameters<typeof steps>) {
  const { labels, centroids, tally, centreFit } = finish(steps(...args));
  return { ...centreFit!, ...tally, ...measured(matrixOf(args[0]), labels, centroids, euclidean) };
}

test("each centre is the mean of its rows, and the figures are those of the clusters", () => {
  const law = fc.property(problems, ({ rows, k }) => {
    const fit = run(rows, k);
    const members = Array.from({ length: k }, (_, label) =>
      [...rows.keys()].filter((row) => fit.labels[row] === label),
    );
    const costs = members.map((own) => sumOf(own.map((row) => fit.costs[row])));
    const means = members.map((own) => meanOf(own.map((row) => rows[row])));
    expect(toRows(fit.centres)).toEqual(closeTo(means));
    expect(fit.sizes).toEqual(members.map((own) => own.length));
    expect([fit.objectivePerCluster, [fit.objective]]).toEqual(closeTo([costs, [sumOf(costs)]], 5));
  });
  fc.assert(law, REPEATABLE);
});

test("converged or not, rows are with their nearest centre and the largest cluster is first", () => {
  const law = fc.property(problems, fc.constantFrom(1, 2, 300), ({ rows, k }, maxIterations) => {
    const { labels, costs, centres, sizes, iterations } = run(rows, k, {
      rules: plainRules(maxIterations),
    });
    expect({ labels, costs }).toEqual(naiveNearest(rows, toRows(centres)));
    expect(sizes).toEqual([...sizes].sort((a, b) => b - a));
    expect(sizes).not.toContain(0);
    expect(iterations).toBeLessThanOrEqual(maxIterations);
  });
  fc.assert(law, REPEATABLE);
});

test("more restarts never do worse, and on noise do better", () => {
  const objectives = [1, 2, 5, 30].map((restarts) => run(noise(150, 2), 9, { restarts }).objective);
  expect(objectives).toEqual([...objectives].sort((a, b) => b - a));
  expect(objectives[3]).toBeLessThan(objectives[0]);
});

test("a seed repeats its answer, and another seed starts elsewhere", () => {
  const withSeed = (seed: number) => run(noise(150, 2), 9, { seed, restarts: 1 });
  expect(withSeed(7)).toEqual(withSeed(7));
  expect(withSeed(8).objective).not.toBe(withSeed(7).objective);
});

test("progress only rises, and stays between 0 and 1", () => {
  const fractions = [...steps(noise(100, 2), 4, { restarts: 5 })].map(({ fraction }) => fraction);
  expect([0, ...fractions, 1]).toEqual([0, 1, ...fractions].sort((a, b) => a - b));
  expect(fractions.at(-1)).toBeGreaterThan(4 / 5);
});

test.each([
  [[5, 5, 5], "there is only 1 distinct row to cluster. Choose rows that differ"],
  [[0, 1e-200], "differ by too little"],
])("%j cannot make two clusters", async (values, message) => {
  expect(await refusalOf(() => run(oneColumn(...values), 2))).toContain(message);
});
