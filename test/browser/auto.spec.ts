import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import {
  button,
  clusters,
  expect,
  goPlain,
  openTab,
  result,
  run,
  screenshot,
  tableOn,
  test,
  tick,
  unfold,
} from "./fixtures";

const records = JSON.parse(readFileSync("node_modules/vega-datasets/data/penguins.json", "utf8"));
const PENGUINS = [Object.keys(records[0]), ...records.map(Object.values)];

const automatic = (page: Page) => page.getByRole("region", { name: "Automatic" });

test("select and Run finds the penguins, and an inserted formula repeats it without auto", async ({
  page,
  excel,
}) => {
  const host = await excel((own) => own.addSheet("Sheet1", PENGUINS));
  await expect(automatic(page)).toContainText("Standardised 4 columns");
  await run(page);
  await expect(result(page)).toContainText("chose 3 clusters by a mixture model");
  await expect(clusters(page)).toHaveCount(3);
  await screenshot(page, "automatic");

  await unfold(page, "As a formula");
  await button(page, "Insert formula").click();
  await expect(page.getByText("It repeats the run")).toBeVisible();
  const [, k, options] = /^=KMEANS\(Sheet1!A1:G345,(\d+),"(.*)"\)$/.exec(
    host.sheet("Sheet1").values("H1")[0][0]["formula"],
  );
  expect(options).not.toContain("auto");
  const spill = await host.callFunction("KMEANS", [{ ref: "Sheet1!A1:G345" }, Number(k), options])
    .result;
  const shown = tableOn(host, "Cluster Analysis (1)", "Assignments").map(([, cluster]) => cluster);
  expect((spill as unknown[][]).flat()).toEqual(shown);
});

test("a decision is undone and taken back, and one click gives plain k-means", async ({
  page,
  excel,
}) => {
  await excel((own) => own.addSheet("Sheet1", PENGUINS));
  await button(page, "Undo: standardised 4 columns").click();
  await expect(automatic(page)).not.toContainText("Standardised");
  await button(page, "Undo: Scaling: None").click();
  await tick(page, "Body Mass (g)");
  await expect(automatic(page)).toContainText("Standardised 3 columns");
  await tick(page, "Body Mass (g)");

  await run(page, 3);
  // The published sizes for standardised penguins.
  await expect(clusters(page)).toContainText(["132", "123", "87"]);
  await openTab(page, "Data");
  await goPlain(page);
  await run(page);
  await expect(result(page)).toContainText('"Body Mass (g)" makes up');
});
