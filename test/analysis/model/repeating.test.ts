import fc from "fast-check";
import { analyze, type AnalyzeOptions } from "../../../src/analysis/analyze";
import type { Options } from "../../../src/analysis/options/options";
import { optionsInCells } from "../../../src/analysis/options/text";
import { predict } from "../../../src/analysis/predict";
import { isRefusal } from "../../../src/common/message";
import { settingsText } from "../../../src/report/text/method-text";
import type { Cells } from "../../../src/table/cells";
import { findClusters } from "../../fixtures/doors";
import { METHOD_NAMES, METRICS } from "../../fixtures/method-cases";
import { noise } from "../../fixtures/numbers";
import { refusalOf } from "../../fixtures/refusal";
import { messagesOf, sheet } from "../../fixtures/sheet";

const reversed = (cells: Cells) => cells.map((row) => [...row].reverse());
const unused = (result) => messagesOf(result, "option-unused").join(" ");

/** No groups at all, so that nearly every option decides the clusters. */
const ROWS = noise(17, 4, 7)
  .slice(1)
  .map(([a, b, c, d], at) => [
    `C-${at}`,
    Math.round(a * 800) / 10,
    Math.round(b * 1700) / 10,
    at === 5 ? null : Math.round(c * 50),
    1 + Math.round(d * 6) / 2,
    ["North", "South", "West"][at % 3],
    `Person ${30 - at}`,
  ]);
const HEADINGS = ["Customer ID", "Lat", "Lon", "Spend, net", "Load", "Region", "Name"];
const PLAIN = [HEADINGS, ...ROWS];
const GROUPED = [["Who", "Place", "Place", "Trade", "Trade", "Sales", "Person"], ...PLAIN];

const sometimes = (...values: unknown[]) =>
  fc.oneof({ weight: 4, arbitrary: fc.constant(undefined) }, fc.constantFrom(...values));
const often = (...values: unknown[]) => fc.constantFrom(undefined, ...values);
const OPTIONS = fc.record({
  method: fc.constantFrom(...METHOD_NAMES),
  metric: fc.oneof(often("euclidean"), often(...METRICS)),
  k: often(2, 3, 4),
  kRange: fc.constant("3"),
  columns: often("#2,#3", "#3,#2", "Lat,Lon,#4"),
  scale: sometimes("zscore", "minmax", "robust", "rows"),
  missing: sometimes("zero", "mean", "partial"),
  log: sometimes("#2", "all"),
  columnWeights: sometimes("#3:0.1", "9,1"),
  categories: sometimes("#6"),
  weights: sometimes("#5"),
  label: sometimes("#7"),
  seed: often(5),
  effort: fc.constant("quick"),
  init: sometimes("random", "kmeans++"),
  restarts: sometimes(1, 10),
  startRows: sometimes("1,2"),
  maxIterations: sometimes(1),
  emptyClusters: sometimes("drop", "keep"),
  batchSize: sometimes(8),
  trainingSteps: fc.constant(200),
});

test("on the same rows, a refresh moves none and the settings line repeats the run", async () => {
  let runs = 0;
  const law = fc.asyncProperty(OPTIONS, fc.constantFrom(PLAIN, GROUPED), async (options, cells) => {
    const first = await findClusters(cells, options as Options).catch((error: unknown) => {
      if (!isRefusal(error)) throw error;
    });
    if (!first) return;
    runs++;
    const { clusters, settings, model } = first.analysis;
    const previous = JSON.parse(JSON.stringify(first.analysis));
    const again = await analyze(reversed(cells), { previous });
    expect([again.clusters, again.settings, again.refresh?.moves?.moved]).toEqual([
      clusters,
      settings,
      [],
    ]);
    expect([again.model.centres, again.label]).toEqual([model.centres, model.label]);
    expect(unused(again)).not.toContain("earlier");

    const line = Object.fromEntries(optionsInCells([[settingsText(first)]]));
    expect((await analyze(cells, line)).model.centres).toEqual(model.centres);
  });
  await fc.assert(law, { seed: 1, numRuns: 36 });
  expect(runs).toBeGreaterThan(12);
});

describe("what the options of a released model leave out", () => {
  test.each<Options>([
    { method: "kmedians", metric: "euclidean", k: 3 },
    { method: "grid", metric: "euclidean", gridSize: "2x2" },
    { method: "kmeans", batchSize: 8, k: 3 },
  ])("is repeated: %j", async (options) => {
    const { model } = await analyze(PLAIN, { ...options, columns: ["Lat", "Lon"] });
    delete model.options.metric;
    if (options.method === "kmeans") delete model.options.method;
    const { settings } = await analyze(PLAIN, { previous: { model } });
    expect(settings).toMatchObject({ method: options.method, metric: "euclidean" });
  });

  test("such as a PivotTable's blanks, counted as zero", async () => {
    const cells = sheet("Who | A | B", "a | 1 |", "b | 2 | 1", "c | 50 | 9");
    const { model } = await analyze(cells, { k: 2, missing: "zero" });
    delete model.options.missing;
    expect((await analyze(cells, { previous: { model } })).clusters).toEqual([1, 1, 2]);
  });
});

describe("what is given outranks the earlier run, and all that it ousts is told", () => {
  test.each<[Options, Options, object, string]>([
    [
      { metric: "pearson", seed: 5 },
      { method: "hierarchical" },
      { metric: "pearson", seed: 5 },
      "",
    ],
    [{ metric: "pearson" }, { method: "minibatch" }, { metric: "euclidean" }, "metric=pearson"],
    [{ method: "kmedians" }, { method: "kmeans" }, { metric: "euclidean" }, "metric=cityblock"],
    [{ linkage: "single" }, { method: "kmeans" }, { method: "kmeans" }, "linkage=single"],
    [{ method: "kmedians" }, { linkage: "single" }, { method: "hierarchical" }, "metric=cityblock"],
    [{ startRows: [1, 2, 3] }, { k: 2 }, { search: "best" }, "startRows=1,2,3"],
    [{ columns: ["Lat"], centroids: [[1], [40], [70]] }, { k: 2 }, { search: "best" }, "centroids"],
    [
      { k: undefined, method: "som", gridSize: "2x2", trainingSteps: 99 },
      { k: 2 },
      {},
      "gridSize=2x2",
    ],
    [{ weights: ROWS.map((_, at) => at + 1) }, {}, {}, "give weights again"],
  ])("after %j, %j", async (before, given, settings, told) => {
    const previous = await analyze(PLAIN, { k: 3, ...before });
    const result = await analyze(PLAIN, { previous, ...given });
    expect([result.settings, result.k]).toMatchObject([settings, given.k ?? 3]);
    const departures = messagesOf(result, "option-unused").filter((one) => one.includes("earlier"));
    expect(departures.join()).toEqual(told && expect.stringContaining(told));
  });

  test("rows' numbers are not put to other rows, and a link leaves the same ones out", async () => {
    const previous = await analyze(PLAIN, { startRows: [1, 2], skipRows: [9] });
    const result = await analyze(PLAIN, { previous });
    expect(unused(result)).toMatch(/by their numbers \(9\).*startRows=1,2/);
    expect(result.notes.flatMap(({ fix }) => fix ?? [])).toContainEqual(
      expect.objectContaining({ option: "skipRows", value: "9" }),
    );
    const linked = await analyze(PLAIN, { previous, skipRows: [9] });
    expect([linked.clusters, unused(linked)]).toEqual([previous.clusters, ""]);
  });
});

test("starting centres that cover unused columns stay with their own", async () => {
  const cells = sheet("Who | X | Y", "a | 0 | 5", "b | 1 | 5.5", "c | 10 | 6", "d | 11 | 7");
  const centroids = sheet("10 | 0", "0 | 10");
  const previous = await analyze(cells, { columns: ["X"], centroids });
  expect((await analyze(reversed(cells), { previous })).model.options.centroids).toEqual([
    [10],
    [0],
  ]);
});

describe("with the columns changed", () => {
  const refreshed = async (today: Cells, options: AnalyzeOptions = {}) =>
    analyze(today, { previous: await analyze(PLAIN, { k: 2, ...options }) });
  const without = (heading: string) =>
    PLAIN.map((row) => row.filter((_, at) => HEADINGS[at] !== heading));

  test("a label column that is gone gives way to another, with a note", async () => {
    const result = await refreshed(without("Customer ID"), { label: "Customer ID" });
    expect(messagesOf(result, "refreshed").join()).toMatch(
      /"Customer ID", which this table lacks.*"Name"/,
    );
  });

  test("a missing column is refused as it is in assigning rows", async () => {
    const { model } = await analyze(PLAIN, { k: 2 });
    const assigning = await refusalOf(() => predict(model, without("Lon")));
    expect(await refusalOf(() => refreshed(without("Lon")))).toBe(assigning);
    expect(await refusalOf(() => refreshed(without("Load"), { weights: "Load" }))).toBe(
      assigning.replace("Lon", "Load"),
    );
  });
});

describe("a header that is one cell short", () => {
  const BODY = ["g1 | 1 | 90 | 5", "g2 | 2 | 10 | 6", "g3 | 30 | 91 | 7", "g4 | 31 | 11 | 9"];
  const [SHORT, WHOLE] = ["ctrl | heat | cold", "gene | ctrl | heat | cold"].map((header) =>
    sheet(header, ...BODY),
  );
  const FILE = { hints: { untyped: true, delimiter: "," } };

  test.each<[string, AnalyzeOptions, Cells]>([
    ["found in a file, and now on a sheet", FILE, SHORT],
    ["found in a file, and now mended", FILE, WHOLE],
    ["set, and still short", { shortHeader: true }, SHORT],
    ["set, and now mended", { shortHeader: true }, WHOLE],
  ])("%s", async (_, options, today) => {
    const previous = await analyze(SHORT, { k: 2, columns: ["ctrl"], ...options });
    const { centroids, refresh } = await analyze(today, { previous });
    expect([centroids, refresh?.moves?.previousClusters]).toEqual([
      [[1.5], [30.5]],
      [1, 1, 2, 2],
    ]);
  });

  test("is moved along for a model that was made under a whole one", async () => {
    const previous = await analyze(WHOLE, { k: 2, columns: ["heat"] });
    const { centroids } = await analyze(SHORT, { previous, ...FILE });
    expect(centroids).toEqual(expect.arrayContaining([[90.5], [10.5]]));
  });

  test.each(["auto", "none"])(
    "is left as it stands for a model that took it so, with label=%s",
    async (label) => {
      const previous = await analyze(SHORT, { k: 2, columns: ["heat"], label });
      const result = await analyze(SHORT, { previous, ...FILE });
      expect(result.centroids).toEqual([[1.5], [30.5]]);
      expect(messagesOf(result, "short-header").join()).toContain("left the headings in place");
    },
  );
});
