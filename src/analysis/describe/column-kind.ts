import { namesWhatAddsUp } from "../../table/columns/headings";
import type { Table } from "../../table/read-table";
import { spreadsOf, type Sample, type Spread } from "../../table/scaling/spread";

/** A "flag" holds only 0 and 1, so its mean is a share. An "amount" has a total that means something. */
export type ColumnKind = "flag" | "amount" | "measure";

interface Headed {
  name: string;
  numberFormat: string;
  /** Steps of a scale add up to nothing, whatever the question mentions. */
  isOrdered?: boolean;
}

/** Of the mean. Amounts have a long tail, which lengths, ages and ratings lack. */
const AMOUNT_DEVIATION = 0.8;
/** Ratings and codes stay below it. */
const AMOUNT_REACH = 20;
const CURRENCY = /[€£¥₹]|\$(?!-)/;

/** Of the columns that are clustered on. */
export function kindsOfUsed(sample: Sample, { features, numberFormats }: Table): ColumnKind[] {
  const headed = features.map(({ name, order }, j) => ({
    name,
    numberFormat: numberFormats[j],
    isOrdered: !!order,
  }));
  return kindsOf(sample, headed);
}

/** One for each column. `headed` gives their headings and formats. */
export function kindsOf(sample: Sample, headed: readonly Headed[]): ColumnKind[] {
  return spreadsOf(sample).map((spread, j) => {
    if (spread.highest > spread.lowest && holdsFlags(sample, j)) return "flag";
    return !headed[j].isOrdered && isAmount(headed[j], spread) ? "amount" : "measure";
  });
}

function holdsFlags({ data: { values, columns } }: Sample, j: number): boolean {
  for (let at = j; at < values.length; at += columns) {
    if (values[at] !== 0 && values[at] !== 1 && !Number.isNaN(values[at])) return false;
  }
  return true;
}

function isAmount({ name, numberFormat }: Headed, { mean, deviation, highest }: Spread): boolean {
  const hasTail = deviation >= AMOUNT_DEVIATION * mean && highest >= AMOUNT_REACH;
  return namesWhatAddsUp(name) ?? (CURRENCY.test(numberFormat) || hasTail);
}
