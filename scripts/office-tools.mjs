// Microsoft's tools for the development certificate and for sideloading.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";

// Fetched on first use, since they are of no use without Excel. Their peer dependencies take 400 MB,
// of which only semver is needed. The prefix keeps npx from counting our own semver as theirs.
const NPX =
  "npx --yes --prefix scripts --legacy-peer-deps --package office-addin-debugging@7.0.0 " +
  "--package office-addin-dev-certs@3.0.0 --package semver@7.7.3";

const LAST_OUTPUT_MS = 1_000;

export async function trustedCertificate() {
  await run("office-addin-dev-certs install", {
    success: /^You (now|already) have trusted access/m,
    failure: "The development certificate was not installed",
    remedy:
      "Start again, and accept the certificate when asked. If your organisation forbids that, " +
      "host the add-in (docs/deployment.md), or run: npm start -- --no-excel",
  });
  const read = (name) => readFileSync(join(homedir(), ".office-addin-dev-certs", name));
  return { ca: read("ca.crt"), cert: read("localhost.crt"), key: read("localhost.key") };
}

export function sideload() {
  return run("office-addin-debugging start manifest.xml desktop --app excel --no-debug", {
    success: /^Started\./m,
    failure: "The add-in was not loaded into Excel",
    remedy:
      "Close Excel, and start again. Or add it by hand, as the README describes under " +
      "Sideloading, after: npm start -- --https",
  });
}

export function removeFromExcel() {
  return run("office-addin-debugging stop manifest.xml", {
    // It reports having stopped even after it has failed to unregister the add-in.
    success: /^(?![^]*Unable to)[^]*Debugging has been stopped/,
    failure: "The add-in was not removed from Excel",
    remedy: "Close Excel, and try again.",
  });
}

/** The tools exit with 0 when they fail, so only their own word of success counts. */
async function run(command, { success, failure, remedy }) {
  // Without blocking, since this process serves the page that Excel asks for meanwhile.
  const tool = spawn(`${NPX} ${command}`, { shell: true, stdio: ["inherit", "pipe", "pipe"] });
  let output = "";
  for (const stream of ["stdout", "stderr"]) {
    tool[stream].on("data", (text) => (output += text)).pipe(process[stream]);
  }
  const closed = once(tool, "close");
  const [status] = await once(tool, "exit");
  // A program that the tool has opened may hold on to its output.
  await Promise.race([closed, delay(LAST_OUTPUT_MS, undefined, { ref: false })]);
  if (status === 0 && success.test(output)) return;

  if (/^npm (error|ERR!)/m.test(output)) {
    throw new Error(
      `${failure}: npm could not fetch Microsoft's tools.\nCheck your connection, and try again.`,
    );
  }
  const cause = /^(Error: |Unable to )[^]*/m.exec(output)?.[0] ?? "The tool gave no reason.";
  throw new Error(`${failure}. ${cause.replaceAll("Error: ", "").trim()}\n${remedy}`);
}
