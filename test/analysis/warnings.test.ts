import { analyze, type AnalyzeOptions } from "../../src/analysis/analyze";
import { sheet } from "../fixtures/sheet";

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

  test("is never said to make up everything", async () => {
    const [message] = await messages("dominant-column", ["Age | Pay", "1 | 0", "2 | 1e9"]);
    expect(message).toContain("99.9%");
  });

  test.each([
    ["after standardising", rows, { scale: "zscore" } as const],
    ["when it is the only one that varies", ["Age | Pay", "1 | 0", "1 | 14"], {}],
    ["at a share of 80%", ["Age | Pay", "0 | 0", "1 | 2"], {}],
  ])("is not reported %s", async (_, cells, options) => {
    expect(await messages("dominant-column", cells, options)).toEqual([]);
  });
});

describe("a row that is the sum of the others", () => {
  const rows = ["X | Y", "1 | 10", "n/a | 0", "2 | 30", "3 | 20", "4 | 50"];

  test("is named by its number on the sheet", async () => {
    expect(await messages("possible-total", [...rows, "10 | 110"])).toEqual([
      expect.stringContaining("Row 7 looks like the total"),
    ]);
  });

  test.each([
    ["a row that is merely large", [...rows, "12 | 150"]],
    ["the 3 in 1, 2, 3", ["1", "2", "3"]],
    ["zeros", ["0 | 1", "0 | 2", "0 | 3", "0 | 4", "0 | 5"]],
    ["one of two ticks in a column", ["1 | 11", "0 | 12", "1 | 13", "0 | 14", "0 | 15"]],
  ])("is not seen in %s", async (_, cells) => {
    expect(await messages("possible-total", cells)).toEqual([]);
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
