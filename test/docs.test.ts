import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { OPTIONS } from "../src/analysis/options";

const tableRows = (page: string, heading = "") =>
  [
    ...readFileSync(page, "utf8")
      .split(`\n${heading}\n`)
      .slice(1)
      .join("\n")
      .matchAll(/^\| `(.+?)` +\| (.+?) +\|/gm),
  ].map((row) => row.slice(1));

test("the manual lists every option with its default", () => {
  const declared = Object.entries(OPTIONS).map(([name, option]) => [
    name,
    option.default === undefined ? "unset" : `\`${option.default}\``,
  ]);
  expect(tableRows("docs/options.md")).toEqual(declared);
});

test("the manual lists every note of an analysis", () => {
  const source = ["src/table", "src/analysis", "src/workbook", "src/jobs", "src/cli"]
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true, encoding: "utf8" }).map((file) => join(folder, file)),
    )
    .filter((path) => path.endsWith(".ts") && !path.includes("excel"))
    .map((path) => readFileSync(path))
    .join();
  const codes = [...source.matchAll(/(?:\bcode: |CODE\w* = |leaveOut\(\s*)"([a-z-]+)"/g)].map(
    ([, code]) => code,
  );
  expect(new Set(tableRows("docs/data.md", "## Notes").map(([code]) => code))).toEqual(
    new Set(codes),
  );
});
