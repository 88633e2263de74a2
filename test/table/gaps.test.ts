import { analyze, cluster, predict } from "../../src";
import { closeTo } from "../fixtures/numbers";
import { refusalOf } from "../fixtures/refusal";
import { messagesOf, sheet } from "../fixtures/sheet";

const ROWS = sheet(
  "Name | X | Y",
  "a | 0 | 0",
  "b | 2 | n/a",
  "c | 10 | 9",
  "d | 12 | 3",
  "e | - | #DIV/0!",
);

test.each(["", "NA", "n/a", "-", "–", "#N/A", "#WERT!", "oops", "99", "'99", "Don't know"])(
  "%j is missing",
  async (cell) => {
    const cells = sheet("Name | X", "a | 1", `b | ${cell}`, "c | 3");
    const options = { k: 1, missingCodes: [99, "don't know"] };
    expect(await analyze(cells, options)).toMatchObject({
      clusters: [1, null, 1],
      centroids: [[2]],
    });
  },
);

test("a column that is mostly a missing code in words is still one of numbers", async () => {
  const cells = sheet("X | Y", "1 | refused", "2 | refused", "3 | refused", "4 | 5", "7 | 6");
  const options = { k: 1, missingCodes: ["refused"], missing: "mean", columns: ["Y"] } as const;
  expect((await analyze(cells, options as object)).centroids).toEqual([[5.5]]);
});

test("partial uses what a row has, and skips one that has nothing", async () => {
  const analysis = await analyze(ROWS, { k: 2, missing: "partial" });
  expect(analysis).toMatchObject({
    clusters: [1, 1, 2, 2, null],
    centroids: [
      [1, 0],
      [11, 6],
    ],
    objective: 1 + 1 + 10 + 10,
    rowDistances: [1, 1, 10 ** 0.5, 10 ** 0.5, null],
  });
  expect(messagesOf(analysis, "partial-rows")).toEqual([
    expect.stringContaining("1 missing value (C3)"),
  ]);
  expect((await predict(analysis.model, ROWS)).rowDistances).toEqual(analysis.rowDistances);
});

test("a centroid that none of its rows has a value for says so", async () => {
  const analysis = await analyze(sheet("X | Y", "0 | 2", "1 | 4", "2 | 6", "50 | ", "51 | "), {
    k: 2,
    missing: "partial",
  });
  expect(analysis.centroids).toEqual([
    [1, 4],
    [50.5, 4],
  ]);
  expect(messagesOf(analysis, "centroid-filled")).toEqual([
    expect.stringContaining('"Y" in cluster 2'),
  ]);
});

test.each(["none", "zscore"] as const)(
  "mean equals filling by hand, under scale=%s",
  async (scale) => {
    const filled = sheet(
      "Name | X | Y",
      "a | 0 | 0",
      "b | 2 | 4",
      "c | 10 | 9",
      "d | 12 | 3",
      "e | 6 | 4",
    );
    const { clusters, centroids, objective } = await analyze(filled, { k: 2, scale });
    const analysis = await analyze(ROWS, { k: 2, scale, missing: "mean" });
    expect(analysis).toMatchObject({
      clusters,
      centroids: closeTo(centroids, 12),
      objective: expect.closeTo(objective, 12),
    });
    expect(messagesOf(analysis, "values-filled")).toEqual([
      "Filled 3 missing values (C3, B6 and C6) with the column's mean.",
    ]);
  },
);

test("new rows are filled with the model's means, and only a model that has them can", async () => {
  const newRows = sheet("X | Y", "1 | ", "1 | 1000");
  const { model } = await analyze(ROWS, { k: 1, missing: "mean" });
  expect((await predict(model, newRows)).rowDistances[0]).toBe(5);
  const skipping = await analyze(ROWS, { k: 1 });
  expect(await refusalOf(() => predict(skipping.model, newRows, { missing: "mean" }))).toContain(
    "no means",
  );
});

test("error names the first cell", async () => {
  expect(await refusalOf(() => analyze(ROWS, { k: 2, missing: "error" }))).toMatch(
    /^C3 holds "n\/a"/,
  );
});

test.each([
  [1, undefined],
  [2, { title: "Use the values they have", option: "missing", value: "partial" }],
])("skipping %i of 10 rows offers %j", async (gaps, fix) => {
  const rows = Array.from({ length: 10 }, (_, row) => [row % 3, row < gaps ? null : row % 4]);
  const { notes } = await analyze([["X", "Y"], ...rows], { k: 1 });
  expect(notes.map((note) => [note.code, note.fix])).toEqual([["rows-skipped", fix]]);
});

test("cluster() takes NaN for a missing value, when told what to do with it", async () => {
  const rows = [
    [0, 0],
    [2, NaN],
    [10, 9],
    [12, 3],
  ];
  expect((await cluster(rows, { k: 2, missing: "partial" })).objective).toBe(22);
  expect((await cluster(rows, { k: 1, missing: "mean" })).centroids).toEqual([[6, 4]]);
});

test("under zero a gap counts as 0, in the fit, for new rows and for bare numbers", async () => {
  const rows = sheet("Name | X | Tick", "a | 4 | ", "b | | ", "c | n/a | ", "d | 8 | 1");
  const { centroids, model, notes } = await analyze(rows, { k: 1, missing: "zero" });
  expect(centroids).toEqual([[3, 0.25]]);
  expect(notes.map(({ message }) => message)).toContainEqual(
    expect.stringMatching(/^Counted 5 missing values .* as zero/),
  );
  const { rowDistances } = await predict(model, sheet("Name | X | Tick", "e | | 0.25"));
  expect(rowDistances).toEqual([3]);
  expect((await cluster([[NaN], [6]], { k: 1, missing: "zero" })).centroids).toEqual([[3]]);
});
