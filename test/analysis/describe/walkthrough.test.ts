import { analyze } from "../../../src";
import { closeTo, noise } from "../../fixtures/numbers";
import { meanOf, naiveNearest } from "../../fixtures/reference";
import { refusalOf } from "../../fixtures/refusal";
import { sheet } from "../../fixtures/sheet";

/** The eight points of Han and Kamber's exercise, from A1, B1 and C1. */
const POINTS = sheet("2|10", "2|5", "8|4", "5|8", "7|5", "6|4", "1|2", "4|9");
const START = sheet("2|10", "5|8", "1|2");

test("each iteration is that of a hand calculation", async () => {
  const { steps } = await analyze(POINTS, { centroids: START, showSteps: true });
  const [first, ...later] = steps!.iterations;
  expect(first).toMatchObject({
    clusters: [1, 3, 2, 2, 2, 2, 3, 2],
    means: sheet("2|10", "6|6", "1.5|3.5"),
    objectiveBefore: 67,
    objective: 37,
  });
  expect(first.distances.slice(0, 1)).toEqual(closeTo([[0, Math.sqrt(13), Math.sqrt(65)]]));
  expect(later.map(({ clusters }) => clusters.join(""))).toEqual([
    "13222231",
    "13212231",
    "13212231",
  ]);
  expect(later[2].objective).toBeCloseTo(43 / 3);
});

test("from a random start, the steps follow from each other and end in the result", async () => {
  const rows = noise(30, 2);
  const { steps, clusters, centroids, iterations } = await analyze(rows, { k: 4, showSteps: true });
  expect(steps!.iterations).toHaveLength(iterations);
  for (const { centres, clusters, means } of steps!.iterations) {
    expect(Array.from(naiveNearest(rows, centres).labels, (label) => label + 1)).toEqual(clusters);
    const members = means.map((_, label) => rows.filter((_, row) => clusters[row] === label + 1));
    expect(means).toEqual(closeTo(members.map(meanOf)));
  }
  expect(steps!.iterations.at(-1)).toMatchObject({ clusters, means: closeTo(centroids) });
});

test("a table too large to follow by hand is refused", async () => {
  expect(await refusalOf(() => analyze(noise(101, 2), { k: 2, showSteps: true }))).toContain(
    "at most 100 rows",
  );
});
