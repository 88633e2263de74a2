import type { InspectedColumn } from "../../src/analysis/inspect";
import type { KScores } from "../../src/analysis/quality/criteria";
import { kCurves } from "../../src/report/charts/k-curves";
import { withFix, withOption, type Choices } from "../../src/taskpane/choices/choices";
import { runOptions } from "../../src/taskpane/choices/run-options";
import { choicesBasis, comparedChoices } from "../../src/taskpane/choosing-k/basis";
import { kHint } from "../../src/taskpane/choosing-k/k-hint";
import { NEW_FORM } from "../../src/taskpane/options/form";
import { chosen } from "../fixtures/doors";

const NEW: Choices = { form: { ...NEW_FORM, auto: "" }, corrections: {}, centroids: "" };

test("a new form sets nothing but auto, so k is automatic", () => {
  expect(runOptions({ ...NEW, form: NEW_FORM })).toEqual({ auto: true });
});

test("a note's wider range replaces the range", () => {
  const fix = { title: "", option: "kRange", value: "2-20" };
  expect(runOptions(withFix(withOption(NEW, "kRange", "2-10"), fix))).toEqual(
    chosen({ kRange: "2-20" }),
  );
});

describe("a suggestion", () => {
  test.each([
    ["k", "5"],
    ["stability", "true"],
    ["workers", "2"],
    ["log", undefined],
  ])("holds when %s becomes %s", (name, value) => {
    expect(choicesBasis(withOption(NEW, name, value))).toBe(choicesBasis(NEW));
  });

  test.each([
    ["kRange", "3-7"],
    ["chooseBy", "gap"],
    ["scale", "zscore"],
    ["seed", "2"],
    ["columns", "#2"],
  ])("goes stale when %s becomes %s", (name, value) => {
    expect(choicesBasis(withOption(NEW, name, value))).not.toBe(choicesBasis(NEW));
  });

  test("is not refused for a slip in k", () => {
    expect(runOptions(comparedChoices(withOption(NEW, "k", "2.")))).toEqual({});
  });
});

test.each([
  ["", "1, 2\n3, 4\n", "2 clusters: one for each starting centre."],
  ["", "X, Y\n1, 2", "1 cluster: one for each starting centre."],
  ["", "1, 2\n3", "One cluster for each starting centre."],
  ["3", "1, 2\n3, 4", "k is 3, so the run adds 1 starting centre to your 2."],
  ["2", "1, 2\n3, 4", ""],
])("k=%j with the centres %j is explained", (k, centroids, hint) => {
  const columns = ["X", "Y"].map((name) => ({ name, role: "number" }) as InspectedColumn);
  expect(kHint({ ...withOption(NEW, "k", k), centroids }, columns)).toBe(hint);
});

test("curves span every k from the start, and skip a score that is undefined", () => {
  const scores = [
    { k: 1, objective: 90, silhouette: null },
    { k: 2, objective: 30, silhouette: 0.6 },
  ] as KScores[];
  const [elbow, silhouette, ...others] = kCurves({ ks: [1, 2, 3, 4], scores, chooseBy: "elbow" });
  expect(others).toEqual([]);
  expect(elbow.xAxis.max).toBeGreaterThanOrEqual(4);
  expect(elbow.series[0].points).toHaveLength(2);
  expect(silhouette.series[0].points).toEqual([[2, 0.6]]);
});
