import { drawByWeight, seededRandom } from "../../src/engine/random";

const draws = (seed: number, stream?: number, length = 5) =>
  Array.from({ length }, seededRandom(seed, stream));

const ALMOST_ONE = 1 - 2 ** -32;

test("a seed and a stream always give the same numbers", () => {
  expect(draws(7, 3)).toEqual(draws(7, 3));
});

test("no two seeds or streams share their numbers", () => {
  const numbers = [0, 1, 2, 2 ** 32 - 1].flatMap((seed) => [0, 1, 2].map((s) => draws(seed, s)));
  expect(new Set(numbers.flat()).size).toBe(60);
});

test.each([
  ["one stream", draws(1, 0, 10_000)],
  ["the first draw of each stream", Array.from({ length: 10_000 }, (_, s) => draws(1, s)[0])],
])("%s spreads evenly from 0 to 1", (_, numbers) => {
  const tenths = Array(10).fill(0);
  for (const number of numbers) tenths[Math.floor(number * 10)]++;
  expect(tenths).toHaveLength(10);
  // Four standard deviations of a binomial count.
  for (const tenth of tenths) expect(Math.abs(tenth - 1000)).toBeLessThan(120);
});

test("each index is drawn in proportion to its weight, and never without one", () => {
  const weights = Float64Array.of(0, 1, 0, 3, 0);
  const drawn = [0, 0.24, 0.25, ALMOST_ONE].map((draw) => drawByWeight(weights, 4, () => draw));
  expect(drawn).toEqual([1, 1, 3, 3]);
});

test("a total rounded upwards still draws an index with weight", () => {
  expect(drawByWeight(Float64Array.of(1, 1, 0), 2.001, () => ALMOST_ONE)).toBe(1);
});
