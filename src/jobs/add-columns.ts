// Each row's cluster and its name, as values beside the data.
import { forEachSheetRow, type NamedRows, type Placements } from "../analysis/fit/assignments";
import { Refusal } from "../common/message";
import type { Note } from "../common/notes";
import { count, quote, series } from "../common/wording";
import { nameColumn } from "../report/tables/main";
import type { AsRead } from "../table/as-read";
import type { Cell } from "../table/cells";
import { Fingerprinter } from "../table/fingerprints";
import type { AddedColumns, NewColumns } from "../workbook/new-columns";
import type { AddedNames } from "../workbook/renaming";
import { sheetColumnsOf, sheetRowsOf, sourceAddress, type Source } from "../workbook/source";
import type { Workbook } from "../workbook/workbook";

/** A result, or assigned rows. */
export interface ClusteredRows extends Placements, NamedRows {
  asRead: AsRead;
  notes: readonly Note[];
}

export interface Addition {
  /** The cells that were added. */
  cells: Source;
  /** The same, for a renaming to find them by. */
  names: AddedNames;
  message: string;
  /** What the user must know to rely on them. */
  remarks: string[];
}

type Values = NewColumns["values"];

export async function addToTable(
  workbook: Workbook,
  data: Source,
  rows: ClusteredRows,
): Promise<Addition> {
  const { isTurned } = rows.asRead;
  const headerRow = rows.headerRow === null ? null : rows.headerRow - 1;
  const asClustered = valuesOf(rows);
  const values = await whereTheyAreNow(workbook, data, rows.asRead, asClustered, headerRow);
  const added = await workbook.addColumns({ data, isTurned, headerRow, values });

  const cells = { sheet: data.sheet, areas: [added.area] };
  const what = added.headings
    ? series(added.headings.map(quote), "and")
    : "each row's cluster and its name";
  const skipped = (rows.lines ?? rows).rowNumbers.length - values.size;
  const remarks = [
    rows.lines !== undefined && "Each line has its customer's cluster.",
    values !== asClustered && "The data was sorted since the run, and each row kept its cluster.",
    skipped > 0 &&
      `They are empty for ${count(skipped, isTurned ? "skipped column" : "skipped row")}.`,
    rows.notes.some(({ code }) => code === "hidden-rows") &&
      "Rows that were hidden or filtered out at the run have no cluster, and were left empty.",
    ...cautions(added, isTurned),
  ];
  return {
    cells,
    names: { sheet: data.sheet, area: added.area, headings: added.headings, isTurned },
    message: `Added ${what} at ${sourceAddress(cells)}.`,
    remarks: remarks.filter((remark) => remark !== false),
  };
}

function valuesOf(rows: ClusteredRows): Values {
  const { values: names } = nameColumn(rows);
  // The rows of a cluster share one pair, by which they can be compared.
  const pairs = new Map<number | null, Cell[]>();
  const values: Values = new Map();
  forEachSheetRow(rows, (rowNumber, at) => {
    const cluster = rows.clusters[at];
    if (names[at] === null) return;
    const pair = pairs.get(cluster) ?? [cluster, names[at]];
    pairs.set(cluster, pair);
    values.set(rowNumber - 1, pair);
  });
  return values;
}

/** Follows rows that have only changed places. A file has no fingerprints, as it cannot change. */
async function whereTheyAreNow(
  { stream }: Workbook,
  data: Source,
  { fingerprints: before, crossFingerprints: crossBefore, deciding, isTurned }: AsRead,
  values: Values,
  headerRow: number | null,
): Promise<Values> {
  if (!stream || !before) return values;
  const reader = new Fingerprinter(isTurned);
  await stream(data, (rows) => reader.add(rows));
  const { fingerprints: now, crossFingerprints: crossNow } = reader.marks;
  if (now.every((print, at) => print === before[at])) return values;

  const lines = isTurned ? sheetColumnsOf(data) : sheetRowsOf(data);
  const refusal = (what: string): Refusal =>
    new Refusal(
      `Nothing was added, as ${sourceAddress(data)} ${what}. Run again, and add that result.`,
    );
  const [sortedBefore, sortedNow] = [before.slice().sort(), now.slice().sort()];
  const header = lines.indexOf(headerRow ?? -1);
  if (now[header] !== before[header] || sortedNow.some((print, at) => print !== sortedBefore[at])) {
    // Such as a column of RAND(), or of remarks: the rows still stand where they were clustered.
    const isBesideThePoint = (isTurned ? sheetRowsOf(data) : sheetColumnsOf(data)).every(
      (line, at) => crossNow[at] === crossBefore?.[at] || !deciding.includes(line),
    );
    if (isBesideThePoint) return values;
    throw refusal("has changed since the run: cells were edited, inserted or deleted");
  }

  const byPrint = new Map(lines.map((line, at) => [before[at], values.get(line)]));
  if (lines.some((line, at) => byPrint.get(before[at]) !== values.get(line)))
    throw refusal("was sorted since the run, and has equal rows that were not placed alike");
  const moved: Values = new Map();
  lines.forEach((line, at) => {
    const pair = byPrint.get(now[at]);
    if (pair) moved.set(line, pair);
  });
  return moved;
}

function cautions(added: AddedColumns, isTurned: boolean): (string | false)[] {
  return [
    added.isApart &&
      "There was no room right beside the data, so include them when you select it to sort.",
    added.hasFilter === true &&
      !isTurned &&
      "Before you sort, switch Data > Filter off and on, so that the filter takes them in.",
    isTurned &&
      !added.headings &&
      "They have no heading, so leave them out of a later run's range.",
  ];
}
