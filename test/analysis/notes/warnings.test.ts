import { analyze, type AnalyzeOptions } from "../../../src/analysis/analyze";
import { sheet } from "../../fixtures/sheet";

async function messages(code: string, rows: string[], options: AnalyzeOptions = {}) {
  const { notes } = await analyze(sheet(...rows), { k: 2, ...options });
  return notes.filter((note) => note.code === code).map(({ message }) => message);
}

describe("a dominant column", () => {
  // The sums of squares are 2 and 98.
  const rows = ["Age | Pay", "1 | 0", "2 | 14", "3 | 7"];

  test("is named, with its share and the remedy", async () => {
    expect(await messages("dominant-column", rows)).toEqual([
      expect.stringMatching(/^"Pay" makes up 98\.0% of the distances.*scale=zscore/),
    ]);
  });

  test("needs less than 90% among many columns", async () => {
    // The sums of squares are 8 and four times 0.5.
    const [message] = await messages("dominant-column", ["0 | 0 | 0 | 0 | 0", "4 | 1 | 1 | 1 | 1"]);
    expect(message).toContain("80.0%");
  });

  test("is never said to make up everything", async () => {
    const [message] = await messages("dominant-column", ["Age | Pay", "1 | 0", "2 | 1e9"]);
    expect(message).toContain("99.9%");
  });

  test.each([
    ["after standardising", rows, { scale: "zscore" } as const],
    ["when it is the only one that varies", ["Age | Pay", "1 | 0", "1 | 14"], {}],
    ["when the user weighted it", rows, { columnWeights: { Pay: 2 } }],
    ["at a share of 80%", ["Age | Pay", "0 | 0", "1 | 2"], {}],
  ])("is not reported %s", async (_, cells, options) => {
    expect(await messages("dominant-column", cells, options)).toEqual([]);
  });
});

describe("a few extreme rows with a cluster of their own", () => {
  const ordinary = Array.from({ length: 20 }, (_, row) => String(1 + (row % 5)));

  test("are named, and can be left out", async () => {
    const { notes } = await analyze(sheet("X", ...ordinary, "900", "950"), { k: 2 });
    expect(notes).toEqual([
      {
        code: "extreme-rows",
        message: expect.stringMatching(/^Cluster 2 holds only 2 rows.*rows 22 and 23/),
        fix: { title: "Leave them out", option: "skipRows", value: "22-23" },
      },
    ]);
  });

  test.each([
    ["a small cluster that lies near", [...ordinary, "7"], 6],
    ["a far cluster that is not small", [...ordinary, ...Array(8).fill("900")], 2],
    ["a textbook's handful of rows", ["1", "2", "3", "50", "51"], 2],
  ])("are not seen in %s", async (_, rows, k) => {
    expect(await messages("extreme-rows", rows, { k })).toEqual([]);
  });
});

test("a run is noted as not converged only while rows are still moving", async () => {
  const after = (maxIterations: number) =>
    messages("not-converged", ["0", "2", "3", "10", "11"], {
      centroids: [[0], [2]],
      maxIterations,
    });
  expect(await after(1)).toEqual([expect.stringContaining("1 iteration. Raise maxIterations")]);
  expect(await after(2)).toEqual([]);
});
