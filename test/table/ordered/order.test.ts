import { analyze, type Options } from "../../../src";
import { optionText } from "../../../src/analysis/options/options";
import { readOptions } from "../../../src/analysis/options/read";
import { optionsInCells } from "../../../src/analysis/options/text";
import { refusalOf } from "../../fixtures/refusal";
import { messagesOf, sheet } from "../../fixtures/sheet";

const order = "Nie<Selten=Kaum<Oft<Immer?Egal";
const SURVEY = sheet(
  "Name | Bus | Bahn | Alter",
  "a | Nie | Selten | 1",
  "b | kaum | NIE | 1",
  "c | Oft | Immer | 2",
  "d | Immer | Egal | 2",
  "e | Don't know | Oft | 2",
);

describe("the option", () => {
  const TWO = [
    { steps: [["No, never"], ["Rarely", "Seldom"], ["<5; or so"]], gaps: ["Eh?", "Pass"] },
    { steps: [["Low"], ["High"]], gaps: [] },
  ];
  const TEXT = 'No, never<Rarely=Seldom<"<5; or so"?"Eh?"?Pass|Low<High';

  test("reads back from its own text, among other options", () => {
    expect(optionText("order", TWO)).toBe(TEXT);
    const options = readOptions(optionsInCells([[`k=2; order=${TEXT}; seed=3`]]));
    expect(options).toEqual({ k: 2, order: TWO, seed: 3 });
  });

  test.each<[Options["order"], string]>([
    [["Low", ["Mid", "Medium"], "High"], "Low<Mid=Medium<High"],
    [
      [
        ["Low", "High"],
        ["No", "Yes"],
      ],
      "Low<High|No<Yes",
    ],
    [{ steps: ["Low", "High"], gaps: ["Pass"] }, "Low<High?Pass"],
    [TWO, TEXT],
    [" Low < High | No < Yes ", "Low<High|No<Yes"],
  ])("takes %j", (given, text) => {
    expect(optionText("order", readOptions([["order", given]]).order)).toBe(text);
  });

  test.each(["Low,High", "Low<<High", "Low<High|", [], [[]], 3, true])("refuses %j", (given) => {
    expect(() => readOptions([["order", given]])).toThrow("answers from low to high");
  });

  test("names an answer that it has twice", () => {
    expect(() => readOptions([["order", "Low<High<low"]])).toThrow('It has "low" twice');
  });
});

test("answers count from 1, and a gap keeps its respondent without a warning", async () => {
  const result = await analyze(SURVEY, { k: 2, order, missing: "partial" });
  expect(result.columns).toEqual(["Bus", "Bahn", "Alter"]);
  expect(result.centroids).toEqual([
    [3.5, 3.5, 2],
    [1.5, 1.5, 1],
  ]);
  expect(messagesOf(result, "ordered-answers")).toEqual([
    'Counted the answers of column B ("Bus") and column C ("Bahn") as 1 = Nie; 2 = Selten or Kaum; ' +
      '3 = Oft; 4 = Immer. Took "Don\'t know" and "Egal" for missing.',
  ]);
  expect(messagesOf(result, "words-as-missing")).toEqual([]);
});

test("under the default rule, a gap skips its row and says why", async () => {
  const { skipReasons } = await analyze(SURVEY, { k: 2, order });
  expect(skipReasons[3]).toBe('C5 holds "Egal", which means missing');
});

test("without the option, and in categories, the words are read as ever", async () => {
  expect((await analyze(SURVEY, { k: 2 })).columns).toEqual(["Alter"]);
  const { columns } = await analyze(SURVEY, { k: 2, order, categories: ["Bahn"] });
  expect(columns).toEqual(expect.arrayContaining(["Bus", "Bahn: Egal", "Bahn: Immer"]));
});

test("steps may look like numbers, or like a mark for missing", async () => {
  const cells = sheet("Name | Pay", "a | None", "b | under 50", "c | 50-99", "d | 100", "e | 99");
  const options = { k: 1, order: "None<under 50<50-99<100", missingCodes: [99] };
  expect(await analyze(cells, options)).toMatchObject({
    centroids: [[2.5]],
    clusters: [1, 1, 1, 1, null],
  });
});

describe("a column with a word that the order lacks", () => {
  const cells = [...SURVEY, ["f", "Offt", "Oft", 2]];

  test("is left out with a warning", async () => {
    const result = await analyze(cells, { k: 2, order });
    expect(result.columns).toEqual(["Bahn", "Alter"]);
    expect(messagesOf(result, "unknown-answer")[0]).toContain('does not have "Offt" in B7');
  });

  test("is used if it is named, and the word is missing", async () => {
    const result = await analyze(cells, { k: 2, order, columns: ["Bus"] });
    expect(result.skipReasons[5]).toBe('B7 holds "Offt", which is not in the order of its answers');
  });
});

test("an order that fits no column is pointed out", async () => {
  const result = await analyze(SURVEY, { k: 2, order: "Low<High" });
  expect(messagesOf(result, "option-unused")[0]).toContain('from "Low" to "High"');
});

test("to name a column of a known scale reads it by its battery's order", async () => {
  const cells = sheet(
    "Name | Pay | Fun | Town",
    "a | Agree | Neutral | York",
    "b | Strongly agree | Disagree | Hull",
  );
  expect((await analyze(cells, { k: 1, columns: ["Pay"] })).centroids).toEqual([[4.5]]);
  expect(await refusalOf(() => analyze(cells, { k: 1, columns: ["Town"] }))).toContain(
    "no numbers",
  );
});

test("a column of answers is not the label", async () => {
  const cells = sheet("Bus | Alter", "Nie | 1", "Oft | 5", "Immer | 2");
  expect((await analyze(cells, { k: 1, order })).rowLabels).toEqual(["Row 2", "Row 3", "Row 4"]);
});
