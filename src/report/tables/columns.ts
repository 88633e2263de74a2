// The kinds of column that the report's tables are made of.
import type { Cell } from "../../table/cells";
import type { ReportColumn } from "../plan/blocks";
import { formatFor } from "../style/number-formats";
import { clusterColourRules } from "../style/palette";

type Values = readonly Cell[];

type Looks = Omit<ReportColumn, "heading" | "values" | "align">;

export const WRAPS: Looks = { fit: "wraps" };

export function figures(
  heading: string,
  values: Values,
  numberFormat?: string,
  looks?: Looks,
): ReportColumn {
  return { heading, values, align: "right", numberFormat, ...looks };
}

/** With as many decimals as tell them apart. */
export function measures(heading: string, values: readonly (number | null)[]): ReportColumn {
  return figures(heading, values, formatFor(values));
}

export function centred(
  heading: string,
  values: Values,
  numberFormat?: string,
  looks?: Looks,
): ReportColumn {
  return { heading, values, align: "center", numberFormat, ...looks };
}

export function texts(heading: string, values: Values, fit?: Looks["fit"]): ReportColumn {
  return { heading, values, align: "left", fit };
}

/** Each number on its cluster's colour. Unset, they are all the clusters in their order. */
export function clusterColumn(heading: string, k: number, values?: Values): ReportColumn {
  return centred(heading, values ?? countingTo(k), undefined, {
    colourRules: clusterColourRules(k),
  });
}

export function countingTo(last: number): number[] {
  return Array.from({ length: last }, (_, at) => at + 1);
}
