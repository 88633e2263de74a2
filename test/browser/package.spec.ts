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
