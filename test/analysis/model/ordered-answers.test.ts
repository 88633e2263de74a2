import { analyze, predict, type Model } from "../../../src";
import { refusalOf } from "../../fixtures/refusal";
import { messagesOf, sheet } from "../../fixtures/sheet";

const SURVEY = sheet(
  "Person | Pay | Fun",
  "a | Strongly agree | Agree",
  "b | Agree | Strongly agree",
  "c | Agree | Agree",
  "d | Disagree | Strongly disagree",
  "e | Strongly disagree | Disagree",
  "f | Neutral | Can't say",
);
const columns = ["Pay", "Fun"];

let model: Model;
beforeAll(async () => {
  model = JSON.parse(JSON.stringify((await analyze(SURVEY, { k: 2, columns })).model));
});

test("a model keeps each column's order, with the gaps that it met", () => {
  const steps = ["Strongly disagree", "Disagree", "Neutral", "Agree", "Strongly agree"];
  const order = { steps: steps.map((step) => [step]), gaps: ["Can't say"] };
  expect(model.columns.map((column) => column.order)).toEqual([order, order]);
});

test("a damaged order is refused", async () => {
  const damaged = {
    ...model,
    columns: model.columns.map((one) => ({ ...one, order: { steps: [] } })),
  };
  expect(await refusalOf(() => predict(damaged as unknown as Model, SURVEY))).toContain(
    "columns.0.order",
  );
});

test("new rows take the words in any case, and no other word passes in silence", async () => {
  const rows = sheet(
    "Fun | Pay",
    "DISAGREE | strongly  disagree",
    "Agree | Agre",
    "No idea | Agree",
    "4 | 5",
  );
  const skipping = await predict(model, rows);
  expect(skipping.clusters).toEqual([2, null, null, 1]);
  expect(skipping.rowDistances[0]).toBeCloseTo(Math.SQRT1_2);

  const keeping = await predict(model, rows, { missing: "partial" });
  expect(keeping.clusters).toEqual([2, 1, 1, 1]);
  expect(messagesOf(keeping, "unknown-answer")).toEqual([
    expect.stringContaining('does not have "Agre" in B3, which counted as missing'),
    expect.stringContaining('as they stand: "5" in B5 and "4" in A5'),
  ]);
});

test.each([
  [["Agree | Agree", "Disagree | Disagree"]],
  [["x | Agree | Agree", "y | Disagree | Disagree"]],
])("%j needs no header, and loses no row to one", async (rows) => {
  expect((await predict(model, sheet(...rows))).clusters).toEqual([1, 2]);
});

test("a refresh counts by the earlier order, whichever answers there are today", async () => {
  const today = sheet(
    "Person | Pay | Fun",
    "a | Agree | Agree",
    "d | Disagree | Disagree",
    "g | Agree | Agre",
  );
  const { centroids } = await analyze(today, { previous: { model } });
  expect(centroids.flat()).toEqual([4, 4, 2, 2]);
});

test("in a refresh, a column does not slip into a shorter scale that now fits it too", async () => {
  const order = "Low<High|Low<Mid<High";
  const previous = await analyze(sheet("A | B", "Low | Mid", "High | High"), { k: 1, order });
  const today = await analyze(sheet("A | B", "Low | Low", "High | High"), { previous });
  expect(today.centroids).toEqual([[1.5, 2]]);
});

test("a refresh under another order still matches the clusters by the earlier one", async () => {
  const order = "Strongly agree<Agree<Neutral<Disagree<Strongly disagree";
  const rows = [SURVEY[0], SURVEY[1], SURVEY[4], SURVEY[5]];
  const { centroids } = await analyze(rows, { previous: { model }, order });
  expect(centroids.flat()).toEqual([1, 2, 4.5, 4.5]);
});

test.each([
  [["Disagree | disagree", "Agree | 4"]],
  [["Fun | Pay", "Disagree | Disagree", "Agree | Agree"]],
  [["Grumblers | Disagree | Disagree", "Fans | Agree | Agree"]],
])("starting centres may be words: %j", async (rows) => {
  const result = await analyze(SURVEY, { columns, centroids: sheet(...rows) });
  expect(result.clusters).toEqual([2, 2, 2, 1, 1, null]);
  expect(result.model.options.centroids).toEqual([
    [2, 2],
    [4, 4],
  ]);
});
