import type { Decimal } from "./amount";

/** What a cell holds. From `Number` on, it has a value. */
export const Holds = {
  Blank: 0,
  /** A marker such as "n/a", an error, or one of the user's missing codes. */
  Missing: 1,
  Text: 2,
  Number: 3,
  Boolean: 4,
  /** Text such as "-1.5". */
  PlainText: 5,
  /** Text such as "007". */
  Code: 6,
  /** Text such as "1,5" or "$20". */
  Amount: 7,
} as const;

/** One column of the grid, with an entry for each of its rows. */
export interface ParsedColumn {
  holds: Uint8Array;
  /** NaN where there is no value. */
  numbers: Float64Array;
  /** The first row with each currency, and with "%". */
  units: Map<string, number>;
  /** Set where text was read with a decimal sign. */
  decimal?: DecimalReading;
}

export interface DecimalReading {
  sign: Decimal;
  /** "mixed" is a column with evidence for both signs, and "guess" one with none for either. */
  basis: "option" | "column" | "table" | "excel" | "mixed" | "guess";
  /** A row whose value would be another under the other sign. */
  ambiguousRow: number | undefined;
}

/** A column whose text has so far been read with a decimal point wherever that makes sense. */
export interface PendingColumn extends ParsedColumn {
  /** How many cells can be read with that sign only. */
  evidence: Record<Decimal, number>;
  /** The first that means something else under each sign. */
  ambiguousRow?: number;
}

export function hasValue(holds: number): boolean {
  return holds >= Holds.Number;
}
