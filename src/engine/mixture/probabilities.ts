import { copyOf, copyOut, type Matrix } from "../../common/matrix";
import type { Mixture } from "./mixture";
import { MixtureSpace } from "./mixture-space";

/** Rows by components. A row's probabilities have the same bits whichever rows are beside it. */
export function probabilitiesOf(mixture: Mixture, data: Matrix): Matrix {
  const { shares, means } = mixture;
  // The order of the components must not change the rounding, so the origin is not their mean.
  const origin = mixture.numbers.map(
    (_, j) => means.map((mean) => mean[j]).sort((a, b) => a - b)[means.length >> 1],
  );
  const space = new MixtureSpace(copyOut({ source: data }), mixture, origin, shares.length);
  try {
    space.place(mixture);
    space.expect();
    return copyOf(space.memberships);
  } finally {
    space.release();
  }
}

/** Ties go to the lower label. */
export function likeliest({ values, rows, columns }: Matrix): Int32Array {
  const labels = new Int32Array(rows);
  for (let row = 0, first = 0; row < rows; row++, first += columns) {
    for (let label = 1; label < columns; label++) {
      if (values[first + label] > values[first + labels[row]]) labels[row] = label;
    }
  }
  return labels;
}
