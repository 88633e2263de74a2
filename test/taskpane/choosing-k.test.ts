import type { InspectedColumn } from "../../src/analysis/inspect";
import type { KScores } from "../../src/analysis/quality/criteria";
import { kCurves } from "../../src/report/charts/k-curves";
import { NEW_CHOICES } from "../../src/taskpane/choices/choices";
import { edited } from "../../src/taskpane/choices/edit";
import type { Form } from "../../src/taskpane/choices/form";
import { inForce } from "../../src/taskpane/choices/in-force";
import { runOptions } from "../../src/taskpane/choices/run-options";
import { kHint } from "../../src/taskpane/choosing-k/k-hint";
import { chosen } from "../fixtures/doors";

test("a new form sets nothing but auto, so k is automatic", () => {
  expect(runOptions(NEW_CHOICES)).toEqual({ auto: true });
});

test("a note's wider range replaces the range", () => {
  const fix = { title: "", option: "kRange", value: "2-20" };
  expect(runOptions(edited({ kRange: "2-10" }, { fix }))).toEqual(chosen({ kRange: "2-20" }));
});

test.each([
  ["", "1, 2\n3, 4\n", "2 clusters: one for each starting centre."],
  ["", "X, Y\n1, 2", "1 cluster: one for each starting centre."],
  ["", "1, 2\n3", "One cluster for each starting centre."],
  ["3", "1, 2\n3, 4", "k is 3, so the run adds 1 starting centre to your 2."],
  ["2", "1, 2\n3, 4", ""],
])("k=%j with the centres %j is explained", (k, centroids, hint) => {
  const columns = ["X", "Y"].map((name) => ({ name, role: "number" }) as InspectedColumn);
  const typed = edited({}, { set: { k, centroids } });
  const form: Form = { ...inForce(typed), typed, columns, isStale: false, edit: () => {} };
  expect(kHint(form)).toBe(hint);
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
