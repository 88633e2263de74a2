import { analyze } from "../../src/analysis/analyze";
import { readModel } from "../../src/analysis/model";
import { predict } from "../../src/analysis/predict";
import stored from "../fixtures/model-version-1.json";
import { refusalOf } from "../fixtures/refusal";
import { sheet } from "../fixtures/sheet";

// Users keep such files, so the fixture must never be regenerated.
test("a stored model of version 1 goes on assigning rows", async () => {
  // Scaled, the rows are (0, 0), (3, 4), (0, 4) and (6, 1.75). By raw distance, the last would join 1.
  const rows = ["a | 40 | 5000", "b | 70 | 9000", "c | 40 | 9000", "d | 100 | 6750"];
  const prediction = await predict(readModel(stored), sheet("Customer | Age | Spend", ...rows));
  expect(prediction).toMatchObject({
    rowLabels: ["a", "b", "c", "d"],
    clusters: [1, 2, 2, 2],
    sizes: [1, 3],
    objective: 9 + 3.75 ** 2,
    rowDistances: [0, 0, 3, 3.75],
    notes: [],
  });
  expect(prediction.distances.flat()).toEqual([0, 5, 5, 0, 4, 3, 6.25, 3.75]);
});

test("an analysis gives a model with its headings, its scaling and its scaled centres", async () => {
  const cells = sheet("Customer | Age", "a | 30", "b | 40", "c | 50");
  const { model } = await analyze(cells, { scale: "zscore", centroids: [[35], [50]] });
  expect(model).toEqual({ ...stored, columns: [stored.columns[0]], centres: [[-0.5], [1]] });
});

test.each([null, undefined, "model", {}, [[0, 0]]])("%j is refused as no model", async (given) => {
  expect(await refusalOf(() => readModel(given))).toContain("not a Cluster Analysis model");
});

test.each([
  [{ version: 2 }, /version 2.*Update/],
  [{ version: "1" }, "damaged at version"],
  [{ metric: "cosine" }, "damaged at metric"],
  [{ columns: [] }, "damaged at columns"],
  [{ columns: [{ name: "Age", offset: 0, divisor: 0 }] }, "damaged at columns.0.divisor"],
  [{ centres: [] }, "damaged at centres"],
  [{ centres: [[0, null]] }, "damaged at centres.0.1"],
  [{ centres: [[0]] }, "one value per column"],
])("a model with %j is refused", async (change, message) => {
  expect(await refusalOf(() => readModel({ ...stored, ...change }))).toMatch(message);
});
