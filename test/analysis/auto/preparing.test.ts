import { readFileSync } from "node:fs";
import { analyze, cluster, predict } from "../../../src";
import { optionsInCells } from "../../../src/analysis/options/text";
import { settingsText } from "../../../src/report/text/method-text";
import { findClusters } from "../../fixtures/doors";
import { closeTo, cloud } from "../../fixtures/numbers";
import { refusalOf } from "../../fixtures/refusal";
import { sheet } from "../../fixtures/sheet";
import { IRIS, IRIS_OPTIMUM } from "../../fixtures/tables";

const briefsOf = ({ notes }) => notes.flatMap(({ brief }) => brief ?? []);

describe("with a k, the published examples keep their answers", () => {
  test("iris", async () => {
    const { objective, settings } = await analyze(IRIS, { k: 3, auto: true });
    expect(objective).toBeCloseTo(IRIS_OPTIMUM, 6);
    expect(settings).toMatchObject({ method: "kmeans", scale: "none" });
  });

  test("six cities", async () => {
    const cities = sheet(
      ...[
        "City | Latitude | Longitude",
        "New York | 40.71 | -74.01",
        "Los Angeles | 34.05 | -118.24",
      ],
      ...[
        "Baltimore | 39.29 | -76.61",
        "Portland | 45.52 | -122.68",
        "Washington DC | 38.9 | -77.04",
      ],
      "Las Vegas | 36.11 | -115.17",
    );
    const { silhouette, notes } = await analyze(cities, { k: 2, auto: true });
    expect(silhouette).toBeCloseTo(0.865407, 6);
    expect(notes.map(({ code }) => code)).not.toContain("dominant-column");
  });

  test("six points with no headings", async () => {
    const points = sheet("1 | 2", "1 | 4", "1 | 0", "10 | 2", "10 | 4", "11 | 0");
    // 8 in each group's y, and 2/3 in the second one's x.
    expect((await analyze(points, { k: 2, auto: true })).objective).toBeCloseTo(16 + 2 / 3, 9);
  });

  test("the penguins, whose units differ, are standardised", async () => {
    const penguins = JSON.parse(
      readFileSync("node_modules/vega-datasets/data/penguins.json", "utf8"),
    );
    const cells = [Object.keys(penguins[0]), ...penguins.map(Object.values)];
    const { objective, sizes } = await analyze(cells, { k: 3, auto: true });
    expect(objective).toBeCloseTo(378.283168, 6);
    expect(sizes).toEqual([132, 123, 87]);
  });
});

test.each([
  [["Length", "Width"], 4, "none"],
  [["Sales 2023", "Sales 2024"], 4, "none"],
  [["Jan", "Feb"], 4, "none"],
  [["sepallength", "petalwidth"], 4, "none"],
  [["Age", "Visits"], 4, "zscore"],
  [["How many miles do you fly?", "How many hours do you sleep?"], 4, "zscore"],
  [["Age", "Visits"], 1.1, "none"],
  [["Body size (mm)", "Body mass (g)"], 4, "zscore"],
  [["x", "y"], 50, "zscore"],
])("%j with spreads %d to 1 get the scale %s", async (headings, ratio, scale) => {
  const rows = cloud(100, 2).map(([a, b]) => [500 + ratio * a, 500 + b]);
  expect((await analyze([headings, ...rows], { k: 2, auto: true })).settings.scale).toBe(scale);
});

/** Two kinds of customer. Spend has a long tail, and so has Profit, which also goes below 0. */
function customers() {
  const rows = cloud(200, 4).map(([a, b, c, d], at) => {
    const kind = at % 2;
    const profit = Math.exp(3 + 1.2 * c) * (at % 50 === 7 ? -0.05 : 1);
    return [
      `c${at}`,
      30 + 25 * kind + 4 * a,
      30_000 + 40_000 * kind + 6_000 * d,
      Math.exp(4 + 1.2 * b),
      profit,
    ];
  });
  rows[3][1] = null;
  rows[4].fill(null, 1, 4);
  rows[5][2] = 6_000_000;
  return [["Name", "Age", "Income", "Spend", "Profit"], ...rows];
}

test("an untidy table is prepared, and each step is told", async () => {
  const result = await analyze(customers(), { k: 2, auto: true });
  expect(result.model.options).toEqual({
    k: 2,
    scale: "zscore",
    log: ["Spend"],
    signedLog: ["Profit"],
    missing: "partial",
    mostGaps: 0.5,
    extremeRows: "aside",
  });
  expect(briefsOf(result).slice(0, 3)).toEqual([
    "kept 1 row with gaps",
    "standardised 4 columns",
    "took logarithms of 2 columns",
  ]);
  const [even, odd] = result.clusters;
  expect(result.clusters).toEqual(
    result.clusters.map((_, at) => (at === 4 ? null : at % 2 ? odd : even)),
  );
  expect(even).not.toBe(odd);
  expect(result.unusualRows[0]).toMatchObject({ label: "c5", column: "Income" });
});

test("the settings line repeats the run without auto, and the model its clusters", async () => {
  const cells = customers();
  const first = await findClusters(cells, { auto: true });
  const line = settingsText(first);
  expect(line).not.toContain("auto");
  const again = await analyze(cells, Object.fromEntries(optionsInCells([[line]])));
  expect(again.centroids).toEqual(first.analysis.centroids);
  expect((await predict(first.analysis.model, cells)).clusters).toEqual(first.analysis.clusters);
  const refreshed = await analyze(cells, { previous: first.analysis, auto: true });
  expect(refreshed.centroids).toEqual(first.analysis.centroids);
});

test("each way back undoes its own step", async () => {
  const cells = customers();
  const { notes } = await analyze(cells, { k: 2, auto: true });
  const decisions = notes.filter(({ brief }) => brief);
  expect(decisions).toHaveLength(4);
  for (const { brief, fix } of decisions) {
    const undone = await analyze(cells, { k: 2, auto: true, [fix.option]: fix.value });
    expect(briefsOf(undone)).not.toContain(brief);
  }
});

test("what the user sets wins, even where it is the default", async () => {
  const options = { k: 2, scale: "none", missing: "skip", extremeRows: "count" } as const;
  const [plain, automatic] = [
    await analyze(customers(), options),
    await analyze(customers(), { ...options, auto: true }),
  ];
  expect(automatic.model).toEqual(plain.model);
});

test("a method that needs whole rows has its gaps filled", async () => {
  const { model } = await analyze(customers(), { k: 2, auto: true, linkage: "ward" });
  expect(model.reading.missing).toBe("mean");
});

test("cluster() prepares plain numbers in the same way", async () => {
  const cells = customers().filter(([name]) => name !== "c4");
  const numbers = cells.slice(1).map((row) => row.slice(1).map((value) => value ?? NaN));
  const { centroids, decided } = await cluster(numbers, { k: 2, auto: true });
  expect(decided).toEqual({
    missing: "partial",
    scale: "zscore",
    log: ["#3"],
    signedLog: ["#4"],
    extremeRows: "aside",
  });
  expect(centroids).toEqual((await analyze(cells, { k: 2, auto: true })).centroids);
});

describe("extreme rows that are set aside", () => {
  const usual = [...Array(40).keys()].map((at) => [at < 20 ? at : 80 + at]);

  test("have no pull, and still get a cluster", async () => {
    const { centroids, sizes, clusters, shares } = await analyze([["Amount"], ...usual, [1e6]], {
      k: 2,
      extremeRows: "aside",
      scale: "zscore",
    });
    expect(centroids).toEqual(closeTo([[109.5], [9.5]]));
    expect([sizes, clusters.at(-1), shares]).toEqual([[21, 20], 1, [21 / 41, 20 / 41]]);
  });

  test("are never more than a few, nor the rare value of a flag", async () => {
    const many = [...usual, ...usual.slice(0, 5).map(([value]) => [1e6 + value])];
    const flagged = usual.map(([value], at) => [value, at === 0 ? 1000 : 0]);
    for (const rows of [many, flagged]) {
      const [aside, counted] = [
        await cluster(rows, { k: 2, extremeRows: "aside" }),
        await cluster(rows, { k: 2 }),
      ];
      expect(aside.centroids).toEqual(counted.centroids);
    }
  });
});

test("a signed logarithm is ln(1 + |x|) with the sign of x", async () => {
  const cells = [["Profit"], [1 - Math.E ** 2], [Math.E ** 3 - 1]];
  expect(
    (await analyze(cells, { k: 2, signedLog: ["Profit"] })).model.centres.flat().sort(),
  ).toEqual(closeTo([[-2, 3]])[0]);
  expect(await refusalOf(() => analyze(cells, { k: 2, log: ["Profit"] }))).toContain("signedLog");
});

test("mostGaps skips a row that lacks more, and says so", async () => {
  const cells = sheet("A | B | C | D", "1 | 1 | 1 | 1", "2 | 2 | |", "9 | | |", "8 | 8 | 8 | 8");
  const { clusters, skipReasons } = await analyze(cells, {
    k: 2,
    missing: "partial",
    mostGaps: 0.5,
    header: true,
    keepRows: ["4"],
  });
  expect([clusters, skipReasons[2]]).toEqual([[1, 1, null, 2], "It lacks 3 of its 4 values"]);
});

test("equal-size groups count every row, however extreme", async () => {
  const rows = [[9_000], ...[...Array(59).keys()].map((at) => [at])];
  expect((await cluster(rows, { k: 2, method: "balanced", auto: true })).sizes).toEqual([30, 30]);
});

test("two slips sway neither the scale nor the clusters", async () => {
  const rows = [...Array(60).keys()].map((at) => [30 + (at % 17), 100 + (at % 2) * 100 + at]);
  [rows[3][0], rows[9][0]] = [450, 380];
  const { settings, sizes } = await analyze([["Age", "Spend"], ...rows], { k: 2, auto: true });
  expect(settings.scale).toBe("zscore");
  expect(Math.min(...sizes)).toBeGreaterThan(25);
});

test.each([
  ["pearson", 3, ["A", "B", "C", "D"]],
  ["pearson", 1, undefined],
  ["cosine", 3, undefined],
] as const)(
  "under %s, %d skewed columns of 4 give the logarithms %j",
  async (metric, skewed, log) => {
    const rows = cloud(100, 4).map((row) =>
      row.map((value, j) => (j < skewed ? Math.exp(4 + 1.5 * value) : 50 + value)),
    );
    const options = { k: 2, auto: true, method: "hierarchical", metric } as const;
    const { model } = await analyze([["A", "B", "C", "D"], ...rows], options);
    expect(model.options.log).toEqual(log);
  },
);
