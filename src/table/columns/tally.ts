import { Holds, type ParsedColumn } from "../values/parsed-column";

/** What a column holds in some rows. */
export interface Tally {
  numbers: number;
  texts: number;
  booleans: number;
  numbersAsText: number;
  lowest: number;
  highest: number;
  hasFractions: boolean;
  firstText?: number;
  firstCode?: number;
}

/** What is known of a column before its kind. */
export interface Facts {
  ownHeading: string;
  index: number;
  numberFormat: string;
  tally: Tally;
  /** It comes first, and alone has no heading, which is how programs write their row names. */
  namesRows: boolean;
}

export function tallyColumn({ holds, numbers }: ParsedColumn, rows: readonly number[]): Tally {
  const counts = new Int32Array(Holds.Amount + 1);
  let [lowest, highest, hasFractions] = [Infinity, -Infinity, false];
  for (let at = 0; at < rows.length; at++) {
    const value = numbers[rows[at]];
    counts[holds[rows[at]]]++;
    if (value < lowest) lowest = value;
    if (value > highest) highest = value;
    hasFractions ||= value > Math.floor(value);
  }
  const first = (kind: number): number | undefined =>
    counts[kind] > 0 ? rows.find((row) => holds[row] === kind) : undefined;
  const valued = counts.subarray(Holds.Number).reduce((total, count) => total + count);
  return {
    numbers: valued,
    texts: counts[Holds.Text],
    booleans: counts[Holds.Boolean],
    numbersAsText: valued - counts[Holds.Number] - counts[Holds.Boolean],
    lowest,
    highest,
    hasFractions,
    firstText: first(Holds.Text),
    firstCode: first(Holds.Code),
  };
}

export function allDiffer({ numbers }: ParsedColumn, rows: readonly number[]): boolean {
  const values = rows.map((row) => numbers[row]).filter((value) => !Number.isNaN(value));
  if (values.every((value, at) => at === 0 || value > values[at - 1])) return true;
  const sorted = Float64Array.from(values).sort();
  return sorted.every((value, at) => at === 0 || value > sorted[at - 1]);
}
