import { readFileSync } from "node:fs";
import { withChoice } from "../../src/analysis/compare/with-choice";
import type { Portrait } from "../../src/analysis/compare/portrait";
import { resolveOptions } from "../../src/analysis/options/read";
import type { Cell, Cells } from "../../src/table/cells";
import type { Choices } from "../../src/taskpane/choices/choices";
import { edited } from "../../src/taskpane/choices/edit";
import { runOptions } from "../../src/taskpane/choices/run-options";
import { choicesBasis, choicesGiving, comparedChoices } from "../../src/taskpane/compare/basis";
import { entriesOf } from "../../src/taskpane/compare/entries";
import { answer } from "../../src/workers/questions";
import { noise } from "../fixtures/numbers";

const settingsOf = (choices: Choices) => ({ settings: resolveOptions(runOptions(choices)) });
const compare = (cells: Cells, choices: Choices) =>
  answer("compareCandidates", cells, settingsOf(comparedChoices(choices)));
const run = (cells: Cells, choices: Choices) => answer("findClusters", cells, settingsOf(choices));

function expectShown({ analysis }: Awaited<ReturnType<typeof run>>, shown: Portrait) {
  expect(analysis.clusters.map(Number)).toEqual([...shown.clusters.slice(1)]);
  expect(analysis).toMatchObject({ names: shown.names, sizes: shown.sizes });
  expect(analysis.valueShares).toEqual(shown.valueShares);
  for (const { name, means } of shown.profile) {
    const written = analysis.profile.find((column) => column.name === name)!.means;
    means.forEach((mean, label) => expect(mean).toBeCloseTo(written[label]!, 9));
  }
}

const CUSTOMERS = [
  ["Visits", "Age", "Revenue"],
  ...noise(60, 3).map(([a, b, c], row) => [a, row === 7 ? null : b, Math.abs(c)]),
];
const records: Record<string, Cell>[] = JSON.parse(
  readFileSync("node_modules/vega-datasets/data/penguins.json", "utf8"),
);
const PENGUINS = [
  Object.keys(records[0]),
  ...records.filter((record) => record["Body Mass (g)"]).map(Object.values),
];

test.each<[string, Cells, Choices]>([
  ["a plain run", CUSTOMERS, {}],
  ["a slip in k", CUSTOMERS, { k: "2.", clusterNames: "A,B,C,D,E" }],
  ["starting rows", CUSTOMERS, { search: "classic", restarts: "1", startRows: "1,2" }],
  ["a tree", CUSTOMERS, { method: "hierarchical" }],
  ["automatic segments", CUSTOMERS, { auto: "true", value: "#3" }],
  ["another method", PENGUINS, { auto: "true" }],
])("with %s, what is used is what was shown", async (_, cells, own) => {
  const isOtherMethod = cells === PENGUINS;
  const choices = { ...own, kRange: "2-4" };
  const several = await compare(cells, choices);
  const { candidates, advised, choice } = several;
  expect(candidates.map(({ k }) => k)).toStrictEqual([
    2,
    3,
    4,
    ...(isOtherMethod ? [undefined] : []),
  ]);
  for (const candidate of candidates) {
    const used = edited(choices, { replace: choicesGiving(candidate, choices) });
    const result = await run(cells, used);
    expectShown(result, candidate);
    expect(choicesBasis(used)).toBe(choicesBasis(choices));
    expect(withChoice(result, choice).analysis.kChoice).toBe(candidate.k ? choice : null);
  }
  const leftOpen = await run(cells, comparedChoices(choices));
  expectShown(leftOpen, candidates[advised]);
  const entries = entriesOf(several, undefined);
  expect(entries[advised].scores?.silhouette).toBeCloseTo(leftOpen.analysis.silhouette!, 9);
  expect(entries[advised].scores?.explained).toBeCloseTo(leftOpen.analysis.explained!, 9);
  expect(entries[1].title).toBe(isOtherMethod ? "3 clusters by k-means" : "3 clusters");
  expect(leftOpen.settings.method === "mixture").toBe(isOtherMethod);
});

test.each([
  ["k", "5", true],
  ["stability", "true", true],
  ["workers", "2", true],
  ["log", undefined, true],
  ["kRange", "3-7", false],
  ["chooseBy", "gap", false],
  ["scale", "zscore", false],
  ["seed", "2", false],
  ["columns", "#2", false],
])("when %s becomes %s, that a comparison holds is %s", (name, value, holds) => {
  expect(choicesBasis({ [name]: value }) === choicesBasis({})).toBe(holds);
});
