import { expose } from "comlink";
import { cluster, type ClusterOptions } from "../../../src/analysis/cluster";
import type { Helper } from "../../../src/engine/parallel/scheduler";
import { HelperJob } from "../../../src/workers/threads/helper-job";
import { remoteHelper } from "../../../src/workers/threads/remote-helper";
import { noise } from "../../fixtures/numbers";

// By this clock every search is long, so helpers are always spawned.
beforeEach(() => {
  let now = 0;
  jest.spyOn(performance, "now").mockImplementation(() => (now += 100));
});
afterEach(() => jest.restoreAllMocks());

/** The helpers' own code behind real message channels, but on this thread. */
function channelThreads(change: (helper: Helper) => Partial<Helper> = () => ({})) {
  const count = { spawned: 0, alive: 0, tasks: 0 };
  const spawn = (): Helper => {
    const { port1, port2 } = new MessageChannel();
    expose(new HelperJob(), port2);
    count.spawned++;
    count.alive++;
    const helper = remoteHelper({
      endpoint: port1,
      onFailure: () => {},
      end: () => (count.alive--, port1.close()),
    });
    const perform: Helper["perform"] = (task) => (count.tasks++, helper.perform(task));
    return { ...helper, perform, ...change(helper) };
  };
  return { count, threads: { count: 8, spawn } };
}

const ROWS = noise(300, 6);

test.each<[string, number[][], ClusterOptions]>([
  ["the best fit", ROWS, { k: 6 }],
  ["the best fit on a sample", noise(11_000, 2), { k: 3 }],
  [
    "the best fit with gaps",
    ROWS.map((row, at) => (at % 9 ? row : [NaN, ...row.slice(1)])),
    { k: 3, missing: "partial" },
  ],
  ["weighted restarts", ROWS, { k: 6, restarts: 70, weights: ROWS.map((_, row) => row % 3) }],
])("%s is the same with any number of workers", async (_, rows, options) => {
  const alone = await cluster(rows, options);
  for (const workers of [1, 2, 3]) {
    const { count, threads } = channelThreads();
    expect(await cluster(rows, { ...options, workers }, threads)).toEqual(alone);
    expect([count.spawned, count.alive, count.tasks > 0]).toEqual([workers - 1, 0, workers > 1]);
  }
});

test("a small table starts no helper, however slow the clock makes it look", async () => {
  const { count, threads } = channelThreads();
  await cluster(noise(150, 4), { k: 6 }, threads);
  expect(count.spawned).toBe(0);
});

test("a search for many clusters starts its helpers before the clock shows it to be long", async () => {
  jest.spyOn(performance, "now").mockReturnValue(0);
  const controller = new AbortController();
  const { count, threads } = channelThreads(() => (controller.abort(), {}));
  const run = cluster(noise(13_000, 2), { k: 40, workers: 2, signal: controller.signal }, threads);
  await expect(run).rejects.toMatchObject({ name: "AbortError" });
  expect(count).toEqual({ spawned: 1, alive: 0, tasks: 0 });
});

test.each<[string, () => Partial<Helper>]>([
  [
    "cannot be started",
    () => {
      throw new Error("No workers here");
    },
  ],
  ["never starts", () => ({ load: () => new Promise(() => {}) })],
  ["has no room for the rows", () => ({ load: () => Promise.reject(new Error("Out of memory")) })],
  ["dies at its task", () => ({ perform: () => Promise.reject(new Error("Gone")) })],
])("a helper that %s changes nothing", async (_, change) => {
  const { count, threads } = channelThreads(change);
  const spawn = () => (change(), threads.spawn());
  expect(await cluster(ROWS, { k: 6 }, { count: 2, spawn })).toEqual(await cluster(ROWS, { k: 6 }));
  expect(count.alive).toBe(0);
});

test("cancelling ends the helpers, even while waiting for one", async () => {
  const controller = new AbortController();
  const { count, threads } = channelThreads(() => ({
    perform: () => new Promise(() => setTimeout(() => controller.abort(), 200)),
  }));
  const run = cluster(ROWS, { k: 6, workers: 2, signal: controller.signal }, threads);
  await expect(run).rejects.toMatchObject({ name: "AbortError" });
  expect([count.spawned, count.alive]).toEqual([1, 0]);
});
