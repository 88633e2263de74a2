// Serves the add-in, and sideloads it where desktop Excel is installed.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { parseArgs } from "node:util";
import webpack from "webpack";
import DevServer from "webpack-dev-server";
import configurations from "../webpack.config.js";
import { sideload, trustedCertificate } from "./office-tools.mjs";

const EXCEL_KEY = String.raw`HKLM\SOFTWARE\Microsoft\Windows\CurrentVersion\App Paths\excel.exe`;
const MANIFEST_PORT = 3000;

const { values: flags } = parseArgs({
  options: {
    https: { type: "boolean", default: false },
    "no-excel": { type: "boolean", default: false },
  },
});
const opensExcel = !flags["no-excel"] && !flags.https && hasDesktopExcel();
const forExcel = opensExcel || flags.https;
const port = forExcel ? MANIFEST_PORT : Number(process.env.PORT ?? MANIFEST_PORT);
const address = `${forExcel ? "https" : "http"}://localhost:${port}/`;

process.on("uncaughtException", (error) => {
  const taken = `Port ${port} is in use. Stop what is using it${forExcel ? "" : ", or set PORT"}.`;
  console.error(error.code === "EADDRINUSE" ? taken : `\n${error.message}`);
  process.exit(1);
});

await serve(forExcel ? { type: "https", options: await trustedCertificate() } : "http");
console.log(`\nCluster Analysis works without Excel at ${address}`);
if (flags.https) console.log("For Excel on the web, upload manifest.xml as the README describes.");
if (opensExcel) {
  await sideload();
  console.log("To remove it from Excel: npm stop");
}
console.log("Press Ctrl+C to stop serving.");

function hasDesktopExcel() {
  if (process.platform === "darwin") return existsSync("/Applications/Microsoft Excel.app");
  return process.platform === "win32" && spawnSync("reg", ["query", EXCEL_KEY]).status === 0;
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
