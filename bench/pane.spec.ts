// How long the pane's thread is ever held, from Run to the finished sheet.
import { expect, result, run, test } from "../test/browser/fixtures";
import { fourGroups } from "../test/fixtures/tables";

const SAMPLE_EVERY_MS = 5;

test("100,000 rows by 10 columns", async ({ page, excel }) => {
  const cells = fourGroups(100_000, 10);
  const host = await excel((host) => host.addSheet("Sheet1", cells), { platform: "web" });
  await expect(page.getByLabel("Range")).toBeVisible();
  const gaps = await page.evaluateHandle((interval) => {
    const gaps: number[] = [];
    let last = performance.now();
    setInterval(() => {
      gaps.push(performance.now() - last);
      last = performance.now();
    }, interval);
    return gaps;
  }, SAMPLE_EVERY_MS);

  await run(page, 4);
  await expect(result(page)).toBeVisible({ timeout: 100_000 });

  const pauses = await gaps.jsonValue();
  const payloads = host.requests.flatMap(({ bytesIn, bytesOut }) => [bytesIn, bytesOut]);
  console.log({
    seconds: Math.round(pauses.reduce((sum, pause) => sum + pause) / 100) / 10,
    longestPauseMs: Math.round(Math.max(...pauses)),
    requests: host.requests.length,
    largestPayloadMB: Math.round(Math.max(...payloads) / 1e4) / 100,
  });
});
