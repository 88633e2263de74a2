import type { Page } from "@playwright/test";
import { noise } from "../fixtures/numbers";
import { fourGroups, SMALL } from "../fixtures/tables";
import { expect, openFold, result, run, screenshot, tableOn, test, tick } from "./fixtures";

const RESULT = "Cluster Analysis (1)";
const cancel = (page: Page) => page.getByRole("button", { name: "Cancel" }).click();

test("100,000 rows by 10 columns reach the sheet within the web's limits", async ({
  page,
  excel,
}) => {
  const host = await excel((host) => host.addSheet("Sheet1", fourGroups(100_000, 10)), {
    platform: "web",
  });
  await expect(page.getByText("Up to 100,000 rows of data")).toBeVisible();
  await run(page, 4);
  await expect(result(page)).toContainText("100,000 rows into 4 clusters", { timeout: 100_000 });

  const [, ...rows] = tableOn(host, RESULT, "Assignments");
  const misplaced = rows.filter(([name, cluster], i) => {
    return name !== `Item ${i + 1}` || cluster !== (i % 4) + 1;
  });
  expect([rows.length, misplaced.length]).toEqual([100_000, 0]);
  expect(host.requests.filter(({ errorCode }) => errorCode)).toEqual([]);
});

test("Cancel ends the worker and its helper in the middle of a run that would take hours", async ({
  page,
  excel,
}) => {
  const host = await excel((host) => host.addSheet("Sheet1", noise(20_000, 8)));
  await openFold(page, "Settings", /^Expert/);
  await tick(page, "Classic k-means");
  await page.getByRole("textbox", { name: "Workers" }).fill("2");
  await page.getByRole("textbox", { name: "Restarts" }).fill("100000");
  await expect(page.getByText(/This run may take about \d+ \w+\. To shorten it/)).toBeVisible();
  await screenshot(page, "forecast");
  await run(page, 20);
  await expect(page.getByText("Finding the clusters")).toBeVisible();
  await expect.poll(() => page.workers()).toHaveLength(2);
  await expect(page.getByText(/About \d+ (minutes|hours) left in this step/)).toBeVisible();
  await screenshot(page, "running");

  await cancel(page);
  await expect(page.getByText("Cancelled.")).toBeVisible();
  await expect.poll(() => page.workers()).toHaveLength(0);
  expect(host.sheetNames()).toEqual(["Sheet1"]);
});

test("Cancel shows while Excel is busy, and the half-written sheet then goes", async ({
  page,
  excel,
}) => {
  const host = await excel((host) => host.addSheet("Sheet1", SMALL));
  let release = () => {};
  const busy = new Promise<void>((resolve) => (release = resolve));
  host.beforeBatch = (names) => names.includes("Charts") && busy;
  await run(page, 2);
  await expect(page.getByText("Waiting for Excel")).toBeVisible();

  await cancel(page);
  await expect(page.getByText("Cancelled.")).toBeVisible();
  expect(host.sheetNames()).toEqual(["Sheet1", RESULT, "Cluster Details (1)"]);
  release();
  await expect.poll(() => host.sheetNames()).toEqual(["Sheet1"]);
});

test("a worker that cannot be loaded is reported", async ({ page, excel }) => {
  await excel((host) => host.addSheet("Sheet1", SMALL));
  await expect(page.getByLabel("Range")).toBeVisible();
  await page.route(/\.js$/, (route) => route.abort());
  await run(page, 2);
  await expect(page.getByRole("alert")).toContainText("Check your connection");
});
