import { unusedOptionNotes } from "../../src/analysis/options/applicability";
import { conflictsIn } from "../../src/analysis/options/conflicts";
import { optionsWith } from "../../src/analysis/options/options";
import { withDefaults } from "../../src/analysis/options/read";
import type { Choices } from "../../src/taskpane/choices/choices";
import { edited } from "../../src/taskpane/choices/edit";
import { inForce, whyNot } from "../../src/taskpane/choices/in-force";
import { readingOptions, runOptions } from "../../src/taskpane/choices/run-options";
import { UNDER_EXPERT, UNDER_METHOD } from "../../src/taskpane/options/placement";
import { pickedCentres, pickedRows } from "../../src/taskpane/picking/picked-starts";
import { FileWorkbook } from "../../src/workbook/file/file-workbook";
import { readFile } from "../../src/workbook/file/read/read-file";
import { requireSource } from "../../src/workbook/source";
import { METHOD_NAMES, METRICS } from "../fixtures/method-cases";

const NEW: Choices = {};

const chosen = (typed: Choices, from = NEW): Choices =>
  Object.entries(typed).reduce((all, [name, text]) => edited(all, { set: { [name]: text } }), from);

test("every option of a method has one field", () => {
  const placed = [...UNDER_METHOD, ...UNDER_EXPERT, "gridSize"];
  expect(placed).toEqual(expect.arrayContaining(optionsWith("group", "method", "start", "search")));
  expect(new Set(placed).size).toBe(placed.length);
});

test("no method and distance, after any other choices, sends what conflicts or goes unused", () => {
  const everything = chosen({
    ...{ k: "3", chooseBy: "gap", scale: "zscore", missing: "partial", log: "all" },
    ...{ algorithm: "hartigan-wong", init: "farthest", candidates: "2", tolerance: "0.1" },
    ...{ centroids: "1,2", startRows: "1", showSteps: "true", linkage: "ward", splitBy: "size" },
    ...{ load: "#2", minSize: "2", maxLoad: "9", gridSize: "2x2", batchSize: "9" },
  });
  for (const method of METHOD_NAMES) {
    for (const metric of ["", ...METRICS]) {
      const settings = withDefaults(runOptions(chosen({ method, metric }, everything)));
      expect(settings.method).toBe(method);
      expect([...conflictsIn(settings), ...unusedOptionNotes(settings)]).toEqual([]);
    }
  }
});

test("defaults that follow other options are not sent", () => {
  expect(runOptions(chosen({ method: "kmedians" }))).toEqual({ method: "kmedians" });
  const tree = chosen({ method: "hierarchical", metric: "pearson" });
  expect(runOptions(tree)).toEqual({ method: "hierarchical", metric: "pearson" });
  expect(inForce(tree).settings.linkage).toBe("average");
});

test("an option of another method neither chooses it nor refuses the run", () => {
  expect(runOptions(chosen({ linkage: "single", minSize: "x" }))).toEqual({});
});

test("a choice that is set aside comes back with the method that allows it", () => {
  const quick = chosen({ metric: "pearson", method: "minibatch" });
  expect(inForce(quick).setAside).toEqual([
    { option: "metric", reason: expect.stringContaining("running means") },
  ]);
  expect(runOptions(chosen({ method: undefined }, quick))).toEqual({ metric: "pearson" });
});

test("on the globe, scaling and a longer list of columns give way", () => {
  const globe = chosen({
    scale: "zscore",
    columns: "#2,#3,#4",
    coordinates: "#3,#4",
    metric: "haversine",
  });
  expect(runOptions(globe)).toEqual({ metric: "haversine", columns: ["#3", "#4"] });
  expect(readingOptions(globe)).toEqual({ metric: "haversine", columns: "#3,#4" });
  expect(whyNot(globe, "scale", "minmax")).toContain("plain degrees");
  expect(runOptions(chosen({ columns: "#2,#3", method: "grid" })).columns).toEqual(["#2", "#3"]);
});

test("k gives way to the size of a grid", () => {
  expect(runOptions(chosen({ k: "5", method: "som", gridSize: "3x2" }))).toEqual({
    method: "som",
    gridSize: { across: 3, down: 2 },
  });
});

test("limits that contradict each other are left for the run to refuse", () => {
  const limits = chosen({ method: "balanced", minSize: "9", maxSize: "3" });
  expect(runOptions(limits)).toMatchObject({ minSize: 9, maxSize: 3 });
});

test("the best fit makes no use of the starts", () => {
  expect(runOptions(chosen({ init: "random", startRows: "1,2", search: undefined }))).toEqual({});
});

describe("picked cells", () => {
  const lines = ["Survey,,,,", "Name,X,Y,,", "a,1,2,,3", "b,3,4,,1", 'c,5,6,,"1,5"'];
  const at = (address: string) => requireSource(address, "data");
  const open = async () =>
    new FileWorkbook(await readFile("data.csv", Buffer.from(lines.join("\n"))));
  const rowsAt = async (address: string, choices = NEW) =>
    pickedRows(await open(), at(address), at("A1:C5"), choices);

  test("within the table are counted from its first row of data, in their order", async () => {
    expect(await rowsAt("A5,3:3")).toBe("3, 1");
  });

  test("are columns when the table is turned", async () => {
    const turned = chosen({ transpose: "true" });
    expect(await pickedRows(await open(), at("C3"), at("A2:C5"), turned)).toBe("2");
  });

  test("beside the table are row numbers", async () => {
    expect(await rowsAt("E3:E4")).toBe("3, 1");
  });

  test.each([
    ["A2:A3", "not data"],
    ["E5", "must hold a list"],
    ["G1:G2", "is empty"],
    ["G:H", "Pick at most"],
  ])("at %s are refused", async (address, message) => {
    await expect(rowsAt(address)).rejects.toThrow(message);
  });

  test("keep a comma within one value", async () => {
    const centroids = await pickedCentres(await open(), at("E5"));
    expect(runOptions(chosen({ centroids })).centroids).toEqual([["1,5", ""]]);
  });
});
