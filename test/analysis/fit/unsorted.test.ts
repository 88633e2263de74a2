// From given centres, every door finds its clusters without sorting the rows.
import { findClusters } from "../../../src/analysis/analyze";
import { cluster } from "../../../src/analysis/cluster";
import { sortRows } from "../../../src/engine/data/row-order";
import { answer } from "../../../src/workers/questions";
import { settingsOf } from "../../fixtures/doors";
import { noise } from "../../fixtures/numbers";
import { naiveLloyd } from "../../fixtures/reference";

jest.mock("../../../src/engine/data/row-order", () => {
  const actual = jest.requireActual("../../../src/engine/data/row-order");
  return { ...actual, sortRows: jest.fn(actual.sortRows) };
});

const ROWS = noise(1_000, 2);
const CELLS = [["X", "Y"], ...ROWS];
const centroids = ROWS.slice(0, 3);
const { labels } = naiveLloyd(ROWS, centroids);

beforeEach(() => jest.mocked(sortRows).mockClear());

test("the library's cluster(), which does sort them for a start of its own", async () => {
  expect((await cluster(ROWS, { centroids })).assignments).toEqual(labels);
  expect(sortRows).not.toHaveBeenCalled();
  await cluster(ROWS, { k: 3, effort: "quick" });
  expect(sortRows).toHaveBeenCalled();
});

test("a formula", async () => {
  const { placements } = await answer("stageFit", CELLS, { settings: settingsOf({ centroids }) });
  expect(placements.clusters).toEqual(Array.from(labels, (label) => label + 1));
  expect(sortRows).not.toHaveBeenCalled();
});

test("the pane, the command and analyze(), which sort them only to score them", () => {
  const steps = findClusters({ cells: CELLS, settings: settingsOf({ centroids }) });
  let step = steps.next();
  while (!step.done && step.value.phase !== "scoring") step = steps.next();
  expect(step.value).toMatchObject({ phase: "scoring" });
  expect(sortRows).not.toHaveBeenCalled();
});
