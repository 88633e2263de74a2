import { toRows } from "../../src/common/matrix";
import { fitScales, spreadsOf, toScaledUnits, toUserUnits } from "../../src/table/scaling";
import { closeTo, columnMatrix, matrixOf, noise } from "../fixtures/numbers";

const ROWS = [
  [1, 300, 7],
  [2, 100, 7],
  [3, 200, 7],
];

test("zscore divides by the sample deviation, and makes a constant column 0", () => {
  const scales = fitScales(spreadsOf(matrixOf(ROWS)), "zscore");
  const scaled = toScaledUnits(matrixOf(ROWS), scales);
  expect([...scaled.values]).toEqual([-1, 1, 0, 0, -1, 0, 1, 0, 0]);
  expect(toRows(toUserUnits(scaled, scales))).toEqual(closeTo(ROWS));
});

test("no scaling changes no bit", () => {
  const data = matrixOf(noise(20, 3));
  expect(toScaledUnits(data, fitScales(spreadsOf(data), "none"))).toEqual(data);
});

test.each([
  ["one row", [5], 5, 0],
  ["a huge offset", [1.7e12, 1.7e12 + 1, 1.7e12 + 2], 1.7e12 + 1, 1],
  ["differences whose squares underflow", [0, 2 ** -600, 2 ** -599], 2 ** -600, 2 ** -600],
])("the spread is exact for %s", (_, values, mean, deviation) => {
  expect(spreadsOf(columnMatrix(...values))).toEqual([{ mean, deviation }]);
});

test("rounding in the spread does not depend on the row order", () => {
  expect(spreadsOf(matrixOf(noise(500, 3).reverse()))).toEqual(spreadsOf(matrixOf(noise(500, 3))));
});
