import fc from "fast-check";
import { areaAddress, columnLetters, intersect, parseArea } from "../../src/table/address";
import { REPEATABLE } from "../fixtures/numbers";

test("columns are lettered as in Excel", () => {
  const letters = [0, 25, 26, 51, 701, 702, 16_383].map(columnLetters);
  expect(letters).toEqual(["A", "Z", "AA", "AZ", "ZZ", "AAA", "XFD"]);
});

test.each([
  ["B2", { row: 1, column: 1, rows: 1, columns: 1 }],
  [" $b$2:$d$9 ", { row: 1, column: 1, rows: 8, columns: 3 }],
  ["D9:B2", { row: 1, column: 1, rows: 8, columns: 3 }],
  ["B:D", { row: 0, column: 1, rows: 1_048_576, columns: 3 }],
  ["2:9", { row: 1, column: 0, rows: 8, columns: 16_384 }],
])("%j is an area", (address, area) => {
  expect(parseArea(address)).toEqual(area);
});

test.each(["", "B", "7", "A0", "A1:B", "XFE1", "A1048577", "A1,B2"])("%j is no area", (address) => {
  expect(parseArea(address)).toBeNull();
});

test("an area's address reads back as the area", () => {
  const size = fc.integer({ min: 1, max: 800 });
  const areas = fc.record({ row: fc.nat(1e6), column: fc.nat(15_000), rows: size, columns: size });
  const law = fc.property(areas, (area) => {
    expect(parseArea(areaAddress(area))).toEqual(area);
  });
  fc.assert(law, REPEATABLE);
});

test.each([
  ["B:C", "A2:F9", "B2:C9"],
  ["A1:B2", "B2:C3", "B2"],
  ["A1:B2", "C1:D2", null],
])("%s and %s share %s", (a, b, shared) => {
  const area = intersect(parseArea(a)!, parseArea(b)!);
  expect(area && areaAddress(area)).toBe(shared);
});
