import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { readFile } from "../../src/workbook/file/read/read-file";
import { IRIS, IRIS_OPTIMUM } from "../fixtures/tables";
import { guardNetwork } from "../host/playwright";
import { expect, result, run, screenshot, test } from "./fixtures";

const FILES = "test/workbook/file/read/fixtures";

const open = (page: Page, name: string, contents: string | Buffer) =>
  page
    .locator("input[type=file]")
    .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(contents) });

async function download(page: Page): Promise<{ name: string; bytes: Buffer }> {
  const started = page.waitForEvent("download");
  await page.getByRole("button", { name: "Download" }).click();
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
