import { analyze } from "../../src";
import { forecastOf } from "../../src/analysis/forecast";
import { inspect } from "../../src/analysis/inspect";
import { readOptions, withDefaults } from "../../src/analysis/options/read";
import { worded } from "../../src/common/message";
import type { Progress } from "../../src/common/progress";
import { asCells } from "../fixtures/drawn";
import { noise } from "../fixtures/numbers";

/** Of a table of this size, from its first rows, as the pane makes it. */
function forecast(rows: number, columns: number, options: object) {
  const settings = withDefaults(readOptions(Object.entries(options)));
  const { workload } = inspect({ cells: asCells(noise(40, columns)), settings });
  const made = forecastOf({ ...workload!, rows }, settings);
  return made && { seconds: made.seconds, remedy: worded(made.remedy) };
}

test.each([
  [150, 4, { stability: true }],
  [2_500, 30, { auto: true }],
  [100_000, 10, {}],
  [1_000_000, 10, { k: 8 }],
  [20_000, 10, { method: "hierarchical" }],
  [50_000, 2, { method: "density" }],
  [5_000, 10, { method: "som" }],
])("%i rows by %i with %j, which take seconds, get no forecast", (rows, columns, options) => {
  expect(forecast(rows, columns, options)).toBeUndefined();
});

test.each([
  [2_500, 30, { method: "mixture" }, "give k or set covariance to diagonal"],
  [200_000, 10, { k: 8, stability: true, resamples: 200 }, "leave stability off"],
  [20_000, 8, { k: 20, restarts: 10_000 }, "lower restarts"],
  [50_000, 50, { k: 50, effort: "thorough" }, "set effort to quick"],
  [10_000, 2, { k: 1_000, method: "balanced" }, "use fewer rows or columns"],
  [10_000, 100, { k: 5, linkage: "average", metric: "kendall" }, "use fewer rows or columns"],
])("%i rows by %i with %j are told what would shorten the run", (rows, columns, options, words) => {
  expect(forecast(rows, columns, options)?.remedy).toContain(words);
});

test("a map's time grows with the square of its cells", () => {
  const [half, whole] = ["50x100", "100x100"].map((gridSize) =>
    forecast(1_000, 10, { method: "som", gridSize }),
  );
  expect(whole!.seconds / half!.seconds).toBeCloseTo(4, 1);
  expect(whole!.remedy).toBe("To shorten it, choose a smaller gridSize or lower trainingSteps.");
});

test("a long run reports its forecast before it clusters", async () => {
  const [reports, controller] = [[] as Progress[], new AbortController()];
  const running = analyze(asCells(noise(50, 3)), {
    method: "som",
    gridSize: "100x100",
    signal: controller.signal,
    onProgress(progress) {
      reports.push(progress);
      if (progress.phase === "clustering") controller.abort();
    },
  });
  await expect(running).rejects.toMatchObject({ name: "AbortError" });
  expect(reports.at(-2)?.forecast?.seconds).toBeGreaterThan(600);
});
