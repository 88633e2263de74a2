// Tables with a row for each of the user's columns, and a column for each cluster.
import type { Analysis } from "../../analysis/analyze";
import type { ProfileColumn } from "../../analysis/describe/profile";
import { sum } from "../../common/numbers";
import { shortLabels } from "../../common/short-labels";
import type { ReportColumn } from "../plan/blocks";
import { formatFor, PERCENT, WHOLE } from "../style/number-formats";
import { shadeFor } from "../style/palette";
import { clusterTitle } from "../text/cluster-title";
import { figures, texts, WRAPS } from "./columns";

const LONGEST_NAME = 46;

/** The first row gives each cluster's size, on which its means rest. */
export function profileColumns(
  { names, sizes }: Analysis,
  rows: readonly ProfileColumn[],
): ReportColumn[] {
  const numberFormats = [
    WHOLE,
    ...rows.map(({ overall, means, numberFormat }) => formatFor([overall, ...means], numberFormat)),
  ];
  return [
    nameColumn("(Rows)", rows),
    figures("Separation", [null, ...rows.map(({ separation }) => separation)], "0%"),
    { ...figures("All rows", [sum(sizes), ...rows.map(({ overall }) => overall)]), numberFormats },
    ...sizes.map((size, label) => {
      const values = [size, ...rows.map(({ means }) => means[label])];
      const fills = [null, ...rows.map(({ departures }) => shadeFor(departures[label]))];
      return { ...figures(clusterTitle(names, label), values), ...WRAPS, numberFormats, fills };
    }),
  ];
}

export function totalShareColumns(
  { names, shares, weightTotals }: Analysis,
  rows: readonly ProfileColumn[],
): ReportColumn[] {
  return [
    nameColumn(weightTotals ? "(Weight)" : "(Rows)", rows),
    ...shares.map((share, label) => {
      const values = [share, ...rows.map(({ totalShares }) => totalShares?.[label] ?? null)];
      return figures(clusterTitle(names, label), values, PERCENT, WRAPS);
    }),
  ];
}

function nameColumn(first: string, rows: readonly ProfileColumn[]): ReportColumn {
  const names = rows.map(({ name }) => name);
  return texts("Column", [first, ...shortLabels(names, LONGEST_NAME)], "spans");
}
