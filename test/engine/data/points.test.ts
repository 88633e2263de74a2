import { pointsOf } from "../../../src/engine/data/points";
import { columnMatrix, matrixOf } from "../../fixtures/numbers";

test("rows sort by their first column, then by the next", () => {
  const rows = [
    [10, 0],
    [2, 5],
    [2, -1],
    [-3, 9],
  ];
  expect([...pointsOf(matrixOf(rows)).pointOf]).toEqual([3, 2, 1, 0]);
});

test.each([
  [[], 0],
  [[2, 2, 2, 7, 7], 2],
  [[-0, 0], 1],
  [[NaN, 1, NaN], 2],
  [[1.7e12, 1.7e12 + 1], 2],
])("%j has %i distinct rows", (values, distinct) => {
  expect(pointsOf(columnMatrix(...values)).data.rows).toBe(distinct);
});

test("equal rows pool their weights, and go on doing so when new values make more of them equal", () => {
  const points = pointsOf(columnMatrix(7, 2, 7, 5), Float64Array.of(1, 2, 4, 8));
  expect(points).toMatchObject({
    data: columnMatrix(2, 5, 7),
    weights: Float64Array.of(2, 8, 5),
    counts: Int32Array.of(1, 1, 2),
    pointOf: Int32Array.of(2, 0, 2, 1),
  });
  expect(points.movedTo(columnMatrix(1, 0, 1))).toMatchObject({
    data: columnMatrix(0, 1),
    weights: Float64Array.of(8, 7),
    counts: Int32Array.of(1, 3),
    pointOf: Int32Array.of(1, 1, 1, 0),
  });
});

test("new values in the same order keep the points, with one kind of zero", () => {
  const points = pointsOf(columnMatrix(7, 2, 7, 5), Float64Array.of(1, 2, 4, 8));
  expect(points.movedTo(columnMatrix(-1, -0, NaN))).toMatchObject({
    data: columnMatrix(-1, 0, NaN),
    weights: Float64Array.of(2, 8, 5),
    counts: Int32Array.of(1, 1, 2),
    pointOf: Int32Array.of(2, 0, 2, 1),
  });
});
