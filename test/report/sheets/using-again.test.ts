import { analyze } from "../../../src/analysis/analyze";
import { predict } from "../../../src/analysis/predict";
import type { SheetPlan } from "../../../src/report/plan/sheet-plan";
import { planPredictionSheet } from "../../../src/report/sheets/prediction-sheet";
import { planResultSheet } from "../../../src/report/sheets/result-sheet";
import { findClusters } from "../../fixtures/doors";
import { sheet } from "../../fixtures/sheet";
import { onBoth } from "../planned";

const table = (...rows: string[]) => sheet("Who | Spend", ...rows);
const january = () =>
  analyze(table("a | 1", "b | 2", "c | 3", "d | 10", "e | 12"), {
    k: 2,
    clusterNames: ["Low", "High"],
  });

/** The table that has this heading, as columns by heading. */
function tableWith(plan: SheetPlan, heading: string) {
  const found = onBoth(plan).tables.find(({ columns }) =>
    columns.some((column) => column.heading === heading),
  );
  return Object.fromEntries(
    found!.columns.filter((column) => column.heading).map((one) => [one.heading, one.values]),
  );
}

test("assigned rows get their cluster, its name, every distance and a flag", async () => {
  const { model } = await january();
  const plan = planPredictionSheet(
    await predict(model, table("x | 3", "y | 99")),
    model,
    "New!A1:B3",
    "January",
  );
  expect(tableWith(plan, "Far from all")).toEqual({
    Who: ["x", "y"],
    Cluster: [1, 2],
    Distance: [1, 88],
    "Far from all": [null, "Far"],
    "To 1": [1, 97],
    "To 2": [8, 88],
    "Cluster name": ["Low", "High"],
  });
  expect(tableWith(plan, "Sum of squares")["Sum of squares"]).toEqual([1 + 88 ** 2]);
  expect(plan.texts[2].text).toBe(
    "2 rows were assigned to the clusters of January. 1 row lies far from all of them.",
  );
});

test("a refreshed sheet says who moved where", async () => {
  const february = table("a | 1", "c | 11", "d | 10", "e | 12", "f | 13");
  const plan = planResultSheet(await findClusters(february, { previous: await january() }), "Data");
  expect(tableWith(plan, "From")).toEqual({
    From: [1, 2, "New"],
    "To 1": [1, 0, 0],
    "To 2": [1, 2, 1],
    Gone: [1, 0, null],
  });
  expect(tableWith(plan, "Was in")).toEqual({
    Who: ["c", "b"],
    "Was in": ["1: Low", "1: Low"],
    "Is now in": ["2: High", "Gone"],
  });
  expect(tableWith(plan, "Previous cluster")["Previous cluster"]).toEqual([1, 1, 2, 2, null]);
});

test("clusters of places are named by the compass, also across the date line", async () => {
  const places = [
    [0, 180],
    [10, 180],
    [-10, 180],
    [0, 170],
    [0, -170],
    [0, -160],
    [0, 160],
  ];
  const { names } = await analyze([["Lat", "Lon"], ...places], {
    metric: "haversine",
    centroids: places,
  });
  expect(names).toEqual([
    "Centre",
    "North",
    "South",
    "Near west",
    "Near east",
    "Far east",
    "Far west",
  ]);
});
