// These need the build rather than a browser.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { bin } from "../../package.json";
import { IRIS, IRIS_OPTIMUM } from "../fixtures/tables";

const node = (...args: string[]) => spawnSync(process.execPath, args, { encoding: "utf8" });

test("the built command clusters iris, and refuses with status 2", () => {
  const file = test.info().outputPath("iris.csv");
  writeFileSync(file, IRIS.join("\n"));
  const { stdout } = node(bin["cluster-analysis"], file, "--k", "3", "--json");
  expect(JSON.parse(stdout).objective).toBeCloseTo(IRIS_OPTIMUM, 6);
  expect(node(bin["cluster-analysis"], file, "--k", "0")).toMatchObject({ status: 2, stdout: "" });
});

test("the built library is imported by the package's name", () => {
  const program = `
    import { analyze, cluster, predict } from "excel-cluster-analysis";
    const { model } = await analyze([["X"], [1], [2], [9]], { k: 2 });
    const { clusters } = await predict(model, [["X"], [8], [0]]);
    console.log(JSON.stringify([clusters, (await cluster([[1], [2], [9]], { k: 2 })).objective]));`;
  expect(JSON.parse(node("--input-type=module", "-e", program).stdout)).toEqual([[2, 1], 0.5]);
});

test("in Node it shares a long search with a thread, and gives the same answer", () => {
  const program = `
    import { cluster } from "excel-cluster-analysis";
    let answers = 0;
    process.on("worker", (worker) => worker.on("message", () => answers++));
    const rows = Array.from({ length: 4000 }, (_, row) => [1, 2, 3].map((j) => Math.sin(row * row * j)));
    const [one, two] = [await cluster(rows, { k: 60, workers: 1 }), await cluster(rows, { k: 60, workers: 2 })];
    console.log(JSON.stringify([JSON.stringify(one) === JSON.stringify(two), answers > 1]));`;
  expect(JSON.parse(node("--input-type=module", "-e", program).stdout)).toEqual([true, true]);
});
