import fc from "fast-check";
import { axisFor } from "../../../src/report/charts/axis";
import { formatFor, shownText } from "../../../src/report/style/number-formats";
import { REPEATABLE } from "../../fixtures/numbers";

test.each([
  [[5.006, 6.85], "5.006 6.850"],
  [[2, 11], "2 11"],
  [[25_000.4, 61_000.7], "25,000 61,001"],
  [[1997.2, 6714.4], "1,997 6,714"],
  [[2001.25, 2019.5], "2001.3 2019.5"],
  [[1_700_000_000_000.5, 1_700_000_000_010.5], "1,700,000,000,000.5 1,700,000,000,010.5"],
  [[0.000_001_5, 0.000_002], "1.500E-06 2.000E-06"],
])("%j are shown as %s", (values, shown) => {
  expect(values.map((value) => shownText(value, formatFor(values))).join(" ")).toBe(shown);
});

test("an axis has round bounds close to its values", () => {
  expect(axisFor("Year", [2001, 2019], "General")).toMatchObject({ min: 2000, max: 2020, step: 5 });
  expect(axisFor("Share", [0.31, 0.58], "0%")).toMatchObject({ min: 0.3, numberFormat: "0%" });
});

test("a format that would make the ticks look alike is not used", () => {
  expect(axisFor("Score", [1, 2], "0").numberFormat).toBe("0.0");
});

test("an axis holds all its values, in a few steps", () => {
  const value = fc.tuple(fc.integer({ min: -999, max: 999 }), fc.integer({ min: -30, max: 30 }));
  const offset = fc.constantFrom(0, 1.7e12);
  const law = fc.property(fc.array(value, { minLength: 1 }), offset, (parts, offset) => {
    const values = parts.map(([digits, exponent]) => offset + digits * 10 ** exponent);
    const { min, max, step } = axisFor("X", values, "General");
    expect(values.filter((value) => value < min || value > max)).toEqual([]);
    expect(max).toBeGreaterThan(min);
    expect((max - min) / step).toBeLessThan(11);
  });
  fc.assert(law, REPEATABLE);
});
