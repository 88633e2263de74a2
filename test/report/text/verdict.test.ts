import { analyze } from "../../../src";
import type { Analysis } from "../../../src/analysis/analyze";
import { verdict } from "../../../src/report/text/verdict";
import { cloud } from "../../fixtures/numbers";

test.each([
  [0.75, 300, 30, "are clearly apart"],
  [0.2, 300, 0, "are clearly apart"],
  [0.45, 300, 9, "are fairly well apart"],
  [0.2, 300, 30, "overlap at their edges"],
  [0.2, 300, 90, "overlap a good deal"],
  [0.3, 10, 0, "overlap at their edges"],
])(
  "at a silhouette of %f and %i rows, %i in between, they %s",
  (silhouette, rows, between, words) => {
    const alsoNear = Array.from({ length: rows }, (_, row) => (row < between ? 2 : null));
    const analysis = {
      k: 2,
      columns: [..."abcd"],
      sizes: [rows / 2, rows / 2],
      silhouette,
      alsoNear,
      notes: [],
      settings: { method: "kmeans" },
    };
    expect(verdict(analysis as unknown as Analysis)).toBe(
      `The ${rows} rows fall into 2 clusters that ${words}.`,
    );
  },
);

test("in two columns, few rows in between prove nothing", () => {
  const analysis = {
    k: 2,
    columns: ["a", "b"],
    sizes: [200, 200],
    silhouette: 0.4,
    alsoNear: Array(400).fill(null),
    notes: [],
    settings: { method: "kmeans" },
  };
  expect(verdict(analysis as unknown as Analysis)).toContain("overlap at their edges");
});

test("groups 10 deviations apart in 50 columns do not overlap", async () => {
  const rows = cloud(300, 50).map((row, i) => row.map((value) => value + Math.SQRT2 * (i % 2)));
  expect(verdict(await analyze(rows, { k: 2, effort: "quick" }))).toContain("clearly apart");
});
