import { analyze } from "../../../src";
import { optionsInCells } from "../../../src/analysis/options/text";
import { published } from "../../../src/common/notes";
import { settingsText } from "../../../src/report/text/method-text";
import { findClusters } from "../../fixtures/doors";
import { noise } from "../../fixtures/numbers";
import { refusalOf } from "../../fixtures/refusal";
import { sheet } from "../../fixtures/sheet";

const ROWS = noise(30, 2);

test.each([
  [{}, { search: "best", effort: "normal" }],
  [
    { effort: "quick", seed: 3, maxIterations: 9 },
    { search: "best", effort: "quick" },
  ],
  [{ search: "classic" }, { search: "classic", restarts: 10 }],
  [{ restarts: 3 }, { search: "classic", restarts: 3 }],
  [{ algorithm: "auto" }, { search: "classic", restarts: 10 }],
  [{ centroids: [[0, 0]] }, { search: "classic", restarts: 10 }],
  [
    {
      centroids: [
        [0, 0],
        [1, 1],
      ],
      restarts: 5,
    },
    { search: "classic", restarts: 1 },
  ],
])("%j is resolved to %j", async (options, settings) => {
  expect((await analyze(ROWS, { k: 2, ...(options as object) })).settings).toMatchObject(settings);
});

test.each([{ restarts: 3 }, { algorithm: "lloyd" }, { centroids: [[0, 0]] }])(
  "the best fit with %j is refused",
  async (option) => {
    const message = await refusalOf(() =>
      analyze(ROWS, { k: 2, search: "best", ...(option as object) }),
    );
    expect(message).toMatch(new RegExp(`search is best.*Leave ${Object.keys(option)[0]} out`));
  },
);

test.each([
  {},
  { restarts: 3, algorithm: "lloyd", workers: 1 },
  {
    effort: "quick",
    scale: "robust",
    log: ["X"],
    categories: ["a, b"],
    columnWeights: { "a, b": 2 },
    weights: "W",
    skipRows: [3],
    missingCodes: [99],
  },
])("the settings that a sheet shows for %j repeat its run", async (options) => {
  const cells = sheet(
    "X | Y | a, b | W",
    ...ROWS.map(([x, y], row) => `${x} | ${y} | g${row % 3} | ${1 + (row % 2)}`),
  );
  const result = await findClusters(cells, { k: 3, ...(options as object) });
  const repeated = Object.fromEntries(optionsInCells([[settingsText(result)]]));
  // The line also spells out what the run resolved, and a model records every option that was set.
  const model = { ...result.analysis.model, options: expect.any(Object) };
  expect(await analyze(cells, repeated)).toEqual({ ...published(result.analysis), model });
});
