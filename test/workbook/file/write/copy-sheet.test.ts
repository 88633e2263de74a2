import { all, attribute, writeCopy } from "./written";

describe("the copy of a worksheet", () => {
  test("has each value at its old address, with its old type", async () => {
    const book = await writeCopy({ cells: [[], [null, "007", 1.5], ["12", true, "#DIV/0!"]] });
    expect(book.values()).toEqual({
      B2: "007",
      C2: 1.5,
      A3: "12",
      B3: true,
      C3: { error: "#DIV/0!" },
    });
  });

  test("keeps number formats", async () => {
    const book = await writeCopy({
      cells: [[39_448, 1, 0.5]],
      numberFormats: [["yyyy-mm-dd", undefined, "0.0%"]],
    });
    const formats = ["A1", "B1", "C1"].map((address) => book.style(address).numberFormat);
    expect(formats).toEqual(["yyyy-mm-dd", 0, "0.0%"]);
  });

  test("keeps hidden rows hidden", async () => {
    const book = await writeCopy({ cells: [[1], [2], [3]], hiddenRows: [1] });
    expect(attribute(book.sheet(), "row", "hidden")).toEqual([null, "1", null]);
  });

  test("is wide enough for a large number far down, but not for a title", async () => {
    const cells = [
      ["A long title over the table below"],
      ...new Array(500).fill([1, 1]),
      [1, 1e12],
    ];
    const book = await writeCopy({ cells, numberFormats: cells.map(() => ["0", "#,##0"]) });
    const [narrow, wide] = attribute(book.sheet(), "col", "width").map(Number);
    expect(narrow).toBeLessThan(12);
    expect(wide).toBeGreaterThanOrEqual("1,000,000,000,000".length);
  });

  test("may be empty", async () => {
    expect(all((await writeCopy({ cells: [] })).sheet(), "c")).toEqual([]);
  });
});

describe("the copy of a text file", () => {
  const copied = async (row: string[]) =>
    Object.values((await writeCopy({ cells: [row], untyped: true })).values());

  test("has plain numbers as numbers", async () => {
    const row = ["0", "-12", "1.234", "123456789012345"];
    expect(await copied(row)).toEqual([0, -12, 1.234, 123456789012345]);
  });

  test("keeps as text whatever would change", async () => {
    const row = ["007", "1-2", "=A1", "-x", "#N/A", "TRUE", "1E5", "+1", "1234567890123456"];
    expect(await copied(row)).toEqual(row);
  });
});
