import { strFromU8, unzipSync } from "fflate";
import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { readFile } from "../../src/workbook/file/read/read-file";
import { IRIS, IRIS_OPTIMUM } from "../fixtures/tables";
import { guardNetwork } from "../host/playwright";
import { audit } from "./audit";
import { button, expect, openFold, result, run, screenshot, test } from "./fixtures";

const FILES = "test/workbook/file/read/fixtures";

const open = (page: Page, name: string, contents: string | Buffer) =>
  page
    .locator("input[type=file]")
    .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(contents) });

async function download(
  page: Page,
  by = "Download .xlsx",
): Promise<{ name: string; bytes: Buffer }> {
  const started = page.waitForEvent("download");
  await button(page, by).click();
  const file = await started;
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

for (const [situation, path, officeJs] of [
  ["the page without office.js", "index.html", false],
  ["Excel's page in a plain browser", "taskpane.html", true],
  ["Excel's page when Microsoft's CDN is out of reach", "taskpane.html", false],
] as const) {
  test(`${situation} clusters the sample`, async ({ page, site }) => {
    const { outsideRequests } = await guardNetwork(page, { officeJs });
    await page.setViewportSize({ width: 1200, height: 760 });
    await page.goto(`${site}/${path}`);
    await expect(page.getByRole("cell", { name: "C-001" })).toBeVisible();
    await expect(page.getByRole("button", { name: "Download" })).toBeDisabled();
    await screenshot(page, "file-sheet");
    await run(page, 4);
    await expect(page.getByRole("table", { name: "Centroids" }).getByRole("row")).toHaveCount(5);
    await screenshot(page, "file-result");
    const bars = page.getByRole("region", { name: "Preview" }).locator(".chart").nth(1);
    const { x, width } = (await bars.boundingBox())!;
    expect(x + width).toBeLessThan((await page.locator(".preview").boundingBox())!.width);
    expect(outsideRequests).toEqual([]);
  });
}

test("a CSV file is opened, clustered, downloaded and opened again", async ({ page, site }) => {
  const { outsideRequests } = await guardNetwork(page, { officeJs: false });
  await page.goto(`${site}/index.html`);
  await expect(page.getByLabel("Range")).toBeVisible();
  await open(page, "iris.csv", IRIS.join("\n"));
  await expect(page.getByLabel("Range")).toHaveValue("iris!A1:E151");
  await run(page, 3);
  await expect(result(page)).toContainText("Cluster Analysis (1)");

  const { name, bytes } = await download(page);
  const [copy, , details] = await readFile(name, bytes);
  expect(name).toBe("iris-clusters.xlsx");
  expect(copy.cells).toEqual(IRIS);
  expect(details.cells.flat()).toContainEqual(expect.closeTo(IRIS_OPTIMUM, 6));

  await open(page, name, bytes);
  await expect(page.getByText(name)).toBeVisible();
  await run(page, 2);
  await expect(result(page)).toContainText("Cluster Analysis (2)");
  await expect(page.getByText("It lacks their formulas, charts")).toBeVisible();
  const again = await download(page);
  const kept = (await readFile(again.name, again.bytes)).filter(({ model }) => model);
  expect(kept.map((sheet) => sheet.name)).toEqual(["Cluster Analysis (1)", "Cluster Analysis (2)"]);
  const firstChart = (file: Uint8Array) => strFromU8(unzipSync(file)["xl/charts/chart1.xml"]);
  expect(firstChart(again.bytes)).toBe(firstChart(bytes));
  expect(outsideRequests).toEqual([]);
});

test("lines such as 1,5 become one column in one click", async ({ page, site }) => {
  await guardNetwork(page, { officeJs: false });
  await page.goto(`${site}/index.html`);
  await expect(page.getByLabel("Range")).toBeVisible();
  await open(page, "prices.csv", "1,5\n2,0\n2,5\n10,25\n10,75\n");
  await page.getByRole("button", { name: "Read as one column" }).click();
  await expect(page.getByText("Columns to use (1)")).toBeVisible();
  await run(page, 2);
  await expect(page.getByRole("table", { name: "Centroids" })).toContainText("10.5");
});

test("a text file's encoding and delimiter can be overruled", async ({ page, site }) => {
  await guardNetwork(page, { officeJs: false });
  await page.setViewportSize({ width: 1200, height: 760 });
  await page.goto(`${site}/index.html`);
  await expect(page.getByLabel("Range")).toBeVisible();
  const choose = async (name: string, option: string) => {
    await page.getByRole("combobox", { name }).click();
    await page.getByRole("option", { name: option }).click();
  };
  await open(page, "towns.dat", readFileSync(`${FILES}/encoding.csv`));
  await expect(page.getByRole("cell", { name: "Омск" })).toBeVisible();
  await expect(page.getByText("encoding was guessed to be windows-1251")).toBeVisible();
  await screenshot(page, "file-encoding");
  await choose("Encoding", "Western (1252)");
  await expect(page.getByRole("cell", { name: "Îìñê" })).toBeVisible();
  await choose("Delimiter", "Comma");
  await expect(page.getByRole("cell", { name: "Îìñê;1;2" })).toBeVisible();

  await open(page, "old.xls", readFileSync(`${FILES}/mixed.xls`));
  await expect(page.getByText("which has the largest table").first()).toBeVisible();
  await expect(page.getByRole("combobox", { name: "Encoding" })).toBeHidden();
  await screenshot(page, "file-sheets");
});

test("markup stays text, and an unreadable file leaves the open one", async ({ page, site }) => {
  await guardNetwork(page, { officeJs: false });
  await page.goto(`${site}/index.html`);
  await expect(page.getByLabel("Range")).toBeVisible();
  await open(page, "odd.csv", "Name,<b>X</b>\n<img src=x>,1\nb,2\n");
  await expect(page.getByRole("cell", { name: "<img src=x>" })).toBeVisible();

  await open(page, "broken.xlsx", "PK\u0003\u0004 and nothing more");
  await expect(page.getByRole("alert")).toContainText('"broken.xlsx" cannot be read');
  await run(page, 2);
  await expect(page.getByRole("table", { name: "Centroids" })).toContainText("<b>X</b>");
});

test("results are not discarded unasked, and their model serves the next file", async ({
  page,
  site,
}) => {
  await guardNetwork(page, { officeJs: false });
  await page.goto(`${site}/index.html`);
  await expect(page.getByLabel("Range")).toBeVisible();
  await open(page, "may.csv", IRIS.join("\n"));
  await expect(page.getByLabel("Range")).toHaveValue(/^may/);
  await run(page, 3);
  await expect(result(page)).toContainText("Cluster Analysis (1)");

  const question = page.getByRole("alertdialog");
  await open(page, "broken.xlsx", "PK\u0003\u0004 and nothing more");
  await expect(page.getByRole("alert")).toContainText("cannot be read");
  await expect(question).toBeHidden();
  await open(page, "june.csv", IRIS.join("\n"));
  await expect(button(page, "Cancel")).toBeFocused();
  await audit(page, "the question", ".discard-question");
  await page.keyboard.press("Escape");
  await expect(button(page, "Open a file")).toBeFocused();

  const asked = page.waitForEvent("dialog");
  await page.evaluate(() => void setTimeout(() => location.reload()));
  expect((await asked).type()).toBe("beforeunload");
  await (await asked).dismiss();
  await expect(result(page)).toContainText("Cluster Analysis (1)");

  await open(page, "june.csv", IRIS.join("\n"));
  expect((await download(page, "Download, then open")).name).toBe("may-clusters.xlsx");
  await expect(page.getByLabel("Range")).toHaveValue(/^june/);
  await openFold(page, "Result", "Saved models (1)");
  await button(page, "Refresh: Cluster Analysis (1) of may.csv").click();
  await expect(result(page)).toContainText("150 rows into 3 clusters");

  await open(page, "july.csv", IRIS.slice(0, 21).join("\n"));
  await button(page, "Discard and open").click();
  await expect(page.getByLabel("Range")).toHaveValue(/^july/);
  await openFold(page, "Result", /^Saved models/);
  await button(page, "Assign rows: Cluster Analysis (1) of may.csv").click();
  await expect(result(page)).toContainText("20 rows");
});

test("a range is dragged or made with the keys", async ({ page, site }) => {
  await guardNetwork(page, { officeJs: false });
  await page.goto(`${site}/index.html`);
  const range = page.getByLabel("Range");
  await expect(range).toBeVisible();
  await open(page, "iris.csv", IRIS.join("\n"));
  const grid = page.getByRole("table", { name: "iris" });
  const at = (row: number, column: number) =>
    grid.locator("tr").nth(row).locator("th, td").nth(column);

  await at(1, 2).dragTo(at(9, 3));
  await expect(range).toHaveValue("iris!B1:C9");
  await page.keyboard.press("Shift+ArrowRight");
  await page.keyboard.press("Control+Shift+ArrowDown");
  await expect(range).toHaveValue("iris!B1:D151");
  await at(0, 2).dragTo(at(0, 1));
  await expect(range).toHaveValue("iris!A1:B151");
  await at(3, 3).click();
  await expect(range).toHaveValue("iris!A1:E151");
});

test("at 1,280 px the summary's charts are as wide as the preview allows", async ({
  page,
  site,
}) => {
  await guardNetwork(page, { officeJs: false });
  await page.setViewportSize({ width: 1280, height: 1000 });
  await page.goto(`${site}/index.html`);
  await run(page, 4);
  const preview = page.getByRole("region", { name: "Preview" });
  await expect(preview.getByRole("img").last()).toBeVisible();
  const rightEdge = (box: Element): number => box.getBoundingClientRect().right;
  const edge = await preview.evaluate(rightEdge);
  const chartsEdge = await preview.locator(".chart").last().evaluate(rightEdge);
  expect(chartsEdge).toBeLessThan(edge);
  expect(chartsEdge).toBeGreaterThan(edge - 60);
  const numbers = await preview.getByRole("columnheader", { name: "No.", exact: true }).all();
  const widths = await Promise.all(numbers.map(async (one) => (await one.boundingBox())!.width));
  expect(Math.max(...widths)).toBeCloseTo(widths[0], 0);
  await screenshot(page, "file-summary");
});
