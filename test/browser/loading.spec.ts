import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { SMALL } from "../fixtures/tables";
import { guardNetwork } from "../host/playwright";
import { expect, result, run, test } from "./fixtures";

const MOST_BYTES = 350_000;
const WASM_HEADER = "[0,97,115,109,1,";
const ON_DEMAND = /\/\d+\.\w+\.js$/;

test("under 350 KB gzipped is fetched before the first run", async ({ page, excel, site }) => {
  const fetched: string[] = [];
  page.context().on("request", (request) => fetched.push(request.url()));
  await excel((host) => host.addSheet("Sheet1", SMALL));
  await expect(page.getByText("Columns to use (2)")).toBeVisible();
  await page.waitForLoadState("networkidle");

  const files = fetched
    .filter((address) => address.startsWith(site))
    .map((address) => readFileSync(`dist/web${new URL(address).pathname}`));
  const bytes = files.reduce((sum, file) => sum + gzipSync(file).length, 0);
  console.log(`Fetched before the first run: ${bytes} bytes gzipped`);
  expect(bytes).toBeLessThan(MOST_BYTES);
  expect(files.filter((file) => file.includes(WASM_HEADER))).toHaveLength(0);
});

test("a chart that cannot be loaded says so, and comes at the next try", async ({
  page,
  excel,
}) => {
  await excel((host) => host.addSheet("Sheet1", SMALL));
  await expect(page.getByLabel("Range")).toBeVisible();
  await page.route(ON_DEMAND, async (route) => {
    const response = await route.fetch();
    const isCharts = (await response.text()).includes("bar-labels");
    await (isCharts ? route.abort() : route.fulfill({ response }));
  });
  await run(page, 2);
  await expect(result(page)).toContainText("The chart could not be loaded");
  await page.unroute(ON_DEMAND);
  await page.getByRole("button", { name: "Try again" }).click();
  await expect(result(page)).not.toContainText("could not be loaded");
});

test("a page that cannot be loaded says so, and starts again", async ({ page, site }) => {
  await guardNetwork(page, { officeJs: false });
  await page.route(ON_DEMAND, (route) => route.abort());
  await page.goto(`${site}/taskpane.html`);
  await expect(page.getByRole("alert")).toContainText("Check your connection");
  await page.unroute(ON_DEMAND);
  await page.getByRole("button", { name: "Start again" }).click();
  await expect(page.getByLabel("Range")).toBeVisible();
});

test("a list that cannot be loaded says so, and opens at the next try", async ({ page, excel }) => {
  await excel((host) => host.addSheet("Sheet1", SMALL));
  const list = page.getByRole("combobox").first();
  await page.route(ON_DEMAND, (route) => route.abort());
  await list.click();
  await expect(page.getByRole("alert")).toContainText("Check your connection");
  await page.unroute(ON_DEMAND);
  await list.click();
  await list.click();
  await expect(page.getByRole("listbox")).toBeVisible();
});

test("a formula that cannot be loaded says so, and works at the next try", async ({
  page,
  excel,
}) => {
  const host = await excel((host) => host.addSheet("Sheet1", SMALL));
  await expect(page.getByLabel("Range")).toBeVisible();
  const calculate = () => host.callFunction("KMEANS", [[[1], [2], [8], [9]], 2]).result;
  await page.route(ON_DEMAND, (route) => route.abort());
  expect(await calculate()).toEqual({
    error: "#VALUE!",
    message: expect.stringContaining("Check your connection"),
  });
  await page.unroute(ON_DEMAND);
  expect(await calculate()).toEqual([[1], [1], [2], [2]]);
});
