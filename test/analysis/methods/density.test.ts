import { analyze, cluster, predict, toSql, type ClusterOptions } from "../../../src";
import { parseModel, readModel } from "../../../src/analysis/model/model";
import type { Progress } from "../../../src/common/progress";
import { scatterChart } from "../../../src/report/charts/scatter";
import { movesSummary } from "../../../src/report/sections/moves";
import { settingsText } from "../../../src/report/text/method-text";
import { runCommand, useFolder } from "../../cli/command";
import { crowds, rings } from "../../fixtures/crowds";
import { cloud, noise, oneColumn } from "../../fixtures/numbers";
import { refusalOf } from "../../fixtures/refusal";
import { findClusters } from "../../fixtures/doors";

const DENSITY = { method: "density" } as const;
const HEADER = ["Name", "X", "Y"];
const named = (rows: number[][]) => [HEADER, ...rows.map((row, at) => [`r${at}`, ...row])];

const RINGS = [...rings(240), [30, 30], [-30, 25]];
const CLUSTERS = [...rings(240).map((_, at) => (at % 3 ? 1 : 2)), null, null];
const CELLS = named(RINGS);

const { path, save, sheetsOf } = useFolder();

afterEach(() => jest.restoreAllMocks());

test("finds two rings and their noise, and records the sizes that it chose", async () => {
  const result = await findClusters(CELLS, DENSITY);
  expect(result.analysis).toMatchObject({
    clusters: CLUSTERS,
    sizes: [160, 80],
    names: ["Outer", "Inner"],
    noiseRows: 2,
    model: { options: { method: "density", minClusterSize: 6, minSamples: 5 } },
  });
  expect(result.analysis.skipReasons.at(-1)).toContain("noise");
  expect(settingsText(result)).toContain("minClusterSize=6; minSamples=5");
  const [first] = scatterChart(result).series;
  expect(first).toMatchObject({
    name: "Noise",
    points: [
      [-30, 25],
      [30, 30],
    ],
  });
});

test("the command and the sheet speak of noise, and not of skipped rows", async () => {
  save("rings.csv", CELLS);
  const { out } = await runCommand([
    path("rings.csv"),
    "--method",
    "density",
    "--out",
    path("rings.xlsx"),
  ]);
  expect(out).toMatch(/Rows +Clusters +Noise.*\n240 +2 +2 /);
  const words = (await sheetsOf("rings.xlsx"))[1].cells.flat().join(" ");
  expect(words).toContain("2 other rows are noise");
  expect(out + words).not.toMatch(/skipped/i);
});

test("row order has no effect, and a weight is so many copies, where distances tie", async () => {
  const rows = crowds(240, 2).map((row) => row.map(Math.round));
  const labelsOf = async (data: number[][], options: ClusterOptions = {}) => [
    ...(await cluster(data, { ...DENSITY, ...options })).assignments,
  ];
  expect((await labelsOf(rows.toReversed())).reverse()).toEqual(await labelsOf(rows));
  const twice = await labelsOf([...rows, ...rows]);
  expect(await labelsOf(rows, { weights: rows.map(() => 2) })).toEqual(twice.slice(0, 240));
  // Weights that are not whole are scaled to average 1.
  expect(await labelsOf(rows, { weights: rows.map(() => 0.1) })).toEqual(await labelsOf(rows));
});

test("copies of one row are a crowd, with a note", async () => {
  const values = [1, 1, 1, 1, 2, 2, 2, 9];
  const { clusters, notes } = await analyze([["X"], ...oneColumn(...values)], {
    minClusterSize: 3,
  });
  expect(clusters).toEqual([1, 1, 1, 1, 2, 2, 2, null]);
  expect(notes.find(({ code }) => code === "clusters-of-copies")?.message).toContain("1 and 2");
});

describe("new rows", () => {
  const NEW = [
    [0, -10.2],
    [4.2, 0],
    [70, 0],
  ];

  test("go by the shape of the clusters, and may be noise", async () => {
    const model = parseModel(JSON.stringify((await analyze(CELLS, DENSITY)).model));
    expect(await predict(model, named(NEW))).toMatchObject({
      clusters: [1, 2, null],
      rowDistances: [expect.any(Number), expect.any(Number), null],
      skipReasons: [null, null, expect.stringContaining("noise")],
      sizes: [1, 1],
      noiseRows: 1,
    });
  });

  test("are placed as the rows of weight 0 are", async () => {
    const weights = [...RINGS.map(() => 1), 0, 0, 0];
    const { assignments } = await cluster([...RINGS, ...NEW], { ...DENSITY, weights });
    expect([...assignments.slice(-3)]).toEqual([0, 1, -1]);
  });

  test.each(["euclidean", "cityblock", "haversine", "cosine"] as const)(
    "under %s, include the model's own, which keep their clusters",
    async (metric) => {
      const cells = named(crowds(300, 2));
      const { model, clusters } = await analyze(cells, { minClusterSize: 12, metric });
      expect(clusters).toContain(null);
      expect((await predict(model, cells)).clusters).toEqual(clusters);
    },
  );

  test("follow a refresh's numbers, where the smaller cluster comes first", async () => {
    const previous = await analyze(CELLS, DENSITY);
    const inner = rings(600).filter((_, at) => at % 3 === 0);
    const today = await analyze(named([...RINGS.with(1, [0, 40]), ...inner]), { previous });
    expect(today.sizes).toEqual([159, 280]);
    expect((await predict(today.model, named(NEW))).clusters).toEqual([1, 2, null]);
    expect(movesSummary(today.refresh!.moves!, "row")).toContain("Gone: 0. Now noise: 1.");
  });

  test("cannot be placed by SQL, nor by a damaged rule", async () => {
    const { model } = await analyze(CELLS, DENSITY);
    expect(await refusalOf(() => toSql(model))).toContain("assign new rows with the saved model");
    const whole = { kind: "landmarks", rows: [[0, 0]], clusters: [1], reaches: [1], misplaced: 0 };
    expect(readModel({ ...model, rule: whole }).rule).toEqual(whole);
    for (const change of [{ rows: [[0]] }, { clusters: [2] }, { reaches: [] }, { kind: "other" }]) {
      const damaged = { ...model, rule: { ...whole, ...change } };
      expect(await refusalOf(() => readModel(damaged))).toContain("damaged");
    }
  });
});

test("clusters that are chance do not come back, and the advice is not another k", async () => {
  const options = { minClusterSize: 3, stability: true, resamples: 4 };
  const { notes } = await analyze(named(noise(80, 2)), options);
  const { message } = notes.find(({ code }) => code === "unstable-clusters")!;
  expect(message).toMatch(/Try a larger minClusterSize\.$/);
});

test.each([2, 20])(
  "in %i columns, progress never falls, and it can be cancelled",
  async (columns) => {
    let now = 0;
    jest.spyOn(Date, "now").mockImplementation(() => (now += 30));
    const [rows, seen, control] = [crowds(150, columns), [] as Progress[], new AbortController()];
    await cluster(rows, { ...DENSITY, onProgress: (progress) => seen.push(progress) });
    const fractions = seen.map(({ fraction }) => fraction);
    expect(fractions.length).toBeGreaterThan(3);
    expect(fractions).toEqual(
      fractions.filter((one) => one >= 0 && one <= 1).sort((a, b) => a - b),
    );
    const run = cluster(rows, {
      ...DENSITY,
      signal: control.signal,
      onProgress: () => control.abort(),
    });
    await expect(run).rejects.toMatchObject({ name: "AbortError" });
  },
);

test("where nothing is found, the sizes that the refusal offers do find something", async () => {
  const rows = cloud(200, 2);
  const message = await refusalOf(() => cluster(rows, { minClusterSize: 40, minSamples: 3 }));
  const [, size, k] =
    /one cloud.*kmeans.*minClusterSize=(\d+) and minSamples=3: that finds (\d+)/.exec(message)!;
  expect((await cluster(rows, { minClusterSize: Number(size), minSamples: 3 })).k).toBe(Number(k));
});

test.each<[number[][], ClusterOptions, RegExp]>([
  [RINGS, { k: 2 }, /k is 2 and method is density/],
  [RINGS, { missing: "partial" }, /Set missing to mean or skip/],
  [RINGS, { minClusterSize: 122 }, /only 242 rows.*Set minClusterSize to 121 or less/],
  [RINGS, { minSamples: 243 }, /minSamples is 243, but there are only 242 rows/],
  [new Array(20).fill([1, 2]), {}, /No separate crowds/],
  [noise(20_001, 1), { metric: "cityblock" }, /up to 20,000 distinct rows.*there are 20,001/],
  [noise(25_000, 1), { minClusterSize: 9, minSamples: 24_000 }, /Set minSamples to 20,000 or less/],
])("refusal %#", async (rows, options, message) => {
  expect(await refusalOf(() => cluster(rows, { ...DENSITY, ...options }))).toMatch(message);
});
