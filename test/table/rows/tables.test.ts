import { analyze, predict } from "../../../src";
import { messagesOf, readOut, sheet, tableOf } from "../../fixtures/sheet";

const SMALL = ["Pick | Supply | Share", "p | 14 | 30"];
const LARGE = ["Land | Output | Green", "a | 12 | 28", "b | 14 | 31", "c | 55 | 61"];
const FOUND = { columns: ["Output", "Green"], labels: ["a", "b", "c"] };

test.each([
  ["above", [...SMALL, "", ...LARGE]],
  ["below", [...LARGE, "", ...SMALL]],
  [
    "on both sides, with titles",
    ["One", ...SMALL, "", "Two", "", ...LARGE, "Source: us", "", "Tax | Rate", "VAT | 19"],
  ],
  ["below, headed by years", [...LARGE, "", "Aim | 2030 | 2040", "p | 70 | 90"]],
  [
    "to the left",
    [
      "Pick | Supply | | Land | Output | Green",
      "p | 14 | | a | 12 | 28",
      "q | 3 | | b | 14 | 31",
      " | | | c | 55 | 61",
      " | | | d | 2 | 1",
    ],
  ],
  [
    "to the right, and higher up",
    [" | | | | Pick | Supply", " | | | | p | 14", " | | | | q | 3", ...LARGE],
  ],
])("a smaller table %s is left out, and named", (_, rows) => {
  const { columns, labels } = readOut(rows);
  expect({ columns, labels: labels.slice(0, 3) }).toEqual(FOUND);
  expect(messagesOf(tableOf(rows), "other-table")[0]).toMatch(/"(Pick|Aim)"/);
});

test.each([
  ["the same header again", ["", LARGE[0]]],
  ["the same headings under another corner", ["", "South | Output | Green"]],
  ["the heading of a section", ["", "South"]],
  ["nothing", ["", ""]],
])("after a blank row and %s, the table goes on", (_, between) => {
  const more = ["d | 2000 | 1990", "e | 1700 | 2400", "f | 1 | 5", "g | 4 | 9"];
  expect(readOut([...LARGE, ...between, ...more]).labels.join("")).toBe("abcdefg");
});

test("a block of settings above the table is a title", () => {
  expect(readOut(["Report | Sales", "Year | 2024", "", ...LARGE])).toMatchObject({
    ...FOUND,
    codes: ["title-rows"],
  });
});

test("the smaller table is taken when options or a model name it", async () => {
  const rows = [...SMALL, "", ...LARGE];
  expect(readOut(rows, { headerRow: 1 }).labels).toEqual(["p"]);
  expect(readOut(rows, { columns: ["Share"] }).values).toEqual([[30]]);
  const { model } = await analyze(sheet(...SMALL), { k: 1 });
  expect((await predict(model, sheet(...rows))).rowLabels).toEqual(["p"]);
});
