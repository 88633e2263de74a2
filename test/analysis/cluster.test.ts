import { cluster } from "../../src/analysis/cluster";
import type { ClusterData } from "../../src/analysis/prepare/cluster-data";
import { refusalOf } from "../fixtures/refusal";

const flat = (values: number[], rows: number, columns: number) => ({
  values: Float64Array.from(values),
  rows,
  columns,
});

test.each([
  ["lists", [[9], [1], [3]]],
  ["typed arrays", [9, 1, 3].map((value) => Float64Array.of(value))],
  ["one flat array", flat([9, 1, 3], 3, 1)],
])("rows given as %s are assigned from 0", async (_, data) => {
  expect(await cluster(data, { k: 2 })).toEqual({
    k: 2,
    assignments: Int32Array.of(1, 0, 0),
    centroids: [[2], [9]],
    sizes: [2, 1],
    objective: 2,
    objectivePerCluster: [2, 0],
    iterations: 2,
    converged: true,
  });
});

test.each<[unknown, string]>([
  [null, "data must be one or more rows"],
  [[], "data must be one or more rows"],
  [[[]], "data must be one or more rows"],
  [[1, 2], "data must be one or more rows"],
  [[[1, 2], [3]], "data[1] has 1 value, but data[0] has 2"],
  [[[1], null], "data[1] has 0 values"],
  [[[1], [NaN]], "data[1][0] is NaN"],
  [[[1, "2"]], 'data[0][1] is "2"'],
  [[[null]], "data[0][0] is null"],
  [[[-1e141]], "data[0][0] is -1e+141"],
  [flat([1, 2, Infinity, 4], 2, 2), "data[1][0] is Infinity"],
  [flat([1, 2, 3], 2, 2), "3 values for 2 rows by 2 columns"],
  [flat([], 0, 2), "at least one row"],
])("the data %j is refused", async (data, message) => {
  expect(await refusalOf(() => cluster(data as ClusterData, { k: 1 }))).toContain(message);
});

test("an option that only cells have is refused", async () => {
  const options = { k: 1, header: true };
  expect(await refusalOf(() => cluster([[1]], options))).toContain('no option "header"');
});
