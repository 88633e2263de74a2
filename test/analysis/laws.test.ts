import fc from "fast-check";
import { analyze } from "../../src/analysis/analyze";
import { cluster } from "../../src/analysis/cluster";
import { predict } from "../../src/analysis/predict";
import { Refusal } from "../../src/common/message";
import type { Cell } from "../../src/table/cells";
import { findClusters } from "../fixtures/doors";
import { matrixOf, noise, problems, REPEATABLE } from "../fixtures/numbers";
import { sheet } from "../fixtures/sheet";
import { withoutWebAssembly } from "../fixtures/space";

const runs = fc
  .tuple(problems, fc.constantFrom("none", "zscore"), fc.constantFrom(1, 300), fc.nat())
  .map(([{ rows, k }, scale, maxIterations, seed]) => ({
    rows,
    options: { k, scale, maxIterations, seed, restarts: 2 },
  }));

function deepFreeze<Value extends object>(value: Value): Value {
  for (const part of Object.values(value)) if (part instanceof Object) deepFreeze(part);
  return Object.freeze(value);
}

test("sorting the rows changes no bit of the answer", async () => {
  const shuffled = runs.chain((run) => {
    const order = fc.shuffledSubarray([...run.rows.keys()], { minLength: run.rows.length });
    return fc.tuple(fc.constant(run), order);
  });
  const law = fc.asyncProperty(shuffled, async ([{ rows, options }, order]) => {
    const reorder = <Item>(items: Item[]): Item[] => order.map((row) => items[row]);
    const named = rows.map((row, at) => [`Item ${at}`, ...row]);
    const { analysis, ...rest } = await findClusters(named, options);
    expect(await findClusters(reorder(named), options)).toEqual({
      ...rest,
      analysis: {
        ...analysis,
        clusters: reorder(analysis.clusters),
        rowLabels: reorder(analysis.rowLabels),
        rowDistances: reorder(analysis.rowDistances),
        rowSilhouettes: reorder(analysis.rowSilhouettes),
        alsoNear: reorder(analysis.alsoNear),
        typicalMembers: analysis.typicalMembers.map(({ label }) =>
          expect.objectContaining({ label }),
        ),
        unusualRows: analysis.unusualRows.map((row) => ({ ...row, rowNumber: expect.any(Number) })),
        // Notes name rows by their numbers.
        notes: analysis.notes.map(({ code }) => expect.objectContaining({ code })),
      },
    });
  });
  await fc.assert(law, REPEATABLE);
});

test("a saved model gives the fitted rows their own clusters and distances", async () => {
  const law = fc.asyncProperty(runs, async ({ rows, options }) => {
    const { model, clusters, rowDistances, sizes, objective } = await analyze(rows, options);
    expect(await predict(JSON.parse(JSON.stringify(model)), rows)).toMatchObject({
      clusters,
      rowDistances,
      sizes,
      objective: expect.closeTo(objective, 5),
    });
  });
  await fc.assert(law, REPEATABLE);
});

test("cluster and analyze give one answer", async () => {
  const law = fc.asyncProperty(runs, async ({ rows, options }) => {
    const { assignments, ...summary } = await cluster(rows, options);
    const clusters = [...assignments].map((label) => label + 1);
    expect(await cluster(matrixOf(rows), options)).toEqual({ ...summary, assignments });
    // Unless they are named, columns that do not vary are left out.
    const columns = rows[0].map((_, j) => `#${j + 1}`);
    expect(await analyze(rows, { ...options, columns })).toMatchObject({ ...summary, clusters });
  });
  await fc.assert(law, REPEATABLE);
});

test("without WebAssembly, no bit of the answer changes", async () => {
  const run = () => findClusters(noise(301, 5), { k: 7, scale: "zscore", restarts: 5 });
  expect(await withoutWebAssembly(run)).toEqual(await run());
});

test("frozen cells, options and models are accepted, since nothing writes to them", async () => {
  const cells = deepFreeze(sheet("Name | X", "a | 9", "b | '1", "c | 2", "d | 5"));
  const options = deepFreeze({
    centroids: sheet("far | 100 | ", "near | 0 | "),
    columns: ["X"],
    hints: { hiddenRows: [4] },
  });
  const { model, clusters } = await analyze(cells, options);
  expect(clusters).toEqual([1, 2, 2]);
  expect((await predict(deepFreeze(model), cells)).clusters).toEqual([1, 2, 2, 2]);
});

test.each(["none", "zscore"] as const)("a matrix stays untouched by scale=%s", async (scale) => {
  const data = matrixOf(noise(30, 1));
  await cluster(data, { k: 3, scale });
  expect(data).toEqual(matrixOf(noise(30, 1)));
});

test("any cells get either a cluster or a reason for each row, or a refusal", async () => {
  const oddity = fc.constantFrom<Cell>(null, " ", "a", "ID", "n/a", "007", true, 2023, 1e-200, NaN);
  const cell = fc.oneof(oddity, fc.integer({ min: -3, max: 3 }), fc.double());
  const sheets = fc.array(fc.array(cell, { maxLength: 3 }));
  const law = fc.asyncProperty(sheets, fc.constantFrom("none", "zscore"), async (cells, scale) => {
    const outcome = await analyze(cells, { k: 2, scale, restarts: 1 }).catch((error) => {
      expect(error).toBeInstanceOf(Refusal);
    });
    if (!outcome) return;
    expect(outcome.clusters.map(Boolean)).toEqual(outcome.skipReasons.map((reason) => !reason));
    expect([outcome.objective, ...outcome.centroids.flat()].every(Number.isFinite)).toBe(true);
  });
  await fc.assert(law, { ...REPEATABLE, numRuns: 500 });
});
