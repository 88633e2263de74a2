import fc from "fast-check";
import { emptyAssignment, type FindNearest } from "../../../src/engine/assignment";
import { scalarNearest } from "../../../src/engine/kernels/scalar";
import { simdNearest } from "../../../src/engine/kernels/simd";
import { matrixOf, noise, oneColumn, REPEATABLE } from "../../fixtures/numbers";
import { naiveNearest } from "../../fixtures/reference";

function run(findNearest: FindNearest, rows: number, centres: number[][]) {
  const assignment = emptyAssignment(rows);
  findNearest(matrixOf(centres), assignment);
  return assignment;
}

// Each kernel must equal the reference to the bit, and therefore the other kernel.
describe.each([
  ["SIMD", simdNearest],
  ["scalar", scalarNearest],
])("the %s kernel", (_, kernel) => {
  const assign = (rows: number[][], centres: number[][]) =>
    run(kernel(matrixOf(rows), centres.length), rows.length, centres);

  test.each([1, 2, 3, 7, 8, 9, 15, 16, 17, 100])("equals the reference on %i rows", (size) => {
    for (const columns of [1, 2, 3, 4, 5, 8, 33]) {
      for (const k of [1, 2, 3, 9, 20]) {
        const [rows, centres] = [noise(size, columns, 11), noise(k, columns, 12_345)];
        expect(assign(rows, centres)).toEqual(naiveNearest(rows, centres));
      }
    }
  });

  test("equals the reference on numbers of any size", () => {
    const value = fc.double({ min: -1e140, max: 1e140, noNaN: true });
    const table = fc.array(fc.tuple(value, value, value), { minLength: 1, maxLength: 20 });
    const law = fc.property(table, table, (rows, centres) => {
      expect(assign(rows, centres)).toEqual(naiveNearest(rows, centres));
    });
    fc.assert(law, REPEATABLE);
  });

  test("equals the reference on data that fills many pages of memory", () => {
    const [rows, centres] = [noise(5003, 7), noise(6, 7, 99)];
    expect(assign(rows, centres)).toEqual(naiveNearest(rows, centres));
  });

  test("gives a tie to the lower label", () => {
    const { labels } = assign(oneColumn(...Array(9).fill(1)), oneColumn(9, 2, 0, 2));
    expect([...labels]).toEqual(Array(9).fill(1));
  });

  test("tells 1,700,000,000,000 from the number after it", () => {
    const rows = oneColumn(1.7e12, 1.7e12 + 1, 1.7e12 + 3);
    const { labels, costs } = assign(rows, rows.slice(0, 2));
    expect([...labels]).toEqual([0, 1, 1]);
    expect([...costs]).toEqual([0, 0, 4]);
  });

  test("carries nothing over from an earlier call, or from other data", () => {
    const rows = noise(20, 2);
    const findNearest = kernel(matrixOf(rows), 5);
    run(findNearest, 20, rows.slice(0, 5));
    assign(noise(30, 2, 7), noise(5, 2, 8));
    const centres = noise(2, 2, 999);
    expect(run(findNearest, 20, centres)).toEqual(naiveNearest(rows, centres));
  });
});
