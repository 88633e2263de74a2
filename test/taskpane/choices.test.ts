import type { InspectedColumn } from "../../src/analysis/inspect";
import { changesIn } from "../../src/taskpane/choices/changes";
import {
  allTicked,
  NOTHING_TICKED,
  roleChange,
  weightChange,
} from "../../src/taskpane/choices/column-choices";
import { edited } from "../../src/taskpane/choices/edit";
import { runOptions } from "../../src/taskpane/choices/run-options";

const COLUMNS = [
  ["Name", "text", "label"],
  ["Age", "number", "number"],
  ["Spend", "number", "number"],
  ["Region", "text", "unused"],
  ["Joined", "date", "unused"],
].map(
  ([name, kind, role], index) =>
    ({
      place: `#${index + 1}`,
      name,
      kind,
      role,
      histogram: { of: "numbers", lowest: 0 },
    }) as InspectedColumn,
);
const [, AGE, SPEND, REGION, JOINED] = COLUMNS;

const fix = (option: string, value: string) => ({ fix: { title: "", option, value } });

describe("a fix", () => {
  test("adds to a list, once", () => {
    const choices = edited({ keepRows: "12, 40-60" }, fix("keepRows", "12,70"));
    expect(choices).toEqual({ keepRows: "12,40-60,70" });
  });

  test("makes all of its settings", () => {
    const others = [fix("keepRows", "70").fix, fix("scale", "zscore").fix];
    const edit = { fix: { ...fix("decimal", "comma").fix, with: others } };
    expect(edited({ keepRows: "12" }, edit)).toEqual({
      decimal: "comma",
      keepRows: "12,70",
      scale: "zscore",
    });
  });

  test("replaces any other value", () => {
    const choices = edited({ decimal: "point" }, fix("decimal", "comma"));
    expect(choices).toEqual({ decimal: "comma" });
  });
});

test("turning the table drops the choices that name its columns", () => {
  const choices = { columns: "#2", skipRows: "4", decimal: "comma" };
  expect(edited(choices, { set: { transpose: "true" } })).toEqual({
    transpose: "true",
    skipRows: "4",
    decimal: "comma",
  });
});

test("the header's box and its row number replace each other", () => {
  const numbered = edited({ header: "false" }, { set: { headerRow: "3" } });
  expect(numbered).toEqual({ headerRow: "3" });
  expect(edited(numbered, { set: { header: "false" } })).toEqual({ header: "false" });
});

test.each([
  [REGION, "category", {}, { categories: "#4" }],
  [COLUMNS[0], "unused", {}, { label: "none" }],
  [AGE, "weights", {}, { weights: "#2" }],
  [AGE, "unused", {}, { columns: "#3" }],
  [JOINED, "number", {}, { columns: "#2,#3,#5" }],
  [AGE, "label", { columns: "#2,#3" }, { label: "#2", columns: "#3" }],
  [
    AGE,
    "category",
    { log: "all", columnWeights: "#2:3" },
    { categories: "#2", log: "#3", columnWeights: "#2:3" },
  ],
  [AGE, "unused", { log: "#2", columnWeights: "#2:3" }, { columns: "#3" }],
] as const)("%# a column's role is put into the options", (column, role, before, after) => {
  expect({ ...before, ...roleChange(COLUMNS, before, column, role) }).toEqual(after);
});

test("a weight may be typed with a decimal comma, and cleared", () => {
  const change = weightChange({ columnWeights: "#2:2,#3:4" }, [SPEND], "0,5");
  expect(change).toEqual({ columnWeights: "#2:2,#3:0.5" });
  expect(weightChange(change, [AGE], "")).toEqual({ columnWeights: "#3:0.5" });
});

test("with no column ticked there is no run", () => {
  expect(() => runOptions(NOTHING_TICKED)).toThrow("No column is ticked");
});

test("the only column can be unticked, though it is used for want of a better one", () => {
  const serial: InspectedColumn = { ...AGE, kind: "serial" };
  expect(roleChange([serial], {}, serial, "unused")).toEqual({ columns: "" });
});

test("categories alone can be clustered", () => {
  expect(runOptions({ columns: "", categories: "#4" })).toMatchObject({
    columns: ["#4"],
    categories: ["#4"],
  });
});

test("ticking all goes back to the default, unless another kind of column is ticked", () => {
  const unticked: InspectedColumn = { ...AGE, role: "unused" };
  expect(allTicked([unticked, SPEND, JOINED])).toEqual({ columns: undefined });
  expect(allTicked([unticked, SPEND, { ...JOINED, role: "number" }])).toEqual({
    columns: "#2,#3,#5",
  });
});

test("changes are told by the columns' names", () => {
  const choices = { keepRows: "12,15", categories: "#4", columnWeights: "#2:2,#3:0.5" };
  const changes = changesIn(edited(choices, { set: { scale: "zscore" } }), COLUMNS);
  expect(changes.map(({ text }) => text)).toEqual([
    "Scaling: Standardise",
    "Categories: Region",
    "Column weights: Age × 2 and Spend × 0.5",
    "Rows kept as data: 12 and 15",
  ]);
});
