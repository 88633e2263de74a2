import fc from "fast-check";
import { emptyMatrix, toRows } from "../../../src/common/matrix";
import { greedyKMeansPlusPlus } from "../../../src/engine/starts/kmeans-plus-plus";
import { seededRandom, type Random } from "../../../src/engine/data/random";
import { columnMatrix, oneColumn, problems, REPEATABLE } from "../../fixtures/numbers";
import { spaceOf } from "../../fixtures/space";
import { finish } from "../../fixtures/steps";

function start(values: number[], given: number[], k: number, random: Random): number[] {
  const space = spaceOf(oneColumn(...values));
  return [...finish(greedyKMeansPlusPlus(space, columnMatrix(...given), k, random)).values];
}

test("the centres are k different rows of the data", () => {
  const law = fc.property(problems, fc.nat(), ({ rows, k }, seed) => {
    const space = spaceOf(rows);
    const none = emptyMatrix(0, rows[0].length);
    const centres = toRows(finish(greedyKMeansPlusPlus(space, none, k, seededRandom(seed))));
    expect(new Set(centres.map(String)).size).toBe(k);
    expect(rows).toEqual(expect.arrayContaining(centres));
  });
  fc.assert(law, REPEATABLE);
});

test("given centres come first, and the rest are drawn away from them", () => {
  expect(start([0, 5, 9], [9, 0], 3, seededRandom(1))).toEqual([9, 0, 5]);
});

// From a centre at 0 the rows cost 0, 100, 121 and 144, so 0.5 draws 11 and 0.9 draws 12.
// A centre at 11 leaves a cost of 2, and one at 12 leaves 5.
test.each([[[0.5, 0.9]], [[0.9, 0.5]]])("of the draws %j, the cheaper row is kept", (draws) => {
  expect(start([0, 10, 11, 12], [0], 2, () => draws.shift()!)).toEqual([0, 11]);
});
