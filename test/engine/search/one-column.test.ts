import fc from "fast-check";
import { cluster } from "../../../src";
import { noise, oneColumn, REPEATABLE } from "../../fixtures/numbers";
import { sumOf } from "../../fixtures/reference";

/** Tries every last stretch for every end. `values` rise. */
function leastSquares(values: number[], weights: number[], k: number): number {
  const cost = (start: number, end: number) => {
    const own = [...values.keys()].slice(start, end);
    const gap = (at: number) => values[at] - values[start];
    const mean =
      sumOf(own.map((at) => weights[at] * gap(at))) / sumOf(own.map((at) => weights[at]));
    return sumOf(own.map((at) => weights[at] * (gap(at) - mean) ** 2));
  };
  const costs = values.map((_, last) =>
    values.slice(0, last + 1).map((_, start) => cost(start, last + 1)),
  );
  let least = [0, ...values.map(() => Infinity)];
  for (let clusters = 0; clusters < k; clusters++) {
    least = [
      Infinity,
      ...costs.map((ending) => Math.min(...ending.map((own, start) => least[start] + own))),
    ];
  }
  return least.at(-1)!;
}

test("one column gets the least sum of squares there is, with weights and beside outliers", async () => {
  const cases = fc.record({
    values: fc.uniqueArray(fc.integer({ min: 0, max: 400 }), {
      minLength: 1,
      maxLength: 60,
      size: "max",
    }),
    far: fc.constantFrom([], [1e15], [-1e100, 1.7e12, 1.7e12 + 1, 1.7e12 + 9]),
    share: fc.integer({ min: 0, max: 99 }),
    isWeighted: fc.boolean(),
  });
  const law = fc.asyncProperty(cases, async ({ values: near, far, share, isWeighted }) => {
    const values = [...near, ...far].sort((a, b) => a - b);
    const weights = values.map((_, at) => (isWeighted ? 1 + ((at * 7) % 5) / 4 : 1));
    const k = 1 + Math.floor((share / 100) * values.length);
    const { objective } = await cluster(oneColumn(...values), { k, weights, effort: "quick" });
    const least = leastSquares(values, weights, k);
    expect(Math.abs(objective - least)).toBeLessThanOrEqual(1e-6 * least);
  });
  await fc.assert(law, { ...REPEATABLE, numRuns: 300 });
});

test.each([4, 50])("50,000 even steps are cut into %i equal stretches", async (k) => {
  const rows = Array.from({ length: 50_000 }, (_, row) => [row]);
  expect((await cluster(rows, { k })).sizes).toEqual(Array(k).fill(50_000 / k));
});

test("the seed plays no part", async () => {
  expect(await cluster(noise(200, 1), { k: 9, seed: 2 })).toEqual(
    await cluster(noise(200, 1), { k: 9 }),
  );
});
