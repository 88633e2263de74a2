import { analyze } from "../../src/analysis/analyze";
import type { Options } from "../../src/analysis/options/options";
import { readOptions } from "../../src/analysis/options/read";
import { optionsInCells } from "../../src/analysis/options/text";
import { formulaText } from "../../src/jobs/formula-text";
import { requireSource } from "../../src/workbook/source";
import { chosen } from "../fixtures/doors";
import { sheet } from "../fixtures/sheet";

const at = (address: string) => requireSource(address, "Data");
const DATA = at("A1:C6");

const constantsIn = (formula: string): string[] =>
  (formula.match(/"(?:[^"]|"")*"/g) ?? []).map((text) => text.slice(1, -1).replaceAll('""', '"'));
const optionsIn = (formula: string): Options =>
  readOptions(optionsInCells([[constantsIn(formula).join("")]]));

test.each<[Options, string]>([
  [{}, "=KMEANS(Data!A1:C6)"],
  [{ k: 3, seed: undefined, hiddenRows: "include" }, "=KMEANS(Data!A1:C6,3)"],
  [
    { k: "auto", scale: "zscore", kRange: "2,5" },
    '=KMEANS(Data!A1:C6,,"kRange=2,5; scale=zscore")',
  ],
  [{ columns: ["Spend, net", "#3"] }, '=KMEANS(Data!A1:C6,,"columns=""Spend, net"",#3")'],
  [
    { centroids: [["007", '5" pipe'], [" -1.5", 1e-7], [""], [2]] },
    '=KMEANS(Data!A1:C6,,,{"007","5"" pipe";-1.5,1E-7;2,""})',
  ],
])("%j is %s", (options, formula) => {
  expect(formulaText(DATA, chosen(options))).toBe(formula);
});

test("a sheet's name is quoted where Excel would misread it", () => {
  expect(formulaText(at("'Ann''s'!A1:B2"), {})).toBe("=KMEANS('Ann''s'!A1:B2)");
  expect(formulaText(at("R1C1!A1:B2"), {})).toBe("=KMEANS('R1C1'!A1:B2)");
});

test("options that were read from text are read back the same", () => {
  const text =
    'label="auto"; columns="a;b",#2; columnWeights="x:y":2,Age:0.5; clusterNames="A, ""B""",,C; ' +
    "startRows=1,4; skipRows=4-9,12; tolerance=1e-7; gridSize=4x3; gridBounds=24,-125,50,-66; " +
    "missingCodes=99,refused; stability=false; transpose=true";
  const options = readOptions(optionsInCells([[text]]));
  expect(optionsIn(formulaText(DATA, options))).toEqual(options);
});

test("awkward headings still name their columns", async () => {
  const headings = ['5" pipe', "a;b=c", '=1+1")&("', "#1 seller"];
  const cells = [[...headings, "Other"], ...sheet("1 | 2 | 3 | 5 | 0", "2.5 | 1 | 9 | 2 | 7")];
  const options = optionsIn(formulaText(DATA, { columns: headings }));
  expect((await analyze(cells, { ...options, k: 2 })).columns).toEqual(headings);
});

test("long text is joined from constants that Excel accepts", () => {
  const columns = Array.from({ length: 80 }, (_, j) => `"😀, ${j}"`);
  const formula = formulaText(DATA, { columns });
  expect(formula).toContain('"&"');
  for (const constant of constantsIn(formula)) {
    expect(constant.length).toBeLessThanOrEqual(255);
    expect(constant).not.toMatch(/\p{Surrogate}/u);
  }
  expect(optionsIn(formula)).toEqual({ columns });
});

test("what a formula cannot repeat is refused", () => {
  expect(() => formulaText(at("A1:A6,C1:C6"), {})).toThrow("the selection has 2 ranges");
  expect(() => formulaText(DATA, {}, { hidesRows: true })).toThrow("cannot leave out hidden rows");
  expect(() => formulaText(DATA, { hiddenRows: "skip" })).toThrow("cannot leave out hidden rows");
  expect(() => formulaText(DATA, { weights: [1, 2] })).toThrow("cannot repeat this weights");
  expect(() => formulaText(DATA, { columns: ["x".repeat(9_000)] })).toThrow("Excel allows 8,192");
  expect(formulaText(DATA, { hiddenRows: "skip" }, { hidesRows: false })).not.toContain("hidden");
});
