import type { Page } from "@playwright/test";
import { test } from "../test/browser/fixtures";

async function inWorker(page: Page, site: string, ...call: unknown[]) {
  await page.goto(`${site}/index.html`);
  return page.evaluate(
    (message) =>
      new Promise((resolve, reject) => {
        const worker = new Worker("bench/worker.js");
        worker.onmessage = ({ data }) => resolve(data);
        worker.onerror = ({ message }) => reject(new Error(message));
        worker.postMessage(message);
      }),
    call,
  );
}

test("1,000,000 by 10 cells become a matrix", async ({ page, site }) => {
  console.table(await inWorker(page, site, "measureReading"));
});
