// Tables with a row for each of the user's columns, and a column for each cluster.
import type { Analysis } from "../../analysis/analyze";
import type { ProfileColumn } from "../../analysis/describe/profile";
import { sum } from "../../common/numbers";
import { shortLabels } from "../../common/short-labels";
import type { ReportColumn } from "../plan/blocks";
import { evenFormat, PERCENT, WHOLE, WHOLE_PERCENT } from "../style/number-formats";
import { shadeFor } from "../style/palette";
import { clusterTitle, shortClusterTitle } from "../text/cluster-title";
import { columnTitles } from "../text/column-titles";
import { centred, figures, texts, WRAPS } from "./columns";

const LONGEST_NAME = 46;

/** The first row gives each cluster's size, on which its means rest. */
export function profileColumns(
  { names, sizes }: Analysis,
  rows: readonly ProfileColumn[],
): ReportColumn[] {
  const numberFormats = [WHOLE, ...rows.map((row) => meanFormat(row, 2))];
  return [
    nameColumn("(Rows)", rows),
    figures("Separation", [null, ...rows.map(({ separation }) => separation)], WHOLE_PERCENT),
    { ...figures("All rows", [sum(sizes), ...rows.map(({ overall }) => overall)]), numberFormats },
    ...sizes.map((size, label) => {
      const values = [size, ...rows.map(({ means }) => means[label])];
      const fills = [null, ...rows.map(({ departures }) => shadeFor(departures[label]))];
      return { ...figures(clusterTitle(names, label), values), ...WRAPS, numberFormats, fills };
    }),
  ];
}

/** For the summary: the means alone. */
export function briefProfileColumns(
  analysis: Analysis,
  rows: readonly ProfileColumn[],
): ReportColumn[] {
  const { names } = analysis;
  const numberFormats = rows.map((row) => meanFormat(row, 1));
  return [
    texts("Column", columnTitles(analysis, rows, LONGEST_NAME), "spans"),
    centred(
      "All rows",
      rows.map(({ overall }) => overall),
      undefined,
      { numberFormats },
    ),
    ...names.map((_, label) => {
      const fills = rows.map(({ departures }) => shadeFor(departures[label]));
      const values = rows.map(({ means }) => means[label]);
      return centred(shortClusterTitle(names, label), values, undefined, {
        ...WRAPS,
        numberFormats,
        fills,
      });
    }),
  ];
}

export function meanFormat(
  { kind, overall, means, numberFormat }: ProfileColumn,
  decimals: number,
): string {
  return kind === "flag" ? WHOLE_PERCENT : evenFormat([overall, ...means], decimals, numberFormat);
}

export function totalShareColumns(
  { names, shares, weightTotals, value, valueShares }: Analysis,
  rows: readonly ProfileColumn[],
): ReportColumn[] {
  // Unlike the profile, the summary's shares count the extreme rows.
  const ofRows = rows.map(({ name, totalShares }) =>
    name === value?.column ? valueShares : totalShares,
  );
  return [
    nameColumn(weightTotals ? "(Weight)" : "(Rows)", rows),
    ...shares.map((share, label) => {
      const values = [share, ...ofRows.map((own) => own?.[label] ?? null)];
      return figures(clusterTitle(names, label), values, PERCENT, WRAPS);
    }),
  ];
}

function nameColumn(first: string, rows: readonly ProfileColumn[]): ReportColumn {
  const names = rows.map(({ name }) => name);
  return texts("Column", [first, ...shortLabels(names, LONGEST_NAME)], "spans");
}
