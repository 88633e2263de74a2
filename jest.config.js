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

module.exports = {
  roots: ["test"],
  testMatch: ["**/*.test.ts"],
  // One more than the cores, since a test of a formula mostly waits.
  maxWorkers: availableParallelism() + 1,
  testTimeout: 120_000,
  testEnvironment: "./test/sandbox/environment.js",
  moduleNameMapper: { "^jsdom$": "<rootDir>/test/sandbox/jsdom.js" },
  transform: { "\\.(tsx?|m?js)$": ["@swc/jest", swc] },
  transformIgnorePatterns: [`/node_modules/(?!(${ESM_ONLY.join("|")})/)`],
};
