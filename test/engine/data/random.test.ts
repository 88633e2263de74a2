import { drawByWeight, drawEvenly, seededRandom } from "../../../src/engine/data/random";

const draws = (seed: number, stream?: number, length = 5) =>
  Array.from({ length }, seededRandom(seed, stream));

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

test("each row is drawn in proportion to its weight times its cost, and never without any", () => {
  const [weights, costs] = [Float64Array.of(0, 1, 5, 2, 1), Float64Array.of(9, 1, 0, 1.5, 0)];
  expect(drawByWeight(weights, costs, [1, 0, 3.99, 0.99, 4.001])).toEqual([3, 1, 3, 1, 3]);
});

test("even steps meet each row as often as its share says", () => {
  expect([...drawEvenly(Float64Array.of(1, 0, 6, 1), 4, () => 0.5)]).toEqual([1, 0, 3, 0]);
});
