import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { unpacked } from "../../src/table/cell-store";
import { readFile } from "../../src/workbook/file/read/read-file";
import { noise } from "../fixtures/numbers";
import { fourGroups, IRIS, SMALL } from "../fixtures/tables";
import { guardNetwork } from "../host/playwright";
import {
  choose,
  clusters,
  expect,
  kField,
  openFold,
  openTab,
  result,
  run,
  screenshot,
  setting,
  tableOn,
  test,
  tick,
  unfold,
} from "./fixtures";

const RESULT = "Cluster Analysis (1)";
const KEY = "@cluster-analysis/options-1";

const press = (page: Page, name: string) => page.getByRole("button", { name }).click();
const textbox = (page: Page, name: string) => page.getByRole("textbox", { name });
const store = (page: Page, options: object) =>
  page.addInitScript(
    ([key, text]) => localStorage.setItem(key, text),
    [KEY, JSON.stringify(options)],
  );
const stored = async (page: Page) =>
  JSON.parse(await page.evaluate((key) => localStorage.getItem(key)!, KEY));

test("a biologist gets a tree and a heat map of genes by their patterns", async ({
  page,
  excel,
}) => {
  const patterns = [
    [1, 2, 3, 4, 5, 6],
    [6, 5, 4, 3, 2, 1],
    [1, 4, 6, 6, 4, 1],
  ];
  const genes = Array.from(
    { length: 30 },
    (_, at) => ["MARCH1", "SEPT2", "2310009E13"][at] ?? `G${at}`,
  );
  const rows = genes.map((gene, at) => [
    gene,
    ...patterns[at % 3].map((value, j) => (1 + at) * (value + 0.4 * Math.sin(at * (j + 2)))),
  ]);
  const header = ["Gene", ...patterns[0].map((sample) => `Sample ${sample}`)];
  const host = await excel((host) => host.addSheet("Sheet1", [header, ...rows]));
  await setting(page, "Method", "Hierarchical");
  await choose(page, "Distance", "Same pattern (Pearson)");
  await expect(page.getByRole("combobox", { name: "Linkage" })).toContainText("Average");
  await tick(page, "Heat map");
  await run(page, 3);
  await expect(result(page).getByRole("img", { name: "The tree" })).toBeVisible();
  await screenshot(page, "tree-result");

  const [, ...assignments] = tableOn(host, RESULT, "Assignments");
  expect(assignments.map(([gene]) => gene)).toEqual(genes);
  const found = assignments.map(([, cluster]) => cluster);
  expect(found).toEqual(genes.map((_, at) => found[at % 3]));
  const lines = host.sheet("Cluster Details (1)").values();
  const top = lines.findIndex(([first]) => first === "Heat map");
  const heatRows = lines.slice(top).filter(([first]) => genes.includes(first as string));
  expect(heatRows).toHaveLength(30);
  expect(heatRows.filter(([, cluster], at) => cluster !== heatRows[at - 1]?.[1])).toHaveLength(3);
  expect(await stored(page)).toEqual({
    k: "3",
    method: "hierarchical",
    metric: "pearson",
    heatMap: "true",
  });
});

test("a botanist gets overlapping groups, and how sure each flower's is", async ({
  page,
  excel,
}) => {
  const host = await excel((host) => host.addSheet("Sheet1", IRIS));
  await setting(page, "Method", "Gaussian mixture");
  await choose(page, "Shape of the clusters", "One shape for all");
  await openTab(page, "Data");
  await page.getByRole("button", { name: "Compare" }).click();
  await expect(page.getByRole("table", { name: "What is compared" })).toContainText("BIC");
  await expect(page.getByText(/has the lowest BIC/)).toBeVisible();
  await run(page, 3);
  // mclust's, for the model EEE.
  await unfold(page, "Figures of the fit");
  await expect(result(page)).toContainText("633.0");
  await screenshot(page, "mixture-result");
  expect(tableOn(host, RESULT, "Assignments")[0]).toContain("Probability");
});

test("a planner divides the airports into 12 equal territories", async ({ page, excel }) => {
  const file = readFileSync("node_modules/vega-datasets/data/airports.csv");
  const [{ cells }] = await readFile("airports.csv", file);
  await store(page, { scale: "zscore" });
  const host = await excel((host) => host.addSheet("Sheet1", unpacked(cells)));
  await setting(page, "Method", "Equal-size groups (balanced)");
  await choose(page, "Distance", "Distance on the globe");
  await expect(page.getByText("Not used: Scaling, Standardise")).toBeVisible();
  await openTab(page, "Data");
  await expect(page.getByRole("checkbox", { checked: true, name: /itude/ })).toHaveCount(2);
  await screenshot(page, "territories");
  await run(page, 12);
  await expect(result(page)).toContainText("of 281 to 282 rows each", {
    timeout: 60_000,
  });
  await screenshot(page, "territories-result");

  const [, ...assignments] = tableOn(host, RESULT, "Assignments");
  const sizes = new Array<number>(12).fill(0);
  assignments.forEach(([, cluster]) => sizes[Number(cluster) - 1]++);
  expect(sizes).toEqual([...Array(4).fill(282), ...Array(8).fill(281)]);
});

test("a load is balanced over the coordinates alone", async ({ page, excel }) => {
  const stops = [9, 1, 1, 1, 3, 3].map((demand, at) => [
    `S${at}`,
    demand,
    2.5 * at,
    50 + at / 9,
    at / 7,
  ]);
  await excel((host) =>
    host.addSheet("Sheet1", [["Stop", "Demand", "Age", "Lat", "Lon"], ...stops]),
  );
  await setting(page, "Method", "Equal-size groups (balanced)");
  await choose(page, "Distance", "Distance on the globe");
  await expect(page.getByLabel("Most load per group")).toBeDisabled();
  await choose(page, "Balance this column", "Demand");
  await expect(page.getByLabel("Most load per group")).toBeEnabled();
  await openTab(page, "Data");
  await expect(page.getByText("Columns to use (2)")).toBeVisible();
  await expect(page.getByLabel("Role of Demand")).toHaveValue("load");
  await run(page, 2);
  await expect(result(page)).toContainText("each with a load of 9");
});

test("each method shows its own options, and an unsound pair says why", async ({ page, excel }) => {
  await excel((host) => host.addSheet("Sheet1", fourGroups(80, 2)));
  await page.setViewportSize({ width: 320, height: 1_000 });
  await openTab(page, "Settings");
  await choose(page, "Distance", "Same proportions (cosine)");
  await choose(page, "Method", "Mini-batch k-means");
  await expect(
    page.getByText("Not used: Distance, Same proportions (cosine), as running"),
  ).toBeVisible();
  await page.getByRole("combobox", { name: "Distance" }).click();
  const cosine = page.getByRole("option", { name: /^Same proportions/ });
  await expect(cosine).toBeDisabled();
  await expect(cosine).toContainText("only for the Euclidean distance");
  await screenshot(page, "unsound-pair");
  await page.keyboard.press("Escape");
  await press(page, "Clear: Distance");

  const own = {
    "Mini-batch k-means": "Batch size",
    "Bisecting k-means": "Split next",
    "Equal-size groups (balanced)": "Fewest rows per group",
    Hierarchical: "Linkage",
    "Grid over a map": "Grid bounds",
    "Self-organising map": "Learning rate",
  };
  const fields = page.locator("label", { hasText: new RegExp(Object.values(own).join("|")) });
  for (const [method, field] of Object.entries(own)) {
    await choose(page, "Method", method);
    await expect(fields).toHaveText([field]);
    await screenshot(page, `method-${field}`);
  }

  await openTab(page, "Data");
  await expect(kField(page)).toBeHidden();
  await textbox(page, "Grid size").fill("3x2");
  await run(page);
  const map = result(page).getByRole("table", { name: "Rows in each cell" });
  await expect(map.getByRole("cell")).toHaveCount(6);
  const counts = await map.getByRole("cell").allTextContents();
  expect(counts.reduce((total, text) => total + Number(text), 0)).toBe(80);
  await screenshot(page, "map-result");
});

test("a slow method shows its progress, and can be cancelled", async ({ page, excel }) => {
  await store(page, { method: "som", trainingSteps: "8000000", gridSize: "10x10" });
  const host = await excel((host) => host.addSheet("Sheet1", noise(300, 8)));
  await run(page);
  await expect(page.getByText("Finding the clusters")).toBeVisible();
  const done = async () =>
    Number(await page.getByRole("progressbar").getAttribute("aria-valuenow"));
  await expect.poll(done).toBeGreaterThan(0);
  await press(page, "Cancel");
  await expect(page.getByText("Cancelled.")).toBeVisible();
  await expect.poll(() => page.workers()).toHaveLength(0);
  expect(host.sheetNames()).toEqual(["Sheet1"]);
});

test("starting centres are picked on another sheet, and the table stays", async ({
  page,
  excel,
}) => {
  const host = await excel((host) => {
    host.addSheet("Sheet1", SMALL);
    host.addSheet("Starts", [
      ["Name", "Y", "X"],
      ["007", 120, 12],
      ["1-2", 10, 1],
    ]);
  });
  await openFold(page, "Settings", /^Expert/);
  await tick(page, "Classic k-means");
  await press(page, "Pick centres from the sheet");
  await host.select("Starts!B2");
  await expect(page.getByLabel("Cells with the centres")).toHaveValue("Starts!A1:C3");
  await screenshot(page, "picking");
  await press(page, "Use these cells");
  await expect(textbox(page, "Starting centres")).toHaveValue(
    "Name\tY\tX\n007\t120\t12\n1-2\t10\t1",
  );
  await expect(textbox(page, "Starting rows")).toBeDisabled();
  await expect(page.getByLabel("Range")).toHaveValue("Sheet1!A1:C6");
  await run(page);
  await expect(clusters(page)).toContainText(["2 rows", "3 rows"]);
});

test("without Excel, starting rows are picked and a heat map is previewed", async ({
  page,
  site,
}) => {
  await guardNetwork(page, { officeJs: false });
  await store(page, { search: "classic", heatMap: "true" });
  await page.goto(`${site}/index.html`);
  await openFold(page, "Settings", /^Expert/);
  await press(page, "Pick rows from the sheet");
  await page.getByLabel("Cells of the rows").fill("A10, A3");
  await page.getByLabel("Cells of the rows").press("Enter");
  await expect(textbox(page, "Starting rows")).toHaveValue("9, 2");
  await run(page);
  await expect(result(page)).toContainText("120 rows into 2 clusters");
  await page
    .getByRole("region", { name: "Preview" })
    .getByRole("button", { name: "Full heat map" })
    .click();
  await expect(page.getByText("The rows are by cluster")).toBeInViewport();
  const lowest = page.getByRole("cell", { name: "-2.0", exact: true }).first();
  await expect(lowest).toHaveCSS("background-color", "rgb(67, 147, 195)");
  await lowest.evaluate((cell) => cell.scrollIntoView());
  await screenshot(page, "file-heat-map");
});

test("all that was stored before there were methods opens, runs and is stored again", async ({
  page,
  excel,
}) => {
  const options = {
    ...{ k: "3", kRange: "2-6", chooseBy: "elbow", scale: "minmax", missing: "mean" },
    ...{ stability: "true", resamples: "2", search: "classic", algorithm: "elkan" },
    ...{ restarts: "7", seed: "5", maxIterations: "90", workers: "1" },
  };
  await store(page, options);
  await excel((host) => host.addSheet("Sheet1", IRIS));
  await openFold(page, "Settings", /^Expert/);
  await expect(page.getByRole("combobox", { name: "Algorithm" })).toContainText("Elkan");
  await page.evaluate(() => localStorage.clear());
  await run(page);
  await expect(result(page)).toContainText(/[1-7] of 7 starts found this result/);
  expect(await stored(page)).toEqual(options);
});
