import { KENDALL } from "../../../src/engine/distances/shapes";
import { matrixOf, noise } from "../../fixtures/numbers";

/** 1 - tau-b, pair by pair, over the columns that both rows have. */
function byDefinition(a: number[], b: number[]): number {
  const shared = [...a.keys()].filter((j) => !Number.isNaN(a[j] + b[j]));
  let [agreement, untiedA, untiedB] = [0, 0, 0];
  for (const i of shared) {
    for (const j of shared) {
      const [x, y] = [Math.sign(a[i] - a[j]), Math.sign(b[i] - b[j])];
      [agreement, untiedA, untiedB] = [agreement + x * y, untiedA + x * x, untiedB + y * y];
    }
  }
  return 1 - agreement / Math.sqrt(untiedA * untiedB);
}

// 8 and 9 columns have just under and over one word of pairs, and 64 have exactly 63 words.
test.each([8, 9, 64, 128, 129])("%i columns, with and without ties and gaps", (columns) => {
  const rows = noise(7, columns)
    .slice(1)
    .map((row, at) => (at % 2 ? row : row.map((value) => Math.floor(4 * value))));
  rows[4][1] = rows[5][3] = NaN;
  const { formOf, between } = KENDALL.geometry(new Float64Array(columns).fill(1), true, 0);
  const forms = formOf(matrixOf(rows));
  for (const a of rows.keys()) {
    for (const b of rows.keys())
      expect(between(forms, a, b)).toBeCloseTo(byDefinition(rows[a], rows[b]), 12);
  }
});
