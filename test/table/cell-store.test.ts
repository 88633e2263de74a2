import { deserialize, serialize } from "node:v8";
import fc from "fast-check";
import { atOnce } from "../../src/common/progress";
import {
  cellAt,
  pickCells,
  plainNumberAt,
  SliceJoiner,
  slicesOf,
  unpacked,
  widthOf,
} from "../../src/table/cell-store";
import type { Cells } from "../../src/table/cells";
import { createGrid } from "../../src/table/grid";
import { CellPacker, type PackedCells } from "../../src/table/packed-cells";
import { parseGrid } from "../../src/table/values/parse-grid";

const decimal = fc.stringMatching(/^-?[0-9]{1,9}([.,][0-9]{1,9})?$/);
const text = fc.oneof(
  decimal,
  fc.stringMatching(/^-?[0-9]{1,3}[.,][0-9]{3}$/),
  fc.stringMatching(/^[-+ ]?[019]{0,17}[.,]?[059]{0,17}(e[0-9]| )?$/),
  fc.double().map(String),
  fc.double({ min: -1000, max: 1000 }).map((number) => String(number + 1)),
  fc.string({ unit: "binary" }),
);
const cell = fc.oneof({ arbitrary: text, weight: 4 }, fc.double(), fc.boolean(), fc.constant(null));
const table = fc.array(fc.array(cell, { maxLength: 6 }), { maxLength: 8 });

function packed(rows: Cells): PackedCells {
  const packer = new CellPacker();
  for (const row of rows) packer.addRow(row);
  return packer.cells;
}

test("any text comes back as it was typed", () => {
  const comesBack = (texts: string[]): boolean => {
    const cells = packed([texts]);
    return texts.every((one, column) => cellAt(cells, 0, column) === one);
  };
  const edges = ["-0", "-0.00", "0,0", "999999999999999", "9007199254740993", "0.00000000000001"];
  expect(comesBack([...edges, "1.", ".5", "-", "", "007", "1.005", "1,2.3", "1e21"])).toBe(true);
  fc.assert(fc.property(fc.array(text, { minLength: 50, maxLength: 50 }), comesBack));
});

test("any table comes back, also from another thread and in slices", () => {
  fc.assert(
    fc.property(table, fc.integer({ min: 1, max: 20 }), (rows, size) => {
      const joiner = new SliceJoiner();
      for (const slice of slicesOf(packed(rows), size)) joiner.add(deserialize(serialize(slice)));
      expect(unpacked(joiner.cells)).toEqual(rows);
      expect(widthOf(joiner.cells)).toBe(widthOf(rows));
    }),
  );
});

test("a table of many pages and many different texts comes back", () => {
  const rows = Array.from({ length: 6000 }, (_, row) => [`r${row % 5000}`, `${row}.50`, row]);
  expect(JSON.stringify(unpacked(packed(rows)))).toBe(JSON.stringify(rows));
});

test("packed cells are picked and parsed as arrays are", () => {
  const lines = fc.subarray([0, 1, 2, 3, 4, 5, 6, 7, 8]);
  const choices = { decimal: "auto", missingCodes: [] } as const;
  fc.assert(
    fc.property(table, lines, lines, (cells, rows, columns) => {
      expect(unpacked(pickCells(packed(cells), rows, columns))).toEqual(
        pickCells(cells, rows, columns),
      );
      expect(atOnce(parseGrid(createGrid(packed(cells)), choices)).parsed).toEqual(
        atOnce(parseGrid(createGrid(cells), choices)).parsed,
      );
    }),
  );
});

test("a cell that is not there is blank, and never its neighbour", () => {
  const cells = packed([["1"], ["2", "3"]]);
  const places = [
    [0, 1],
    [1, -1],
    [2, 0],
    [-1, 0],
  ];
  for (const [row, column] of places) expect(cellAt(cells, row, column)).toBeNull();
});

test("only plain text with a point has a short cut to its number", () => {
  const row = ["-12.50", "12,5", "007", "x", 3];
  const numbers = row.map((_, column) => plainNumberAt(packed([row]), 0, column));
  expect(numbers).toEqual([-12.5, NaN, NaN, NaN, NaN]);
});

test("one long row among many short ones takes no room for the others", () => {
  const rows = [...new Array<string[]>(5000).fill(["1"]), new Array<string>(5000).fill("2")];
  const bytes = packed(rows).numbers.reduce((sum, page) => sum + page.byteLength, 0);
  expect(bytes).toBeLessThan(200_000);
});

test("an amount that starts with letters is not taken for an ID", () => {
  const row = ["CHF 20", "R$ 5", "kr 7", "Rs. 9", "U\u200bSD 3", "C-104", "Row 2"];
  const { parsed } = atOnce(parseGrid(createGrid([row]), { decimal: "auto", missingCodes: [] }));
  expect(parsed.map(({ numbers }) => numbers[0])).toEqual([20, 5, 7, 9, 3, NaN, NaN]);
});
