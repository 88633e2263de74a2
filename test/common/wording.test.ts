import { count, cut, list, nearest, quote, series, wrap } from "../../src/common/wording";

test("a count agrees with its noun and groups its thousands", () => {
  expect([0, 1, 2500].map((rows) => count(rows, "row"))).toEqual(["0 rows", "1 row", "2,500 rows"]);
});

test.each([
  [[], ""],
  [["A"], "A"],
  [["A", "B"], "A and B"],
  [[1, 2, 3, 4, 5], "1, 2, 3, 4 and 5"],
  [[1, 2, 3, 4, 5, 6, 7], "1, 2, 3, 4, 5 and 2 more"],
])("%j is listed as %j", (items, text) => {
  expect(list<unknown>(items)).toBe(text);
});

test("a series of choices is never cut short", () => {
  expect(series([..."abcdefg"], "or")).toBe("a, b, c, d, e, f or g");
});

test("a quoted value shows whether it is text", () => {
  expect(["7", 7, NaN, null, [1, "a"]].map(quote)).toEqual(['"7"', "7", "NaN", "null", '[1,"a"]']);
});

test("a long value is shortened", () => {
  expect(quote("x".repeat(500))).toBe(`"${"x".repeat(59)}…"`);
});

test.each([
  ["SEDE", "seed"],
  ["restart", "restarts"],
  ["maxiter", "maxIterations"],
])("%s is taken as a slip for %s", (typed, meant) => {
  expect(nearest(typed, ["k", "seed", "restarts", "maxIterations"])).toBe(meant);
});

test("shortening never leaves half of a character", () => {
  expect(quote("😀".repeat(40))).toBe(`"${"😀".repeat(29)}…"`);
});

test("cutting never leaves half of an emoji", () => {
  expect([cut("ab😀", 4), cut("ab😀", 3), cut("abc", 2)]).toEqual(["ab😀", "ab", "ab"]);
});

test("lines break at spaces, and a long word stays whole", () => {
  expect(wrap("one two\nthree extraordinary a", 7)).toEqual([
    "one two",
    "three",
    "extraordinary",
    "a",
  ]);
});
