import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { DOMParser, onWarningStopParsing } from "@xmldom/xmldom";
import { relocateXml, siteAddress } from "../../scripts/site/address";

const AWKWARD = "https://example.org/R&D's/$&";

test.each([
  ["https://example.org", "https://example.org"],
  ["HTTPS://Example.org:8443/some/Folder//", "https://example.org:8443/some/Folder"],
  ["https://example.org/our tools/é/v1.2", "https://example.org/our%20tools/%C3%A9/v1.2"],
])("%s is hosted at %s", (given, address) => {
  expect(siteAddress(given)).toBe(address);
});

test.each([
  ["http://example.org/a", /not HTTPS.* Use https:\/\/example.org\/a$/],
  ["https://example.org/a?b=1", /after \? or #.* Use https:\/\/example.org\/a$/],
  ["https://example.org/a/#", /after \? or #.* Use https:\/\/example.org\/a$/],
  ["https://example.org/a/index.html", /names a file.* Use https:\/\/example.org\/a$/],
  ["https://me:secret@example.org/a", /^(?!.*secret).*password.* Use https:\/\/example.org\/a$/],
  ["example.org/a", /not a web address.* like https:/],
  ["localhost:3000", /not a web address/],
  ["https://", /not a web address/],
])("%s is refused with the remedy", (given, message) => {
  expect(() => siteAddress(given)).toThrow(message);
});

test("the manifest stays XML, and keeps its Id, at an address that needs escaping", () => {
  const parse = (xml: string) =>
    new DOMParser({ onError: onWarningStopParsing }).parseFromString(xml, "text/xml");
  const xml = relocateXml(readFileSync("manifest.xml", "utf8"), siteAddress(AWKWARD));
  const first = (name: string) => parse(xml).getElementsByTagName(name)[0];
  expect(xml).not.toContain("localhost");
  expect(first("SupportUrl").getAttribute("DefaultValue")).toBe(`${AWKWARD}/help/index.html`);
  // Deployed copies are updated, and saved models found, by this.
  expect(first("Id").textContent).toBe("5e93234a-8e85-4a3c-ab43-01efe70b77e1");
});

test.each([
  [[], "npm run site -- https://"],
  [["http://example.org"], "Use https://example.org"],
])("the command refuses %j in one line", (args, remedy) => {
  const { status, stderr } = spawnSync(process.execPath, ["scripts/build-site.mjs", ...args]);
  expect(status).toBe(2);
  expect(String(stderr).trim().split("\n")).toEqual([expect.stringContaining(remedy)]);
});
