import { PassThrough } from "node:stream";
import { reporterFor } from "../../src/cli/progress";

const FORECAST = { seconds: 130, remedy: ["To shorten it, give k."] };

afterEach(() => jest.useRealTimers());

/** All that reaches standard error in a run of 20 seconds. */
function printed(isTerminal: boolean): string {
  jest.useFakeTimers();
  let text = "";
  const write = (piece: string) => Boolean((text += piece));
  const stream = Object.assign(new PassThrough(), { isTTY: true, columns: 100, write });
  const screen = isTerminal ? (stream as unknown as NodeJS.WriteStream) : undefined;
  const { onProgress, clear } = reporterFor({ out: write, err: write, screen });
  onProgress?.({ phase: "preparing", fraction: 1, forecast: FORECAST });
  for (const fraction of [0, 0.1, 0.25]) {
    onProgress?.({ phase: "clustering", fraction });
    jest.advanceTimersByTime(10_000);
  }
  clear();
  expect(jest.getTimerCount()).toBe(0);
  return text;
}

test("a terminal is shown the forecast, and a bar with the time left", () => {
  const text = printed(true);
  expect(text).toMatch(/^This run may take about 2 minutes\. To shorten it, give k\.\n/);
  expect(text).toContain("##------ 25%  Finding the clusters  About 1 minute left");
});

test("a pipe is shown neither", () => {
  expect(printed(false)).toBe("");
});
