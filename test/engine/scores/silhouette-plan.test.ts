import { DISTANCES, type DistanceName } from "../../../src/engine/distances/distances";
import { silhouettePlan, workOfSums } from "../../../src/engine/scores/silhouette-plan";
import { matrixOf, noise } from "../../fixtures/numbers";

/** One row in `gapEvery` has a gap. */
function planFor(name: DistanceName, rows: number, columns: number, gapEvery = 0) {
  const some = noise(100, columns).map((row, at) =>
    at % gapEvery === 0 ? row.fill(NaN, 0, 1) : row,
  );
  const geometry = DISTANCES[name].geometry(new Float64Array(columns).fill(1), gapEvery > 0, 0);
  return silhouettePlan(rows, 5, workOfSums(matrixOf(some), geometry));
}

test.each(Object.keys(DISTANCES) as DistanceName[])(
  "an ordinary table is exact under %s",
  (name) => {
    expect(planFor(name, 5_000, name === "haversine" ? 2 : 20).isExact).toBe(true);
  },
);

test.each<[DistanceName, number, number, number, boolean]>([
  ["euclidean", 10_000, 200, 0, true],
  ["euclidean", 10_000, 1_000, 0, false],
  ["euclidean", 10_000, 50, 2, true],
  ["pearson", 1_000_000, 100, 0, true],
  ["kendall", 10_000, 100, 0, false],
  ["spearman", 5_000, 20, 100, true],
  ["spearman", 5_000, 20, 2, false],
])("%s on %i by %i, with a gap every %i rows, is exact: %s", (name, rows, columns, gaps, is) => {
  expect(planFor(name, rows, columns, gaps).isExact).toBe(is);
});

test("a dearer distance gets a smaller sample, and each row fewer to be measured against", () => {
  const [cheap, dear] = [planFor("euclidean", 20_000, 100), planFor("kendall", 20_000, 100)];
  expect([cheap.sample, cheap.panel > 500]).toEqual([5_000, true]);
  expect([dear.sample < 1_000, dear.panel < 300]).toEqual([true, true]);
});
