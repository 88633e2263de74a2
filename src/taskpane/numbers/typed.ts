// Options are kept with a decimal point, and shown and typed with the user's own sign.
import type { ValueType } from "../../analysis/options/option";
import { amountList, corners } from "../../analysis/options/value-types";
import { decimalSign } from "./shown";

export interface Notation {
  shown: (kept: string) => string;
  kept: (typed: string) => string;
}

const AS_KEPT: Notation = { shown: (text) => text, kept: (text) => text };

/** The field drops each separator as its group is completed. */
const GROUPED: Notation = {
  ...AS_KEPT,
  kept: (text) =>
    /^[1-9]\d*(,\d{3})+(\.\d*)?$/.test(text.trim()) ? text.replaceAll(",", "") : text,
};

const WITH_COMMA: Notation = {
  shown: (text) => text.replaceAll(".", ","),
  kept: (text) => text.replaceAll(",", "."),
};

/** As in Excel, semicolons part a list where the comma is taken. */
const LIST_WITH_COMMAS: Notation = {
  shown: (text) => WITH_COMMA.shown(text.replaceAll(",", ";")),
  kept: (text) => WITH_COMMA.kept(text).replaceAll(";", ","),
};

export function numberNotation(): Notation {
  return decimalSign() === "," ? WITH_COMMA : AS_KEPT;
}

export function notationFor(type: ValueType<unknown>): Notation {
  if (type === corners || type === amountList)
    return decimalSign() === "," ? LIST_WITH_COMMAS : AS_KEPT;
  if (decimalSign() === "." && typeof type.read("1000") === "number") return GROUPED;
  return typeof type.read("0.5") === "number" ? numberNotation() : AS_KEPT;
}

/** Rewrites the numbers in a sentence, and leaves its punctuation. */
export function inNotation(sentence: string, { shown }: Notation): string {
  return sentence.replace(/\d[\d.,-]*\d/g, shown);
}

/** A cell such as "1,5" as a plain number. Any other, such as a heading, stays as it is. */
export function keptCell(cell: string): string {
  return /^\s*[+-]?\d*,\d+(e[+-]?\d+)?\s*$/i.test(cell) ? numberNotation().kept(cell) : cell;
}
