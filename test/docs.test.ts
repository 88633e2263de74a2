import { readFileSync } from "node:fs";
import { withOptionTables } from "../scripts/options-page";
import { OPTION_NAMES } from "../src/analysis/options/options";
import { NOTES } from "../src/common/notes";

const tableRows = (page: string, heading = "") =>
  [
    ...readFileSync(page, "utf8")
      .split(`\n${heading}\n`)
      .slice(1)
      .join("\n")
      .matchAll(/^\| `(.+?)` +\| (.+?) +\|/gm),
  ].map((row) => row.slice(1));

test("the manual's options are those of the table; if not, run npm run docs", () => {
  const page = readFileSync("docs/options.md", "utf8");
  expect(page).toBe(withOptionTables(page));
  expect(
    tableRows("docs/options.md")
      .map(([name]) => name)
      .sort(),
  ).toEqual([...OPTION_NAMES].sort());
});

test("the manual lists every note of an analysis", () => {
  const ofDrawing = ["not-drawn", "model-not-saved"];
  const listed = tableRows("docs/data.md", "## Notes").map(([code]) => code);
  expect([...listed, ...ofDrawing].sort()).toEqual(Object.keys(NOTES).sort());
});
