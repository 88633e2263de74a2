import { Refusal } from "../../../src/common/message";
import { mendEmptyClusters } from "../../../src/engine/refine/empty-clusters";
import { columnMatrix, oneColumn } from "../../fixtures/numbers";
import { spaceOf } from "../../fixtures/space";

function refill(values: number[], start: number[]) {
  const space = spaceOf(oneColumn(...values));
  space.place(columnMatrix(...start));
  space.assign();
  const changed = mendEmptyClusters(space, "refill");
  space.measure();
  return {
    changed,
    labels: [...space.labels],
    costs: [...space.costs],
    centres: [...space.centres.values],
  };
}

test("nothing changes when every cluster has a row", () => {
  expect(refill([0, 1, 9], [0, 8])).toEqual({
    changed: false,
    labels: [0, 0, 1],
    costs: [0, 1, 1],
    centres: [0, 8],
  });
});

test("empty clusters take the rows farthest from their centres, one each", () => {
  expect(refill([0, 1, 5, 9], [0, 100, 200])).toEqual({
    changed: true,
    labels: [0, 0, 2, 1],
    costs: [0, 1, 0, 0],
    centres: [0, 9, 5],
  });
});

test("a cluster's only row stays, however far from its centre", () => {
  expect(refill([0, 1, 60], [0, 100, 500]).labels).toEqual([0, 2, 1]);
});

test("rows whose distance underflows are refused", () => {
  expect(() => refill([0, 1e-200], [0, 1])).toThrow(Refusal);
});
