import { analyze, type AnalyzeOptions } from "../../src/analysis/analyze";
import { settingsText } from "../../src/report/text/method-text";
import { findClusters } from "../fixtures/doors";
import { oneColumn } from "../fixtures/numbers";
import { sheet } from "../fixtures/sheet";
import { fourGroups, SMALL } from "../fixtures/tables";
import { failure, ref, useFormulas } from "./formulas";

const withData = useFormulas();
const near = (value: number) => expect.closeTo(value, 6);

/** Centres 0.5 and 10.5; every row is 0.5 from its own. */
const PAIRS = sheet("Name | X", "a | 0", "b | 1", "gap |", "c | 10", "d | 11");

test("NAMES and PREDICT.NAMES line up beside the data, and one row gives one cell", async () => {
  const { host, call } = await withData(PAIRS);
  const fit = [ref("A1:B6"), 2, "clusterNames=Near,Far"];
  const names = oneColumn("Cluster name", "Near", "Near", "", "Far", "Far");
  expect(await call("KMEANS.NAMES", ...fit)).toEqual(names);
  host.addSheet("Model", await call("KMEANS.MODEL", ...fit));
  expect(await call("KMEANS.PREDICT.NAMES", ref("A1:B6"), ref("Model!A1"))).toEqual(names);
  expect(await call("KMEANS.PREDICT.NAMES", [[9]], ref("Model!A1"))).toEqual([["Far"]]);
});

describe.each(["desktop", "web"] as const)("on %s", (platform) => {
  test("CENTROIDS is in the data's units, and can start another fit", async () => {
    const { call, kMeans } = await withData(SMALL, { platform });
    const table = await call("KMEANS.CENTROIDS", ref("A1:C6"), 2, "scale=zscore");
    expect(table).toEqual(sheet("Cluster | Size | X | Y", "1 | 3 | 2 | 20", "2 | 2 | 11 | 110"));
    expect(await kMeans(ref("A1:C6"), null, null, table)).toEqual(["Cluster", 1, 1, 1, 2, 2]);
  });

  test("DISTANCES and SILHOUETTE line up beside the data", async () => {
    const { call } = await withData(PAIRS, { platform, origin: "C7" });
    expect(await call("KMEANS.DISTANCES", ref("C6:D12"), 2)).toEqual([
      ["", ""],
      ["Distance to 1", "Distance to 2"],
      [0.5, 10.5],
      [0.5, 9.5],
      ["", ""],
      [9.5, 0.5],
      [10.5, 0.5],
    ]);
    const [outer, inner] = [near(1 - 1 / 10.5), near(1 - 1 / 9.5)];
    expect(await call("KMEANS.SILHOUETTE", ref("C7:D12"), 2)).toEqual(
      oneColumn<unknown>("Silhouette", outer, inner, "", inner, outer),
    );
  });

  test("PROBABILITIES lines up beside the data, and SUMMARY has a mixture's figures", async () => {
    const { call } = await withData(PAIRS, { platform });
    const args = [ref("A1:B6"), 2, "covariance=tied"];
    expect(await call("KMEANS.PROBABILITIES", ...args)).toEqual([
      ["Probability of 1", "Probability of 2"],
      [1, 0],
      [1, 0],
      ["", ""],
      [0, 1],
      [0, 1],
    ]);
    // Each row is one deviation, of 0.5, from a component that has half of the rows.
    const logLikelihood = 4 * (Math.log(1 / Math.sqrt(2 * Math.PI)) - 0.5);
    expect(Object.fromEntries(await call("KMEANS.SUMMARY", ...args))).toMatchObject({
      Covariance: "tied",
      "Log-likelihood": near(logLikelihood),
      BIC: near(4 * Math.log(4) - 2 * logLikelihood),
    });
  });

  test("SUMMARY has the figures, the names and the notes", async () => {
    const { call } = await withData(PAIRS, { platform });
    const rows = await call("KMEANS.SUMMARY", ref("A1:B6"), 2, "clusterNames=Low,High");
    expect(Object.fromEntries(rows)).toMatchObject({
      Clusters: 2,
      "Rows clustered": 4,
      "Rows skipped": 1,
      "Sum of squares": 1,
      Explained: near(100 / 101),
      Silhouette: near(1 - (1 / 10.5 + 1 / 9.5) / 2),
      "Calinski-Harabasz": near(200),
      "Davies-Bouldin": near(0.1),
      Converged: true,
      "Columns used": "X",
      "Cluster 1": "Low",
      "Cluster 2": "High",
    });
    expect(rows).toContainEqual(["Note", expect.stringMatching(/row 4|B4/i)]);
  });

  test("ELBOW has a row for each k", async () => {
    const { call } = await withData(oneColumn(0, 1, 10, 11, 20, 21), { platform });
    const [headings, ...rows] = await call("KMEANS.ELBOW", ref("A1:A6"), 4);
    expect(headings.slice(0, 4)).toEqual(["k", "Sum of squares", "Explained", "Silhouette"]);
    expect(rows.map((row) => [row[0], row[1], row.at(-1)])).toEqual([
      [2, near(101.5), ""],
      [3, near(1.5), "advised"],
      [4, near(1), ""],
    ]);
  });
});

test("maxK cuts kRange short or carries it on", async () => {
  const { call } = await withData(oneColumn(0, 1, 10, 11, 20, 21));
  const elbow = (...args) => call("KMEANS.ELBOW", ref("A1:A6"), ...args);
  const ks = async (...args) => (await elbow(...args)).slice(1).map(([k]) => k);
  expect(await ks()).toEqual([2, 3, 4, 5]);
  expect(await ks(4, "kRange=1-2; k=2")).toEqual([1, 2, 3, 4]);
  expect(await elbow(1.5)).toEqual(failure("maxK is 1.5, but it must be a whole number from 2"));
  expect(await elbow(2, "kRange=3-4")).toEqual(failure("kRange starts at 3"));
});

test("under transpose the results lie below the data", async () => {
  const { call } = await withData(
    sheet("Name | a | b | c | d", "X | 0 | 1 | 10 | 11", "Y | 5 | 6 | 5 | 6"),
  );
  expect(await call("KMEANS.DISTANCES", ref("A1:E3"), 2, "transpose=true; columns=X")).toEqual([
    ["Distance to 1", 0.5, 0.5, 9.5, 10.5],
    ["Distance to 2", 10.5, 9.5, 0.5, 0.5],
  ]);
});

test("a score that is undefined is empty text, not 0", async () => {
  const { call } = await withData([]);
  const rows = oneColumn(1, 2, 9);
  expect(await call("KMEANS.SILHOUETTE", rows, 1)).toEqual(oneColumn("", "", ""));
  expect(await call("KMEANS.SUMMARY", rows, 1)).toContainEqual(["Silhouette", ""]);
});

test.each<AnalyzeOptions>([
  { scale: "zscore", kRange: "2,4,6", hiddenRows: "include" },
  { k: 4, stability: true, resamples: 3, weights: "Measure 3" },
  { k: 3, method: "hierarchical", metric: "pearson" },
  { k: 3, maxSize: 9 },
  { method: "som", gridSize: "2x2" },
])("a result sheet's settings give its result: %j", async (options) => {
  const cells = fourGroups(24, 3);
  const result = await findClusters(cells, options);
  const line = settingsText(result);
  const { call, kMeans } = await withData(cells);
  const args = [ref("A1:D25"), null, line];
  const expected = options.k
    ? result.analysis
    : await analyze(cells, { ...options, k: result.analysis.k });

  expect(await kMeans(...args)).toEqual(["Cluster", ...expected.clusters]);
  expect((await call("KMEANS.SILHOUETTE", ...args)).flat().slice(1)).toEqual(
    expected.rowSilhouettes,
  );
  const [, ...distances] = await call("KMEANS.DISTANCES", ...args);
  expect(distances.map((row, at) => row[expected.clusters[at]! - 1])).toEqual(
    expected.rowDistances.map((distance) => near(distance!)),
  );
  const model = JSON.parse((await call("KMEANS.MODEL", ...args)).join(""));
  expect({ ...model, options: {} }).toEqual({ ...expected.model, options: {} });
  const notes = (await call("KMEANS.SUMMARY", ...args)).filter(([name]) => name === "Note");
  const repeated = expected.notes.filter(({ code }) => code !== "option-unused");
  expect(notes).toEqual(expect.arrayContaining(repeated.map(({ message }) => ["Note", message])));
});

test("k may be said twice if it is the same, and hidden rows cannot be skipped", async () => {
  const { kMeans } = await withData(SMALL);
  expect(await kMeans(ref("A1:C6"), 2, "k=2")).toEqual(["Cluster", 1, 1, 1, 2, 2]);
  expect(await kMeans(ref("A1:C6"), 2, "k=3")).toEqual(failure("k is set twice"));
  expect(await kMeans(ref("A1:C6"), 2, "hiddenRows=skip")).toEqual(failure("does not recalculate"));
});

test("results that the web would lose point to the pane", async () => {
  const { call } = await withData([], { platform: "web" });
  const rows = Array.from({ length: 5_000 }, (_, row) => [Math.sqrt(row)]);
  const options = "init=first-rows; maxIterations=1";
  expect(await call("KMEANS.DISTANCES", rows, 30, options)).toEqual(
    failure("cannot spill 5,000 rows of 30 columns. Use the Cluster Analysis pane."),
  );
  expect(await call("KMEANS.DISTANCES", rows, 200, options)).toEqual(failure("of 200 columns"));

  const wide = Array.from({ length: 60 }, (_, row) =>
    Array.from({ length: 2_000 }, (_, column) => Math.sqrt(2 + row + column * 61)),
  );
  expect(await call("KMEANS.CENTROIDS", wide, 60, options)).toEqual(failure("pane"));
  expect(await call("KMEANS.MODEL", wide, 60, options)).toEqual(failure("a model this large"));
});
