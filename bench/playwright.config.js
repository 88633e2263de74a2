module.exports = {
  ...require("../playwright.config"),
  testDir: ".",
  outputDir: "../test-results",
  repeatEach: 5,
};
