import fc from "fast-check";
import { toRows } from "../../../src/common/matrix";
import { lloyd, plainRules } from "../../../src/engine/refine/lloyd";
import {
  columnMatrix,
  matrixOf,
  noise,
  oneColumn,
  problems,
  REPEATABLE,
} from "../../fixtures/numbers";
import { naiveNearest, sumOf } from "../../fixtures/reference";
import { spaceOf } from "../../fixtures/space";
import { finish } from "../../fixtures/steps";

function refine(rows: number[][], start: number[][], maxIterations: number) {
  const space = spaceOf(rows);
  const fit = finish(lloyd(space, matrixOf(start), plainRules(maxIterations)));
  return { ...fit, labels: space.labels, costs: space.costs, centres: toRows(fit.centres) };
}

// From 0 and 2 the centres move to 0 and 6.5, then to 5/3 and 10.5, where they stay.
test.each([
  [1, { iterations: 1, converged: false, centres: [[0], [6.5]] }],
  [2, { iterations: 2, converged: true, centres: [[5 / 3], [10.5]] }],
  [300, { iterations: 3, converged: true, centres: [[5 / 3], [10.5]] }],
])("a limit of %i gives %j", (limit, expected) => {
  expect(refine(oneColumn(0, 2, 3, 10, 11), oneColumn(0, 2), limit)).toMatchObject(expected);
});

test("a further iteration never raises the objective", () => {
  const rows = noise(200, 2);
  const objectives = [1, 2, 3, 4, 5, 6, 300].map((limit) =>
    sumOf([...refine(rows, rows.slice(0, 6), limit).costs]),
  );
  expect(objectives).toEqual([...objectives].sort((a, b) => b - a));
});

// The centres move to 3, 6 and 9, which leaves the middle one with neither 4 nor 8.
test("a cluster emptied by the last move is refilled", () => {
  const { labels, centres } = refine(oneColumn(3, 4, 8, 9), oneColumn(1, 6, 11), 1);
  expect([...labels]).toEqual([0, 1, 2, 2]);
  expect(centres).toEqual([[3], [4], [9]]);
});

test("from the worst of starts, no cluster ends empty and each row is with its nearest centre", () => {
  const law = fc.property(problems, fc.constantFrom(1, 2, 300), ({ rows, k }, limit) => {
    const allAtOnePlace = Array(k).fill(rows[0].map(() => 1e6));
    const { labels, costs, centres } = refine(rows, allAtOnePlace, limit);
    expect(new Set(labels).size).toBe(k);
    expect({ labels, costs }).toEqual(naiveNearest(rows, centres));
  });
  fc.assert(law, REPEATABLE);
});

test("the start stays untouched, even when a centre of it is refilled", () => {
  const start = columnMatrix(0, 100);
  finish(lloyd(spaceOf(oneColumn(0, 1, 5)), start, plainRules(300)));
  expect([...start.values]).toEqual([0, 100]);
});
