import { NOISE } from "../labelling";

/**
 * Hubert and Arabie's (1985) adjusted Rand index: 1 where two labellings group the rows alike, and
 * 0 by chance. Noise counts as one more group.
 */
export function adjustedRand(a: Int32Array, b: Int32Array, weights?: Float64Array): number {
  const [height, width] = [a, b].map(
    (labels) => labels.reduce((x, y) => Math.max(x, y)) - NOISE + 1,
  );
  const [both, ofA, ofB] = [height * width, height, width].map(
    (length) => new Float64Array(length),
  );
  let rows = 0;
  for (let row = 0; row < a.length; row++) {
    const weight = weights ? weights[row] : 1;
    both[(a[row] - NOISE) * width + b[row] - NOISE] += weight;
    ofA[a[row] - NOISE] += weight;
    ofB[b[row] - NOISE] += weight;
    rows += weight;
  }
  const [together, inA, inB] = [both, ofA, ofB].map((sizes) =>
    sizes.reduce((pairs, size) => pairs + size * (size - 1), 0),
  );
  const byChance = (inA * inB) / (rows * (rows - 1));
  return (together - byChance) / ((inA + inB) / 2 - byChance) || 0;
}
