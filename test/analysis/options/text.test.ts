import { analyze } from "../../../src/analysis/analyze";
import { optionText } from "../../../src/analysis/options/options";
import { readOptions } from "../../../src/analysis/options/read";
import { optionsInCells } from "../../../src/analysis/options/text";
import { refusalOf } from "../../fixtures/refusal";
import { sheet } from "../../fixtures/sheet";

test.each([
  ["one text", ["scale=zscore; seed=7"]],
  ["loose text", ["; SCALE = ZScore ;; Seed= 7;"]],
  ["a column of texts", ["scale=zscore", "", "seed=7"]],
  ["a row of two texts", ["scale=zscore | seed=7"]],
  ["names beside values", ["Scale | zscore", " | ", "Restarts | ", "Seed | 7"]],
])("options are read from %s", (_, rows) => {
  expect(readOptions(optionsInCells(sheet(...rows)))).toEqual({ scale: "zscore", seed: 7 });
});

test.each([[[]], [[[null]]], [[[" "]]]])("%j sets no option", (cells) => {
  expect(optionsInCells(cells)).toEqual([]);
});

test("double quotes protect a heading all the way to its column", async () => {
  const cells = sheet("none | a;b=c | x, y | #1 | Other", "p | 1 | 2 | 3 | 4");
  const text = 'columns="a;b=c", "x, y", "#1"; label="none"; k=1';
  expect(await analyze(cells, readOptions(optionsInCells([[text]])))).toMatchObject({
    columns: ["a;b=c", "x, y", "#1"],
    label: "none",
  });
});

test.each(["zscore", "seed=", "=7"])("%j is refused, with an example", async (text) => {
  const message = await refusalOf(() => optionsInCells([[`k=2; ${text}`]]));
  expect(message).toContain(`"${text}" needs a name and a value`);
  expect(message).toContain("scale=zscore; seed=7");
});

test.each([
  ["missingCodes=-9,99", ["-9", "99"]],
  ["missingCodes=-9,5", ["-9", "5"]],
  ['missingCodes="-9,5",99,"no, thanks"', ["-9.5", "99", '"no, thanks"']],
  ["missingCodes=-9,5; decimal=comma", ["-9.5"]],
  ["decimal=comma; missingCodes=-999,9, 99,refused,-1,25", ["-999.9", "99", "refused", "-1.25"]],
  ['decimal=comma; missingCodes="99,999"', ["99.999"]],
  ["decimal=comma; missingCodes=-9, 5", ["-9", "5"]],
  ...["-9,-99", "99,999", "-9,99", "98,99", "8,9", "-1,0", "1,2,3", "9.999"].map(
    (codes): [string, string[]] => [`decimal=comma; missingCodes=${codes}`, codes.split(",")],
  ),
])("%s names the codes %j, which are written so that they read back", (text, codes) => {
  const codesIn = (options: string) => readOptions(optionsInCells([[options]])).missingCodes;
  expect(codesIn(text)).toEqual(codes);
  for (const decimal of ["point", "comma"]) {
    const written = optionText("missingCodes", codes);
    expect(codesIn(`decimal=${decimal}; missingCodes=${written}`)).toEqual(codes);
  }
});
