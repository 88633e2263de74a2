import { toRows } from "../../../src/common/matrix";
import { euclidean } from "../../../src/engine/distances/euclidean";
import { closeTo, evenlyWeighted, matrixOf, noise } from "../../fixtures/numbers";
import { meanOf } from "../../fixtures/reference";

test("the cost is the squared distance, and the distance shown is its root", () => {
  const cost = euclidean.cost(matrixOf([[1, 1]]), 0, matrixOf([[4, 5]]), 0);
  expect([cost, euclidean.distance(cost)]).toEqual([25, 5]);
});

test("a centre is the mean of its rows", () => {
  const rows = noise(50, 4);
  const labels = Int32Array.from(rows, (_, row) => (row + 1) % 3);
  const means = [0, 1, 2].map((label) => meanOf(rows.filter((_, row) => labels[row] === label)));
  expect(toRows(euclidean.centres(evenlyWeighted(matrixOf(rows)), labels, 3))).toEqual(
    closeTo(means, 12),
  );
});

test("a mean keeps its last digit when the sum would pass 2^53", () => {
  const rows = Array.from({ length: 20_000 }, (_, row) => [1.7e12 + (row % 2)]);
  const centres = euclidean.centres(evenlyWeighted(matrixOf(rows)), new Int32Array(rows.length), 1);
  expect(toRows(centres)).toEqual([[1.7e12 + 0.5]]);
});
