import type { Options } from "../../src/analysis/options/options";
import { resolveOptions } from "../../src/analysis/options/read";
import { formulaText } from "../../src/jobs/formula-text";
import type { Cells } from "../../src/table/cells";
import { changesIn } from "../../src/taskpane/choices/changes";
import { edited } from "../../src/taskpane/choices/edit";
import { runOptions } from "../../src/taskpane/choices/run-options";
import { reopenedChoices } from "../../src/taskpane/models/reopen";
import { todaysReading, typedSize, withReadingFixes } from "../../src/taskpane/models/reuse";
import { setSigns, signsFor } from "../../src/taskpane/numbers/shown";
import { requireSource } from "../../src/workbook/source";
import { answer } from "../../src/workers/questions";
import { findClusters, inspect } from "../fixtures/doors";

jest.mock("../../src/workers/analyst", () => ({}));

const CELLS = [
  ["Who", "Spend, net", "all", "Region", "Weight"],
  ...Array.from({ length: 18 }, (_, row) => [
    `P${row}`,
    1 + ((row * 37) % 23),
    2 + ((row * 11) % 17),
    ["North", "South"][row % 2],
    1 + (row % 3) / 2,
  ]),
];
const REORDERED = CELLS.map(([who, ...rest]) => [who, ...rest.reverse()]);

const analysisOf = async (cells: Cells, options: Options) =>
  (await findClusters(cells, options)).analysis;

describe("reopening a model", () => {
  test.each<Options>([
    { k: 3 },
    { k: 3, scale: "zscore", columns: ["#2", "#3"], log: ["#3"], weights: "#5", seed: 7 },
    { k: 2, scale: "minmax", categories: ["#4"], columnWeights: { "#2": 3 }, missingCodes: [5] },
    { k: 2, columns: ["#4"], categories: ["#4"] },
    { k: 3, method: "hierarchical", metric: "cityblock", linkage: "complete" },
    { k: 3, method: "balanced", load: "#5" },
    { method: "som", gridSize: "2x2", columns: ["#2"] },
    { columns: ["#2"], centroids: [[20], [2.5]] },
  ])("gives the same clusters with the columns in another order: %j", async (options) => {
    const { model, clusters } = await analysisOf(CELLS, options);
    const choices = reopenedChoices(model, inspect(REORDERED, {}).columns, {});
    const settings = resolveOptions(runOptions(edited({}, { replace: choices })));
    const { analysis } = await answer("findClusters", REORDERED, { settings });
    expect(analysis.clusters).toEqual(clusters);
  });

  test("leaves the distance to follow the method", async () => {
    const { model } = await analysisOf(CELLS, { k: 2, method: "kmedians" });
    const choices = reopenedChoices(model, inspect(CELLS, {}).columns, {});
    expect(choices.method).toBe("kmedians");
    expect([choices.metric, choices.linkage]).toEqual([undefined, undefined]);
  });

  test("keeps the label column, though another now comes first", async () => {
    const named = CELLS.map((row, at) => [...row, at ? `Person ${at}` : "Name"]);
    const { model } = await analysisOf(named, { k: 2 });
    const { columns } = inspect(
      named.map((row) => [...row].reverse()),
      {},
    );
    expect(reopenedChoices(model, columns, {}).label).toBe("#6");
  });

  test("names a column that the table lacks", async () => {
    const { model } = await analysisOf(CELLS, { k: 2 });
    const { columns } = inspect(
      CELLS.map((row) => row.slice(0, 3)),
      {},
    );
    expect(() => reopenedChoices(model, columns, {})).toThrow('headed "Weight"');
  });
});

test("assigning and refreshing take from the form only how the table is read", async () => {
  const { model } = await analysisOf(CELLS, { k: 2, missingCodes: [99] });
  const choices = { columns: "#2", log: "#2", skipRows: "4", missingCodes: "-1" };
  expect(todaysReading({ name: "Old", model }, choices)).toEqual({
    skipRows: ["4"],
    missingCodes: ["99", "-1"],
  });
});

test.each([
  ["kmedians", { k: "5", scale: "zscore" }, { k: 5 }],
  ["kmeans", { k: "" }, {}],
  ["kmeans", { k: "5", method: "som", gridSize: "2x3" }, {}],
  ["som", { k: "5", method: "som", gridSize: "2x3" }, { gridSize: { across: 2, down: 3 } }],
])("a refresh of %s takes the size that %j shows", (method, choices, options) => {
  expect(typedSize({ method }, choices)).toEqual(options);
});

test.each([
  ["de-DE", undefined, "-9,5; 99", "missingCodes=-9.5,99"],
  ["en-US", "comma", "-9.5, 99", "missingCodes=-9.5,99"],
])(
  "in %s with decimal %s, the code -9,5 lasts from typing to reopening",
  async (language, decimal, shown, inFormula) => {
    setSigns(signsFor(language));
    const cells = [["x"], ...[1, -9.5, "-9,5", -9, 5, 99].map((x) => [x])];
    const typed = { k: "1", missingCodes: "-9,5", decimal };
    const choices = edited(typed, { fix: { title: "", option: "missingCodes", value: "99" } });
    expect(changesIn(choices, []).map(({ text }) => text)).toContain(
      `Counted as missing: ${shown}`,
    );

    const options = runOptions(choices);
    expect(formulaText(requireSource("A1:A7", "Data"), options)).toContain(inFormula);
    const { analysis } = await answer("findClusters", cells, { settings: resolveOptions(options) });
    const { model, clusters } = analysis;
    expect(clusters).toEqual([1, null, null, 1, 1, null]);

    const reopened = reopenedChoices(model, inspect(cells, {}).columns, {});
    expect(reopened.missingCodes).toBe(shown);
    expect(runOptions(reopened).missingCodes).toEqual(["-9.5", "99"]);
    const today = todaysReading({ name: "Old", model }, { missingCodes: "7,5", decimal });
    expect(today.missingCodes).toEqual(["-9.5", "99", "7.5"]);
  },
);

test("a note keeps its link only if a model would follow it", () => {
  const notes = ["keepRows", "scale"].map((option) => ({
    code: option,
    message: "",
    fix: { title: "", option, value: "" },
  }));
  expect(withReadingFixes(notes).map(({ fix }) => fix?.option)).toEqual(["keepRows", undefined]);
});
