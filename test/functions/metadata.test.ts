import { readFileSync } from "node:fs";
import { functionsMetadata } from "../../src/functions/metadata";

const manual = readFileSync("docs/formula.md", "utf8");
const SITE = "https://example.org/R&D's/$&";
const { functions } = functionsMetadata(SITE);

test.each(functions)("$name links to its heading in the manual", (declared) => {
  const anchor = declared.name.toLowerCase().replaceAll(".", "");
  expect(declared.helpUrl).toBe(`${SITE}/help/formula.html#${anchor}`);
  expect(manual).toContain(`\n## ${declared.name}\n`);
  for (const { description } of [declared, ...declared.parameters]) {
    expect(description).toMatch(/^.{10,255}$/);
  }
});
