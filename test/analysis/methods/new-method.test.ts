import { analyze, cluster, predict } from "../../../src";
import { runOptions } from "../../../src/taskpane/choices/run-options";
import { UNDER_METHOD } from "../../../src/taskpane/options/placement";
import { runCommand, useFolder } from "../../cli/command";
import { refusalOf } from "../../fixtures/refusal";

// The one row of the table.
jest.mock("../../../src/analysis/methods/methods", () => ({
  METHODS: {
    ...jest.requireActual("../../../src/analysis/methods/methods").METHODS,
    islands: jest.requireActual("./islands").ISLANDS,
  },
}));

// An island of two about (0.5, 0), one of three about (11, 5), a stray, and a row with a gap.
const CELLS = [
  ["Name", "X", "Y"],
  ["a", 0, 0],
  ["stray", 50, 50],
  ["b", 1, 0],
  ["gap", null, 3],
  ["c", 10, 5],
  ["d", 11, 5],
  ["e", 12, 5],
];
const CLUSTERS = [2, null, 2, null, 1, 1, 1];
const islands = (options = {}, cells = CELLS) =>
  analyze(cells, { method: "islands", ...options } as object);

const { path, save, sheetsOf } = useFolder();

test("it reaches the command's JSON and the result sheet", async () => {
  save("sea.csv", CELLS);
  const flags = ["--reach", "2", "--json", "--out", path("sea.xlsx")];
  const { out, err } = await runCommand([path("sea.csv"), ...flags]);
  expect(err).toBe("");
  expect(JSON.parse(out)).toMatchObject({
    k: 2,
    clusters: CLUSTERS,
    skipReasons: [null, expect.stringContaining("noise"), null, "B5 is blank", null, null, null],
    probabilities: [[0, 1], [0, 0], [0, 1], null, [1, 0], [1, 0], [1, 0]],
    sizes: [3, 2],
    centroids: [
      [11, 5],
      [0.5, 0],
    ],
    objective: 2.5,
    strays: 1,
    kChoice: null,
    settings: { method: "islands" },
    model: { options: { method: "islands", reach: 2 } },
  });

  const [, { cells }, details] = await sheetsOf("sea.xlsx");
  const rowOf = (label: string) => cells.findLast((row) => row?.[0] === label)?.slice(0, 4);
  expect(rowOf("e")?.slice(0, 3)).toEqual(["e", 1, 1]);
  expect(rowOf("stray")?.filter(Boolean)).toEqual([
    "stray",
    "It is noise, and belongs to no cluster",
  ]);
  const words = [...cells, ...details.cells].map((row) => row?.[0]).join(" ");
  expect(words).toContain("6 rows, out of 7, were clustered on X and Y, which left 1 as noise.");
  expect(words).toContain(
    "island finding with Euclidean distance. Rows within 2 of each other were joined.",
  );
  expect(details.cells.flat()).toContain(
    "method=islands; metric=euclidean; scale=none; seed=1; reach=2",
  );
  expect(words).not.toMatch(/\bk(=| was set)/);
});

test("cluster() gives noise as -1, in any order of the rows", async () => {
  const rows = [[0], [50], [1], [10], [11], [12]];
  const labelsOf = async (data: number[][]) => [
    ...(await cluster(data, { method: "islands" } as object)).assignments,
  ];
  expect(await labelsOf(rows)).toEqual([1, -1, 1, 0, 0, 0]);
  expect(await labelsOf(rows.toReversed())).toEqual([0, 0, 0, 1, -1, 1]);
});

test("noise has no part in a centroid or a score, however the rows are scaled", async () => {
  const { centroids, profile, rowSilhouettes, stability } = await islands({
    ...{ scale: "minmax", reach: 0.03, stability: true, resamples: 3, heatMap: true },
  });
  expect(centroids).toEqual([
    [11, 5],
    [0.5, 0],
  ]);
  expect(profile.find(({ name }) => name === "X")?.overall).toBeCloseTo(34 / 5);
  expect(rowSilhouettes.map((score) => score !== null)).toEqual(CLUSTERS.map(Boolean));
  expect(stability?.overlaps).toHaveLength(2);
});

test("a row of weight 0 joins the nearest cluster", async () => {
  const { clusters, probabilities } = await islands({ weights: [1, 1, 1, 1, 1, 1, 0] });
  expect([clusters, probabilities?.[6]]).toEqual([CLUSTERS, [1, 0]]);
});

test("its model assigns new rows, and refreshes", async () => {
  const previous = await islands();
  const { clusters, notes } = await predict(previous.model, [CELLS[0], ["new", 2, 0]]);
  expect(clusters).toEqual([2]);
  expect(notes.at(-1)?.message).toContain("The model's islands have no centres");

  const grown = [...CELLS.slice(0, -1), ["e", 90, 5], ["f", 2, 0]];
  const { refresh, ...today } = await analyze(grown, { previous });
  expect(today.clusters).toEqual([2, null, 2, null, 1, 1, null, 2]);
  expect(refresh?.moves).toMatchObject({
    moved: [],
    gone: [{ label: "e", from: 1, isNoise: true }],
    newcomers: [0, 1],
  });
});

test.each([
  [{ k: 3 }, "k is 3 and method is islands, but this method has no use for it."],
  [{ reach: 0 }, "reach is 0, but it must be a number above 0."],
  [{ reach: 0.1 }, "No cluster was found: every row is noise."],
])("%j is refused", async (options, message) => {
  expect(await refusalOf(() => islands(options))).toContain(message);
});

test("options of other methods are noted as unused, and the pane sends none of them", async () => {
  const { notes } = await islands({ kRange: "2-3", restarts: 2 });
  expect(notes.map(({ message }) => message)).toContain(
    "The run made no use of kRange or restarts, as method is islands.",
  );
  const choices = { auto: "true", method: "islands", reach: "2", k: "3", restarts: "2" };
  expect(runOptions(choices)).toEqual({
    auto: true,
    method: "islands",
    reach: 2,
  });
  expect(UNDER_METHOD).toContain("reach");
});
