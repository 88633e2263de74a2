import { ZlibEntry } from "../../../../src/cli/zlib-entry";
import { rowAt } from "../../../../src/table/cell-store";
import type { Cell } from "../../../../src/table/cells";
import { readFile } from "../../../../src/workbook/file/read/read-file";
import {
  MOST_ADDRESSED_ROWS,
  MOST_SHARED_TEXTS,
} from "../../../../src/workbook/file/write/sheet-data";
import { xlsxPieces, type Writing } from "../../../../src/workbook/file/write/write-xlsx";
import { joined } from "./whole-xlsx";
import { source, Written } from "./written";

const ROWS = Math.max(MOST_ADDRESSED_ROWS, MOST_SHARED_TEXTS);
const LAST: Cell[][] = [
  [null, 1.5, null, true],
  ["=1+1", "007", " padded ", "a<b> & c"],
  ["_x0041_", "bell\u0007", "日本 😀", "Row 0"],
];
const cells = [...Array.from({ length: ROWS }, (_, row) => [`Row ${row}`]), ...LAST];

const pieces = (writing?: Writing) =>
  xlsxPieces({ sheets: [source({ cells })], results: [], models: [] }, writing);

describe("a long sheet", () => {
  const fractions: number[] = [];
  let bytes: Uint8Array;
  beforeAll(async () => {
    const newEntry = (path: string) => new ZlibEntry(path);
    bytes = await joined(
      await pieces({ newEntry, onProgress: ({ fraction }) => fractions.push(fraction) }),
    );
  });

  test("has an address only after a gap, and its later texts in their cells", () => {
    expect(new Written(bytes).text("worksheets/sheet1")).toContain(
      `<row r="${ROWS + 1}"><c r="B${ROWS + 1}"><v>1.5</v></c><c r="D${ROWS + 1}" t="b"><v>1</v></c></row>` +
        `<row r="${ROWS + 2}"><c t="inlineStr">`,
    );
  });

  test("shares a text with escapes, however late it comes", () => {
    expect(new Written(bytes).text("sharedStrings")).toContain("bell_x0007_");
  });

  test("reads back as it was, with sound checksums", async () => {
    const [sheet] = await readFile("long.xlsx", bytes);
    expect(LAST.map((_, at) => rowAt(sheet.cells, ROWS + at))).toEqual(LAST);
    expect(rowAt(sheet.cells, ROWS - 1)[0]).toBe(`Row ${ROWS - 1}`);
  });

  test("is the same in a browser's packing as in the command's", async () => {
    const [portable, own] = [await joined(await pieces()), bytes].map((zip) =>
      new Written(zip).text("worksheets/sheet1"),
    );
    expect(portable === own).toBe(true);
  });

  test("reports its progress up to the end", () => {
    expect(fractions.length).toBeGreaterThan(3);
    expect(fractions).toEqual([...fractions].sort((a, b) => a - b));
    expect(fractions.at(-1)).toBe(1);
  });

  test("is written no further than its pieces are asked for", async () => {
    let written = 0;
    for await (const piece of await pieces({
      onProgress: ({ fraction }) => (written = fraction),
    })) {
      if (written > 0 && piece.length > 0) break;
    }
    expect(written).toBeGreaterThan(0);
    expect(written).toBeLessThan(0.5);
  });
});
