// What docs/architecture.md promises, and neither the compiler nor the linter can hold.
import { readdirSync, readFileSync } from "node:fs";
import { METHODS } from "../src/analysis/methods/methods";
import { OPTIONS } from "../src/analysis/options/options";
import { DISTANCES } from "../src/engine/distances/distances";
import { STARTS } from "../src/engine/starts/starts";

const SOURCES = readdirSync("src", { recursive: true, encoding: "utf8" })
  .filter((path) => /(?<!generated)\.tsx?$/.test(path))
  .map((path) => ({ path, text: readFileSync(`src/${path}`, "utf8") }));

/** Each with its file. */
const matches = (pattern: RegExp) =>
  SOURCES.flatMap(({ path, text }) =>
    [...text.matchAll(pattern)].map((match) => ({ path, match })),
  );

test("no code compares the name of a method, a distance or a start", () => {
  const names = [METHODS, DISTANCES, STARTS].flatMap(Object.keys);
  const compared = matches(/(\w*) ?(?:[!=]==|\bcase|\.includes\() ?"([^"]+)"/g);
  expect(compared.length).toBeGreaterThan(100);
  const faults = compared.filter(({ match }) => names.includes(match[2]));
  expect(faults.map(({ path, match }) => `${path}: ${match[0]}`)).toEqual([]);
});

test("a message refers only to options and values that there are", () => {
  const mentions = matches(/(?<![$\w\\=])\{([a-z]\w*)(?:(?::|=| is | to )([\w+-]+))?\}/g).filter(
    ({ path }) => !path.endsWith(".tsx"),
  );
  expect(mentions.length).toBeGreaterThan(100);
  const faults = mentions.filter(({ match: [, name, value] }) => {
    const option = OPTIONS[name];
    return !option || (value && option.type.read(value) === undefined);
  });
  expect(faults.map(({ path, match }) => `${path}: ${match[0]}`)).toEqual([]);
});
