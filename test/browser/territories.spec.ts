import { readFileSync } from "node:fs";
import { guardNetwork } from "../host/playwright";
import { audit } from "./audit";
import { button, clusters, expect, paneWidth, result, run, screenshot, test } from "./fixtures";

const CITIES = [
  ["City", "Lat", "Lon"],
  ["Dublin", 53.3, -6.3],
  ["London", 51.5, -0.1],
  ["Berlin", 52.5, 13.4],
  ["Warsaw", 52.2, 21],
];

test("a table of places becomes territories on a map in one click", async ({ page, excel }) => {
  const host = await excel((own) => own.addSheet("Sheet1", CITIES, { table: true }));
  await button(page, "Make territories").click();
  await run(page, 2);
  await expect(clusters(page)).toContainText(["2 rows", "2 rows"]);
  await expect(result(page).getByRole("img", { name: "Map of 4 places" })).toBeVisible();
  await expect(result(page)).toContainText("Natural Earth");
  expect(await paneWidth(page)).toBeLessThanOrEqual(320);
  await audit(page, "territories");
  await screenshot(page, "territories");
  expect(host.sheet("Cluster Analysis (1)").charts[0].series[0].name).toBe("Coasts and borders");
});

test("the page without Excel downloads them as GeoJSON", async ({ page, site }) => {
  const { outsideRequests } = await guardNetwork(page, { officeJs: false });
  await page.goto(`${site}/index.html`);
  await expect(page.getByLabel("Range")).toBeVisible();
  const file = { name: "cities.csv", mimeType: "text/csv", buffer: Buffer.from(CITIES.join("\n")) };
  await page.locator("input[type=file]").setInputFiles(file);
  await button(page, "Make territories").click();
  await run(page, 2);
  const started = page.waitForEvent("download");
  await button(page, "Download GeoJSON").click();
  const saved = await started;
  expect(saved.suggestedFilename()).toBe("cities-clusters.geojson");
  expect(JSON.parse(readFileSync(await saved.path(), "utf8")).features).toHaveLength(8);
  expect(outsideRequests).toEqual([]);
});
