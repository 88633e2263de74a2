import { analyze } from "../../src";
import { worded } from "../../src/common/message";
import { published } from "../../src/common/notes";
import { inspect } from "../fixtures/doors";
import { sheet } from "../fixtures/sheet";

const CELLS = sheet(
  "Pay",
  "ID | Age | Pay | Town | W",
  "1 | 31 | $1,000.00 | Ely | 1",
  "2 | 45 | $9,000.00 | Hull | 2",
  "3 | | $50.00 | Ely | 1",
);

test("it shows the roles, and the notes that a run gives", async () => {
  const options = { weights: "W" };
  const { headerRow, rows, columns, notes, problem } = inspect(CELLS, options);
  expect([headerRow, rows, problem]).toEqual([2, 3, null]);
  expect(columns.map(({ role }) => role)).toEqual([
    "label",
    "number",
    "number",
    "unused",
    "weights",
  ]);
  expect(published({ notes }).notes).toEqual((await analyze(CELLS, { ...options, k: 1 })).notes);
  expect(notes.map(({ code }) => code)).toEqual([
    "dominant-column",
    "title-rows",
    "column-left-out",
    "column-as-label",
    "numbers-as-text",
    "rows-skipped",
  ]);
});

test("a refusal that a run would meet is reported, not thrown", () => {
  expect(worded(inspect(CELLS, { missing: "error" }).problem ?? "")).toMatch(/^B5 is blank/);
});
