import { readFileSync } from "node:fs";
import { analyze, cluster, predict, type AnalyzeOptions, type Cell } from "../../../src/index";
import { planResultSheet } from "../../../src/report/sheets/result-sheet";
import { methodParagraph, settingsText } from "../../../src/report/text/method-text";
import { findClusters } from "../../fixtures/doors";
import { cloud, closeTo, noise } from "../../fixtures/numbers";
import { digitsOf } from "../../fixtures/partitions";
import { refusalOf } from "../../fixtures/refusal";
import { withoutWebAssembly } from "../../fixtures/space";
import { IRIS } from "../../fixtures/tables";
import { onBoth } from "../../report/planned";

const read = (path: string) => JSON.parse(readFileSync(path, "utf8"));
const python = read("test/fixtures/peers/mixtures.json");
const r = read("test/fixtures/peers/r-mixtures.json");

const COVARIANCES = ["spherical", "diagonal", "tied", "full"] as const;
interface Peer {
  k: number;
  covariance: (typeof COVARIANCES)[number];
  logLikelihood: number;
  bic: number;
  labels: string;
  parameters?: number;
  firstProbabilities?: number[];
}

const MEASURES = ["Beak Length (mm)", "Beak Depth (mm)", "Flipper Length (mm)", "Body Mass (g)"];
const PENGUINS: number[][] = read("node_modules/vega-datasets/data/penguins.json")
  .map((record: Record<string, number>) => MEASURES.map((name) => record[name]))
  .filter(([beak]: number[]) => beak);
const FLOWERS = IRIS.slice(1).map((row) => row.slice(1) as number[]);
const GAPPY: number[][] = python.gappy.map((row: Cell[]) => row.map((value) => value ?? NaN));

const partition = (labels: string) => digitsOf([...labels].map(Number));
const headed = (rows: Cell[][]): Cell[][] => [
  rows[0].map((_, j) => `Column ${j + 1}`),
  ...rows.map((row) => row.map((cell) => (Number.isNaN(cell) ? null : cell))),
];
const codesOf = ({ notes }: { notes: { code: string }[] }) => notes.map(({ code }) => code);
/** Two groups in the first column, of which any further columns know nothing. */
const twoGroups = (further: (row: number) => number[]) =>
  cloud(120, 1).map(([value], row) => [value + (row < 70 ? 0 : 8), ...further(row)]);
const TWO_GROUPS = "0".repeat(70) + "1".repeat(50);

describe("the peers", () => {
  test.each<Peer>(python.penguins)("scikit-learn, $covariance with k = $k", async (peer) => {
    const { k, covariance, firstProbabilities = [] } = peer;
    const fit = await cluster(PENGUINS, { k, covariance, scale: "zscore" });
    expect(fit.logLikelihood).toBeCloseTo(peer.logLikelihood, 2);
    expect(fit.bic).toBeCloseTo(peer.bic, 1);
    expect(digitsOf(fit.assignments)).toBe(partition(peer.labels));
    const own = fit.probabilities?.slice(0, 30).map((row) => Math.max(...row));
    expect([own]).toEqual(closeTo([firstProbabilities], 3));
  });

  test.each<Peer>(r.iris)("mclust, $covariance", async ({ k, covariance, ...peer }) => {
    const fit = await cluster(FLOWERS, { k, covariance });
    expect(fit.parameters).toBe(peer.parameters);
    // From its one start, mclust ends on a lower peak of the diagonal mixture.
    if (covariance === "diagonal")
      return expect(fit.logLikelihood).toBeGreaterThan(peer.logLikelihood);
    expect(fit.logLikelihood).toBeCloseTo(peer.logLikelihood, 3);
    expect(digitsOf(fit.assignments)).toBe(partition(peer.labels));
  });

  test("mclust's choice of k and covariance", async () => {
    const { k, covariance, bic } = r.irisChoice;
    const fit = await cluster(FLOWERS, { method: "mixture", kRange: "2-3", restarts: 2 });
    expect(fit).toMatchObject({ k, covariance, bic: expect.closeTo(bic, 2) });
  });

  test("poLCA, on words with gaps", async () => {
    const words = (r.answers as string).split(" ").map((row) => [...row]);
    const cells = headed(words.map((row) => row.map((word) => (word === "-" ? null : word))));
    const categories = cells[0] as string[];
    const fit = await analyze(cells, {
      method: "mixture",
      categories,
      missing: "partial",
      kRange: "2-3",
    });
    const [two, three]: Peer[] = r.classes;
    expect([fit.kChoice?.scores.map(({ bic }) => bic)]).toEqual(closeTo([[two.bic, three.bic]], 1));
    expect(fit).toMatchObject({ k: 3, parameters: three.parameters });
    expect(digitsOf(fit.clusters)).toBe(partition(three.labels));
  });

  test.each(COVARIANCES)("the highest likelihood of rows with gaps, %s", async (covariance) => {
    const { logLikelihood } = await cluster(GAPPY, { k: 2, covariance, missing: "partial" });
    expect(logLikelihood).toBeCloseTo(python.gappyLogLikelihoods[covariance], 2);
  });
});

describe.each(COVARIANCES)("the same data gives the same answer, %s", (covariance) => {
  const rows = GAPPY.slice(40, 101).map((row, at) => [...row, at % 2]);
  const options = { k: 3, covariance, missing: "partial", restarts: 2 } as const;

  test("without SIMD, and in any order of the rows", async () => {
    const fit = await cluster(rows, options);
    expect(await withoutWebAssembly(() => cluster(rows, options))).toEqual(fit);
    const reversed = await cluster([...rows].reverse(), options);
    expect(reversed.probabilities?.reverse()).toEqual(fit.probabilities);
  });

  test("for a weight of 2 as for the row twice", async () => {
    const weighted = await cluster(rows, {
      ...options,
      weights: rows.map((_, at) => (at < 20 ? 2 : 1)),
    });
    const repeated = await cluster([...rows, ...rows.slice(0, 20)], options);
    expect(weighted.bic).toBe(repeated.bic);
    expect(weighted.bic).not.toBe((await cluster(rows, options)).bic);
  });

  test("for its own rows, from the stored model", async () => {
    const { model, clusters, probabilities } = await analyze(headed(rows), options);
    const again = await predict(JSON.parse(JSON.stringify(model)), headed(rows));
    expect(again.clusters).toEqual(clusters);
    expect(again.probabilities).toEqual(closeTo(probabilities as number[][], 12));
  });
});

test("a row is in between by its probabilities, and not by its distances", async () => {
  // The second group is far wider, so many of its rows are nearer to the other's centroid.
  const rows = cloud(200, 2).map((row, at) => row.map((value) => (at % 2 ? value : 1 + 5 * value)));
  const fit = await analyze(headed(rows), { k: 2, covariance: "spherical", restarts: 1 });
  const isUnsure = fit.probabilities?.map((row) => Math.max(...(row ?? [])) < 0.75) ?? [];
  expect(isUnsure).toContain(true);
  expect(fit.alsoNear).toEqual(
    fit.clusters.map((own, row) => (isUnsure[row] ? 3 - Number(own) : null)),
  );
});

test("a row of weight 0 gets the probabilities of a new row", async () => {
  const weights = FLOWERS.map((_, row) => Number(row !== 70));
  const { probabilities } = await cluster(FLOWERS, { k: 3, covariance: "tied", weights });
  const { model } = await analyze(headed(FLOWERS.filter((_, row) => weights[row])), {
    k: 3,
    covariance: "tied",
  });
  const expected = (await predict(model, headed([FLOWERS[70]]))).probabilities as number[][];
  expect([[...(probabilities?.[70] ?? [])].sort()]).toEqual(closeTo([expected[0].sort()]));
});

test("a large table is fitted on all of its rows, whichever covariances were compared", async () => {
  const rows = cloud(4_200, 2).map(([x, y], row) => [x + (row % 3 ? 0 : 20), x + y / 4]);
  const chosen = await cluster(rows, { method: "mixture", k: 2, restarts: 1 });
  expect(chosen).toMatchObject({ covariance: "tied", sizes: [2_800, 1_400] });
  expect(await cluster(rows, { covariance: "tied", k: 2, restarts: 1 })).toEqual(chosen);
});

describe("no component collapses", () => {
  const draws = noise(120, 2, 77_777);
  test.each<[string, (row: number) => number[]]>([
    ["on a rating", (row) => [Math.ceil(3 * draws[row][0])]],
    ["on yes or no", (row) => draws[row].map(Math.round)],
    ["on a heap of zeros", (row) => [draws[row][0] < 0.4 ? 0 : draws[row][1]]],
    ["on a constant", () => [7]],
    ["on a total", (row) => [...draws[row], draws[row][0] + draws[row][1]]],
  ])("%s", async (_, further) => {
    const { assignments } = await cluster(twoGroups(further), { method: "mixture", k: 2 });
    expect(digitsOf(assignments)).toBe(TWO_GROUPS);
  });

  test("no rating is more than certain", async () => {
    const ratings = Array.from({ length: 60 }, (_, row) => [1 + 4 * (row % 3)]);
    const fit = await analyze(headed(ratings), { k: 3, covariance: "full" });
    // The density of a value, times the step of 4, is at most its share of the rows.
    expect(fit.logLikelihood).toBeLessThan(60 * (Math.log(1 / 3 / 4) + 0.1));
    expect(codesOf(fit)).toContain("variance-floor");
  });

  test("a lone row takes the spread of the others", async () => {
    const rows = [...cloud(60, 2), [50, 50]];
    const fit = await analyze(headed(rows), { k: 2, covariance: "full" });
    const { rule } = fit.model;
    const [many, lone] = rule?.kind === "likeliest" ? rule.mixture.covariances : [];
    expect(fit.sizes).toEqual([60, 1]);
    // Eight of the nine rows that it needs are borrowed, from a pool of 61.
    expect(lone[0] / many[0]).toBeCloseTo((8 / 9) * (60 / 61), 6);
    expect(fit.notes.find(({ code }) => code === "small-components")?.message).toMatch(
      /^Cluster 2 has under 9 rows/,
    );
  });
});

test("a wide table is fitted without correlations, or refused with the remedy", async () => {
  const rows = cloud(24, 30).map((row, at) => row.map((value) => value + 3 * (at % 2)));
  const fit = await analyze(headed(rows), { method: "mixture", k: 2, restarts: 1 });
  expect(digitsOf(fit.clusters)).toBe("01".repeat(12));
  expect(fit.notes.map(({ message }) => message).join()).toContain(
    "too many columns to try tied or full",
  );
  expect(await refusalOf(() => cluster(rows, { k: 2, covariance: "tied" }))).toMatch(
    /needs 32 rows for 2 clusters in 30 columns of numbers, and there are 24\. Set covariance to diagonal/,
  );
  expect(await refusalOf(() => cluster(noise(3, 201), { k: 1, covariance: "full" }))).toContain(
    "at most 200 columns",
  );
});

test.each<[AnalyzeOptions, string]>([
  [{ chooseBy: "bic" }, "only a mixture has a BIC"],
  [{ method: "mixture", chooseBy: "gap" }, "the gap compares with plain k-means"],
  [{ method: "mixture", metric: "cosine" }, "goes by likelihood"],
])("%j is refused", async (options, reason) => {
  expect(await refusalOf(() => analyze(IRIS, options))).toContain(reason);
});

test("what has no effect, or was decided, gets a note; a column's size gets none", async () => {
  const cells = headed(twoGroups((row) => [row % 2, 1_000 * Math.sin(row)]));
  const fit = await analyze(cells, { k: 2, covariance: "tied", columnWeights: "#1:2" });
  expect(codesOf(fit)).toEqual(expect.arrayContaining(["two-valued-columns", "option-unused"]));
  expect(codesOf(fit)).not.toContain("dominant-column");
  expect(codesOf(await analyze(cells, { k: 2, covariance: "spherical" }))).toContain(
    "dominant-column",
  );
});

test("the result tells the covariance, and its settings and a refresh repeat the run", async () => {
  const result = await findClusters(IRIS, { method: "mixture", kRange: "2-3", restarts: 2 });
  const { model, clusters, probabilities } = result.analysis;
  expect(methodParagraph(result)).toMatch(/\(full covariance\).*the lowest BIC pointed to 2/);
  expect(settingsText(result)).toMatch(/^k=2; method=mixture; .*covariance=full/);
  const refreshed = await analyze(IRIS, { previous: { model } });
  expect(refreshed).toMatchObject({ covariance: "full", clusters });

  const { tables, charts } = onBoth(planResultSheet(result, "Iris"));
  const columns = tables.flatMap((table) => table.columns);
  expect(columns.map(({ heading }) => heading)).toEqual(
    expect.arrayContaining(["BIC", "Covariance"]),
  );
  expect(JSON.stringify(charts)).toContain("BIC (lower is better)");
  expect(columns.find(({ heading }) => heading === "Probability")?.values).toEqual(
    probabilities?.map((row) => Math.max(...(row ?? []))),
  );
});

test.each([
  ["shares", [1]],
  ["numbers", [0, 1, 2, 9]],
  ["covariances", [Array(10).fill(0)]],
])("a model with damaged %s is refused", async (field, value) => {
  const { model } = await analyze(IRIS, { k: 2, covariance: "tied", restarts: 1 });
  const damaged = JSON.parse(JSON.stringify(model));
  damaged.rule.mixture[field] = value;
  expect(await refusalOf(() => predict(damaged, IRIS))).toContain("The model is damaged");
});

test("it reports progress, and can be cancelled", async () => {
  const controller = new AbortController();
  const options = { signal: controller.signal, onProgress: () => controller.abort() };
  await expect(cluster(FLOWERS, { method: "mixture", k: 3, ...options })).rejects.toMatchObject({
    name: "AbortError",
  });
});
