import { findClusters } from "../../fixtures/doors";
import { noise, oneColumn } from "../../fixtures/numbers";
import { sheet } from "../../fixtures/sheet";

const scatterOf = async (cells, options) => (await findClusters(cells, options)).scatter;

test("two columns are drawn in their own units, whatever the scaling", async () => {
  const cells = sheet("Who | X | Y", "a | 0 | 0", "b | 0 | 1", "c | 10 | 20", "d | 10 | 21");
  expect(await scatterOf(cells, { k: 2, scale: "zscore" })).toMatchObject({
    axes: [{ title: "X" }, { title: "Y" }],
    dots: [
      { label: "a", cluster: 1, at: [0, 0] },
      { label: "b", cluster: 1, at: [0, 1] },
      { label: "c", cluster: 2, at: [10, 20] },
      { label: "d", cluster: 2, at: [10, 21] },
    ],
    centroids: sheet("0 | 0.5", "10 | 20.5"),
  });
});

test("a single column is drawn against the cluster's number", async () => {
  const { dots } = await scatterOf(oneColumn(9, 1, 2), { k: 2 });
  expect(dots.map(({ at }) => at)).toEqual(sheet("1 | 1", "2 | 1", "9 | 2"));
});

test("a component is named for the columns that count most in it", async () => {
  // Pay and Age run along (3, -2), and Pets varies apart from both.
  const cells = sheet(
    "Age | Pets | Pay",
    "40 | 4 | 10",
    "40 | 6 | 10",
    "20 | 4 | 40",
    "20 | 6 | 40",
  );
  const { axes } = await scatterOf(cells, { k: 2 });
  expect(axes.slice(0, 2).map(({ title }) => title)).toEqual([
    "Blend: more Pay, less Age",
    "Blend: more Pets",
  ]);
});

test("a wide table's first component is found without the others", async () => {
  // Each row is t times (1, ..., 1), which has a length of 12.
  const cells = [-1, 0, 1, 10].map((t) => Array(144).fill(t));
  const { axes, centroids } = await scatterOf(cells, { k: 2, header: false, label: "none" });
  expect(axes[0].share).toBeCloseTo(1);
  expect(centroids.map(([first]) => first)).toEqual([expect.closeTo(-30), expect.closeTo(90)]);
});

test("a large cluster is thinned over its whole range, and a small one stays whole", async () => {
  const rows = [...noise(3996, 1), ...oneColumn(100, 101, 102, 103)];
  const { dots } = await scatterOf(rows, { k: 2, restarts: 1 });
  const [large, small] = [1, 2].map((own) => dots.filter(({ cluster }) => cluster === own));
  expect([large.length, small.length]).toEqual([1998, 4]);
  expect(large.filter(({ at }) => at[0] > 0.5).length / large.length).toBeCloseTo(0.5, 1);
});
