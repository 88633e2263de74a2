const { chmodSync } = require("node:fs");
const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const HtmlPlugin = require("html-webpack-plugin");
const MinimizerPlugin = require("minimizer-webpack-plugin");
const { BannerPlugin } = require("webpack");
const { bin, dependencies } = require("./package.json");

const OFFICE_JS = "https://appsforoffice.microsoft.com/lib/1/hosted/office.js";
const LOCAL_URL = "https://localhost:3000";
const HOSTED_URL = (process.env.ADDIN_URL ?? LOCAL_URL).replace(/\/+$/, "");

const typescript = { test: /\.tsx?$/, exclude: /node_modules/, loader: "swc-loader" };
const resolve = { extensions: [".ts", ".tsx", ".js"] };

function page(filename, chunks, officeJs = "") {
  const template = "src/taskpane/page.html";
  return new HtmlPlugin({
    filename,
    chunks,
    template,
    templateParameters: { officeJs },
    hash: true,
  });
}

/** The site: taskpane.html for Excel, and index.html for a browser without it. */
const web = {
  name: "web",
  entry: {
    // The manifest names this file, so its name carries no hash.
    functions: { import: "./src/functions/main.ts", filename: "functions.js" },
    excel: "./src/taskpane/excel-main.tsx",
    files: "./src/taskpane/file-main.tsx",
  },
  output: { path: path.resolve("dist/web"), filename: "[name].[contenthash:8].js", clean: true },
  resolve,
  module: {
    rules: [
      typescript,
      { test: /\.csv$/, type: "asset/source" },
      { test: /\.css$/, type: "asset/resource" },
    ],
  },
  optimization: {
    // With webpack's default settings for this plugin, React renders a blank page.
    minimizer: [new MinimizerPlugin()],
  },
  performance: false,
  stats: "errors-warnings",
  plugins: [
    page("taskpane.html", ["functions", "excel"], `<script src="${OFFICE_JS}"></script>`),
    page("index.html", ["files"]),
    new CopyPlugin({
      patterns: [
        { from: "assets", to: "assets" },
        "src/functions/functions.json",
        { from: "manifest.xml", transform: (xml) => String(xml).replaceAll(LOCAL_URL, HOSTED_URL) },
      ],
    }),
  ],
};

/** The library and the command. Their dependencies are installed beside them, not bundled. */
const node = {
  name: "node",
  target: "node20",
  entry: {
    index: "./src/index.ts",
    node: "./src/node.ts",
    helper: "./src/workers/node/helper.worker.ts",
    cli: "./src/cli/main.ts",
  },
  output: {
    path: path.resolve("dist/node"),
    filename: "[name].mjs",
    module: true,
    library: { type: "module" },
    clean: true,
  },
  experiments: { outputModule: true },
  externals: new RegExp(`^(${Object.keys(dependencies).join("|")})(/|$)`),
  resolve,
  // The helper's address is worked out at run time: webpack's own way breaks in an ES module.
  module: {
    rules: [typescript],
    parser: { javascript: { importMeta: false, url: false, worker: false } },
  },
  optimization: { minimize: false },
  stats: "errors-warnings",
  plugins: [
    new BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, include: "cli" }),
    ({ hooks }) =>
      hooks.afterEmit.tap("executable", () => chmodSync(bin["cluster-analysis"], 0o755)),
  ],
};

module.exports = [web, node];
