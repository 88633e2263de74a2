import { analyze, cluster, type ClusterOptions } from "../../../src";
import answers from "../../fixtures/peers/methods.json";
import { noise, oneColumn } from "../../fixtures/numbers";
import { digitsOf } from "../../fixtures/partitions";
import { refusalOf } from "../../fixtures/refusal";
import { withoutWebAssembly } from "../../fixtures/space";

const LINKAGES = ["ward", "average", "complete", "single", "centroid"] as const;
const centred = (rows: number[][]) => rows.map((row) => row.map((value) => value - 0.5));
const ROWS = centred(noise(18, 5, 7));
const PLACES = noise(18, 2, 7).map(([a, b]) => [160 * a - 80, 360 * b - 180]);

const grow = (rows: number[][], options: object) =>
  cluster(rows, { method: "hierarchical", k: 2, ...(options as ClusterOptions) });
const heightsOf = async (rows: number[][], options: object) =>
  (await grow(rows, options)).tree!.merges.map(({ height }) => height);
const near = (heights: string, digits = 7) =>
  heights.split(" ").map((height) => expect.closeTo(Number(height), digits));

test.each(answers.scipyTrees)("$linkage under $metric is SciPy's tree", async (peer) => {
  const { linkage, metric } = peer;
  const rows = metric === "haversine" ? PLACES : ROWS;
  const { merges } = (await grow(rows, { linkage, metric })).tree!;
  const sides = merges.map(({ left, right, size }) => {
    return `${Math.min(left, right)}+${Math.max(left, right)}=${size}`;
  });
  expect(sides.join(" ")).toBe(peer.merges);
  expect(merges.map(({ height }) => height)).toEqual(near(peer.heights, rows === ROWS ? 7 : 4));
  for (const [at, k] of [2, 3, 7].entries()) {
    expect(digitsOf((await grow(rows, { linkage, metric, k })).assignments)).toBe(peer.cuts[at]);
  }
});

test.each(answers.biopythonTrees)(
  "$linkage under $metric has Biopython's heights (gaps: $hasGaps)",
  async ({ linkage, metric, hasGaps, heights }) => {
    const rows = centred(noise(12, 9, 11)).map((row, i) =>
      row.map((value, j) => (hasGaps && (9 * i + j) % 7 === 3 ? NaN : value)),
    );
    expect(await heightsOf(rows, { linkage, metric, missing: "partial" })).toEqual(near(heights));
  },
);

test.each(answers.repeatedTrees)(
  "$linkage takes a weight as SciPy takes repeated rows",
  async ({ linkage, heights }) => {
    const weights = ROWS.map((_, row) => 1 + (row % 3));
    expect(await heightsOf(ROWS, { linkage, weights })).toEqual(near(heights));
    const copies = ROWS.flatMap((row, at) => Array<number[]>(weights[at]).fill(row));
    expect(await heightsOf(copies, { linkage })).toEqual([...Array(18).fill(0), ...near(heights)]);
  },
);

test.each(["ward", "centroid"])("sqeuclidean squares the heights of %s", async (linkage) => {
  const peer = answers.scipyTrees.find((one) => one.linkage === linkage)!;
  const squares = await heightsOf(ROWS, { linkage, metric: "sqeuclidean" });
  expect(squares.map(Math.sqrt)).toEqual(near(peer.heights));
});

test("Ward's tree is the same without WebAssembly, and its heights add up to the objective", async () => {
  const rows = noise(300, 7);
  const fast = await grow(rows, { k: 5 });
  expect(await withoutWebAssembly(() => grow(rows, { k: 5 }))).toEqual(fast);
  const rises = fast.tree!.merges.slice(0, -4).map(({ height }) => height ** 2 / 2);
  expect(rises.reduce((a, b) => a + b)).toBeCloseTo(fast.objective, 8);
});

test.each(LINKAGES)("%s joins a lattice, where nearly every pair ties", async (linkage) => {
  const rows = Array.from({ length: 72 }, (_, at) => [at % 6, Math.floor(at / 12)]);
  const { tree, assignments } = await grow(rows, { linkage, k: 36 });
  expect([...tree!.order].sort((a, b) => a - b)).toEqual([...rows.keys()]);
  expect(tree!.merges.at(-1)!.size).toBe(72);
  expect(digitsOf(assignments)).toBe(digitsOf(rows.map(([x, y]) => x + 6 * y)));
});

test("a skipped row and a row of weight 0 are no leaves, and the others keep their places", async () => {
  const cells = [
    ["X", "W"],
    [0, 1],
    ["n/a", 1],
    [10, 1],
    [9, 0],
    [1, 1],
    [14, 1],
  ];
  const { tree, clusters } = await analyze(cells, { linkage: "single", weights: "W", k: 2 });
  expect(clusters).toEqual([2, null, 1, 1, 2, 1]);
  expect(tree).toEqual({
    rows: 6,
    merges: [
      { left: 0, right: 4, height: 1, size: 2 },
      { left: 2, right: 5, height: 4, size: 2 },
      { left: 6, right: 7, height: 9, size: 4 },
    ],
    order: [0, 4, 2, 5],
  });
});

test("choosing k cuts the tree where the groups are", async () => {
  const { k } = await grow(oneColumn(0, 1, 2, 20, 21, 22, 50, 51, 52), { k: "auto" });
  expect(k).toBe(3);
});

test("rows with no column in common are refused", async () => {
  const rows = [
    [1, NaN],
    [NaN, 2],
    [3, 4],
  ];
  for (const linkage of ["single", "average"]) {
    expect(await refusalOf(() => grow(rows, { linkage, missing: "partial" }))).toMatch(/in common/);
  }
});

describe("the row limits", () => {
  const refusal = (rows: number, options: ClusterOptions) => {
    const onProgress = () => {
      throw new Error("Work began.");
    };
    const data = { values: new Float64Array(rows), rows, columns: 1 };
    return refusalOf(() => cluster(data, { k: 2, onProgress, ...options }));
  };

  test.each([
    ["ward", 100_000],
    ["single", 50_000],
    ["average", 10_000],
    ["complete", 10_000],
    ["centroid", 10_000],
  ] as const)("%s refuses more than %i before any work", async (linkage, most) => {
    const shown = (rows: number) => rows.toLocaleString("en-US");
    expect(await refusal(most + 1, { linkage })).toContain(
      `takes up to ${shown(most)} rows, but there are ${shown(most + 1)}`,
    );
  });

  test("only a linkage that would be accepted is offered", async () => {
    expect(await refusal(10_001, { linkage: "average" })).toContain("set linkage to ward");
    expect(await refusal(10_001, { linkage: "average", metric: "cityblock" })).toContain(
      "set linkage to single",
    );
    expect(await refusal(50_001, { linkage: "average", missing: "partial" })).not.toContain(
      "set linkage",
    );
  });
});
