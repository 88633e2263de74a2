const { chmodSync } = require("node:fs");
const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const HtmlPlugin = require("html-webpack-plugin");
const { createJiti } = require("jiti");
const MinimizerPlugin = require("minimizer-webpack-plugin");
const { BannerPlugin, NormalModuleReplacementPlugin } = require("webpack");
const { bin, dependencies } = require("./package.json");
const { LOCAL_ADDRESS, relocateXml, siteAddress } = require("./scripts/site/address");
const { HELP_PATTERNS } = require("./scripts/site/help-pages");
const { licenceNotices } = require("./scripts/site/licence-notices");
const { EXCEL_POLICY, FILE_PAGE_POLICY } = require("./scripts/site/policies");

const OFFICE_JS = "https://appsforoffice.microsoft.com/lib/1/hosted/office.js";
const NODE_ADAPTER = "comlink/dist/umd/node-adapter";
const ADDRESS = siteAddress(process.env.ADDIN_URL || LOCAL_ADDRESS);

/** To import a file of these does nothing, so a page loads only those that it has a use for. */
const PURE_LAYERS = ["report", "analysis", "table", "engine", "common"].map((layer) =>
  path.resolve("src", layer),
);

const typescript = { test: /\.tsx?$/, exclude: /node_modules/, loader: "swc-loader" };
const resolve = { extensions: [".ts", ".tsx", ".js"] };

/** What Fluent's Dropdown and buttons open is fetched only then. */
const popupsOnDemand = new NormalModuleReplacementPlugin(
  /^\.\.\/\.\.\/(Callout|ContextualMenu|FocusZone|Panel)$/,
  (found) => {
    if (/@fluentui.*(Dropdown\.base|BaseButton)\.js$/.test(found.contextInfo.issuer))
      found.request = path.resolve("src/taskpane/popups/stand-ins.tsx");
  },
);

function page(filename, chunks, policy, officeJs = "") {
  const template = "src/taskpane/page.html";
  return new HtmlPlugin({
    filename,
    chunks,
    template,
    templateParameters: { policy, officeJs },
    hash: true,
  });
}

function functionsJson(_source, file) {
  const { functionsMetadata } = createJiti(__filename, { moduleCache: false })(file);
  return JSON.stringify(functionsMetadata(ADDRESS));
}

/** The site: taskpane.html for Excel, and index.html for a browser without it. */
const web = {
  name: "web",
  entry: {
    // The manifest names this file, so its name carries no hash.
    functions: { import: "./src/functions/main.ts", filename: "functions.js" },
    excel: { import: "./src/taskpane/excel-main.tsx", dependOn: "functions" },
    files: "./src/taskpane/file-main.tsx",
  },
  output: { path: path.resolve("dist/web"), filename: "[name].[contenthash:8].js", clean: true },
  resolve,
  module: {
    rules: [
      typescript,
      { include: PURE_LAYERS, sideEffects: false },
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
    page(
      "taskpane.html",
      ["functions", "excel"],
      EXCEL_POLICY,
      `<script src="${OFFICE_JS}"></script>`,
    ),
    page("index.html", ["files"], FILE_PAGE_POLICY),
    new CopyPlugin({
      patterns: [
        { from: "assets", to: "assets" },
        { from: "src/functions/metadata.ts", to: "functions.json", transform: functionsJson },
        { from: "manifest.xml", transform: (xml) => relocateXml(xml, ADDRESS) },
        "src/taskpane/fluent-config.js",
        // Kept from the minifier, which may write newer syntax than ES5.
        { from: "src/taskpane/update-notice.js", info: { minimized: true } },
        ...HELP_PATTERNS,
      ],
    }),
    licenceNotices,
    popupsOnDemand,
  ],
};

/** Refuses a package that users would not have, instead of bundling it without its licence. */
async function installedBeside({ request }) {
  const name = /^(@[\w.-]+\/)?\w[\w.-]*(?=\/|$)/.exec(request)?.[0];
  if (name === undefined) return undefined;
  // Node imports JSON only with an attribute, but requires it as it is.
  if (name in dependencies) return request.endsWith(".json") ? `node-commonjs ${request}` : request;
  throw new Error(`The Node build imports ${name}: list it under dependencies in package.json.`);
}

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
  // Node, unlike webpack, does not supply a missing extension.
  externals: [{ [NODE_ADAPTER]: `${NODE_ADAPTER}.js` }, installedBeside],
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
