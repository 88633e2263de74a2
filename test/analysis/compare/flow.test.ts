import { flowBetween, flowInWords } from "../../../src/analysis/compare/flow";

test("rows are counted by their clusters in both, and a heading is in neither", () => {
  const from = { sizes: [3, 2], clusters: Uint16Array.of(0, 1, 1, 1, 2, 2, 0) };
  const to = { sizes: [2, 1, 2], clusters: Uint16Array.of(0, 1, 1, 2, 3, 0, 3) };
  expect(flowBetween(from, to)).toEqual([
    [0, 0, 0, 1],
    [0, 2, 1, 0],
    [1, 0, 0, 1],
  ]);
});

test.each([
  [
    [
      [0, 10, 0, 0],
      [0, 0, 6, 4],
    ],
    "Cluster 1 is the same as 1. Cluster 2 splits into 2 and 3.",
  ],
  [
    [
      [0, 0, 9],
      [0, 5, 0],
      [0, 1, 19],
    ],
    "Clusters 1 and 3 merge into 2, but for 1 row. Cluster 2 goes to 1.",
  ],
  [
    [
      [2, 18, 0],
      [5, 0, 5],
    ],
    "Cluster 1 goes to 1, but for 2 rows. Cluster 2 splits into 2 and no cluster.",
  ],
  [[[0, 1, 1, 1, 1, 1, 1, 1]], "Cluster 1 is spread over many."],
])("%j in words", (rows, words) => {
  expect(flowInWords([rows[0].map(() => 0), ...rows]).join(" ")).toBe(words);
});
