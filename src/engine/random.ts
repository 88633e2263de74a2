/** Gives numbers in [0, 1). */
export type Random = () => number;

const WARM_UP_DRAWS = 15;

/**
 * Doty-Humphrey's sfc32. Each stream of a seed is a sequence of its own, so a restart draws the
 * same numbers whatever ran before it.
 */
export function seededRandom(seed: number, stream = 0): Random {
  let a = stream | 0;
  let b = seed | 0;
  let c = 0x9e3779b9 | 0;
  let counter = 1;

  const next: Random = () => {
    const output = (a + b + counter) | 0;
    counter = (counter + 1) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + output) | 0;
    return (output >>> 0) / 2 ** 32;
  };
  for (let draw = 0; draw < WARM_UP_DRAWS; draw++) next();
  return next;
}

/** An index, with a chance in proportion to its weight. `total` is the sum, and above 0. */
export function drawByWeight(weights: Float64Array, total: number, random: Random): number {
  let remaining = random() * total;
  let drawn = 0;
  for (let index = 0; index < weights.length && remaining >= 0; index++) {
    // Should rounding leave a remainder at the end, the last index with any weight stands.
    if (weights[index] > 0) drawn = index;
    remaining -= weights[index];
  }
  return drawn;
}
