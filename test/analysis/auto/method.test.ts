import { readFileSync } from "node:fs";
import { analyze, cluster } from "../../../src";
import { adjustedRand } from "../../../src/engine/scores/agreement";
import { suggestK } from "../../fixtures/doors";
import { cloud, noise } from "../../fixtures/numbers";

const agreement = (found: ArrayLike<number | null>, truth: number[]) =>
  adjustedRand(
    Int32Array.from(found, (label) => label ?? -1),
    Int32Array.from(truth),
  );

/** Round groups of deviation 1 about these centres, which take the rows in turn. */
function around(centres: number[][], rows: number) {
  const truth = Array.from({ length: rows }, (_, row) => row % centres.length);
  const data = cloud(rows, centres[0].length).map((row, at) =>
    row.map((value, j) => value + centres[truth[at]][j]),
  );
  return { data, truth };
}

const THREE = around(
  [
    [0, 0],
    [9, 0],
    [0, 9],
  ],
  150,
);

const records = JSON.parse(
  readFileSync("node_modules/vega-datasets/data/penguins.json", "utf8"),
).filter((record) => record["Body Mass (g)"]);
const PENGUINS = [Object.keys(records[0]), ...records.map(Object.values)];
const SPECIES = records.map(({ Species }) => ["Adelie", "Chinstrap", "Gentoo"].indexOf(Species));

test("the adjusted Rand index is scikit-learn's, on its documented examples", () => {
  expect(agreement([0, 0, 1, 1], [1, 1, 0, 0])).toBe(1);
  expect(agreement([0, 0, 1, 2], [0, 0, 1, 1])).toBeCloseTo(4 / 7, 12);
  expect(agreement([0, 0, 1, 1], [0, 1, 0, 1])).toBeCloseTo(-0.5, 12);
});

test("the three species of penguin are found, with nothing to warn of", async () => {
  const { clusters, settings, k, notes } = await analyze(PENGUINS, { auto: true });
  expect([settings.method, k]).toEqual(["mixture", 3]);
  expect(agreement(clusters, SPECIES)).toBeGreaterThan(0.9);
  expect(notes.map(({ code }) => code)).not.toContain("no-structure");
  expect(await suggestK(PENGUINS, { auto: true, kRange: "2-4" })).toMatchObject({ k: 3 });
});

test("sorting the rows changes nothing", async () => {
  const [first, second] = [PENGUINS, [PENGUINS[0], ...PENGUINS.slice(1).reverse()]];
  const [a, b] = [await analyze(first, { auto: true }), await analyze(second, { auto: true })];
  expect(b.model).toEqual(a.model);
});

test("round groups go to k-means, which is the simplest to explain", async () => {
  const { assignments, decided } = await cluster(THREE.data, { auto: true });
  expect(decided).toEqual({ scale: "none", k: 3 });
  expect(agreement(assignments, THREE.truth)).toBe(1);
});

test("sixteen groups that lie plainly apart are found, unless the range of k is set", async () => {
  const { data, truth } = around(
    [...Array(16).keys()].map((at) => [10 * (at % 4), 10 * (at >> 2)]),
    480,
  );
  expect(agreement((await cluster(data, { auto: true })).assignments, truth)).toBe(1);
  expect((await cluster(data, { auto: true, kRange: "2-5" })).k).toBeLessThanOrEqual(5);
});

test("a ring around a ring is found by density", async () => {
  const truth = Array.from({ length: 300 }, (_, row) => row % 2);
  const rings = noise(300, 1).map(([jitter], row) => {
    const [radius, angle] = [2 + 4 * truth[row] + jitter / 2, (2 * Math.PI * row) / 300];
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  });
  const { clusters, settings, alsoNear } = await analyze(rings, { auto: true });
  expect(settings.method).toBe("density");
  expect(agreement(clusters, truth)).toBe(1);
  expect(alsoNear.filter(Boolean)).toEqual([]);
});

test("a table of words alone is a latent class analysis", async () => {
  const truth = Array.from({ length: 200 }, (_, row) => row % 2);
  const votes = noise(200, 8).map((row, at) =>
    row.map((value) => (Number(value < 0.1) === truth[at] ? "aye" : "nay")),
  );
  const { clusters, k } = await analyze([[..."ABCDEFGH"], ...votes], { auto: true });
  expect(k).toBe(2);
  expect(agreement(clusters, truth)).toBeGreaterThan(0.9);
});

test("one cloud is cut by k-means, and said to be one", async () => {
  const { settings, notes } = await analyze(cloud(300, 4), { auto: true });
  expect(settings.method).toBe("kmeans");
  expect(notes.map(({ code }) => code)).toContain("no-structure");
});

test.each([
  [{ k: 3 }, "kmeans"],
  [{ method: "kmeans" }, "kmeans"],
  [{ effort: "quick" }, "kmeans"],
  [{ chooseBy: "elbow", kRange: "2-4" }, "kmeans"],
  [{ method: "hierarchical", kRange: "2-4" }, "hierarchical"],
] as const)("with %j the method is %s", async (options, method) => {
  expect((await analyze(PENGUINS, { ...options, auto: true })).settings.method).toBe(method);
});

test("a few rows go by the silhouette", async () => {
  const { k, kChoice } = await cluster([[0], [1], [10], [11], [20], [21]], { auto: true });
  expect([k, kChoice.chooseBy]).toEqual([3, "silhouette"]);
});

test("one column of marks is cut in two or three, and not as finely as can be", async () => {
  const marks = cloud(100, 1).map(([value]) => [70 + 10 * value]);
  expect((await cluster(marks, { auto: true })).k).toBeLessThanOrEqual(3);
});

test("rows with a gap make no group of their own", async () => {
  const { data, truth } = around(
    [
      [0, 0],
      [12, 12],
    ],
    100,
  );
  const gappy = data.map(([x, y], row) => [row % 10 === 0 ? NaN : x, y]);
  expect(agreement((await cluster(gappy, { auto: true })).assignments, truth)).toBe(1);
});
