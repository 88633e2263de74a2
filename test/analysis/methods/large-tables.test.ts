import { analyze, cluster, predict, type ClusterOptions } from "../../../src";
import answers from "../../fixtures/peers/methods.json";
import { closeTo, noise, oneColumn } from "../../fixtures/numbers";
import { digitsOf } from "../../fixtures/partitions";

const ROWS = noise(3000, 3, 3).map((row) => row.map((value) => value ** 2));

async function meanObjective(options: ClusterOptions, seeds: number): Promise<number> {
  let sum = 0;
  for (let seed = 1; seed <= seeds; seed++) {
    sum += (await cluster(ROWS, { k: 8, seed, ...options })).objective;
  }
  return sum / seeds;
}

describe("minibatch", () => {
  const run = (options: ClusterOptions) => cluster(ROWS, { method: "minibatch", k: 8, ...options });

  test("fits as well as scikit-learn's", async () => {
    const ours = await meanObjective({ method: "minibatch" }, 10);
    expect(ours).toBeLessThan(1.03 * answers.meanObjectives.minibatch);
  });

  test("stops early by patience or tolerance, and else at the last iteration", async () => {
    const [hasty, patient] = [await run({ patience: 1 }), await run({ patience: 30 })];
    expect(hasty.iterations).toBeLessThan(patient.iterations);
    const endless = { patience: 0, maxIterations: 12 };
    expect(await run(endless)).toMatchObject({ iterations: 12, converged: false });
    expect(await run({ ...endless, tolerance: 100 })).toMatchObject({
      iterations: 1,
      converged: true,
    });
  });

  test("draws fewer rows before it stops when batches are small", async () => {
    const [small, large] = [await run({ batchSize: 10 }), await run({ batchSize: 3000 })];
    expect(small.iterations).toBeLessThan(large.iterations);
  });

  test("starts better from more rows, and from more starts", async () => {
    const brief = { method: "minibatch", maxIterations: 1, batchSize: 3000, restarts: 1 } as const;
    const usual = await meanObjective(brief, 6);
    expect(await meanObjective({ ...brief, initSize: 8 }, 6)).toBeGreaterThan(usual);
    expect(await meanObjective({ ...brief, restarts: 10 }, 6)).toBeLessThan(usual);
  });

  test("moves a centre that gets no rows, unless the ratio is 0", async () => {
    const far = [99, 99, 99];
    const options: ClusterOptions = { k: 2, centroids: [ROWS[0], far], emptyClusters: "keep" };
    expect((await run({ ...options, reassignmentRatio: 0 })).centroids[1]).toEqual(far);
    expect(Math.min(...(await run(options)).sizes)).toBeGreaterThan(500);
  });

  test("draws rows by their weights", async () => {
    const rows = noise(2000, 1).map(([value], row) => [(row % 2) + value / 1000]);
    const weights = rows.map((_, row) => (row % 2 ? 9 : 1));
    const { centroids } = await cluster(rows, { method: "minibatch", k: 1, weights });
    expect(centroids).toEqual(closeTo([[0.9]], 1));
  });
});

describe("bisecting", () => {
  test.each(["spread", "size"] as const)(
    "by %s fits as well as scikit-learn's",
    async (splitBy) => {
      const ours = await meanObjective({ splitBy, restarts: 10 }, 2);
      expect(ours / answers.meanObjectives[splitBy]).toBeCloseTo(1, 2);
    },
  );

  test("splits the widest cluster, or the largest", async () => {
    const rows = oneColumn(0, 1, 3, 4, 100, 120);
    const split = async (splitBy: "spread" | "size") =>
      digitsOf((await cluster(rows, { splitBy, k: 3 })).assignments);
    expect([await split("spread"), await split("size")]).toEqual(["000012", "001122"]);
  });

  test("predicts by descending its tree, even past a nearer centre", async () => {
    // The halves have their means at 4 and 21, so their border is at 12.5. The leaves' is at 14.5.
    const cells = oneColumn<string | number>("X", 0, 0, 8, 8, 20, 22);
    const { model, clusters, centroids } = await analyze(cells, { method: "bisecting", k: 3 });
    expect(centroids).toEqual([[0], [8], [21]]);
    expect((await predict(model, cells)).clusters).toEqual(clusters);
    const probe = await predict(JSON.parse(JSON.stringify(model)), [["X"], [12], [13]]);
    expect(probe.clusters).toEqual([2, 3]);
    expect(probe.distances[1]).toEqual([13, 5, 8]);
  });

  test.each<ClusterOptions>([
    { metric: "cosine" },
    { metric: "pearson" },
    { metric: "angle" },
    { metric: "spearman" },
    { metric: "cosine", restarts: 1 },
  ])("passes over a large cluster whose rows are all of one shape: %j", async (options) => {
    const alike = [1, 3, 7, 11, 13].map((size) => [0.1 * size, 0.2 * size, 0.7 * size, 0.9 * size]);
    const rows = [...alike, [9, 5, 2, 1], [9, 5, 1, 2]];
    const { assignments } = await cluster(rows, { splitBy: "size", k: 3, ...options });
    expect(digitsOf(assignments)).toBe("0000012");
  });

  test("passes over a large cluster that its start cannot halve", async () => {
    const rows = oneColumn(0, 0.01, 0.02, 0.03, 50, 60);
    const { assignments } = await cluster(rows, { splitBy: "size", k: 3, init: "separated" });
    expect(digitsOf(assignments)).toBe("000012");
  });

  test("halves by the search, algorithm and stopping rule that are set", async () => {
    const run = (options: ClusterOptions) =>
      cluster(ROWS.slice(0, 300), { method: "bisecting", k: 5, restarts: 1, ...options });
    expect((await run({ algorithm: "elkan" })).assignments).toEqual((await run({})).assignments);
    expect(await run({ maxIterations: 1 })).toMatchObject({ iterations: 1, converged: false });
    expect((await run({ tolerance: 1 })).iterations).toBeLessThan((await run({})).iterations);
    expect((await run({ algorithm: "hartigan-wong" })).sizes).toHaveLength(5);
  });
});
