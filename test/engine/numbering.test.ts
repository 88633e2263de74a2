import { lloyd, plainRules } from "../../src/engine/refine/lloyd";
import { largestFirst, renumber } from "../../src/engine/numbering";
import { columnMatrix, oneColumn } from "../fixtures/numbers";
import { spaceOf } from "../fixtures/space";
import { finish } from "../fixtures/steps";

function numbered(values: number[], start: number[], limit = 300) {
  const space = spaceOf(oneColumn(...values));
  const unnumbered = finish(lloyd(space, columnMatrix(...start), plainRules(limit)));
  const { centres, converged } = finish(
    renumber(space, unnumbered, (fit) => largestFirst(fit.centres, space.sizes), plainRules(limit)),
  );
  return { labels: [...space.labels], centres: [...centres.values], converged };
}

test("the largest cluster comes first, and equal sizes go by their centres", () => {
  expect(numbered([0, 10, 20, 22], [10, 0, 21])).toEqual({
    labels: [1, 2, 0, 0],
    centres: [21, 0, 10],
    converged: true,
  });
});

// 2 lies midway between the centres 1 and 3, whose numbers are swapped.
test("a tied row that renumbering moves is followed by its centre", () => {
  expect(numbered([0, 2, 3, 3, 3], [1, 3])).toEqual({
    labels: [1, 0, 0, 0, 0],
    centres: [2.75, 0],
    converged: true,
  });
});

test("with no iteration left, the tied row still moves and the fit is not converged", () => {
  expect(numbered([0, 2, 3, 3, 3], [1, 3], 1)).toEqual({
    labels: [1, 0, 0, 0, 0],
    centres: [3, 1],
    converged: false,
  });
});
