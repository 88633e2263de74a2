import type { Page } from "@playwright/test";
import type { ExcelHost } from "./excel-host";
import { type BridgedWindow, installBridge } from "./protocol/bridge";
import { officeJsFile } from "./protocol/office-cdn";

const LOCAL_HOSTS = ["localhost", "127.0.0.1", "[::1]"];

export interface NetworkRecord {
  /** The addresses, other than localhost and office.js, that the page tried to reach. */
  outsideRequests: string[];
}

/** Keeps a page off the network. Without `officeJs`, Microsoft's CDN is unreachable as well. */
export async function guardNetwork(
  page: Page,
  { officeJs }: { officeJs: boolean },
): Promise<NetworkRecord> {
  const outsideRequests: string[] = [];
  const isOutside = (url: URL) => url.hostname !== "" && !LOCAL_HOSTS.includes(url.hostname);
  await page.route(isOutside, (route) => {
    const url = route.request().url();
    const path = officeJsFile(url);
    if (!path) outsideRequests.push(url);
    if (!path || !officeJs) return route.abort();
    return route.fulfill({ path, headers: { "Access-Control-Allow-Origin": "*" } });
  });
  await page.routeWebSocket(isOutside, (socket) => {
    outsideRequests.push(socket.url());
    return socket.close();
  });
  return { outsideRequests };
}

/** Puts a page inside the host. Call it before `page.goto`. */
export async function attachHost(page: Page, host: ExcelHost): Promise<NetworkRecord> {
  const { transport, settings, send } = host.connect(async (events) => {
    try {
      await page.evaluate(
        (events) => (window as BridgedWindow).receiveHostEvents?.(events),
        events,
      );
    } catch (error) {
      // A test may end, or load another page, while events are on their way.
      if (!page.isClosed() && !/context was destroyed|Test ended/.test(String(error))) throw error;
    }
  });
  await page.exposeFunction("sendToExcelHost", send);
  await page.addInitScript(
    `(${installBridge})(window, ${transport}, ${JSON.stringify(settings)}, (message) => sendToExcelHost(message));`,
  );
  return guardNetwork(page, { officeJs: true });
}
