const tests = require("../../playwright.config");

module.exports = {
  ...tests,
  testDir: ".",
  outputDir: "../../test-results",
  workers: 1,
  use: { ...tests.use, viewport: { width: 1200, height: 760 } },
};
