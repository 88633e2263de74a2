// The unusual rows in a few words, for the pane and the command.
import type { Analysis, RunResult } from "../../analysis/analyze";
import type { UnusualRow } from "../../analysis/describe/unusual-rows";
import { capitalised, count, shorten } from "../../common/wording";
import { columnLetters } from "../../table/address";
import { formatFor, shownText } from "../style/number-formats";

export const NOTHING_UNUSUAL = "No row stands out from the others.";

const MOST_IN_BRIEF = 5;

/** For its value and for what is usual. */
export function formatOfRow(analysis: Analysis, { column, value, usual }: UnusualRow): string {
  const own = analysis.numberFormats[analysis.columns.indexOf(column)];
  // Beside a value that is far out, the usual one could be rounded away.
  const [rough, fine] = [formatFor([value, usual], own), formatFor([usual], own)];
  return Number(shownText(usual, rough)) === 0 && usual !== 0 ? fine : rough;
}

export function unusualCount({ unusualRowCount }: Analysis, counted = count): string {
  return `${counted(unusualRowCount, "row")} ${unusualRowCount === 1 ? "stands" : "stand"} out`;
}

/** The oddest row of each column, for the first few columns. */
export function oddestByColumn({ unusualRows }: Analysis): UnusualRow[] {
  return unusualRows
    .filter((row) => row === unusualRows.find(({ column }) => column === row.column))
    .slice(0, MOST_IN_BRIEF);
}

/** As in "Ann (row 7): Income is 666,666, where 51,382 is usual". */
export function describeUnusual(
  { analysis, settings }: RunResult,
  row: UnusualRow,
  shown: (value: number, numberFormat: string) => string = shownText,
): string {
  const { label, rowNumber, column, among, cluster } = row;
  const place = settings.transpose ? `column ${columnLetters(rowNumber - 1)}` : `row ${rowNumber}`;
  const name = label === capitalised(place) ? label : `${shorten(label)} (${place})`;
  const [value, usual] = [row.value, row.usual].map((one) =>
    shown(one, formatOfRow(analysis, row)).trim(),
  );
  const where = among === "cluster" ? ` in cluster ${cluster}` : "";
  return `${name}: ${shorten(column)} is ${value}, where ${usual} is usual${where}`;
}

export function unusualLine(result: RunResult): string {
  const { unusualRows } = result.analysis;
  if (unusualRows.length === 0) return NOTHING_UNUSUAL;
  const lead = unusualRows.length === 1 ? "." : ". The oddest is";
  return `${unusualCount(result.analysis)}${lead} ${describeUnusual(result, unusualRows[0])}.`;
}
