export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** From the lowest, so that it is rounded the same way however the rows are sorted. */
export function sumInAnyOrder(terms: readonly number[]): number {
  return sortNumbers(Float64Array.from(terms)).reduce((total, term) => total + term, 0);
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

/** From this length on, sorting by digits is the faster; at a million, three times. */
const FEWEST_FOR_RADIX = 50_000;
const DIGITS = { each: 4, values: 2 ** 16 };

/** Sorts in place, as a typed array's own `sort` does. None may be NaN. */
export function sortNumbers(numbers: Float64Array): Float64Array {
  const { length } = numbers;
  if (length < FEWEST_FOR_RADIX) return numbers.sort();
  let [from, to]: Float64Array[] = [numbers, new Float64Array(length)];
  for (let digit = 0; digit < DIGITS.each; digit++, [from, to] = [to, from]) {
    const digits = new Uint16Array(from.buffer, from.byteOffset, DIGITS.each * length);
    const places = new Int32Array(DIGITS.values + 1);
    for (let at = 0; at < length; at++) places[digits[DIGITS.each * at + digit] + 1]++;
    for (let value = 0; value < DIGITS.values; value++) places[value + 1] += places[value];
    for (let at = 0; at < length; at++) to[places[digits[DIGITS.each * at + digit]]++] = from[at];
  }
  // By their bits, those with a minus sign stand last, from the nearest to 0.
  let positives = length;
  while (positives > 0 && (numbers[positives - 1] < 0 || Object.is(numbers[positives - 1], -0)))
    positives--;
  numbers
    .reverse()
    .subarray(length - positives)
    .reverse();
  return numbers;
}

export function median(values: ArrayLike<number>): number {
  const sorted = Float64Array.from(values).sort();
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
