// From the selection to the finished sheet, in Chromium against the simulated host.
import { existsSync, readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { expect, result, run, test } from "../test/browser/fixtures";
import { fourGroups } from "../test/fixtures/tables";

const SIZES = [
  [104_857, 10],
  [1_048_575, 10],
  [2_000, 2_000],
];
const LONG = { timeout: 600_000 };

/** Of the largest renderer, which holds the page and its workers. It needs Linux. */
async function watchMemory(page: Page): Promise<() => number> {
  const session = await page.context().browser()!.newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  const renderers = processInfo.filter(({ type }) => type === "renderer");
  let most = 0;
  const look = (): number => {
    for (const { id } of renderers.filter(({ id }) => existsSync(`/proc/${id}`))) {
      const kibibytes = /VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))?.[1] ?? 0;
      most = Math.max(most, Math.round((Number(kibibytes) * 1024) / 1e6));
    }
    return most;
  };
  // Chromium resets the system's high-water mark now and then.
  const timer = setInterval(look, 100);
  page.once("close", () => clearInterval(timer));
  return look;
}

/** Gathers the pane's tasks of over 50 ms, and each state that its progress bar shows. */
function watch(page: Page) {
  return page.evaluateHandle(() => {
    const seen = { tasks: [0], states: [] as { phase: string; state: string; at: number }[] };
    new PerformanceObserver((list) =>
      seen.tasks.push(...list.getEntries().map(({ duration }) => duration)),
    ).observe({ type: "longtask" });
    new MutationObserver(() => {
      const bar = document.querySelector("[role=progressbar]");
      const phase =
        bar?.closest(".ms-ProgressIndicator")?.textContent?.replace(/[\d\s%]+$/, "") ?? "";
      const state = `${phase} ${bar?.getAttribute("aria-valuenow")}`;
      if (bar && state !== seen.states.at(-1)?.state)
        seen.states.push({ phase, state, at: performance.now() });
    }).observe(document.body, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    return seen;
  });
}

/** From the click to the next frame that says so. */
function cancelMs(page: Page): Promise<number> {
  return page.getByRole("button", { name: "Cancel" }).evaluate(async (button: HTMLElement) => {
    const start = performance.now();
    button.click();
    while (!document.body.textContent?.includes("Cancelled."))
      await new Promise(requestAnimationFrame);
    return Math.round(performance.now() - start);
  });
}

for (const [rows, columns] of SIZES) {
  test(`${rows} rows by ${columns} columns`, async ({ page, excel }) => {
    test.setTimeout(3 * LONG.timeout);
    const host = await excel((host) => host.addSheet("Sheet1", fourGroups(rows, columns)), {
      platform: "web",
    });
    await expect(page.getByText(/rows of data/)).toBeVisible(LONG);
    const sampled = host.requests.reduce((sum, { bytesOut }) => sum + bytesOut, 0);
    const watched = await watch(page);
    const peakMegabytes = await watchMemory(page);

    const start = Date.now();
    await run(page, 4);
    await expect(result(page).or(page.getByRole("alert"))).toBeVisible(LONG);
    expect(await page.getByRole("alert").allTextContents()).toEqual([]);
    const seconds = (Date.now() - start) / 1e3;
    const { tasks, states } = await watched.jsonValue();
    const peakMB = peakMegabytes();
    const payloads = host.requests.flatMap(({ bytesIn, bytesOut }) => [bytesIn, bytesOut]);

    const cancels: number[] = [];
    for (const phase of ["Reading", "Finding the clusters"]) {
      await run(page, 4);
      await page.waitForFunction((text) => document.body.textContent?.includes(text), phase, LONG);
      cancels.push(await cancelMs(page));
    }
    console.log({
      seconds,
      peakMB,
      longestTaskMs: Math.max(...tasks),
      cancelMs: Math.max(...cancels),
      phases: [...new Set(states.map(({ phase }) => phase))].join(", "),
      longestStandstills: states
        .slice(1)
        .map(({ at }, i) => ({ state: states[i].state, ms: Math.round(at - states[i].at) }))
        .sort((a, b) => b.ms - a.ms)
        .slice(0, 5),
      largestPayloadMB: Math.round(Math.max(...payloads) / 1e4) / 100,
      readForTheSelectionMB: Math.round(sampled / 1e4) / 100,
    });
  });
}
