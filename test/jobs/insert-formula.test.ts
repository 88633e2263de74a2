import { formulaForOptions, formulaForResult } from "../../src/jobs/insert-formula";
import { previousResult } from "../../src/jobs/saved-models";
import { FileWorkbook } from "../../src/workbook/file/file-workbook";
import { requireSource } from "../../src/workbook/source";
import { localAnalyst } from "../../src/workers/questions";
import { chosen, clusterToSheet } from "../fixtures/doors";
import { sheet } from "../fixtures/sheet";

const ROWS = [
  "Name | X | Y",
  "a | 0 | 1",
  "b | 1 | 0",
  "c | 2 | 1",
  "d | 3 | 0",
  "e | 4 | 1",
  "f | 20 | 0",
];

function opened(rows = ROWS, hiddenRows: number[] = []) {
  const data = {
    name: "Data",
    cells: sheet(...rows),
    numberFormats: [],
    hiddenRows,
    tables: [],
    untyped: false,
  };
  const [workbook, source] = [new FileWorkbook([data]), requireSource("A1:C7", "Data")];
  const job = { workbook, analyst: localAnalyst(), source, control: {} };
  const shown = async (options) => {
    const {
      result,
      sheet: { name },
    } = await clusterToSheet(workbook, source, options);
    const { analysis } = result;
    return {
      name,
      model: analysis.model,
      placements: analysis,
      options: options.previous ? undefined : chosen(options),
    };
  };
  const refreshed = async (options) =>
    shown({ previous: await previousResult(workbook, (await shown(options)).name) });
  return { job, shown, refreshed };
}

test("columns are named by heading, in every option", async () => {
  const options = chosen({ k: 2, label: "#1", columns: "#2,#3", log: "#2", columnWeights: "#3:2" });
  const { text, remarks } = await formulaForOptions(opened().job, options);
  expect(text).toBe('=KMEANS(Data!A1:C7,2,"log=X; label=Name; columns=X,Y; columnWeights=Y:2")');
  expect(remarks).toEqual([]);
});

test("it says what still goes by number or by place", async () => {
  const { job } = opened(["Name | X | ", ...ROWS.slice(1)]);
  const { remarks } = await formulaForOptions(job, chosen({ columns: "#2,#3", skipRows: "7" }));
  expect(remarks).toEqual([
    expect.stringMatching(/rows by number in skipRows/),
    expect.stringMatching(/names #3 by place/),
  ]);
});

test("a run is repeated, and a refresh comes from its model", async () => {
  const { job, shown, refreshed } = opened();
  expect((await formulaForResult(job, await shown({ k: 2 }))).text).toBe("=KMEANS(Data!A1:C7,2)");
  expect((await formulaForResult(job, await refreshed({ k: 2 }))).text).toBe(
    '=KMEANS.PREDICT(Data!A1:C7,"Cluster Analysis (3)")',
  );
});

test("a run without the hidden rows comes from its model too, and says that they are placed", async () => {
  const { job, shown } = opened(ROWS, [2]);
  const { text, remarks } = await formulaForResult(job, await shown({ k: 2 }));
  expect(text).toBe('=KMEANS.PREDICT(Data!A1:C7,"Cluster Analysis (1)")');
  expect(remarks[1]).toBe("It also places 1 row that the result left out.");
});

test("where the model would give other clusters, a refresh is fitted again under its numbers", async () => {
  // Three to a cluster puts 3 and 4 with 20, though they are nearer to the centre at 1.
  const { job, refreshed } = opened();
  const balanced = await refreshed({ k: 2, maxSize: 3 });
  const fit = 'KMEANS(Data!A1:C7,2,"method=balanced; maxSize=3; label=Name; columns=X,Y")';
  expect((await formulaForResult(job, balanced)).text).toBe(`=${fit}`);

  const showing = (...clusters: (number | null)[]) =>
    formulaForResult(job, { ...balanced, placements: { ...balanced.placements, clusters } });
  expect((await showing(2, 2, 2, 1, 1, 1)).text).toBe(
    `=LET(found,${fit},IF(ISNUMBER(found),INDEX({2,1},found),found))`,
  );
  await expect(showing(1, 1, 2, 2, 2, 1)).rejects.toThrow("4 rows would differ");
  await expect(showing(2, 2, 2, 2, 2, 2)).rejects.toThrow("would differ");
  await expect(showing(2, 2, 2, null, null, null)).rejects.toThrow("would differ");
});

test("a model that is gone is refused, unless a fit does without it", async () => {
  const { job, refreshed } = opened();
  const shown = await refreshed({ k: 2 });
  await job.workbook.deleteModel(shown.name);
  expect((await formulaForResult(job, shown)).text).toMatch(/^=KMEANS\(/);
  shown.placements.clusters[0] = 2;
  await expect(formulaForResult(job, shown)).rejects.toThrow("does not hold");
});

test("rows that a refresh left out stay out of its formula", async () => {
  const { job, refreshed } = opened();
  const shown = await refreshed({ k: 2 });
  shown.placements.clusters[0] = null;
  const { text, remarks } = await formulaForResult(job, {
    ...shown,
    reading: chosen({ skipRows: "2" }),
  });
  expect(text).toBe('=KMEANS.PREDICT(Data!A1:C7,"Cluster Analysis (2)","skipRows=2")');
  expect(remarks).toEqual([expect.anything(), expect.stringContaining("rows by number")]);
});
