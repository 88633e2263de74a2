import { analyze } from "../../../src";
import type { AnalyzeOptions } from "../../../src/analysis/analyze";
import { recallResult } from "../../../src/analysis/compare/recall";
import { settingsForRun, type Previous } from "../../../src/analysis/model/previous";
import { runSteps } from "../../../src/common/progress";
import type { Cells } from "../../../src/table/cells";
import { answer } from "../../../src/workers/questions";

const HEADER = ["Name", "Spend", "Visits"];
const ROWS = [
  ["Ann", 1, 2],
  ["Bo", 2, 1],
  ["Cy", 3, 3],
  ["Di", 20, 9],
  ["Ed", 24, 11],
];
const unlabelled = (rows: Cells) => [HEADER, ...rows].map((row) => row.slice(1));
const TWO = { k: 2, scale: "none" } as const;

const recall = (cells: Cells, previous: Previous) =>
  answer("recallResult", cells, { previous, settings: settingsForRun({}, previous) });

test("rows are found by their labels after a sort, and are profiled as they are now", async () => {
  const earlier = await analyze([HEADER, ...ROWS], {
    ...TWO,
    columns: ["Spend", "Visits"],
    value: "Spend",
  });
  const found = await recall([HEADER, ["Flo", 5, 5], ...ROWS.slice(1).reverse()], earlier);
  expect([...found.clusters]).toEqual([0, 0, 2, 2, 1, 1]);
  expect(found).toMatchObject({ sizes: [2, 2], valueShares: [5 / 49, 44 / 49] });
  expect(found.profile.find(({ name }) => name === "Spend")).toMatchObject({
    means: [2.5, 22],
    overall: 12.25,
  });
  expect(found.matching).toMatch(/^4 of its 5 rows were found by their labels/);
});

test.each<AnalyzeOptions>([{}, { method: "hierarchical" }, { metric: "cityblock" }])(
  "without labels, places serve until the rows are sorted: %j",
  async (options) => {
    const earlier = await analyze(unlabelled(ROWS), { ...TWO, ...options });
    expect([...(await recall(unlabelled(ROWS), earlier)).clusters]).toEqual([0, 1, 1, 1, 2, 2]);
    await expect(recall(unlabelled([...ROWS].reverse()), earlier)).rejects.toThrow(/no labels/);
  },
);

test("labels that repeat are no bar while the rows keep their places", async () => {
  const rows = ROWS.map(([, ...numbers], at) => [at % 2 ? "North" : "South", ...numbers]);
  const earlier = await analyze([HEADER, ...rows], { ...TWO, label: "Name" });
  expect((await recall([HEADER, ...rows], earlier)).sizes).toEqual([3, 2]);
  await expect(recall([HEADER, ...rows.reverse()], earlier)).rejects.toThrow(/labels that repeat/);
});

test("other rows, and a result without its sheet, are refused", async () => {
  const earlier = await analyze([HEADER, ...ROWS], TWO);
  const others = [HEADER, ["X", 1, 2], ["Y", 20, 9], ["Z", 2, 2]];
  await expect(recall(others, earlier)).rejects.toThrow(/None of its rows' labels/);
  await expect(recall([HEADER, ...ROWS], { model: earlier.model })).rejects.toThrow(/no longer/);
});

test("rows that are filtered out are not said to be gone", async () => {
  const previous = await analyze([HEADER, ...ROWS], TWO);
  const matching = async (rows: Cells) => {
    const [cells, settings] = [[HEADER, ...rows], settingsForRun({}, previous)];
    const steps = recallResult({ cells, hints: { hiddenRows: [1] }, settings, previous });
    return (await runSteps(steps, {})).matching;
  };
  expect(await matching(ROWS)).toContain("The rest are hidden or filtered out,");
  expect(await matching(ROWS.slice(0, 4))).toContain("are hidden, filtered out or gone");
});
