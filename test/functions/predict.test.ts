import { analyze } from "../../src/analysis/analyze";
import { storeModel } from "../../src/workbook/excel/stored-results";
import pastedModel from "../fixtures/released/model-cells-version-3.json";
import { oneColumn } from "../fixtures/numbers";
import { sheet } from "../fixtures/sheet";
import { SMALL } from "../fixtures/tables";
import { failure, ref, useFormulas } from "./formulas";

const withData = useFormulas();

/** Unscaled, f would go to cluster 2 and g to cluster 1. */
const NEW_ROWS = sheet(" y | Name | X", "70 | f | 1", "60 | g | 12", "| h | 3");
const THEIR_CLUSTERS = oneColumn<unknown>("Cluster", 1, 2, "");

describe.each(["desktop", "web"] as const)("on %s", (platform) => {
  test("a model's spill assigns rows by heading, under its own scaling", async () => {
    const { host, call } = await withData(SMALL, { platform });
    host.addSheet("Model", await call("KMEANS.MODEL", ref("A1:C6"), 2, "scale=zscore"));
    host.addSheet("New", NEW_ROWS, { origin: "B3" });
    expect(await call("KMEANS.PREDICT", ref("New!B3:D6"), ref("Model!A1:A5"))).toEqual(
      THEIR_CLUSTERS,
    );
  });

  test("a saved model is found by its name", async () => {
    const { call } = await withData(NEW_ROWS, { platform });
    const { model } = await analyze(SMALL, { k: 2, scale: "zscore" });
    await storeModel({ name: "Cluster Analysis (1)", text: JSON.stringify(model) });
    const predict = (name: string) => call("KMEANS.PREDICT", ref("A1:C4"), name);
    expect(await predict(" cluster analysis (1)")).toEqual(THEIR_CLUSTERS);
    expect(await predict("Last year")).toEqual(failure('year". It has "Cluster Analysis (1)"'));
    expect(await predict("Cluster Analysis (2)")).toEqual(failure('(2)". It has'));
    expect(await predict("Cluster Analysis 1")).toEqual(failure('mean "Cluster Analysis (1)"?'));
  });

  test("one row needs no header", async () => {
    const rows = sheet("f | 1 | 70", "Total | 12 | 60", "h | | 30", "i | 2019 | 2024");
    const { call } = await withData(rows, { platform });
    const predict = (address: string) => call("KMEANS.PREDICT", ref(address), pastedModel);
    const spills = await Promise.all(
      ["A1:C1", "B1:C1", "B2:C2", "A3:C3", "A4:C4", "A5:C5"].map(predict),
    );
    expect(spills).toEqual([[[1]], [[1]], [[2]], [[""]], [[2]], [[""]]]);
  });
});

test("one row of answers in words needs no header either", async () => {
  const rows = sheet("a | HIGH | high", "b | None | low", "c | Low | Hihg", "Low | High | High");
  const { call } = await withData(rows);
  const fitted = sheet("X | Y", "High | High", "High | High", "None | Low");
  const { model } = await analyze(fitted, { k: 2, order: "None<Low<High" });
  const predict = (address: string) => call("KMEANS.PREDICT", ref(address), JSON.stringify(model));
  const spills = await Promise.all(["A1:C1", "A2:C2", "B2:C2", "A3:C3"].map(predict));
  expect(spills).toEqual([[[1]], [[2]], [[2]], [[""]]]);
  expect(await predict("A4:C4")).toEqual(failure("cannot be matched"));
});

test("cells that an earlier release spilled still work", async () => {
  const { call } = await withData(NEW_ROWS);
  expect(await call("KMEANS.PREDICT", ref("A1:C4"), pastedModel)).toEqual(THEIR_CLUSTERS);
});

test("in one row, a category is found by its value, and never guessed", async () => {
  const { call } = await withData(
    sheet(
      "Name | Region | X",
      "a | North | 1",
      "b | North | 2",
      "c | South | 9",
      "d | South | 10",
      "e | North | 3",
    ),
  );
  const model = await call("KMEANS.MODEL", ref("A1:C6"), 2, "categories=Region; scale=zscore");
  const predict = (...row) => call("KMEANS.PREDICT", [row], model);
  expect(await predict("f", "south", 6)).toEqual([[2]]);
  expect(await predict(6, "North")).toEqual([[1]]);
  expect(await predict("North", "South", 6)).toEqual(failure("Give the data the header"));
});

test("in one row, a word is a gap, and never shifts the other columns", async () => {
  const { call } = await withData(SMALL);
  const modelWith = (options) => call("KMEANS.MODEL", ref("A1:C6"), 2, options);
  const [partial, skip] = [await modelWith("missing=partial"), await modelWith("missingCodes=99")];
  const predict = (model, ...row) => call("KMEANS.PREDICT", [row], model);
  // The centroids are 2, 20 and 11, 110.
  expect(await predict(partial, "don't know", 11)).toEqual([[1]]);
  expect(await predict(partial, "f", 11, "don't know")).toEqual([[2]]);
  expect(await predict(partial, 1001, "don't know", 11)).toEqual(failure("cannot be matched"));
  expect(await predict(skip, 1001, 2, "n/a")).toEqual(failure("cannot be matched"));
  expect(await predict(skip, "f", 99, 110)).toEqual([[""]]);
});

test("a model without headings assigns one row", async () => {
  const { call } = await withData(SMALL);
  const model = await call("KMEANS.MODEL", ref("B2:C6"), 2);
  expect(await call("KMEANS.PREDICT", [["f", 10, 100]], model)).toEqual([[2]]);
});

test("a model of columns assigns columns", async () => {
  const { call } = await withData(sheet("Name | a | b | c", "X | 0 | 1 | 10", "Y | 0 | 2 | 20"));
  const model = await call("KMEANS.MODEL", ref("A1:D3"), 2, "transpose=true");
  expect(await call("KMEANS.PREDICT", ref("A1:D3"), model)).toEqual([["Cluster", 1, 1, 2]]);
  expect(await call("KMEANS.PREDICT", ref("D2:D3"), model)).toEqual([[2]]);
});

test("what is no model, or does not fit the rows, is refused with the reason", async () => {
  const { call } = await withData(SMALL);
  const predict = (model, data = "A1:C6") => call("KMEANS.PREDICT", ref(data), model);
  const [[text]] = pastedModel;
  expect(
    await Promise.all([
      predict(await call("KMEANS.CENTROIDS", ref("A1:C6"), 2)),
      predict(ref("H1:H3")),
      predict("#REF!"),
      predict(text.slice(0, 200)),
      predict(text.slice(text.indexOf(","))),
      predict(text.replace('"centres":', '"centres"')),
      predict(text.replace('"version":3', '"version":99')),
      predict(text, "A1:B6"),
    ]),
  ).toEqual([
    failure("it does not carry the scaling"),
    failure("model is empty"),
    failure("model holds the error #REF!"),
    failure("its start or its end is missing"),
    failure("its start or its end is missing"),
    failure("it is not JSON"),
    failure("Update Cluster Analysis"),
    failure('needs a column headed "Y"'),
  ]);
});
