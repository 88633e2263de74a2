const ESM_ONLY = ["@exodus/bytes", "flatqueue", "hucre", "numfmt", "p-limit", "yocto-queue"];

module.exports = {
  roots: ["test"],
  testMatch: ["**/*.test.ts"],
  maxWorkers: "100%",
  testTimeout: 120_000,
  // A global is slow to reach from within jest's sandbox, and the engine reads these in its loops.
  sandboxInjectedGlobals: [
    "Math",
    "Number",
    "Array",
    "Object",
    "String",
    "Float64Array",
    "Int32Array",
    "Infinity",
  ],
  transform: { "\\.(tsx?|m?js)$": "@swc/jest" },
  transformIgnorePatterns: [`/node_modules/(?!(${ESM_ONLY.join("|")})/)`],
};
