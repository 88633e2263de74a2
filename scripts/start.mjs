// Serves the add-in, and sideloads it where desktop Excel is installed.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import webpack from "webpack";
import DevServer from "webpack-dev-server";
import configurations from "../webpack.config.js";

// Fetched on first use: they are large, partly native, and of no use without Excel.
const CERTIFICATE_TOOL = "npx --yes office-addin-dev-certs@3.0.0";
const SIDELOAD_TOOL = "npx --yes office-addin-debugging@7.0.0";
const EXCEL_KEY = String.raw`HKLM\SOFTWARE\Microsoft\Windows\CurrentVersion\App Paths\excel.exe`;
const MANIFEST_PORT = 3000;

const { values: flags } = parseArgs({
  options: {
    https: { type: "boolean", default: false },
    "no-excel": { type: "boolean", default: false },
  },
});
const sideload = !flags["no-excel"] && !flags.https && hasDesktopExcel();
const forExcel = sideload || flags.https;
const port = forExcel ? MANIFEST_PORT : Number(process.env.PORT ?? MANIFEST_PORT);
const address = `${forExcel ? "https" : "http"}://localhost:${port}/`;

process.on("uncaughtException", (error) => {
  const taken = `Port ${port} is in use. Stop what is using it${forExcel ? "" : ", or set PORT"}.`;
  console.error(error.code === "EADDRINUSE" ? taken : error.message);
  process.exit(1);
});

await serve(forExcel ? { type: "https", options: await trustedCertificate() } : "http");
console.log(`\nCluster Analysis works without Excel at ${address}`);
if (flags.https) console.log("For Excel on the web, upload manifest.xml as the README describes.");
if (sideload) {
  await run(`${SIDELOAD_TOOL} start manifest.xml desktop --app excel --no-debug`);
  console.log(`To remove it from Excel: ${SIDELOAD_TOOL} stop manifest.xml`);
}
console.log("Press Ctrl+C to stop serving.");

function hasDesktopExcel() {
  if (process.platform === "darwin") return existsSync("/Applications/Microsoft Excel.app");
  return process.platform === "win32" && spawnSync("reg", ["query", EXCEL_KEY]).status === 0;
}

async function trustedCertificate() {
  await run(`${CERTIFICATE_TOOL} install`);
  const read = (name) => readFileSync(join(homedir(), ".office-addin-dev-certs", name));
  return { ca: read("ca.crt"), cert: read("localhost.crt"), key: read("localhost.key") };
}

/** Settles once the first build can be served. */
async function serve(server) {
  const site = configurations.find(({ name }) => name === "web");
  const compiler = webpack({ ...site, mode: "development", devtool: "source-map" });
  const built = new Promise((resolve) => compiler.hooks.done.tap("start", resolve));
  const options = {
    host: "localhost",
    port,
    server,
    static: false,
    hot: false,
    // Excel on the web fetches functions.json from its own origin.
    headers: { "Access-Control-Allow-Origin": "*" },
  };
  await new DevServer(options, compiler).start();
  await built;
}

/** Without blocking, since this process serves the page that Excel asks for meanwhile. */
async function run(command) {
  const [status] = await once(spawn(command, { shell: true, stdio: "inherit" }), "exit");
  if (status !== 0) throw new Error(`This failed: ${command}\nSee docs/installing.md.`);
}
