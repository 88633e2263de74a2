const { readFileSync } = require("node:fs");
const { availableParallelism } = require("node:os");

const ESM_ONLY = ["@exodus/bytes", "flatqueue", "hucre", "numfmt", "p-limit", "yocto-queue"];

/** The product's own settings, so that tests run the code that it runs. */
const swc = JSON.parse(readFileSync(`${__dirname}/.swcrc`, "utf8"));
// Beside the code, since every test file would read and parse an inline map again.
swc.sourceMaps = true;
// Globals are slow in the sandbox, and its environment cannot declare these two.
swc.jsc.transform.optimizer = {
  simplify: false,
  globals: { envs: [], vars: { NaN: "0/0", Infinity: "1/0" } },
};

// The workers inherit these. Each test file starts cold, so by its defaults V8 spends a quarter of
// the time on collecting a small heap and on optimising code that is about to be thrown away.
process.execArgv.push(
  "--min-semi-space-size=32",
  "--max-semi-space-size=64",
  "--interrupt-budget=1000000",
);

module.exports = {
  roots: ["test"],
  testMatch: ["**/*.test.ts"],
  // One more than the cores, since some tests wait for timers or the disk.
  maxWorkers: availableParallelism() + 1,
  testTimeout: 120_000,
  testEnvironment: "./test/sandbox/environment.js",
  moduleNameMapper: { "^jsdom$": "<rootDir>/test/sandbox/jsdom.js" },
  transform: { "\\.(tsx?|m?js)$": ["@swc/jest", swc] },
  transformIgnorePatterns: [`/node_modules/(?!(${ESM_ONLY.join("|")})/)`],
};
