import { requireFewCells, requireOpenable } from "../../../../src/workbook/file/read/limits";
import { readFile } from "../../../../src/workbook/file/read/read-file";
import { noise } from "../../../fixtures/numbers";
import { refusalOf } from "../../../fixtures/refusal";
import { writeXlsx } from "../write/whole-xlsx";

const DIRECTORY_ENTRY = { nameAt: 46, unpackedSizeAt: 24 };

test("a sheet that would unpack to 600 MB is refused for what its directory entry says", async () => {
  const sheet = {
    name: "Data",
    cells: noise(7_000, 10),
    numberFormats: [],
    hiddenRows: [],
    tables: [],
    untyped: false,
  };
  const bytes = Buffer.from(await writeXlsx([sheet], []));
  const entry = bytes.lastIndexOf("xl/worksheets/sheet1.xml") - DIRECTORY_ENTRY.nameAt;
  bytes.writeUInt32LE(600e6, entry + DIRECTORY_ENTRY.unpackedSizeAt);
  expect(await refusalOf(() => readFile("big.xlsx", bytes))).toMatch(
    /60[01] MB, and the most is 500 MB/,
  );
});

test("a file is refused by its size, and text by its number of cells", async () => {
  expect(() => requireOpenable("a.csv", 500e6)).not.toThrow();
  expect(await refusalOf(() => requireOpenable("a.csv", 500e6 + 1))).toContain("501 MB");
  expect(() => requireFewCells(",".repeat(50_000_001), ",")).toThrow("50,000,000 cells");
});
