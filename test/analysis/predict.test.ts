import { analyze } from "../../src/analysis/analyze";
import type { Model } from "../../src/analysis/model/model";
import { predict } from "../../src/analysis/predict";
import stored from "../fixtures/released/model-version-1.json";
import { refusalOf } from "../fixtures/refusal";
import { sheet } from "../fixtures/sheet";

/** Its centres are Age 40 with Spend 5,000, and Age 70 with Spend 9,000. */
const model = stored as Model;

test.each(["auto", "AUTO"])("columns go by heading, and so does label=%s", async (label) => {
  const cells = sheet("Town | SPEND | Extra | age | Customer", "York | 9000 | 1 | 70 | Ann");
  expect(await predict(model, cells, { label })).toMatchObject({
    rowLabels: ["Ann"],
    clusters: [2],
    objective: 0,
  });
});

test("without headings, columns go by order, with a note", async () => {
  const { clusters, notes } = await predict(model, sheet("Ann | 70 | 9000"));
  expect(clusters).toEqual([2]);
  expect(notes).toContainEqual({
    code: "columns-by-order",
    message: 'Matched the columns by order: column B as "Age" and column C as "Spend".',
  });
});

test("a column of numbers named as the label is not matched as a measure", async () => {
  const cells = sheet("101 | 1", "102 | 2", "103 | 9");
  const fitted = await analyze(cells, { k: 2, label: "#1" });
  expect(await predict(fitted.model, cells, { label: "#1" })).toMatchObject({
    rowLabels: ["101", "102", "103"],
    clusters: [1, 1, 2],
  });
});

test("a row with a gap keeps its place, and a hidden row is left out", async () => {
  const cells = sheet("Age | Spend", "40 | ", "1 | 1", "70 | 9000");
  expect(await predict(model, cells, { hints: { hiddenRows: [2] } })).toMatchObject({
    rowNumbers: [2, 4],
    clusters: [null, 2],
    distances: [null, [5, 0]],
    notes: [{ code: "hidden-rows" }, { code: "rows-skipped" }],
  });
});

test.each([
  [["Age | Spent", "1 | 2"], 'needs a column headed "Spend"'],
  [["1 | 2 | 3"], "has 2 columns (Age and Spend), but the data has 3 columns"],
  [["Age | Spend"], "no rows of data"],
  [[], "no rows of data"],
])("the rows %j are refused", async (rows, message) => {
  expect(await refusalOf(() => predict(model, sheet(...rows)))).toContain(message);
});

test("a row whose distance overflows is refused, not put in the first cluster", async () => {
  const fitted = await analyze(sheet("X", "0", "1e-100"), { k: 2, scale: "zscore" });
  const cells = sheet("X", "n/a", "0", "1e100");
  expect(await refusalOf(() => predict(fitted.model, cells))).toContain("Row 4 lies too far");
});

test("an option that only fitting has is refused", async () => {
  const options = { scale: "zscore" } as object;
  expect(await refusalOf(() => predict(model, [[1, 2]], options))).toContain('no option "scale"');
});

test("new rows are read with the decimal commas that the fitted rows had", async () => {
  const fitted = await analyze(sheet("Spend", "1.200,5", "9.000,5"), { k: 2 });
  expect((await predict(fitted.model, sheet("Spend", "'9.100"))).rowDistances).toEqual([99.5]);
});
