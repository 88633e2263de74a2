import { analyze } from "../../src/analysis/analyze";
import type { Cells } from "../../src/table/cells";
import { noise, oneColumn } from "../fixtures/numbers";
import { refusalOf } from "../fixtures/refusal";
import { sheet } from "../fixtures/sheet";

test("every figure of a worked example is right", async () => {
  const cells = sheet("Pay", "Name | X", "a | 10", "b | 0", "c | ", "", "d | 2", "e | 4");
  const hints = { numberFormats: ["General", "0.00"], origin: { row: 2, column: 1 } };
  expect(await analyze(cells, { k: 2, restarts: 20, seed: 7, hints })).toMatchObject({
    k: 2,
    columns: ["X"],
    numberFormats: ["0.00"],
    headerRow: 4,
    label: "Name",
    rowNumbers: [5, 6, 7, 9, 10],
    rowLabels: ["a", "b", "c", "d", "e"],
    clusters: [2, 1, null, 1, 1],
    rowDistances: [0, 2, null, 0, 2],
    skipReasons: [null, null, "C7 is blank", null, null],
    centroids: [[2], [10]],
    sizes: [3, 1],
    objective: 8,
    objectivePerCluster: [8, 0],
    converged: true,
    explained: expect.closeTo(1 - 8 / 56, 12),
    silhouette: expect.closeTo((0 + 7 / 10 + 6 / 8 + 3 / 6) / 4, 12),
    silhouetteSampleSize: null,
    settings: { scale: "none", restarts: 20, seed: 7, maxIterations: 300 },
    notes: [{ code: "title-rows" }, { code: "rows-skipped" }],
  });
});

test("an analysis is plain data, which JSON carries whole", async () => {
  const analysis = await analyze([...noise(30, 2), [1, null]], { k: 3, scale: "zscore" });
  expect(JSON.parse(JSON.stringify(analysis))).toStrictEqual(analysis);
});

test.each(["none", "zscore"] as const)("one row is one cluster under scale=%s", async (scale) => {
  expect(await analyze([[3, 4]], { k: 1, scale })).toMatchObject({
    centroids: [[3, 4]],
    objective: 0,
    explained: null,
    silhouette: null,
  });
});

test("a label column without a heading has no name", async () => {
  const analysis = await analyze(sheet(" | X", "a | 1", "b | 2"), { k: 1 });
  expect(analysis).toMatchObject({ label: null, rowLabels: ["a", "b"] });
});

test("skipped rows do not count towards k", async () => {
  const message = await refusalOf(() => analyze(oneColumn(1, 2, NaN), { k: 3 }));
  expect(message).toContain("too few rows: k is 3, but only 2 rows");
});

test.each([[null], ["1,2"], [[1, 2]], [[[1], null]]])("%j is refused as cells", async (cells) => {
  const message = await refusalOf(() => analyze(cells as unknown as Cells, { k: 1 }));
  expect(message).toContain("cells must be a list of rows");
});
