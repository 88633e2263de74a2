import { sortNumbers } from "../../src/common/numbers";
import { noise } from "../fixtures/numbers";

const ODD = [0, -0, Infinity, -Infinity, 5e-324, -5e-324, 1e300, -1e300, 1, 1, -1, -1];

test.each([
  ["mixed signs", (value) => value * 10 ** Math.round(20 * value), ODD],
  ["none below 0", Math.abs, [0]],
  ["all below 0", (value) => -Math.abs(value) - 1, []],
])("a long list is sorted as the built-in sort does it: %s", (_, shape, others) => {
  const values = [7, ...others, ...noise(30_000, 2).flat().map(shape)];
  const sorted = sortNumbers(Float64Array.from(values).subarray(1));
  const expected = Float64Array.from(values.slice(1)).sort();
  expect(sorted.findIndex((value, at) => !Object.is(value, expected[at]))).toBe(-1);
});
