import { shownMessage } from "../../src/taskpane/notes/shown-message";

const fix = { title: "Keep as data", option: "keepRows", value: "12" };
const message = "Left out row 12. To keep it, set keepRows=12.";

test("the sentence that a link replaces is dropped", () => {
  expect(shownMessage({ code: "", message, fix })).toBe("Left out row 12.");
});

test.each([
  { message },
  { message, fix: { ...fix, option: "skipRows" } },
  { message: "Left out row 12. If it is a shop, set keepRows=12.", fix },
])("any other sentence stays: %j", (note) => {
  expect(shownMessage({ code: "", ...note })).toBe(note.message);
});
