import { analyze } from "../../src";
import { shownMessage } from "../../src/taskpane/notes/vocabulary";
import { findClusters } from "../fixtures/doors";

const CELLS = [
  ["Name", "Age"],
  ["A", 21],
  ["B", 23],
  ["C", 70],
];

test("the sentence that a link replaces is dropped, and any other stays", async () => {
  const options = { k: 1, skipRows: [2], hints: { hiddenRows: [3] } };
  const { notes } = (await findClusters(CELLS, options)).analysis;
  expect(notes.map(shownMessage)).toEqual([
    "Left out row 2, as skipRows asks.",
    "Left out row 4: hidden or filtered out.",
  ]);
  expect((await analyze(CELLS, options)).notes[1]).toEqual({
    code: "hidden-rows",
    message: "Left out row 4: hidden or filtered out. To use them, set hiddenRows=include.",
    fix: { title: "Include hidden rows", option: "hiddenRows", value: "include" },
  });
});
