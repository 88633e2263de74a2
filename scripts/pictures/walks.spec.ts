// Follows each walk of the manual on the page without Excel, and takes its picture.
import { execFileSync } from "node:child_process";
import type { Page } from "@playwright/test";
import {
  button,
  choose,
  clusters,
  expect,
  openFold,
  openTab,
  result,
  run,
  setting,
  test,
  tick,
  unfold,
} from "../../test/browser/fixtures";
import { DEPOTS, genes, orderLines, POINTS, stops, survey, type Rows } from "./tables";

const FIRST = "Cluster Analysis (1)";
const DETAILS = "Cluster Details (1)";

const pickFile = (page: Page, name: string, rows: Rows) =>
  page.locator("input[type=file]").setInputFiles({
    name: `${name}.csv`,
    mimeType: "text/csv",
    buffer: Buffer.from(rows.join("\n")),
  });

async function open(page: Page, name: string, rows: Rows): Promise<void> {
  await pickFile(page, name, rows);
  await expect(page.getByLabel("Range")).toHaveValue(new RegExp(`^${name}`));
}

async function name(page: Page, names: string[]): Promise<void> {
  for (const [at, text] of names.entries()) {
    await page.getByLabel(`Name of cluster ${at + 1}`).fill(text);
    await page.keyboard.press("Enter");
    await expect(page.locator(".preview-body")).toContainText(text);
  }
}

async function showSheet(page: Page, sheet: string, heading?: RegExp): Promise<void> {
  await page.getByRole("navigation", { name: "Sheets" }).getByText(sheet).click();
  if (!heading) return;
  const title = page.locator(".preview-body").getByText(heading).last();
  await title.evaluate((element) => element.scrollIntoView());
}

async function picture(page: Page, file: string): Promise<void> {
  await expect(page.locator(".unannounced")).toHaveCount(0);
  await page.getByRole("heading", { level: 1 }).first().click();
  await page.getByRole("tabpanel").evaluate((panel) => panel.scrollTo(0, 0));
  const path = `docs/pictures/${file}.png`;
  await page.screenshot({ path, animations: "disabled" });
  execFileSync("pngquant", ["--force", "--nofs", "--strip", "--output", path, path]);
}

test.beforeEach(async ({ page, site }) => {
  await page.goto(`${site}/index.html`);
  await expect(page.getByLabel("Range")).toBeVisible();
});

test("the first run", async ({ page }) => {
  await run(page);
  await expect(clusters(page)).toHaveCount(4);
  await picture(page, "first-run");
});

test("customers from order lines", async ({ page }) => {
  await open(page, "June", orderLines("2025-06-30"));
  await button(page, "One row per customer").click();
  await expect(page.getByText(/customers in .* lines/)).toBeVisible();
  await unfold(page, "Try k = 2-10");
  await page.getByLabel("Values of k to try").fill("3-7");
  await button(page, "Compare").click();
  await expect(button(page, "Use this one")).toBeVisible();
  await button(page, /^Show 4 clusters/).click();
  await button(page, "Use this one").click();
  await expect(clusters(page)).toHaveCount(4);
  await name(page, ["Gone quiet", "Newcomers", "At risk", "Champions"]);
  await picture(page, "order-lines");
  await button(page, "Add to my table").click();
  await expect(result(page)).toContainText("Each line has its customer's cluster.");

  await pickFile(page, "July", orderLines("2025-07-31"));
  await page.getByRole("button", { name: "Discard" }).click();
  await expect(page.getByLabel("Range")).toHaveValue(/^July/);
  await openFold(page, "Result", "Saved models");
  await page.getByRole("button", { name: "Refresh" }).click();
  await expect(page.getByLabel("Name of cluster 4")).toHaveValue("Champions");
});

test("a survey", async ({ page }) => {
  await open(page, "Survey", survey());
  await page.getByLabel("Role of Weight").selectOption("Row weight");
  await openFold(page, "Settings", "Order of answers");
  await tick(page, "Check stability");
  await run(page);
  await expect(clusters(page)).toHaveCount(3, { timeout: 60_000 });
  await name(page, ["Thrifty", "Choosy", "Hurried"]);
  await picture(page, "survey");
  await result(page).getByRole("button", { name: "Scoring sheet" }).click();
  await expect(result(page)).toContainText("Added Cluster Scoring (1)");

  await showSheet(page, "Survey");
  await setting(page, "Scaling", "Standardise each row");
  await tick(page, "Check stability");
  await run(page);
  await expect(result(page)).toContainText("Cluster Analysis (2)");
  await choose(page, "Compare with an earlier result", FIRST);
  await expect(button(page, "Use this one")).toBeVisible();
});

test("genes", async ({ page }) => {
  await open(page, "Genes", genes());
  await setting(page, "Method", "Hierarchical");
  await choose(page, "Distance", "Same pattern (Pearson)");
  await tick(page, "Heat map");
  await tick(page, "Check stability");
  await page.getByLabel("Resamples").fill("10");
  await run(page);
  await expect(clusters(page)).toHaveCount(4, { timeout: 60_000 });
  await showSheet(page, DETAILS, /at a glance/);
  await picture(page, "genes");

  await showSheet(page, "Genes");
  await openFold(page, "Settings", "Rows and header");
  await tick(page, "Cluster the columns instead");
  await openTab(page, "Data");
  await button(page, "Edit all").click();
  await tick(page, "Logarithm");
  await run(page, 2);
  await expect(result(page)).toContainText("Cluster Analysis (2)");
  await expect(clusters(page)).toHaveCount(2);
});

test("territories", async ({ page }) => {
  await page.setViewportSize({ width: 1200, height: 1040 });
  await open(
    page,
    "Stops",
    stops().map((row, at) => [...row, "", ...(DEPOTS[at] ?? [])]),
  );
  await page.getByRole("cell", { name: "Stop 1", exact: true }).click();
  await button(page, "Make territories").click();
  await setting(page, "Balance this column", "Parcels");
  await button(page, "Pick depots from the sheet").click();
  await page.getByLabel("Cells with the depots").fill("G1:J5");
  await button(page, "Use these cells").click();
  await expect(page.getByRole("checkbox", { name: "4. York" })).toBeChecked();
  await choose(page, "Pinned to", "Move to");
  await run(page);
  await expect(page.getByLabel("Name of cluster 1")).toHaveValue("Leeds");
  await expect(button(page, "Download GeoJSON")).toBeAttached();
  await picture(page, "territories");
});

test("a lesson", async ({ page }) => {
  await open(page, "Points", POINTS);
  await tick(page, "Automatic");
  await openFold(page, "Settings", "Expert");
  await tick(page, "Classic k-means");
  const centres = page.getByRole("textbox", { name: "Starting centres" });
  await centres.fill("(1, 1), (2, 3), (9, 3)");
  await tick(page, "Show each iteration");
  await run(page);
  await expect(clusters(page)).toHaveCount(3);
  await showSheet(page, DETAILS);
  await picture(page, "teaching");
  await expect(clusters(page)).toContainText(["3 rows", "3 rows", "2 rows"]);

  await openTab(page, "Settings");
  await centres.fill("(1, 1), (2, 3), (6, 6)");
  await run(page);
  await expect(clusters(page)).toContainText(["2 rows", "1 row", "5 rows"]);

  await openTab(page, "Data");
  await button(page, "Compare").click();
  await unfold(page, "Elbow and silhouette curves");
  await expect(page.getByText("Elbow (look for the bend)")).toBeVisible();
});
