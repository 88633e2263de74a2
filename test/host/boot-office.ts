import { readFile } from "node:fs/promises";
import { setImmediate as nextTurn } from "node:timers/promises";
import { type DOMWindow, JSDOM, ResourceLoader } from "jsdom";
import type { ExcelHost } from "./excel-host";
import { type BridgedWindow, installBridge } from "./protocol/bridge";
import { OFFICE_JS_URL, officeJsFile } from "./protocol/office-cdn";

const OFFICE_GLOBALS = ["Office", "Excel", "OfficeExtension", "CustomFunctions"];

export interface BootedOffice {
  window: DOMWindow;
  close: () => void;
}

class OfficeJsLoader extends ResourceLoader {
  override fetch(url: string): Promise<Buffer> {
    const file = officeJsFile(url);
    const content = file ? readFile(file) : Promise.reject(new Error(`Refused to load ${url}`));
    // JSDOM aborts what is still loading when the window closes.
    return Object.assign(content, { abort() {} });
  }
}

/** Starts Microsoft's office.js against the host and makes its namespaces global. */
export async function bootOffice(host: ExcelHost): Promise<BootedOffice> {
  let isOpen = true;
  const { window } = new JSDOM(`<!doctype html><script src="${OFFICE_JS_URL}"></script>`, {
    url: "https://localhost/",
    runScripts: "dangerously",
    resources: new OfficeJsLoader(),
    beforeParse(window) {
      // An add-in shares a realm with office.js, so there its errors are `instanceof Error`.
      window.Error = Error;
      // JSDOM lacks it, and the web bundle reads it.
      Object.assign(window.document, { domain: window.location.hostname });
      const page: BridgedWindow = window;
      const { transport, settings, send } = host.connect(async (events) => {
        if (isOpen) page.receiveHostEvents?.(events);
        // office.js reaches the add-in's handlers through a chain of promises.
        await nextTurn();
      });
      installBridge(page, transport, settings, async (message) => {
        const reply = await send(message);
        // A closed page hears no more.
        return isOpen ? reply : new Promise(() => {});
      });
    },
  });
  await new Promise((loaded) => window.addEventListener("load", loaded));
  await window.Office.onReady();
  // office.js then makes requests of its own, which the web bundle fails loudly on a closed page.
  await nextTurn();

  for (const name of OFFICE_GLOBALS) Reflect.set(globalThis, name, Reflect.get(window, name));
  return {
    window,
    close() {
      isOpen = false;
      for (const name of OFFICE_GLOBALS) Reflect.deleteProperty(globalThis, name);
      window.close();
    },
  };
}
