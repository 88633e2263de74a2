import { existsSync } from "node:fs";
import { dirname, join } from "node:path";

const CDN_FOLDER = /^https:\/\/appsforoffice\.microsoft\.com\/lib\/1(?:\.1)?\/hosted\/([^?#]+)/;
const PACKAGE_FOLDER = dirname(require.resolve("@microsoft/office-js/dist/office.js"));

export const OFFICE_JS_URL = "https://appsforoffice.microsoft.com/lib/1/hosted/office.js";

/** The file in Microsoft's package that stands in for an address on its CDN, if there is one. */
export function officeJsFile(url: string): string | undefined {
  const name = CDN_FOLDER.exec(url)?.[1];
  const file = name && join(PACKAGE_FOLDER, name.toLowerCase());
  return file && existsSync(file) ? file : undefined;
}
