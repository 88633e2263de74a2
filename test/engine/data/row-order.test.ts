import fc from "fast-check";
import { fromRows } from "../../../src/common/matrix";
import { compareRows, sortRows } from "../../../src/engine/data/row-order";
import { REPEATABLE } from "../../fixtures/numbers";

test("the bucket sort agrees with the comparison, on any spread of values", () => {
  const value = fc.constantFrom(
    fc.constantFrom(-0, 0, 1, NaN),
    fc.integer({ min: 0, max: 40 }),
    fc.double({ min: -1e140, max: 1e140 }),
    fc.integer({ min: -1074, max: 400 }).map((power) => 2 ** power),
    fc.integer({ min: 0, max: 99 }).map((steps) => steps * Number.MIN_VALUE),
  );
  const tables = value.chain((one) =>
    fc.array(fc.tuple(one, one), { maxLength: 400, size: "max" }),
  );
  const law = fc.property(tables, (rows) => {
    const data = fromRows(rows, 2);
    const { order, isRepeat } = sortRows(data);
    const steps = [...order].slice(1).map((row, at) => compareRows(data, order[at], row));
    expect(new Set(order).size).toBe(rows.length);
    expect(steps.filter((step) => step > 0)).toEqual([]);
    expect([...isRepeat].slice(1)).toEqual(steps.map((step) => Number(step === 0)));
  });
  fc.assert(law, REPEATABLE);
});
