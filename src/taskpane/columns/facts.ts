// What a row of the grid says about its column.
import type { InspectedColumn } from "../../analysis/inspect";
import type { ColumnKind } from "../../table/columns/columns";
import { isClustered } from "../choices/column-choices";
import { shownText } from "../numbers/shown";
import { typeOf, TYPES } from "./uses";

const KINDS: Record<ColumnKind, string> = {
  number: "Number",
  id: "ID",
  serial: "Row numbers",
  clusters: "Earlier result",
  code: "Codes",
  rowLabels: "Row labels",
  total: "Total",
  date: "Dates",
  duration: "Durations",
  quantity: "With a unit",
  year: "Years",
  constant: "All the same",
  sparse: "Mostly blank",
  aside: "Beside the table",
  ofLines: "Of the lines",
  text: "Text",
  empty: "Empty",
};

/** How it is clustered on. Of any other column, what it holds, which tells why it is not. */
export function typeInWords(column: InspectedColumn): string {
  if (column.order) return "Ordered";
  return isClustered(column) ? TYPES[typeOf(column)].label : KINDS[column.kind];
}

/** Empty if there are none. A few are never rounded to none, nor most to all. */
export function gapsInWords({ gaps }: Pick<InspectedColumn, "gaps">): string {
  if (gaps === 0 || gaps === 1) return "";
  if (gaps < 0.01) return "<1% gaps";
  return gaps > 0.99 ? ">99% gaps" : `${Math.round(100 * gaps)}% gaps`;
}

export function valuesInWords({ histogram, order }: InspectedColumn): string {
  if (histogram.counts.length === 0) return "No values.";
  if (histogram.of === "answers") return `Commonest: ${histogram.answers.slice(0, 3).join("; ")}.`;
  const [lowest, highest] = [histogram.lowest, histogram.highest].map(
    (value) => order?.steps[value - 1]?.[0] ?? shownText(value, histogram.numberFormat),
  );
  return lowest === highest ? `Always ${lowest}.` : `From ${lowest} to ${highest}.`;
}
