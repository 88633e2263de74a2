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
  /** The first row with each currency or other unit, and with "%". */
  units: Map<string, number>;
  /** By row, the cells of which only a part was read. */
  rewritten: Map<number, Rewriting>;
  /** How many cells can be read with that decimal sign only. */
  evidence: Record<Decimal, number>;
  /** The first that means something else under each sign. */
  ambiguousRow?: number;
  /** Set where text was read with a decimal sign. */
  decimal?: DecimalReading;
}

export interface Rewriting {
  /** What was read in the cell's stead. */
  text: string;
  reason: "footnote" | "cap" | "point" | "dash" | "unit";
}

export interface DecimalReading {
  sign: Decimal;
  /** "mixed" is a column with evidence for both signs, and "guess" one that nothing settles. */
  basis: "option" | "column" | "table" | "excel" | "locale" | "delimiter" | "mixed" | "guess";
}

export function hasValue(holds: number): boolean {
  return holds >= Holds.Number;
}
