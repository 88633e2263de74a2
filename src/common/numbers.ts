export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** From the lowest, so that it is rounded the same way however the rows are sorted. */
export function sumInAnyOrder(terms: readonly number[]): number {
  return Float64Array.from(terms)
    .sort()
    .reduce((total, term) => total + term, 0);
}

/** Both are 0 where there are no numbers. */
export function extent(values: readonly (number | null)[]): { lowest: number; highest: number } {
  let lowest = Infinity;
  let highest = -Infinity;
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    if (value === null) continue;
    lowest = Math.min(lowest, value);
    highest = Math.max(highest, value);
  }
  return lowest <= highest ? { lowest, highest } : { lowest: 0, highest: 0 };
}
