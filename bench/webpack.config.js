const path = require("node:path");
const [web, node] = require("../webpack.config");

const shared = {
  mode: "production",
  resolve: web.resolve,
  module: web.module,
  stats: "errors-warnings",
  performance: false,
};
const folder = path.resolve("dist/bench");

module.exports = [
  {
    ...shared,
    entry: { worker: "./bench/worker.ts" },
    output: { path: folder },
    optimization: web.optimization,
  },
  {
    ...shared,
    target: node.target,
    entry: { main: "./bench/main.ts", memory: "./bench/memory.ts" },
    output: { path: folder, filename: "[name].mjs", module: true },
    experiments: node.experiments,
    // The library is measured as it was built, under its own name.
    externals: /^[^./]/,
    optimization: node.optimization,
  },
];
