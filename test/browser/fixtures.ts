import { readFileSync } from "node:fs";
import { test as base, expect, type Page } from "@playwright/test";
import { ExcelHost, type HostOptions } from "../host";
import { attachHost } from "../host/playwright";
import { serve } from "./serve";

const SITE = "dist/web";

interface Fixtures {
  /** The host is closed with the test, which fails if the add-in broke one of its rules. */
  excel: (prepare?: (host: ExcelHost) => unknown, options?: HostOptions) => Promise<ExcelHost>;
}

export const test = base.extend<Fixtures, { site: string }>({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads its fixtures from the pattern
    async ({}, use) => {
      const { address, close } = await serve(SITE);
      await use(address);
      close();
    },
    { scope: "worker" },
  ],

  page: async ({ page }, use) => {
    const complaints: string[] = [];
    page.on("pageerror", (error) => complaints.push(error.message));
    await use(page);
    expect(complaints).toEqual([]);
  },

  excel: async ({ page, site }, use) => {
    const checks: (() => void)[] = [];
    await use(async (prepare, options) => {
      const functions = JSON.parse(readFileSync(`${SITE}/functions.json`, "utf8"));
      const host = new ExcelHost({ functions, ...options });
      await prepare?.(host);
      const { outsideRequests } = await attachHost(page, host);
      checks.push(() => expect([...host.violations, ...outsideRequests]).toEqual([]));
      await page.setViewportSize({ width: 320, height: 700 });
      await page.goto(`${site}/taskpane.html`);
      return host;
    });
    checks.forEach((check) => check());
  },
});

export { expect };

export const button = (page: Page, name: string | RegExp) =>
  page.getByRole("button", { name, exact: true });

export const kField = (page: Page) => page.getByLabel("Number of clusters (k)");

/** Without `k`, its field stays as it is. */
export async function run(page: Page, k?: number | string): Promise<void> {
  if (k !== undefined) {
    await openTab(page, "Data");
    await kField(page).fill(String(k));
  }
  await page.getByRole("button", { name: "Run", exact: true }).click();
}

export const result = (page: Page) => page.getByRole("region", { name: "Result" });

export const clusters = (page: Page) =>
  result(page).getByRole("list", { name: "Clusters" }).getByRole("listitem");

/** A table's headings and values. On a later sheet its name ends in a number. */
export function tableOn(host: ExcelHost, sheet: string, name: "Centroids" | "Assignments") {
  const view = host.sheet(sheet);
  return view.tableValues(view.tables.findIndex((table) => table.name.startsWith(name)));
}

/** Fluent draws a label over the real box. */
export const tick = (page: Page, label: string) =>
  page.locator("label", { hasText: label }).click();

export const unfold = (page: Page, name: string | RegExp) =>
  page.getByRole("button", { name, expanded: false }).first().click();

export async function choose(page: Page, field: string, option: string): Promise<void> {
  await page.getByRole("combobox", { name: field }).click();
  // An option's name also holds the line that explains it.
  await page
    .getByRole("listbox")
    .locator(`text=${JSON.stringify(option)}`)
    .click();
}

/** Leaves a picture in test-results/ to be looked at. */
export async function screenshot(page: Page, name: string): Promise<void> {
  await expect(page.locator(".unannounced")).toHaveCount(0);
  await page.screenshot({ path: `test-results/screenshots/${name}.png`, animations: "disabled" });
}

/** Unticks Automatic, which leaves k-means on the numbers as they are. */
export const goPlain = (page: Page) => tick(page, "Automatic");

type Tab = "Data" | "Settings" | "Result";

export const openTab = (page: Page, name: Tab) =>
  page.getByRole("tab", { name: new RegExp(`^${name}`) }).click();

/** Chooses a value on the Settings tab, and stays there. */
export async function setting(page: Page, field: string, option: string): Promise<void> {
  await openTab(page, "Settings");
  await choose(page, field, option);
}

export async function openFold(page: Page, tab: Tab, name: string | RegExp): Promise<void> {
  await openTab(page, tab);
  await unfold(page, name);
}

/** Of the tab on show, with whatever overflows it. */
export const paneWidth = (page: Page) =>
  page.getByRole("tabpanel").evaluate((panel) => panel.scrollWidth);
