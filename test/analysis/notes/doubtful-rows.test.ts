import { analyze } from "../../../src/analysis/analyze";
import { predict } from "../../../src/analysis/predict";
import { findClusters } from "../../fixtures/doors";
import { refusalOf } from "../../fixtures/refusal";
import { sheet } from "../../fixtures/sheet";

const noteOf = ({ notes }, code: string) => notes.find((note) => note.code === code);

const ANSWERS = sheet(
  "Who | A | B | C | D",
  "a | 1 | 2 | 4 | 5",
  "b | 1 | 3 | 4 | 6",
  "c | 2 | 2 | 5 | 6",
  "d | 6 | 4 | 2 | 1",
  "e | 5 | 5 | 1 | 1",
);
const withRows = (...rows: string[]) => [...ANSWERS, ...sheet(...rows)];

describe("new rows", () => {
  const assigned = async (...rows: string[]) => {
    const { model } = await analyze(ANSWERS, { k: 2, scale: "rows", missing: "partial" });
    return predict(model, sheet(...rows));
  };

  test.each([
    ["x | 2 | 99 | 3 | 4", "possible-missing-code", "such as C2"],
    ["x | 3 | 3 | 3 | 3", "flat-rows", "within row 2"],
    ["x | 3 | | | 4", "few-values", "in row 2"],
    ["x | 1 | Agree | 3 | 4", "words-as-missing", '"Agree" in C2'],
  ])("%s gets the note %s", async (row, code, words) => {
    const prediction = await assigned("Who | A | B | C | D", row, "y | 1 | 2 | 3 | 4");
    expect(noteOf(prediction, code).message).toContain(words);
  });

  test("that are sound get no note", async () => {
    expect((await assigned("Who | A | B | C | D", "y | 1 | 2 | 3 | 4")).notes).toEqual([]);
  });

  test("with a heading twice say which column was used", async () => {
    const prediction = await assigned("Who | A | B | C | D | b", "y | 1 | 2 | 3 | 4 | 9");
    expect(noteOf(prediction, "repeated-heading").message).toContain('column C for "B"');
  });
});

describe("rows with no pattern", () => {
  const cells = withRows("f | 3 | 3 | 3 | 3", "g | 7 | 7 | 7 | 7");

  test("are named for that, where they have a cluster", async () => {
    const { names, clusters } = await analyze(cells, { k: 3, metric: "pearson" });
    expect(names[clusters[5]! - 1]).toBe("No pattern");
  });

  test("are noted even where scaling the columns gives them one", async () => {
    const analysis = await analyze(cells, { k: 2, metric: "pearson", scale: "zscore" });
    expect(noteOf(analysis, "flat-rows")).toMatchObject({
      message: expect.stringContaining("only from scale=zscore"),
      fix: { value: "7-8" },
    });
  });
});

test("a tree that cannot compare two rows names the sparse ones", async () => {
  const cells = withRows("f | 1 | 2 | |", "g | | | 3 | 5");
  const options = { k: 2, method: "hierarchical", missing: "partial" } as const;
  expect(await refusalOf(() => analyze(cells, options))).toContain("skipRows=7-8");
});

test("a heat map keeps opposite patterns apart within their cluster", async () => {
  const { heatMap } = await findClusters(ANSWERS, { k: 1, metric: "abs-pearson", heatMap: true });
  const signs = heatMap!.rows.map(({ values }) => (values[0]! < 0 ? "-" : "+")).join("");
  expect(["---++", "++---"]).toContain(signs);
});

describe("places", () => {
  const places = (...rows: string[]) => sheet("Lat | Lon", ...rows);

  test("across the date line have their mean there", async () => {
    const cells = places(
      "-17 | 179",
      "-17 | -179",
      "-18 | 178",
      "-18 | -178",
      "-33 | 151",
      "-34 | 151",
    );
    const { profile } = await analyze(cells, { k: 2, metric: "haversine" });
    const { means, departures } = profile.find(({ name }) => name === "Lon")!;
    expect(means.map((mean) => Math.abs(mean!))).toEqual([
      expect.closeTo(180),
      expect.closeTo(151),
    ]);
    expect(departures.map((one) => Math.sign(one!))).toEqual([1, -1]);
  });

  test("at 0, 0 are noted", async () => {
    const cells = places("30 | -97", "0 | 0", "0 | -96", "32 | -95");
    const analysis = await analyze(cells, { k: 2, metric: "haversine" });
    expect(noteOf(analysis, "zero-coordinates").fix.value).toBe("3");
  });

  test.each([
    ["-20,170,-10,-170", "4-5"],
    ["-20,-180,-10,180", "5"],
  ])("outside the bounds %s are noted", async (gridBounds, rows) => {
    const cells = places("-17 | 179", "-16 | -179", "-15 | 160", "-30 | 175");
    const analysis = await analyze(cells, { method: "grid", gridSize: "2x1", gridBounds });
    expect(noteOf(analysis, "outside-grid").fix.value).toBe(rows);
  });

  test("are not all central because a few lie far away", async () => {
    const near = ["40 | -120", "40 | -80"].flatMap((place) => Array(10).fill(place));
    const cells = places(...near, "13 | 145", "50 | 10", "-34 | 18");
    const { names } = await analyze(cells, { k: 5, metric: "haversine" });
    expect(names.join()).not.toContain("Centre");
  });
});

test("unused codes for groups are profiled by their shares", async () => {
  const cells = sheet("X | Gender", "1 | 1", "2 | 1", "3 | 1", "4 | 2", "20 | 2", "21 | 2");
  const { profile } = await analyze(cells, { k: 2, columns: ["X"] });
  expect(profile.find(({ name }) => name === "Gender: 1")?.means).toEqual([0.75, 0]);
});

test("no column of a tree's assignments is taken for a measure", async () => {
  const cells = sheet(
    "X | Cluster | Distance | Leaf | Silhouette | Source row | Previous cluster",
    "1.5 | 1 | 0.5 | 2 | 0.8 | 4 | 1",
    "2.5 | 1 | 0.6 | 1 | 0.7 | 9 | 2",
    "9.5 | 2 | 0.1 | 5 | 0.2 | 7 | 2",
  );
  expect((await analyze(cells, { k: 2 })).columns).toEqual(["X"]);
});
