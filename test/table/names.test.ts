import fc from "fast-check";
import { hasRepeats, distinctNames, nameKey } from "../../src/table/names";
import { REPEATABLE } from "../fixtures/numbers";

test("case, stray spaces and the encoding of accents do not tell names apart", () => {
  expect(nameKey(" CAFE\u0301\n  sales ")).toBe("caf\u00e9 sales");
});

test("a repeated name gets the first number that no other name has", () => {
  expect(distinctNames(["A", "a", "A (2)", "A"])).toEqual(["A", "a (3)", "A (2)", "A (4)"]);
});

test("no two names end up the same", () => {
  const names = fc.array(fc.constantFrom("A", "a", "A (2)", "A (3)", "A (2) (2)"));
  const law = fc.property(names, (given) => {
    expect(new Set(distinctNames(given).map(nameKey)).size).toBe(given.length);
  });
  fc.assert(law, REPEATABLE);
});

test("only the very same text is a repeat", () => {
  const labels = Array.from({ length: 2_000 }, (_, row) => `Row ${row}`);
  expect([[], labels, [...labels, "ROW 7"]].map(hasRepeats)).toEqual([false, false, false]);
  expect(hasRepeats([...labels, "Row 7"])).toBe(true);
});
