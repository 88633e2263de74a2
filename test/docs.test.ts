import { readFileSync } from "node:fs";
import { withOptionTables } from "../scripts/options-page";
import { OPTION_NAMES } from "../src/analysis/options/options";
import { NOTES } from "../src/common/notes";

const matchesIn = (text: string, pattern: RegExp) =>
  [...text.matchAll(pattern)].map(([, found]) => found);

const namesListedIn = (page: string) => matchesIn(readFileSync(page, "utf8"), /^\| `(.+?)`/gm);

test("the manual's options are those of the table; if not, run npm run docs", () => {
  const page = readFileSync("docs/options.md", "utf8");
  expect(page).toBe(withOptionTables(page));
  expect(namesListedIn("docs/options.md").sort()).toEqual([...OPTION_NAMES].sort());
});

test("the manual lists every note of an analysis", () => {
  const ofDrawing = ["not-drawn", "model-not-saved"];
  const listed = namesListedIn("docs/notes.md");
  expect([...listed, ...ofDrawing].sort()).toEqual(Object.keys(NOTES).sort());
});

test("the pages for Excel users spell no option as code", () => {
  const [, forUsers] = readFileSync("README.md", "utf8").split(/^### For .+$/m);
  const pages = matchesIn(forUsers, /\((docs\/.+?)\)/g);
  expect(pages).toContain("docs/pane.md");
  // Formulas take options as text, and the table of limits serves programmers too.
  for (const page of pages.filter((name) => !/formula|limits/.test(name))) {
    const words = matchesIn(readFileSync(page, "utf8"), /`(\w+)[`=]/g);
    expect([page, ...OPTION_NAMES.filter((name) => words.includes(name))]).toEqual([page]);
  }
});
