import type { Page } from "@playwright/test";
import { IRIS, IRIS_SIZES, SMALL } from "../fixtures/tables";
import { HostError } from "../host";
import { clusters, expect, result, run, test } from "./fixtures";

const RESULT = "Cluster Analysis (1)";

/** Runs `code` first in every worker, until the function that it gives is called. */
async function inWorkers(page: Page, code: string): Promise<() => Promise<void>> {
  await expect(page.getByLabel("Range")).toBeVisible();
  await page.route(/\.js$/, async (route) => {
    const response = await route.fetch();
    const body = `if (typeof document === "undefined") { ${code} }\n${await response.text()}`;
    await route.fulfill({ response, body });
  });
  return () => page.unroute(/\.js$/);
}

const FAULTS = {
  "dies in the middle of a run": {
    code: `MessagePort.prototype.postMessage = () => {
      self.postMessage = () => {};
      reportError(new Error("Gone"));
    };`,
    advice: "try again",
  },
  "cannot get its memory": {
    code: `self.Float64Array = new Proxy(Float64Array, {
      construct(real, given) {
        if (given[0] >= 150) throw new RangeError("Array buffer allocation failed");
        return new real(...given);
      },
    });`,
    advice: "not enough memory for this. Use fewer rows",
  },
};

for (const [fault, { code, advice }] of Object.entries(FAULTS)) {
  test(`a worker that ${fault} is reported, and the next run works`, async ({ page, excel }) => {
    const host = await excel((host) => host.addSheet("Sheet1", IRIS));
    const mend = await inWorkers(page, code);
    await run(page, 3);
    await expect(page.getByRole("alert")).toContainText(advice);
    expect(host.sheetNames()).toEqual(["Sheet1"]);

    await mend();
    await run(page);
    await expect(result(page)).toContainText(RESULT);
  });
}

test("where Excel refuses to report edits, the pane looks when it is used", async ({
  page,
  excel,
}) => {
  const host = await excel((host) => {
    host.addSheet("Sheet1", SMALL);
    host.beforeBatch = (names) => {
      if (names.some((name) => name.startsWith("_Register")))
        throw new HostError("GeneralException");
    };
  });
  await expect(page.getByLabel("Range")).toHaveValue("Sheet1!A1:C6");
  await host.edit("Sheet1!A7:C7", 5);
  await page.getByLabel("Range").hover();
  await expect(page.getByLabel("Range")).toHaveValue("Sheet1!A1:C7");
  await run(page, 2);
  await expect(result(page)).toContainText(RESULT);
});

test("without WebAssembly, the clusters are the same", async ({ page, excel }) => {
  await page.addInitScript("delete self.WebAssembly");
  await excel((host) => host.addSheet("Sheet1", IRIS));
  await inWorkers(page, "delete self.WebAssembly");
  await run(page, 3);
  await expect(clusters(page)).toContainText(IRIS_SIZES.map((size) => `${size} rows`));
  await run(page, 2);
  await expect(clusters(page)).toHaveCount(2);
});

test("Enter held down on Run makes one sheet, and the next run works", async ({ page, excel }) => {
  const host = await excel((host) => host.addSheet("Sheet1", SMALL));
  await page.getByRole("button", { name: "Run", exact: true }).focus();
  await page.keyboard.down("Enter");
  await page.keyboard.down("Enter");
  await page.keyboard.up("Enter");
  await expect(result(page)).toContainText(RESULT);
  await run(page, 2);
  await expect(result(page)).toContainText("Cluster Analysis (2)");
  expect(host.sheetNames()).toHaveLength(5);
});
