import { chromium } from "@playwright/test";
import settings from "../playwright.config";
import { serve } from "../test/browser/serve";

export interface Chromium {
  name: string;
  /** Calls one of the measurements of worker.ts. */
  measure: <Result>(name: string, ...args: unknown[]) => Promise<Result>;
  /** Starts over in a new worker, as each job of the pane does: nothing is compiled or allocated. */
  renew: () => Promise<void>;
  close: () => Promise<void>;
}

export async function openChromium(): Promise<Chromium | undefined> {
  const { launchOptions } = settings.use;
  if (!launchOptions.executablePath) {
    console.log("Chromium is skipped: put it on the PATH, or name it in CHROMIUM.");
    return undefined;
  }
  const browser = await chromium.launch(launchOptions);
  const page = await browser.newPage();
  const site = await serve("dist/bench");
  await page.goto(`${site.address}/worker.js`);
  const newWorker = () => page.evaluateHandle(() => new Worker("worker.js"));
  let worker = await newWorker();
  return {
    name: `Chromium ${browser.version()}`,
    measure: (...call) =>
      worker.evaluate(
        (worker, message) =>
          new Promise((resolve, reject) => {
            worker.onmessage = ({ data }) => (data instanceof Error ? reject : resolve)(data);
            worker.postMessage(message);
          }),
        call,
      ),
    async renew() {
      await worker.evaluate((own) => own.terminate());
      worker = await newWorker();
    },
    close: () => browser.close().finally(site.close),
  };
}
