import { cut, wrap } from "../../src/common/text";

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
