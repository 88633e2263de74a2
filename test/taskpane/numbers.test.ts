import { OPTIONS } from "../../src/analysis/options/options";
import { runOptions } from "../../src/taskpane/choices/run-options";
import { count, setSigns, shownText, signsFor } from "../../src/taskpane/numbers/shown";
import { inNotation, keptCell, notationFor } from "../../src/taskpane/numbers/typed";
import { typedCentres } from "../../src/taskpane/numbers/typed-centres";

test.each([
  ["en-US", undefined, "12,345.5"],
  ["de-DE", undefined, "12.345,5"],
  ["fr-FR", ",", "12\u202f345,5"],
  ["en-US", ",", "12.345,5"],
  ["de-DE", ".", "12,345.5"],
  ["no language", ",", "12.345,5"],
])("in %s, where Excel's sign is %s, a number reads %s", (language, decimal, text) => {
  setSigns(signsFor(language, decimal));
  expect(shownText(12_345.5, "#,##0.0")).toBe(text);
});

test("a decimal comma is read in numbers, and a list of rows keeps its commas", () => {
  setSigns(signsFor("de-DE"));
  const bounds = notationFor(OPTIONS.gridBounds.type);
  expect(count(2_500, "row")).toBe("2.500 rows");
  expect(notationFor(OPTIONS.tolerance.type).kept("0,001")).toBe("0.001");
  expect(notationFor(OPTIONS.startRows.type).kept("1,4")).toBe("1,4");
  expect(bounds.kept("24,5; -125; 50; -66")).toBe("24.5, -125, 50, -66");
  expect(inNotation("four, such as 24,-125,50,-66.", bounds)).toBe("four, such as 24;-125;50;-66.");
  expect([" 1,5", "Age, years"].map(keptCell)).toEqual([" 1.5", "Age, years"]);
});

test("where the sign is a point, 1,000 is a thousand, and 1,5 is left to be refused", () => {
  setSigns(signsFor("en-US"));
  const { kept } = notationFor(OPTIONS.maxLoad.type);
  expect(["1,000", "1,5", "0,250"].map(kept)).toEqual(["1000", "1,5", "0,250"]);
});

test.each([
  ["de-DE", undefined, "-9,5", ["-9.5"]],
  ["de-DE", undefined, "-9,5; 99", ["-9.5", "99"]],
  ["de-DE", "point", "-9,5, 99,k. A.", ["-9.5", "99", "k. A."]],
  ["de-DE", undefined, "-9,-99; 7,8,9", ["-9", "-99", "7", "8", "9"]],
  ["de-DE", undefined, "-9.5; 9.999; -9,99", ["-9.5", "9999", "-9.99"]],
  ["en-US", "comma", "-9,5; 9.999", ["-9.5", "9.999"]],
  ["en-US", "comma", "-9; 5", ["-9", "5"]],
  ["en-US", undefined, "-9,5; 99", ["-9", "5", "99"]],
])("in %s with decimal %s, the codes %s are %j", (language, decimal, missingCodes, codes) => {
  setSigns(signsFor(language));
  const choices = { missingCodes, decimal };
  expect(runOptions(choices).missingCodes).toEqual(codes);
});

test.each([
  ["en-US", "2, 10\n5, 8", "2|10 / 5|8"],
  ["en-US", "(2, 10)\r\n(5, 8)\n", "2|10 / 5|8"],
  ["en-US", "(2, 10), (5, 8) and (1, −2.5).", "2|10 / 5|8 / 1|-2.5"],
  ["en-US", "[[2, 10], [5, 8]]", "2|10 / 5|8"],
  ["en-US", "A1(2,10), B1(5,8)\nCentre 3: (1,2)", "2|10 / 5|8 / 1|2"],
  ["en-US", "m1 = (2), m2 = (4)", "2 / 4"],
  ["de-DE", "c1 = (2; 10,5); c2 = (5; 8)", "2|10.5 / 5|8"],
  ["de-DE", "(2, 10), (5, 8)", "2|10 / 5|8"],
  ["en-US", "(5)\n(7.5)", "-5 / -7.5"],
  ["en-US", "(5)\t3\n2\t(1)", "-5|3 / 2|-1"],
  ["de-DE", "(5,5); (3)", "-5.5|-3"],
  ["en-US", "(1,234)\t(2,500)", "(1,234)|(2,500)"],
  ["en-US", "Price (EUR), Area (m2)\n3, 4", "Price (EUR)|Area (m2) / 3|4"],
])("in %s, the centres %j are %s", (language, text, centres) => {
  setSigns(signsFor(language));
  const rows = typedCentres(text)?.map((row) => row.map((cell) => String(cell).trim()).join("|"));
  expect(rows?.join(" / ")).toBe(centres);
});
