import { analyze } from "../../../src/analysis/analyze";
import { readModel } from "../../../src/analysis/model/model";
import { predict } from "../../../src/analysis/predict";
import stored from "../../fixtures/released/model-version-1.json";
import second from "../../fixtures/released/model-version-2.json";
import third from "../../fixtures/released/model-version-3.json";
import { closeTo } from "../../fixtures/numbers";
import { refusalOf } from "../../fixtures/refusal";
import { sheet } from "../../fixtures/sheet";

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

test("it is migrated whole, with its centroids in the user's units", () => {
  expect(readModel(stored)).toMatchObject({
    ...stored,
    version: 4,
    names: ["Cluster 1", "Cluster 2"],
    options: { scale: "zscore" },
    scale: "zscore",
    centroids: [
      [40, 5000],
      [70, 9000],
    ],
  });
});

test("a stored model of version 2 goes on assigning rows", async () => {
  // Scaled, the rows are (2, 2, 0, 1), (0, 0, 2, 0) and (2, 0, 0, 3).
  const rows = [
    `a | ${Math.E ** 2 - 1} | north | tea, jam`,
    "b | 99 | South |",
    `c | ${Math.E ** 2 - 1} | West | tea:3`,
  ];
  const prediction = await predict(
    readModel(second),
    sheet("Who | Spend | Region | Buys", ...rows),
  );
  expect(prediction.clusters).toEqual([1, 2, 1]);
  expect(prediction.distances).toEqual(
    closeTo([
      [0, 13 ** 0.5],
      [13 ** 0.5, 0],
      [8 ** 0.5, 17 ** 0.5],
    ]),
  );
  expect(prediction.notes.map(({ code }) => code)).toEqual([
    "unknown-level",
    "unknown-level",
    "values-filled",
  ]);
});

test("a stored model of version 3 opens whole, and assigns rows", async () => {
  expect(readModel(third)).toEqual({ ...third, version: 4 });
  // Its shops spend about 11, 105 and 1,000.
  const rows = ["x | 11 | 99 | North", "y | 105 | 11 | South", "z | 1e9 | 30 | South"];
  expect(
    await predict(readModel(third), sheet("Shop | Spend | Visits | Region", ...rows)),
  ).toMatchObject({
    clusters: [1, 2, 3],
    isFar: [expect.any(Boolean), false, true],
    names: ["Small", "Middling", "Large"],
  });
});

test("an analysis gives a model with its headings, its scaling and its scaled centres", async () => {
  const cells = sheet("Customer | Age", "a | 30", "b | 40", "c | 50");
  const { model } = await analyze(cells, { scale: "zscore", centroids: [[35], [50]] });
  expect(model).toEqual({
    ...stored,
    version: 4,
    names: ["Low Age", "High Age"],
    options: { scale: "zscore", centroids: [[35], [50]] },
    // The distances are 0.5, 0.5 and 0, with quartiles of 0.25 and 0.5.
    farBeyond: [1.25, 1.25],
    reading: { missing: "skip", missingCodes: [], decimal: "auto", transpose: false },
    scale: "zscore",
    columns: [stored.columns[0]],
    centres: [[-0.5], [1]],
    centroids: [[35], [50]],
  });
});

test.each([null, undefined, "model", {}, [[0, 0]]])("%j is refused as no model", async (given) => {
  expect(await refusalOf(() => readModel(given))).toContain("not a Cluster Analysis model");
});

test.each([
  [{ version: 5 }, /version 5.*Update/],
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
