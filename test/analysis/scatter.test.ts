import { findClusters } from "../../src/analysis/analyze";
import { noise, oneColumn } from "../fixtures/numbers";
import { sheet } from "../fixtures/sheet";

test.each(["none", "zscore"] as const)(
  "under scale=%s, the two columns that part the clusters are drawn in their own units",
  async (scale) => {
    const rows = sheet("0 | 1 | 0", "0 | 2 | 1", "10 | 1 | 20", "10 | 2 | 21");
    const { x, y, points } = (await findClusters(rows, { k: 2, scale })).scatter;
    expect([x, y]).toEqual([0, 2]);
    expect(points).toEqual([sheet("0 | 0", "0 | 1"), sheet("10 | 20", "10 | 21")]);
  },
);

test("a single column is drawn against the cluster's number", async () => {
  const { scatter } = await findClusters(oneColumn(9, 1, 2), { k: 2 });
  expect(scatter).toEqual({ x: 0, y: null, points: [sheet("1 | 1", "2 | 1"), sheet("9 | 2")] });
});

test("a large cluster is thinned over its whole range, and a small one stays whole", async () => {
  const rows = [...noise(3996, 1), ...oneColumn(100, 101, 102, 103)];
  const [large, small] = (await findClusters(rows, { k: 2, restarts: 1 })).scatter.points;
  expect([large.length, small.length]).toEqual([1998, 4]);
  expect(large.filter(([x]) => x > 0.5).length / large.length).toBeCloseTo(0.5, 1);
});
