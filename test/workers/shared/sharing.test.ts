import type { AnalysisJob } from "../../../src/workers/analysis-job";
import { fitKey } from "../../../src/workers/shared/shared-analyst";
import { SharedRuns } from "../../../src/workers/shared/shared-runs";
import { WorkerPool } from "../../../src/workers/worker-pool";
import { settingsOf } from "../../fixtures/doors";
import { channelWorkers } from "../../fixtures/worker";

const { signal } = new AbortController();

const keyOf = (cells, { hints = {}, ...options }) =>
  fitKey({ cells, hints, settings: settingsOf(options) });

test("a key tells apart whatever could change the result", async () => {
  const long = (last: number) => [...new Array(60_000).fill([1]), [last]];
  const keys = await Promise.all([
    ...[[[1]], [["1"]], [[true]], [[null]], [[1, 2]], [[1], [2]], [["1,2"]], long(1), long(2)].map(
      (cells) => keyOf(cells, {}),
    ),
    keyOf([[1]], { seed: 2 }),
    keyOf([[1]], { hints: { numberFormats: ["m/d/yyyy"] } }),
  ]);
  expect(new Set(keys).size).toBe(keys.length);
  expect(await keyOf([[1]], { seed: 1, workers: 4, scale: "none" })).toBe(keys[0]);
});

test("the results that went unused for longest make room, and a huge one is not kept", async () => {
  const runs = new SharedRuns(2_500);
  const results = {
    a: { values: new Float64Array(125) },
    b: new Array(125).fill(0),
    c: ["x".repeat(500)],
    huge: new Float64Array(1_000),
  };
  const worked: string[] = [];
  for (const key of ["a", "b", "a", "c", "huge", "a", "c", "huge", "b"] as const) {
    await runs.share(key, signal, async () => (worked.push(key), results[key]));
  }
  expect(worked).toEqual(["a", "b", "c", "huge", "huge", "b"]);
});

test("a failure is shared while it runs, and then forgotten", async () => {
  const runs = new SharedRuns(1_000);
  const work = jest.fn().mockRejectedValueOnce(new Error("No")).mockResolvedValue([7]);
  const both = await Promise.allSettled([1, 2].map(() => runs.share("key", signal, work)));
  expect(both.map(({ status }) => status)).toEqual(["rejected", "rejected"]);
  expect(await runs.share("key", signal, work)).toEqual([7]);
});

test("a worker ends once it has long been idle, or has died while idle", async () => {
  jest.useFakeTimers();
  const { spawn, alive } = channelWorkers();
  const pool = new WorkerPool<AnalysisJob>(spawn, 2);
  await pool.run(signal, async () => {});
  jest.advanceTimersByTime(20_000);
  await pool.run(signal, async () => jest.advanceTimersByTime(20_000));
  expect(alive.size).toBe(1);
  jest.advanceTimersByTime(30_000);
  expect(alive.size).toBe(0);

  await pool.run(signal, async () => {});
  alive.forEach((worker) => worker.dispatchEvent(new Event("error")));
  expect(alive.size).toBe(0);
  jest.useRealTimers();
});
