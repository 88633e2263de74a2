import type { Page } from "@playwright/test";
import { METHODS } from "../../src/analysis/methods/methods";
import { SMALL } from "../fixtures/tables";
import { guardNetwork } from "../host/playwright";
import { audit } from "./audit";
import {
  button,
  choose,
  expect,
  kField,
  openFold,
  openTab,
  result,
  run,
  setting,
  test,
  tick,
  unfold,
} from "./fixtures";

async function unfoldAll(page: Page): Promise<void> {
  const folded = page.getByRole("tabpanel").locator(".fold[aria-expanded=false]");
  while (await folded.count()) await folded.first().dispatchEvent("click");
}

test("from the welcome to a result, every state passes axe and fits a narrow pane", async ({
  page,
  excel,
}) => {
  const host = await excel();
  await expect(button(page, "Insert sample data")).toBeVisible();
  await audit(page, "welcome");

  await button(page, "Insert sample data").press("Enter");
  await expect(page.getByRole("tab", { name: "Data" })).toBeFocused();
  await button(page, "Compare").press("Enter");
  await expect(page.getByRole("status").filter({ hasText: "Advice" })).toBeVisible();
  await button(page, "Elbow and silhouette curves").press("Enter");
  await expect(page.getByRole("img", { name: "Silhouette" })).toHaveAccessibleDescription(
    /At 2, 0\.\d+/,
  );
  await audit(page, "a comparison");
  await button(page, "Close").press("Enter");
  await expect(page.locator("#result-panel :focus")).toBeVisible();
  await run(page, 999);
  await expect(page.getByRole("alert")).toBeVisible();
  await audit(page, "notes and a refusal");

  let release = () => {};
  const busy = new Promise<void>((resolve) => (release = resolve));
  host.beforeBatch = (names) => names.includes("Charts") && busy;
  await kField(page).fill("4");
  await kField(page).press("Enter");
  await expect(page.getByRole("status").filter({ hasText: "Writing the result" })).toBeVisible();
  await expect(button(page, "Cancel")).toBeFocused();
  await audit(page, "running", ".run-bar");

  release();
  await expect(result(page)).toBeFocused();
  await expect(result(page).getByRole("status").first()).toContainText("into 4 clusters");
  await expect(result(page).getByRole("img")).toHaveAccessibleDescription(/\d+ points, with/);
  await unfoldAll(page);
  await audit(page, "the Result tab, with every fold open");

  await openTab(page, "Data");
  await unfoldAll(page);
  await audit(page, "the Data tab, with every fold open");

  await openFold(page, "Settings", /^Expert/);
  await unfoldAll(page);
  await tick(page, "Classic k-means");
  await button(page, "Pick centres from the sheet").press("Enter");
  await audit(page, "the Settings tab, with every fold open");
  await page.getByLabel("Cells with the centres").press("Escape");
  await expect(button(page, "Pick centres from the sheet")).toBeFocused();
});

test("each method's fields pass axe and fit a narrow pane", async ({ page, excel }) => {
  await excel((host) => host.addSheet("Sheet1", SMALL));
  await openTab(page, "Settings");
  for (const { label: text } of Object.values(METHODS).slice(1)) {
    await choose(page, "Method", text);
    await audit(page, text, "#settings-panel");
  }
  await run(page);
  await expect(result(page).getByRole("table")).toBeVisible();
  await audit(page, "a map of counts", ".result");
  await openTab(page, "Settings");
  await page.getByRole("combobox", { name: "Method" }).click();
  await expect(page.getByRole("listbox")).toBeVisible();
  await audit(page, "an open list", ".ms-Layer");
});

test("the file page passes axe, and fits a narrow window", async ({ page, site }) => {
  await guardNetwork(page, { officeJs: false });
  await page.goto(`${site}/index.html`);
  await expect(page.getByLabel("Range")).toBeVisible();
  const buffer = Buffer.from(SMALL.join("\n"));
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "small.csv", mimeType: "text/csv", buffer });
  await expect(page.getByLabel("Range")).toHaveValue(/^small/);
  await audit(page, "a file");
  await run(page, 2);
  await expect(page.getByRole("table", { name: "Centroids" })).toBeVisible();
  await audit(page, "a file's result", ".preview");
});

test("Office's theme overrules the system's, but not its high contrast", async ({
  page,
  excel,
}) => {
  await excel((host) => host.addSheet("Sheet1", SMALL));
  await expect(page.getByLabel("Range")).toBeVisible();
  await page.evaluate(() => {
    const officeTheme = { bodyBackgroundColor: "#262626" };
    const context = Object.create(Office.context, { officeTheme: { value: officeTheme } });
    Object.assign(window, { Office: Object.create(Office, { context: { value: context } }) });
    window.dispatchEvent(new Event("focus"));
  });
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(36, 36, 36)");
  await expect(page.getByLabel("Range")).toHaveCSS("color", "rgb(243, 242, 241)");
  await page.emulateMedia({ forcedColors: "active" });
  await expect(page.locator("html")).toHaveAttribute("data-theme", "light");
});

test("with Excel's decimal comma, numbers are shown and typed with it", async ({ page, excel }) => {
  await excel((host) => {
    host.decimalSeparators = { system: ".", own: "," };
    host.addSheet("Sheet1", SMALL);
  });
  await setting(page, "Method", "Self-organising map");
  const rate = page.getByRole("textbox", { name: "Learning rate" });
  await rate.pressSequentially("0,25");
  await expect(rate).toHaveValue("0,25");
  await openTab(page, "Data");
  await page.getByLabel("Grid size").fill("2x1");
  await run(page);
  await unfold(page, "Figures of the fit");
  await expect(result(page).locator(".figures dd").filter({ hasText: "%" })).toHaveText(
    /^\d+,\d%$/,
  );
});
