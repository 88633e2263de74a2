import { AS_IN_CODE, isRefusal, messageOf } from "../../src/common/message";
import { feedOf } from "../../src/table/cell-store";
import { workerAnalyst } from "../../src/workers/analyst";
import { settingsOf } from "../fixtures/doors";
import { fourGroups, SMALL } from "../fixtures/tables";
import { channelWorkers } from "../fixtures/worker";

const FEED = feedOf({ cells: SMALL, hints: {} });

test("a table and a result that take several messages arrive whole and in order", async () => {
  const { spawn, alive } = channelWorkers();
  const cells = fourGroups(42_000, 2);
  const { analysis } = await workerAnalyst(spawn)("findClusters", feedOf({ cells, hints: {} }), {
    settings: settingsOf({ k: 4, restarts: 1 }),
  });
  expect([...analysis.clusters]).toEqual(cells.slice(1).map((_, row) => (row % 4) + 1));
  expect([...analysis.rowLabels]).toEqual(cells.slice(1).map(([label]) => label));
  expect(alive.size).toBe(0);
});

test("a refusal keeps its message and its options on the way out, and the worker ends", async () => {
  const { spawn, alive } = channelWorkers();
  const error = await workerAnalyst(spawn)("findClusters", FEED, {
    settings: settingsOf({ kRange: "9-10" }),
  }).catch((error) => error);
  expect([isRefusal(error), error.message]).toEqual([
    true,
    expect.stringMatching(/^kRange starts at 9/),
  ]);
  const inCapitals = { ...AS_IN_CODE, name: ({ option }) => option.toUpperCase() };
  expect(messageOf(error, inCapitals)).toMatch(/^KRANGE starts at 9/);
  expect(alive.size).toBe(0);
});

test("a table is inspected in a worker", async () => {
  const { spawn, alive } = channelWorkers();
  const inspection = await workerAnalyst(spawn)("inspect", FEED, {
    settings: settingsOf({ skipRows: [2] }),
  });
  expect([inspection.headerRow, inspection.rows, alive.size]).toEqual([1, 4, 0]);
});

test("cancelling ends the worker", async () => {
  const { spawn, alive } = channelWorkers();
  const controller = new AbortController();
  const run = workerAnalyst(spawn)("findClusters", FEED, {
    settings: settingsOf({ k: 2 }),
    signal: controller.signal,
  });
  while (alive.size === 0) await Promise.resolve();
  controller.abort();
  await expect(run).rejects.toMatchObject({ name: "AbortError" });
  expect(alive.size).toBe(0);
});
