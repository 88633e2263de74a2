import { analyze, cluster, predict } from "../../../src";
import { findClusters, renamed } from "../../../src/analysis/analyze";
import { readOptions, resolveOptions } from "../../../src/analysis/options/read";
import { runSteps } from "../../../src/common/progress";
import { searchSentences } from "../../../src/report/text/search-text";
import type { Cells } from "../../../src/table/cells";
import { noise } from "../../fixtures/numbers";
import { squaredGap } from "../../fixtures/reference";

/** The least cost over every assignment that keeps to the pins, which count from 1. */
function bruteForce(rows: number[][], k: number, fixed: number[][], pins: (number | null)[]) {
  let best = { cost: Infinity, labels: [] as number[] };
  for (let code = 0; code < k ** rows.length; code++) {
    const labels = rows.map((_, row) => Math.floor(code / k ** row) % k);
    if (pins.some((pin, row) => pin !== null && labels[row] !== pin - 1)) continue;
    const centres = Array.from({ length: k }, (_, label) => {
      const own = rows.filter((_, row) => labels[row] === label);
      const mean = (j: number) => own.reduce((sum, row) => sum + row[j], 0) / own.length;
      return fixed[label] ?? [mean(0), mean(1)];
    });
    const cost = rows.reduce((sum, row, at) => sum + squaredGap(row, centres[labels[at]]), 0);
    if (cost < best.cost) best = { cost, labels };
  }
  return best;
}

test.each([1, 2, 3, 4, 5, 6])("fixed centres and pins equal brute force (%i)", async (seed) => {
  const [rows, depots] = [noise(7, 2, seed), noise(3, 2, 100 + seed)];
  const pins = [2, null, null, 1, null, null, null];
  const all = await cluster(rows, { centroids: depots, fixedCentroids: "all", pinned: pins });
  expect([...all.assignments]).toEqual(bruteForce(rows, 3, depots, pins).labels);

  const centroids = depots.slice(0, 2);
  const some = await cluster(rows, { k: 3, centroids, fixedCentroids: "all" });
  expect(some.objective).toBeCloseTo(bruteForce(rows, 3, centroids, []).cost, 12);
  expect(some.centroids.slice(0, 2)).toEqual(centroids);
});

test("a pinned row pulls a free centre, and its neighbour follows", async () => {
  const rows = [0, 1, 5.4, 7, 11, 12].map((x) => [x, 0]);
  const [centroids, pinned] = [[[11.5, 0]], [null, null, null, 2, null, null]];
  const fit = await cluster(rows, { k: 2, centroids, fixedCentroids: [1], pinned });
  expect([...fit.assignments]).toEqual(bruteForce(rows, 2, centroids, pinned).labels);
  expect(fit.centroids[1][0]).toBeCloseTo(13.4 / 4, 12);
});

const STOPS: Cells = [
  ["Stop", "lat", "lon", "Territory"],
  ...noise(30, 2, 3).map(([a, b], at) => [`S${at}`, 40 + a + (at % 3) * 4, -100 + b, null]),
];
const DEPOTS: Cells = [
  ["Depot", "Longitude", "Latitude"],
  ["Hays", -99.51, 40.1],
  ["Pierre", -99.47, 44.37],
  ["Minot", -99.53, 48.23],
  ["Oslo", 10.7, 59.9],
];
const pinning = (pins: Record<number, string | number>, cells = STOPS): Cells =>
  cells.map((row, at) => (at - 1 in pins ? [...row.slice(0, -1), pins[at - 1]] : row));
const WITH_DEPOTS = { centroids: DEPOTS, fixedCentroids: "all", pinned: "Territory" } as const;

test.each([
  { metric: "haversine" },
  { scale: "zscore" },
  { scale: "robust", method: "kmedians" },
  { algorithm: "elkan" },
  { algorithm: "dual-tree" },
  { auto: true, stability: true, resamples: 3, compareK: true, kRange: "2-5" },
] as const)("depots stay as given, named, even with no rows, under %j", async (options) => {
  const result = await analyze(pinning({ 0: "minot" }), { ...WITH_DEPOTS, ...options });
  expect(result.columns).toEqual(["lat", "lon"]);
  expect(result.centroids).toEqual(DEPOTS.slice(1).map(([, lon, lat]) => [lat, lon]));
  expect(result.names).toEqual(["Hays", "Pierre", "Minot", "Oslo"]);
  expect(result.sizes).toEqual([9, 10, 11, 0]);
  if (result.kChoice) expect(result.kChoice.scores.map(({ k }) => k)).toEqual([4, 5]);
});

test("km are measured from the depot that a stop is pinned to", async () => {
  const cells = [STOPS[0], ["A", 0, 1, 2], ["B", 0, 2, null], ["C", 0, 9, null]];
  const centroids = [0, 10].map((lon) => [0, lon]);
  const { rowDistances: distances } = await analyze(cells, {
    ...WITH_DEPOTS,
    centroids,
    metric: "haversine",
  });
  // A degree of the equator is 111.2 km.
  expect(distances.map((km) => Math.round(km! / 111.195))).toEqual([9, 2, 1]);
});

test("without depots, a pin means a cluster of the run without pins", async () => {
  const options = { k: 3, pinned: "Territory" };
  const before = await analyze(STOPS, options);
  const [to, other] = [before.clusters[1]!, before.clusters[2]!];
  const cells = pinning({ 0: to, 3: before.names[other - 1] });
  const after = await analyze(cells, options);
  expect(after.clusters).toEqual(Object.assign([...before.clusters], { 0: to, 3: other }));
  expect(after.names).toEqual(before.names);
  expect(after.profile.map(({ name }) => name).join()).not.toContain("Territory");

  const reversed = await analyze([cells[0], ...cells.slice(1).reverse()], options);
  expect(reversed.clusters.reverse()).toEqual(after.clusters);
  expect(reversed.centroids).toEqual(after.centroids);
  const { notes } = await predict(after.model, STOPS);
  expect(notes.find(({ code }) => code === "nearest-centre")?.message).toContain("pinned");
});

test("pins go by the numbers and names of an earlier result", async () => {
  const settings = resolveOptions(readOptions(Object.entries({ k: 3, pinned: "Territory" })));
  const first = await runSteps(findClusters({ cells: STOPS, settings }), {});
  const earlier = renamed(first, ["Ann", "Bob", "Cy"]).analysis;
  // The last cluster becomes the largest, and so would be the first.
  const grown = STOPS.slice(1).filter((_, at) => earlier.clusters[at] === 3);
  const more = grown.map(([name, ...rest]) => [`${name}b`, ...rest]);
  const row = earlier.clusters.indexOf(1);
  const cells = pinning({ [row]: "Bob" }, [...STOPS, ...more]);

  const inPane = await runSteps(findClusters({ cells, settings, onShow: earlier }), {});
  for (const result of [inPane.analysis, await analyze(cells, { previous: earlier })]) {
    expect(result.names).toEqual(["Ann", "Bob", "Cy"]);
    expect(result.clusters.slice(0, 30)).toEqual(
      Object.assign([...earlier.clusters], { [row]: 2 }),
    );
  }
  expect(inPane.isRenumbered).toBe(true);
  expect(searchSentences(inPane).join(" ")).toContain("1 row was pinned");
});

test("under auto, pins leave as many clusters as there were", async () => {
  const cells = [
    ["Name", "A", "B", "Pin"],
    ...noise(60, 2, 3).map(([a, b], at) => [`n${at}`, a + (at % 3) * 4, b, null]),
  ];
  const [free, options] = [await analyze(cells, { auto: true }), { auto: true, pinned: "Pin" }];
  expect(free.settings.method).not.toBe("kmeans");
  expect((await analyze(pinning({ 0: 1 }, cells), options)).k).toBe(free.k);

  const onShow = await analyze(cells, { k: 2 });
  const run = { cells: pinning({ 0: 1 }, cells), settings: resolveOptions(options), onShow };
  expect((await runSteps(findClusters(run), {})).analysis.names).toEqual(onShow.names);
});

test("a refresh keeps depots in their places, and each one's name wherever it is listed", async () => {
  const previous = await analyze(STOPS, { ...WITH_DEPOTS, clusterNames: ["South"] });
  expect((await analyze(STOPS, { previous })).names).toEqual(["South", "Pierre", "Minot", "Oslo"]);
  const centroids = [DEPOTS[0], ...DEPOTS.slice(1).reverse()];
  const turned = await analyze(STOPS, { previous, centroids });
  expect(turned.names).toEqual(["Oslo", "Minot", "Pierre", "South"]);
  expect(turned.sizes).toEqual([0, 10, 10, 10]);
});

test("equal rows, and rows of weight 0, go where they are pinned", async () => {
  const rows = [0, 0, 0, 1, 10, 11].map((x) => [x]);
  const fit = await cluster(rows, {
    centroids: [[0], [10]],
    pinned: [2, null, 1, 2, null, null],
    weights: [1, 1, 1, 0, 1, 1],
  });
  expect([...fit.assignments]).toEqual([1, 0, 0, 1, 1, 1]);
  expect(fit.centroids).toEqual([[0], [7]]);
});

test.each([
  [{ 4: "Piere" }, {}, /^D6 pins its row to "Piere".*"Pierre"/],
  [{ 4: 5 }, {}, /^D6 pins its row to "5".*from 1 to 4/],
  [{ 4: 0 }, {}, /^D6 pins its row to "0"/],
  [{}, { fixedCentroids: [5] }, /names 5, but centroids has 4 centres/],
  [{}, { centroids: undefined }, /only given centres can stay put/],
  [{}, { algorithm: "hartigan-wong" }, /Set algorithm to auto/],
  [{}, { method: "minibatch" }, /this method has no use for it/],
] as const)("%j under %j is refused", async (pins, options, message) => {
  await expect(analyze(pinning(pins), { ...WITH_DEPOTS, ...options })).rejects.toThrow(message);
});
