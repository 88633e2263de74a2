import { seededRandom } from "../../../src/engine/data/random";
import { analyze, type Cell, type Cells } from "../../../src/index";
import { methodParagraph } from "../../../src/report/text/method-text";
import { findClusters } from "../../fixtures/doors";

/** Rows A to C lie together, and so do D and E. */
function table(heading: string, values: Cell[], x: Cell[] = [1, 2, 3, 101, 102]): Cells {
  return [["Name", "X", heading], ...values.map((value, at) => ["ABCDEF"[at], x[at], value])];
}

const codes = ({ notes }: { notes: { code: string }[] }): string[] => notes.map(({ code }) => code);

describe("value", () => {
  const options = { k: 2, value: "Sales" };

  it("is shared out, and clustered on only where columns names it", async () => {
    const cells = table("Sales", [10, 20, 10, 100, 60]);
    expect(await analyze(cells, options)).toMatchObject({
      columns: ["X"],
      valueShares: [0.2, 0.8],
      value: { column: "Sales", totals: [40, 160], total: 200 },
    });
    expect((await analyze(cells, { ...options, auto: true })).columns).toEqual(["X"]);
    expect(await analyze(cells, { ...options, columns: ["X", "Sales"] })).toMatchObject({
      columns: ["X", "Sales"],
      valueShares: [0.2, 0.8],
    });
  });

  it("keeps a row with a gap, and leaves out a row with no cluster", async () => {
    const cells = table("Sales", ["$10", "", "$30", "$100", "$60", "$7"], [1, 2, 3, 101, 102, ""]);
    const result = await analyze(cells, options);
    expect(result).toMatchObject({ sizes: [3, 2], valueShares: [0.2, 0.8] });
    expect(codes(result)).toContain("compared-gaps");
    expect(result.notes.at(-1)?.message).toContain("a further 7");
  });

  it.each([
    [[-10, -20, 10, 100, 20], [-0.2, 1.2], true],
    [[-10, -20, -10, -100, -60], [0.2, 0.8], false],
    [[0.1, 0.2, 0, -0.3, 0], null, true],
    [[10, 0, 0, -30, 0], null, true],
  ])("makes of %j the shares %j", async (values, shares, isNoted) => {
    const result = await analyze(table("Sales", values), options);
    expect([result.valueShares, codes(result).includes("value-total")]).toEqual([shares, isNoted]);
  });

  it("counts a row as often as its weight says", async () => {
    const cells = table("Sales", [10, 20, 10, 30, 10]);
    const result = await analyze(cells, { ...options, weights: [3, 1, 1, 1, 1] });
    expect(result.valueShares).toEqual([0.6, 0.4]);
  });

  it("counts a row that was set aside as extreme", async () => {
    const rows = Array.from({ length: 100 }, (_, at) => [at + (at < 60 ? 0 : 200) + 0.5, 1]);
    const cells = [["X", "Sales"], ...rows, [1e6, 100]];
    const result = await analyze(cells, { ...options, extremeRows: "aside" });
    expect(codes(result)).toContain("rows-set-aside");
    expect(result.valueShares).toEqual([0.3, 0.7]);
  });

  it("refuses words", async () => {
    await expect(analyze(table("Sales", ["a", "b", "c", "d", "e"]), options)).rejects.toThrow(
      /column C \("Sales"\), but it holds text/,
    );
  });

  it("follows its heading in a refresh", async () => {
    const previous = await analyze(table("Sales", [10, 20, 10, 100, 60]), { k: 2, value: "#3" });
    const moved = table("Sales", [20, 20, 10, 25, 25]).map(([name, x, sales]) => [name, sales, x]);
    expect((await analyze(moved, { previous })).valueShares).toEqual([0.5, 0.5]);
  });
});

describe("outcome", () => {
  it.each<[Cell[], string | undefined, (number | null)[], number]>([
    [[1, 2, 6, 10, 11], undefined, [3, 10.5], 6],
    [[1, 0, "", 1, 1], "1", [0.5, 1], 0.75],
    [[true, false, "", false, false], "TRUE", [0.5, 0], 0.25],
    [["Yes", "no", "", "yes", "Yes"], "Yes", [0.5, 1], 0.75],
    [["Stayed", "Stayed", "Stayed", "Left", "Stayed"], "Left", [0, 0.5], 0.2],
    [["x", "x", "x", "x", ""], "x", [1, 0.5], 0.8],
    [[1, 2, 6, "", ""], undefined, [3, null], 3],
  ])("compares %j", async (values, counted, means, overall) => {
    for (const auto of [false, true]) {
      const result = await analyze(table("Result", values), { k: 2, outcome: "Result", auto });
      expect(result).toMatchObject({ columns: ["X"], outcome: { means, overall } });
      expect(result.outcome?.counted).toBe(counted);
    }
  });

  it("refuses a third word, and names its cell", async () => {
    const cells = table("Result", ["Yes", "No", "No", "Soon", "No"]);
    await expect(analyze(cells, { k: 2, outcome: "Result" })).rejects.toThrow(/"Soon".*in C5/);
  });
});

describe("Automatic with a value", () => {
  function cloud(gap: number): Cells {
    const random = seededRandom(3);
    const bell = (): number => random() + random() + random();
    const rows = Array.from({ length: 120 }, (_, at) => [3 * bell() + gap * (at % 2), bell(), 1]);
    return [["X", "Y", "Sales"], ...rows];
  }

  it("cuts one cloud into 3 to 6 segments of 5% or more, and says so", async () => {
    const result = await findClusters(cloud(0), { auto: true, value: "Sales" });
    const { k, shares, notes } = result.analysis;
    expect(methodParagraph(result)).toContain("chosen among cuts into a few segments");
    expect([3, 4, 5, 6]).toContain(k);
    expect(Math.min(...shares)).toBeGreaterThanOrEqual(0.05);
    expect(notes.map(({ brief }) => brief)).toContain(`cut the rows into ${k} segments`);
  });

  it("leaves two clear groups as they are", async () => {
    expect((await analyze(cloud(40), { auto: true, value: "Sales" })).sizes).toEqual([60, 60]);
  });
});
