const path = require("node:path");
const [web] = require("../webpack.config");

module.exports = {
  mode: "production",
  entry: { worker: "./bench/worker.ts" },
  output: { path: path.resolve("dist/web/bench") },
  resolve: web.resolve,
  module: web.module,
  optimization: web.optimization,
  performance: false,
  stats: "errors-warnings",
};
