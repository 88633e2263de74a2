import type { Options } from "../../src/analysis/options/options";
import { resolveOptions } from "../../src/analysis/options/read";
import type { Cells } from "../../src/table/cells";
import { runOptions } from "../../src/taskpane/choices/run-options";
import { reopenedChoices } from "../../src/taskpane/models/reopen";
import { todaysReading, withReadingFixes } from "../../src/taskpane/models/reuse";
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
    const settings = resolveOptions(runOptions(choices));
    const { analysis } = await answer("findClusters", REORDERED, { settings });
    expect(analysis.clusters).toEqual(clusters);
  });

  test("leaves the distance to follow the method", async () => {
    const { model } = await analysisOf(CELLS, { k: 2, method: "kmedians" });
    const { form } = reopenedChoices(model, inspect(CELLS, {}).columns, {});
    expect(form).toMatchObject({ method: "kmedians", metric: "", linkage: "" });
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
  const corrections = { columns: "#2", log: "#2", skipRows: "4", missingCodes: "-1" };
  expect(todaysReading({ name: "Old", model }, corrections)).toEqual({
    skipRows: ["4"],
    missingCodes: ["99", "-1"],
  });
});

test("a note keeps its link only if a model would follow it", () => {
  const notes = ["keepRows", "scale"].map((option) => ({
    code: option,
    message: "",
    fix: { title: "", option, value: "" },
  }));
  expect(withReadingFixes(notes).map(({ fix }) => fix?.option)).toEqual(["keepRows", undefined]);
});
