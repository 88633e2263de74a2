import { METHODS } from "../../../src/analysis/methods/methods";
import { optionsInCells } from "../../../src/analysis/options/text";
import { planResultSheet } from "../../../src/report/sheets/result-sheet";
import { methodParagraph, settingsLines } from "../../../src/report/text/method-text";
import { findClusters } from "../../fixtures/doors";
import { METHOD_NAMES, METRICS } from "../../fixtures/method-cases";
import { noise } from "../../fixtures/numbers";
import { sheet } from "../../fixtures/sheet";
import { expectLaidOut, onBoth, planOf, tableWith, wordsOf } from "../planned";

const CELLS = [["A", "B", "C", "Demand"], ...noise(60, 3).map((row, at) => [...row, 1 + (at % 5)])];
const TWO = { columns: ["A", "B"] };
const KM_PER_DEGREE = (6371 * Math.PI) / 180;

const RUNS: [options: object, words: string][] = [
  ...METHOD_NAMES.filter((method) => METHODS[method].k !== "found").map(
    (method): [object, string] => [{ method, k: 4, ...TWO }, "The method was"],
  ),
  ...METRICS.map((metric): [object, string] => [
    { metric, k: 3, restarts: 2, ...(metric === "haversine" && TWO) },
    "distance",
  ]),
  [
    { k: 3, algorithm: "hartigan-wong", init: "random", seed: 5 },
    "Hartigan and Wong's algorithm from rows drawn at random, keeping the best of 10 starts (seed 5)",
  ],
  [{ k: 3, candidates: 1, initFraction: 0.5 }, "from k-means++ on 50% of the rows"],
  [{ k: 3, startRows: [4, 9] }, "from 2 given centres and greedy k-means++ for the rest"],
  [{ k: 3, init: "farthest", minReassigned: 0.1 }, "no more than 10% of the rows changed cluster"],
  [{ k: 5, init: "first-rows", maxIterations: 1 }, "stopped before it had settled"],
  [
    { method: "kmedians", kRange: "2-4", chooseBy: "elbow" },
    "the elbow of the logarithm of the sum of distances",
  ],
  [{ k: 3, batchSize: 16, patience: 3 }, "3 batches brought no improvement"],
  [{ method: "density", ...TWO }, "A cluster needed 5 rows, density was measured over 5 rows"],
  [{ k: 5, splitBy: "size" }, "the cluster with the most rows"],
  [{ k: 4, minSize: 10, maxSize: 18 }, "at least 10 rows and at most 18 rows"],
  [{ k: 4, load: "Demand", maxLoad: 50 }, 'total of "Demand" was held to 50 at most'],
  [{ method: "hierarchical", metric: "pearson" }, "average linkage"],
  [
    { method: "som", gridSize: "3x2", learningRate: 0.1, trainingSteps: 500 },
    "3 by 2 cells were trained for 500 steps",
  ],
  [
    { ...TWO, metric: "euclidean", gridBounds: [-1, -1, 9, 9], emptyClusters: "keep" },
    "the bounds -1, -1, 9, 9",
  ],
  [
    { k: 3, metric: "cityblock", columnWeights: { A: 2 }, weights: "Demand" },
    "The columns were weighted",
  ],
];

test.each(RUNS)(
  "%j is described, laid out, and repeated by its settings line",
  async (options, words) => {
    const result = await findClusters(CELLS, { ...options, heatMap: true });
    expect(methodParagraph(result)).toContain(words);

    const plan = planResultSheet(result, "Data!A1");
    expect(wordsOf(plan)).not.toMatch(/undefined|NaN|null/);
    expectLaidOut(plan);

    const again = await findClusters(
      CELLS,
      Object.fromEntries(optionsInCells([[settingsLines(result)[0]]])),
    );
    expect(again.analysis.clusters).toEqual(result.analysis.clusters);
  },
);

test("the settings keep the k that was asked for, where a cluster was dropped", async () => {
  const options = {
    centroids: [["2023"], [1], [9], [99]],
    emptyClusters: "drop" as const,
    header: true,
  };
  const result = await findClusters(
    [
      ["Who", "2023"],
      ["a", 1],
      ["b", 2],
      ["c", 9],
    ],
    options,
  );
  expect(settingsLines(result)[0]).toMatch(/^k=3;/);
  expect(methodParagraph(result)).toContain("k was set to 3. 1 empty cluster was left out.");
});

test("a function is named beside the settings, and not written into them", async () => {
  const metric = (a: number[], b: number[]) => Math.abs(a[0] - b[0]);
  const [line, remark] = settingsLines(await findClusters(CELLS, { k: 2, metric, restarts: 1 }));
  expect(line).not.toContain("metric");
  expect(remark).toContain("metric was a function");
});

test("k-medians reports distances, and no squares", async () => {
  const plan = await planOf(sheet("X", "0", "1", "5", "100"), {
    method: "kmedians",
    k: 2,
    compareK: true,
  });
  expect(tableWith(plan, "Clusters")["Sum of distances"]).toEqual([5]);
  expect(tableWith(plan, "Spread").Spread).toEqual([5 / 3, 0]);
  expect(JSON.stringify(plan)).not.toMatch(/square/i);
});

test("territories give their load, balance and straight-line km", async () => {
  const cells = sheet(
    "Stop | Latitude | Longitude | Demand",
    "a | 0 | 10 | 5",
    "b | 0 | 12 | 6",
    "c | 0 | 50 | 4",
    "d | 0 | 54 | 5",
  );
  const plan = await planOf(cells, { k: 2, metric: "haversine", load: "Demand", maxLoad: 11 });
  expect(wordsOf(plan)).toContain("divided into 2 clusters, each with a load of 9 to 11.");
  expect(wordsOf(plan)).toContain("not road distances");
  expect(tableWith(plan, "Imbalance").Imbalance).toEqual([0.1]);
  expect(tableWith(plan, "Load").Load).toEqual([11, 9]);
  expect(tableWith(plan, "Total straight-line km")).toMatchObject({
    "Mean straight-line km": [expect.closeTo(KM_PER_DEGREE), expect.closeTo(2 * KM_PER_DEGREE)],
    "Total straight-line km": [
      expect.closeTo(2 * KM_PER_DEGREE),
      expect.closeTo(4 * KM_PER_DEGREE),
    ],
  });
});

test("a grid has its counts, each row's cell, and no figures for an empty one", async () => {
  const cells = sheet("X | Y", "0 | 10", "1 | 9", "10 | 10", "10 | 0");
  const plan = await planOf(cells, {
    method: "grid",
    metric: "euclidean",
    gridSize: "2x2",
    emptyClusters: "keep",
  });
  expect(wordsOf(plan)).toContain("3 clusters (besides 1 empty) by a grid of 2 by 2 cells");
  expect(tableWith(plan, "Map")).toMatchObject({ "Column 1": [2, 0], "Column 2": [1, 1] });
  expect(tableWith(plan, "Map row")).toMatchObject({
    "Map row": [1, 1, 1, 2],
    "Map column": [1, 1, 2, 2],
  });
  expect(tableWith(plan, "Spread").Spread[3]).toBeNull();
  expect(plan.charts[0].chart.series.at(-1)).toHaveProperty("points.length", 3);
});

test("restarts are listed with how many found the best", async () => {
  const plan = await planOf(sheet("X | Y", "0 | 0", "2 | 0", "100 | 1"), { k: 2, restarts: 3 });
  expect(wordsOf(plan)).toContain("3 of 3 starts found the result that was kept.");
  expect(tableWith(plan, "Start")["Sum of squares"]).toEqual([2, 2, 2]);
});

test("under Pearson's distance a profile is a shape", async () => {
  const cells = sheet("A | B | C", "1 | 2 | 3", "10 | 20 | 30", "3 | 2 | 1");
  const { charts } = onBoth(await planOf(cells, { k: 2, metric: "pearson" }));
  const shapes = [
    [-1, 0, 1],
    [1, 0, -1],
  ].map((shape) => ({ values: shape.map((z) => expect.closeTo(z)) }));
  expect(charts[2].chart.series).toMatchObject(shapes);
});

test("shares are called shares of weight where rows have weights", async () => {
  const plan = await planOf(sheet("X | W", "0 | 1", "1 | 1", "9 | 6"), { k: 2, weights: "W" });
  expect(tableWith(plan, "Name")["Share of weight"]).toEqual([0.25, 0.75]);
});

test.each([
  ["refill", "takes the row that lies farthest from its own."],
  ["keep", "stays where it is."],
])("the steps say what emptyClusters=%s does", async (emptyClusters, words) => {
  const options = { centroids: [[1], [100]], showSteps: true, emptyClusters };
  const plan = await planOf([["X"], [1], [2], [4], [9]], options);
  expect(wordsOf(plan)).toContain(`A centre that is left without rows ${words}`);
});

test("a long settings line stays in one cell, for a formula to point at", async () => {
  const clusterNames = ["Those who come often and spend little", "Those who seldom come at all"];
  const result = await findClusters(CELLS, { k: 2, clusterNames, heatMap: true, scale: "zscore" });
  const line = onBoth(planResultSheet(result, "Data!A1")).texts.find(({ text }) =>
    text.startsWith("k=2;"),
  );
  expect(line?.text.length).toBeGreaterThan(140);
  expect(line?.text).toContain(`clusterNames=${clusterNames.join()}`);
});
