// The stand-in for npx prints what the pinned tools print, and exits as they do.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";

const home = mkdtempSync(join(tmpdir(), "cluster-analysis-"));
afterAll(() => rmSync(home, { recursive: true }));

// An earlier attempt leaves these behind, trusted or not.
mkdirSync(join(home, ".office-addin-dev-certs"));
for (const name of ["ca.crt", "localhost.crt", "localhost.key"]) {
  writeFileSync(join(home, ".office-addin-dev-certs", name), name);
}
writeFileSync(
  join(home, "npx"),
  '#!/bin/sh\necho "$@" > "$HOME/arguments"\necho "$OUT"\necho "$ERR" >&2\nexit "$STATUS"\n',
  { mode: 0o755 },
);
writeFileSync(join(home, "npx.cmd"), '@sh "%~dp0npx" %*');

/** "done", or the message that stops the script. */
function outcome(step: string, { out = "", err = "", status = 0 }): string {
  const script = `import("./scripts/office-tools.mjs").then((tools) => tools.${step}())
    .then(() => "done", (error) => error.message).then((text) => console.log("=>" + text))`;
  const PATH = home + delimiter + process.env.PATH;
  const env = { PATH, HOME: home, USERPROFILE: home, OUT: out, ERR: err, STATUS: String(status) };
  const { stdout } = spawnSync(process.execPath, ["-e", script], { env, encoding: "utf8" });
  return stdout.split("=>")[1].trim();
}

test.each([
  ["trustedCertificate", "You now have trusted access to https://localhost."],
  ["trustedCertificate", "You already have trusted access to https://localhost."],
  ["sideload", "Sideloading the Office Add-in...\nStarted."],
  ["removeFromExcel", "Debugging is being stopped...\nDebugging has been stopped."],
])("%s succeeds on %j, without the tools' peer dependencies", (step, out) => {
  expect(outcome(step, { out, err: "npm warn deprecated" })).toBe("done");
  expect(readFileSync(join(home, "arguments"), "utf8")).toMatch(/--legacy-peer-deps.* semver@/);
});

test.each([
  [
    "trustedCertificate",
    { err: "Error: Unable to install the CA certificate. Cancelled by the user." },
    /^The development certificate was not installed.*Cancelled by the user\.\n.*accept/,
  ],
  [
    "sideload",
    {
      out: "Starting without debugging...",
      err: "Error: Unable to start debugging.\nError: Unable to sideload the Office Add-in. \nEPERM",
    },
    /^The add-in was not loaded into Excel.*EPERM\n.*npm start -- --https$/s,
  ],
  ["sideload", { out: "Starting without debugging..." }, /not loaded.*no reason/],
  ["sideload", { err: "npm error code ENOTFOUND", status: 1 }, /could not fetch.*connection/s],
  [
    "removeFromExcel",
    { out: "Unable to unregister the Office Add-in. EPERM\nDebugging has been stopped." },
    /not removed.*EPERM/,
  ],
])("%s stops with cause and remedy on %j", (step, printed, message) => {
  expect(outcome(step, printed)).toMatch(message);
});
