// The built site as it is hosted: in a subfolder, under its content security policy.
import { readdirSync, readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { parse } from "acorn";
import { IRIS } from "../fixtures/tables";
import { guardNetwork } from "../host/playwright";
import { test as base, expect, result, run, screenshot } from "./fixtures";
import { serve } from "./serve";

const SITE = "dist/web";
const OFFICE_JS_FOLDER = "https://appsforoffice.microsoft.com/lib/1/hosted/";

const TELEMETRY = "frame-src https://telemetryservice.firstpartyapps.oaspapps.com";

const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads its fixtures from the pattern
    async ({}, use) => {
      const { address, close } = await serve(SITE, "/some/folder");
      await use(address);
      close();
    },
    { scope: "worker" },
  ],
});

/** Collects what the policy blocks, what is not found, and what is asked of other addresses. */
async function watch(page: Page, site: string) {
  const seen = { blocked: [] as string[], missing: [] as string[], elsewhere: [] as string[] };
  await page.exposeFunction("reportBlocked", (what: string) => seen.blocked.push(what));
  await page.addInitScript(`addEventListener("securitypolicyviolation", (event) =>
    reportBlocked(event.effectiveDirective + " " + event.blockedURI))`);
  page.on("response", (response) => response.ok() || seen.missing.push(response.url()));
  page.on("request", (request) => {
    if (!request.url().startsWith(`${site}/`)) seen.elsewhere.push(request.url());
  });
  return seen;
}

const NOTHING = { blocked: [], missing: [], elsewhere: [] };

test("the pane clusters, and asks others only for office.js", async ({ page, site, excel }) => {
  const seen = await watch(page, site);
  await excel((host) => host.addSheet("Sheet1", IRIS));
  await expect(page.getByLabel("Range")).toHaveValue("Sheet1!A1:E151");
  await run(page, 3);
  await expect(result(page).getByRole("img", { name: "Scatter plot" })).toBeVisible();
  expect(seen.elsewhere).toContain(`${OFFICE_JS_FOLDER}office.js`);
  const elsewhere = seen.elsewhere.filter((url) => !url.startsWith(OFFICE_JS_FOLDER));
  expect({ ...seen, elsewhere }).toEqual(NOTHING);
  await expect(page.getByText("Please update Office")).toHaveCount(0);
});

for (const [origin, questions] of [
  ["https://excel.officeapps.live.com", 0],
  // office.js asks, from a frame of its own, whether to trust a host that it does not know.
  ["https://office.example.org", 1],
] as const) {
  test(`the pane clusters on office.js's web bundle at ${origin}`, async ({
    page,
    site,
    excel,
  }) => {
    const { blocked, elsewhere } = await watch(page, site);
    const asked: string[] = [];
    page.on("dialog", (dialog) => {
      asked.push(dialog.message());
      void dialog.accept();
    });
    await excel((host) => host.addSheet("Sheet1", IRIS), { platform: "web", origin });
    await expect(page.getByLabel("Range")).toHaveValue("Sheet1!A1:E151");
    await run(page, 3);
    await expect(result(page)).toContainText("Cluster Analysis (1)");
    expect(elsewhere).toContain(`${OFFICE_JS_FOLDER}excel-web-16.00.js`);
    expect(asked).toHaveLength(questions);
    expect(blocked.filter((what) => what !== TELEMETRY)).toEqual([]);
  });
}

test("outside desktop Excel, office.js's telemetry frame is blocked", async ({ page, site }) => {
  const { outsideRequests } = await guardNetwork(page, { officeJs: true });
  const { blocked } = await watch(page, site);
  await page.goto(`${site}/taskpane.html`);
  await expect(page.getByRole("cell", { name: "C-001" })).toBeVisible();
  await expect.poll(() => blocked).toEqual([TELEMETRY]);
  expect(outsideRequests).toEqual([]);
});

test("the page without Excel clusters and downloads on its own", async ({ page, site }) => {
  await guardNetwork(page, { officeJs: false });
  const seen = await watch(page, site);
  await page.goto(`${site}/index.html`);
  await expect(page.getByRole("cell", { name: "C-001" })).toBeVisible();
  await run(page, 4);
  await expect(result(page).getByRole("img", { name: "Scatter plot" })).toBeVisible();
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: "Download" }).click();
  expect(await (await download).failure()).toBeNull();
  expect(seen).toEqual(NOTHING);
});

for (const path of ["taskpane.html", "index.html", "help/index.html"]) {
  test(`${path} blocks an inline script, and another origin`, async ({ page, site }) => {
    await guardNetwork(page, { officeJs: false });
    const { blocked } = await watch(page, site);
    await page.goto(`${site}/${path}`);
    // The same server under another name, so that only the policy stands in the way.
    const other = `${site.replace("127.0.0.1", "localhost")}/functions.json`;
    await page.evaluate(async (url) => {
      document.head.append(Object.assign(document.createElement("script"), { text: "void 0" }));
      await fetch(url, { mode: "no-cors" }).catch(() => undefined);
    }, other);
    await expect.poll(() => blocked).toEqual(["script-src-elem inline", `connect-src ${other}`]);
  });
}

test("the help lists every page, and its links and images all work", async ({ page, site }) => {
  await guardNetwork(page, { officeJs: false });
  const seen = await watch(page, site);
  const linksOf = (selector: string) =>
    page.locator(selector).evaluateAll((links: HTMLAnchorElement[]) => links.map((a) => a.href));
  const manual = readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `${site}/help/${name.replace(/md$/, "html")}`);

  await page.goto(`${site}/help/index.html`);
  expect((await linksOf("main td a")).sort()).toEqual(manual.sort());
  await screenshot(page, "help-contents");

  const links = new Set(await linksOf("a"));
  const targets = new Set([`${site}/index.html`, `${site}/licences.txt`, page.url()]);
  for (const address of [`${site}/help/readme.html`, ...manual]) {
    await page.goto(address);
    const ids = await page.locator("[id]").evaluateAll((all) => all.map(({ id }) => id));
    for (const anchor of ["", ...ids.map((id) => `#${id}`)]) {
      targets.add(new URL(anchor, address).href);
    }
    for (const link of await linksOf("a")) links.add(link);
    for (const image of await page.getByRole("img").all())
      await expect(image).not.toHaveJSProperty("naturalWidth", 0);
  }
  const isOurs = (link: string) => new URL(link).origin === new URL(site).origin;
  expect([...links].filter((link) => isOurs(link) && !targets.has(link))).toEqual([]);

  await page.goto(`${site}/help/readme.html`);
  await screenshot(page, "help-page");
  expect(seen).toEqual(NOTHING);
});

test("the licences of the pane's and the workers' packages are shipped", () => {
  const notices = readFileSync(`${SITE}/licences.txt`, "utf8").split(/\n+={80}\n+/);
  expect(notices[0]).toContain("Cluster Analysis contributors");
  for (const name of ["react-dom", "@fluentui/react", "chart.js", "hucre", "comlink"]) {
    expect(notices.find((notice) => notice.startsWith(`${name} `))).toMatch(/copyright/i);
  }
});

test("the update notice is ES5", () => {
  const script = readFileSync(`${SITE}/update-notice.js`, "utf8");
  expect(() => parse(script, { ecmaVersion: 5 })).not.toThrow();
});

for (const feature of [
  "window.Worker",
  "window.ResizeObserver",
  "window.AbortSignal",
  "AbortSignal.prototype.throwIfAborted",
  "Array.prototype.at",
  "String.prototype.replaceAll",
]) {
  test(`a web view without ${feature} shows only the update notice`, async ({ context, site }) => {
    // Not the usual page, which fails a test on errors: here the bundles may well throw.
    const page = await context.newPage();
    await guardNetwork(page, { officeJs: false });
    await page.addInitScript(`delete ${feature}`);
    await page.goto(`${site}/taskpane.html`);
    expect(await page.locator("body").innerText()).toMatch(/^[^\n]*Please update Office[^\n]*$/);
  });
}
