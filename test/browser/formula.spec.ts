import { IRIS, IRIS_OPTIMUM, irisSumOfSquares, SMALL } from "../fixtures/tables";
import { expect, result, run, tableOn, test } from "./fixtures";

test("=KMEANS runs in a worker, and gives the pane's clusters", async ({ page, excel }) => {
  const host = await excel((host) => host.addSheet("Sheet1", IRIS));
  const worker = page.waitForEvent("worker");
  const spill = await host.callFunction("KMEANS", [{ ref: "Sheet1!A1:E151" }, 3]).result;
  await worker;
  const [heading, ...clusters] = (spill as unknown[][]).flat();
  expect(heading).toBe("Cluster");
  expect(irisSumOfSquares(clusters)).toBeCloseTo(IRIS_OPTIMUM, 6);

  await run(page, 3);
  await expect(result(page)).toBeVisible();
  const [, ...assignments] = tableOn(host, "Cluster Analysis (1)", "Assignments");
  expect(assignments.map(([, cluster]) => cluster)).toEqual(clusters);
});

test("a refusal in the worker reaches the cell with its message", async ({ excel }) => {
  const host = await excel((host) => host.addSheet("Sheet1", SMALL));
  expect(await host.callFunction("KMEANS", [{ ref: "Sheet1!A1:C6" }, 9]).result).toEqual({
    error: "#VALUE!",
    message: expect.stringContaining("k is 9, but only 5 rows"),
  });
});

test("the family works in real workers, and 200 formulas start only a few", async ({
  page,
  excel,
}) => {
  const host = await excel((host) => host.addSheet("Sheet1", SMALL));
  let workers = 0;
  page.on("worker", () => workers++);
  const data = { ref: "Sheet1!A1:C6" };
  const call = (name: string, ...args) =>
    host.callFunction(name, args).result as Promise<(string | number)[][]>;

  const [centroids, distances, silhouettes, summary, elbow, model] = await Promise.all(
    ["CENTROIDS", "DISTANCES", "SILHOUETTE", "SUMMARY", "ELBOW", "MODEL"].map((name) =>
      call(`KMEANS.${name}`, data, 2),
    ),
  );
  expect(centroids[2]).toEqual([2, 2, 11, 110]);
  expect(distances[2]).toEqual([0, expect.closeTo(Math.hypot(9, 90), 9)]);
  expect(silhouettes[2]).toEqual([expect.closeTo(8 / 9, 9)]);
  expect(summary).toContainEqual(["Sum of squares", 404]);
  expect(elbow[1].slice(0, 2)).toEqual([2, 404]);
  expect(await call("KMEANS.PREDICT", [[9, 95]], model)).toEqual([[2]]);

  const seeds = [...Array(200).keys()];
  const spills = await Promise.all(seeds.map((seed) => call("KMEANS", SMALL, 2, `seed=${seed}`)));
  expect(spills.map((spill) => spill.flat())).toEqual(seeds.map(() => ["Cluster", 1, 1, 1, 2, 2]));
  expect(workers).toBeLessThanOrEqual(2);
});
