import { dendrogramChart } from "../../../src/report/charts/dendrogram";
import type { ScatterChart } from "../../../src/report/plan/chart";
import { findClusters } from "../../fixtures/doors";
import { noise } from "../../fixtures/numbers";
import { sheet } from "../../fixtures/sheet";
import { planOf, tableWith, wordsOf } from "../planned";

// Single linkage joins a and b at 1, c and d at 2, the two pairs at 4, and e at 13.
const LINE = sheet("Who | X", "a | 0", "b | 1", "skipped | n/a", "c | 5", "d | 7", "e | 20");
const chartOf = async (cells, options) => dendrogramChart(await findClusters(cells, options));

test("a cluster is one line, which hangs from the cut midway between two merges", async () => {
  const { series } = (await chartOf(LINE, { linkage: "single", k: 3 }))!;
  const traced = series.map(({ points }) => points.map((point) => point.join(",")).join(" "));
  expect(traced).toEqual([
    "2.5,3 2.5,1 2,1 2,0 2,1 3,1 3,0 3,1 2.5,1",
    "4.5,3 4.5,2 4,2 4,0 4,2 5,2 5,0 5,2 4.5,2",
    "1,3 1,0",
    "2.25,13 1,13 1,3 1,13 3.5,13 3.5,4 2.5,4 2.5,3 2.5,4 4.5,4 4.5,3 4.5,4 3.5,4 3.5,13 2.25,13",
    "0.5,3 5.5,3",
  ]);
  expect(series.map(({ line }) => line).slice(0, 3)).toEqual(["#0072B2", "#E69F00", "#009E73"]);
});

test("the merges and leaves name the rows, around one that was skipped", async () => {
  const plan = await planOf(LINE, { linkage: "single", k: 3 });
  expect(tableWith(plan, "Joins")).toMatchObject({
    Joins: ["a", "c", "Merge 1", "e"],
    With: ["b", "d", "Merge 2", "Merge 3"],
    Height: [1, 2, 4, 13],
    Rows: [2, 2, 4, 5],
    Cut: [null, null, "undone", "undone"],
  });
  expect(tableWith(plan, "Holds")).toMatchObject({
    Holds: ["e", "a", "b", "c", "d"],
    Cluster: [3, 1, 1, 2, 2],
  });
  expect(tableWith(plan, "Distance").Leaf).toEqual([2, 3, null, 4, 5, 1]);
});

test("a small tree lies on its side, with each row's label at the end of its branch", async () => {
  const { details } = await planOf(LINE, { linkage: "single", k: 3 });
  const { series } = details!.charts[0].chart as ScatterChart;
  const captions = series.filter(({ caption }) => caption);
  expect(captions.map(({ name, points }) => `${name} ${points}`)).toEqual([
    "e 0,5",
    "a 0,4",
    "b 0,3",
    "c 0,2",
    "d 0,1",
  ]);
  // The third cluster is e alone, from the cut at 3.
  expect(series[2].points.join(" ")).toBe("3,5 0,5");
});

test("a large tree shows its top and its last merges, and says so", async () => {
  const plan = await planOf(noise(1_200, 2), { linkage: "ward", k: 5 });
  expect(plan.details!.charts[0].chart.title).toBe("The tree (the top 29 of 1,199 merges)");
  expect(wordsOf(plan)).toContain("Only the last 1,000 of 1,199 merges");
  const [leaves, rows] = [tableWith(plan, "Holds"), tableWith(plan, "Distance")];
  leaves.Leaf.forEach((leaf, at) => {
    const own = rows.Cluster.filter((_, row) => rows.Leaf[row] === leaf);
    expect(own).toEqual(Array(leaves.Rows[at]).fill(leaves.Cluster[at]));
  });
});

test("no cut is drawn where a later merge is the lower", async () => {
  // The first two join at 2, and their centre is 1.9 from the third.
  const cells = sheet("X | Y", "0 | 0", "2 | 0", "1 | 1.9");
  const plan = await planOf(cells, { linkage: "centroid", k: 2 });
  const lines = (plan.details!.charts[0].chart as ScatterChart).series.filter(({ line }) => line);
  expect(lines.at(-1)?.name).toBe("Above the cut");
  expect(wordsOf(plan)).toContain("No level line");
});

test.each([1, 70, 100])("a tree cut at %i has lines that a chart can hold", async (k) => {
  const { series } = (await chartOf(noise(100, 2), { linkage: "ward", k }))!;
  expect(series.length).toBeLessThanOrEqual(62);
  expect(series.flatMap(({ points }) => points.flat()).every(Number.isFinite)).toBe(true);
});

test("other methods have no tree", async () => {
  expect(await chartOf(LINE, { k: 2 })).toBeNull();
});
