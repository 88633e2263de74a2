// Tables with a row for each of the user's columns, and a column for each cluster.
import type { Analysis } from "../../analysis/analyze";
import type { ProfileColumn } from "../../analysis/describe/profile";
import { sum } from "../../common/numbers";
import { shortLabels } from "../../common/short-labels";
import type { Column } from "../plan/blocks";
import { clusterTitle } from "../text/cluster-title";
import { formatFor, PERCENT, WHOLE } from "../style/number-formats";
import { shadeFor } from "../style/palette";

const LONGEST_NAME = 46;

/** The first row gives each cluster's size, on which its means rest. */
export function profileColumns(
  { names, sizes }: Analysis,
  rows: readonly ProfileColumn[],
): Column[] {
  const numberFormats = [
    WHOLE,
    ...rows.map(({ overall, means, numberFormat }) => formatFor([overall, ...means], numberFormat)),
  ];
  return [
    nameColumn("(Rows)", rows),
    {
      heading: "Separation",
      values: [null, ...rows.map(({ separation }) => separation)],
      align: "right",
      numberFormat: "0%",
    },
    {
      heading: "All rows",
      values: [sum(sizes), ...rows.map(({ overall }) => overall)],
      align: "right",
      numberFormats,
    },
    ...sizes.map((size, label): Column => ({
      ...clusterHeading(names, label),
      values: [size, ...rows.map(({ means }) => means[label])],
      numberFormats,
      fills: [null, ...rows.map(({ departures }) => shadeFor(departures[label]))],
    })),
  ];
}

export function totalShareColumns(
  { names, shares, weightTotals }: Analysis,
  rows: readonly ProfileColumn[],
): Column[] {
  return [
    nameColumn(weightTotals ? "(Weight)" : "(Rows)", rows),
    ...shares.map((share, label): Column => ({
      ...clusterHeading(names, label),
      values: [share, ...rows.map(({ totalShares }) => totalShares?.[label] ?? null)],
      numberFormat: PERCENT,
    })),
  ];
}

function nameColumn(first: string, rows: readonly ProfileColumn[]): Column {
  const values = [
    first,
    ...shortLabels(
      rows.map(({ name }) => name),
      LONGEST_NAME,
    ),
  ];
  return { heading: "Column", values, align: "left", fit: "spans" };
}

function clusterHeading(names: readonly string[], label: number): Omit<Column, "values"> {
  return { heading: clusterTitle(names, label), align: "right", fit: "wraps" };
}
