import { toRows } from "../../../src/common/matrix";
import {
  fitScaling,
  toScaledUnits,
  toUserUnits,
  type Scale,
} from "../../../src/table/scaling/scaling";
import { quartilesOf, spreadsOf, unitWeightOf } from "../../../src/table/scaling/spread";
import { closeTo, columnMatrix, evenlyWeighted, matrixOf, noise } from "../../fixtures/numbers";

const ROWS = [
  [1, 300, 7],
  [2, 100, 7],
  [3, 200, 7],
];

function sampleOf(data, weights?: number[]) {
  const given = weights && Float64Array.from(weights);
  return {
    ...evenlyWeighted(data),
    ...(given && { weights: given }),
    unitWeight: unitWeightOf(given),
  };
}

function scaled(rows: number[][], scale: Scale) {
  const features = rows[0].map((_, j) => ({ name: String(j) }));
  const scaling = fitScaling(() => sampleOf(matrixOf(rows)), features, scale, false);
  return { scaling, data: toScaledUnits(matrixOf(rows), scaling) };
}

test.each<[Scale, number[]]>([
  ["zscore", [-1, 1, 0, 0, -1, 0, 1, 0, 0]],
  ["minmax", [0, 1, 0, 0.5, 0, 0, 1, 0.5, 0]],
  ["robust", [-1, 1, 0, 0, -1, 0, 1, 0, 0]],
])("%s can be undone, and makes a constant column 0", (scale, values) => {
  const { scaling, data } = scaled(ROWS, scale);
  expect([...data.values]).toEqual(values);
  expect(toRows(toUserUnits(data, scaling)!)).toEqual(closeTo(ROWS));
});

test("rows are standardised on the values that they have, and a flat one becomes 0", () => {
  const rows = [
    [10, 30, 20, NaN],
    [5, 5, 5, 5],
    [NaN, NaN, NaN, 4],
  ];
  expect(toRows(scaled(rows, "rows").data)).toEqual([
    [-1, 1, 0, NaN],
    [0, 0, 0, 0],
    [NaN, NaN, NaN, 0],
  ]);
});

test("robust falls back on the deviation where most values are equal", () => {
  const rows = [0, 0, 0, 0, 0, 0, 0, 0, 3].map((value) => [value]);
  expect(scaled(rows, "robust").scaling.columns[0]).toMatchObject({
    offset: 0,
    divisor: expect.closeTo(1, 12),
  });
});

test("no scaling changes no bit", () => {
  expect(scaled(noise(20, 3), "none").data).toEqual(matrixOf(noise(20, 3)));
});

test.each([
  ["one row", [5], 5, 0],
  ["a gap", [1, NaN, 2, 3], 2, 1],
  ["a huge offset", [1.7e12, 1.7e12 + 1, 1.7e12 + 2], 1.7e12 + 1, 1],
  ["differences whose squares underflow", [0, 2 ** -600, 2 ** -599], 2 ** -600, 2 ** -600],
])("the spread is exact for %s", (_, values, mean, deviation) => {
  expect(spreadsOf(sampleOf(columnMatrix(...values)))).toMatchObject([{ mean, deviation }]);
});

// The squares about the mean of 1 are 1 and 9. As 0, 0, 0, 4 they sum to 12, over n - 1 = 3. Scaled
// to 1.5 and 0.5, the weights make that 6, over n - 1 = 1.
test.each([
  [[3, 1, 0], 2],
  [[0.3, 0.1, 0], 6 ** 0.5],
])("the weights %j give a deviation of %d", (weights, deviation) => {
  expect(spreadsOf(sampleOf(columnMatrix(0, 4, 1000), weights))).toMatchObject([
    { mean: expect.closeTo(1, 12), highest: 4, deviation: expect.closeTo(deviation, 12) },
  ]);
});

test("quartiles are Excel's, with a weight as repeated rows", () => {
  // Microsoft's example for QUARTILE.INC.
  expect(quartilesOf(sampleOf(columnMatrix(1, 2, 4, 7, 8, 9, 10, 12)), 0)).toEqual([
    3.5, 7.5, 9.25,
  ]);
  expect(quartilesOf(sampleOf(columnMatrix(8, 0, 99), [1, 3, 0]), 0)).toEqual([0, 0, 2]);
});
