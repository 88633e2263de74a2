import { capitalised, quote } from "../../common/wording";
import { showsDate, textReader } from "../values/cell-value";
import { columnPlace, type Grid } from "../grid";
import {
  mayNameAnId,
  namesADate,
  namesAMeasure,
  namesAnId,
  namesAPhone,
  namesTheYear,
} from "./headings";
import { distinctNames, tidyName } from "../names";
import type { RowRoles } from "../rows/find-rows";
import { allDiffer, tallyColumn, type Tally } from "./tally";
import { areDateNumbers, readDate } from "../values/dates";
import type { ParsedGrid } from "../values/parse-grid";
import { Holds } from "../values/parsed-column";

/** Only a "number" column is used without being asked for. */
export type ColumnKind =
  | "number"
  | "id"
  | "serial"
  | "clusters"
  | "code"
  | "date"
  | "year"
  | "constant"
  | "sparse"
  | "aside"
  | "text"
  | "empty";

export interface Column {
  index: number;
  /** Empty where there is none. */
  heading: string;
  /** The heading, made distinct; "Column C" where there is none. */
  name: string;
  hasHeading: boolean;
  kind: ColumnKind;
  numberFormat: string;
  /** Numbers or dates. */
  hasNumbers: boolean;
  /** Its texts are initials such as EU and APAC, among which NA is North America. */
  hasInitials: boolean;
  tally: Tally;
}

/** A shorter run, such as 1 to 8, may be a textbook's measure. */
const SHORTEST_SERIAL = 20;
/** Rows may have been deleted from a numbered list. */
const SERIAL_SLACK = 1.1;
const YEARS = { first: 1800, last: 2200 };
const INITIALS = /^(?!YES$|MALE$)[A-Z]{2,5}$/;
const LOWEST_PHONE = 1e6;
const SAMPLED_TEXTS = 50;
/** These follow "Cluster" in a result's assignment table. */
const BESIDE_CLUSTERS =
  /^(Distance|Why skipped|Leaf|Map (row|column)|Silhouette( \(estimate\))?|Also near|Source row|Previous cluster|Cluster name|Far from all|To \d+)$/;

export function describeColumns(grid: ParsedGrid, rows: RowRoles): Column[] {
  const headings = grid.parsed.map((_, index) => headingOf(grid, rows, index));
  const names = distinctNames(
    headings.map((text, index) => text || capitalised(columnPlace(grid, index))),
  );
  const columns: Column[] = [];
  let isBeyondGap = false;
  headings.forEach((heading, index) => {
    const tally = tallyColumn(grid.parsed[index], rows.dataRows);
    const numberFormat = grid.hints.numberFormats?.[index] ?? "General";
    const facts = { index, heading, hasHeading: heading !== "", numberFormat, tally };
    const isOfClusters = BESIDE_CLUSTERS.test(heading) && columns.at(-1)?.kind === "clusters";
    const kind = isOfClusters ? "clusters" : kindOfColumn(grid, rows, facts, isBeyondGap);
    isBeyondGap ||= kind === "empty" && !heading && columns.some((one) => one.kind !== "empty");
    const hasNumbers = tally.numbers > 0 || kind === "date";
    const texts = kind === "text" ? sampleTexts(grid, rows.dataRows, index) : [];
    const hasInitials = texts.length > 0 && texts.every((text) => INITIALS.test(text));
    columns.push({ ...facts, name: names[index], kind, hasNumbers, hasInitials });
  });
  return withoutShorterTable(grid, rows, columns);
}

/** Past a blank column, a block with labels of its own that ends early is another table. */
function withoutShorterTable(
  grid: ParsedGrid,
  { dataRows }: RowRoles,
  columns: Column[],
): Column[] {
  const firstNumber = columns.findIndex(({ kind }) => kind === "number");
  const isGap = ({ kind, hasHeading }: Column): boolean => kind === "empty" && !hasHeading;
  const start = columns.findIndex(
    ({ kind }, at) =>
      firstNumber >= 0 && at > firstNumber && kind === "text" && isGap(columns[at - 1]),
  );
  const lastRow = dataRows[dataRows.length - 1];
  if (start < 0 || grid.parsed.slice(start).some(({ holds }) => holds[lastRow] !== Holds.Blank))
    return columns;
  return columns.map((column, at) =>
    at < start || isGap(column) ? column : { ...column, kind: "aside" },
  );
}

/** Plain numbers, whether or not they are worth clustering on. */
export function isNumeric({ kind }: Column): boolean {
  return ["number", "serial", "year", "constant"].includes(kind);
}

/** The column as a message names it. */
export function nameColumn(grid: Grid, { name, index, hasHeading }: Column): string {
  return `${columnPlace(grid, index)}${hasHeading ? ` (${quote(name)})` : ""}`;
}

function headingOf(
  { cells }: Grid,
  { headerRow, upperHeaderRow }: RowRoles,
  index: number,
): string {
  const textIn = (row: number | null): string =>
    row === null ? "" : tidyName(textReader()(cells[row][index]));
  return textIn(headerRow) || textIn(upperHeaderRow);
}

type Facts = Omit<Column, "name" | "kind" | "hasNumbers" | "hasInitials">;

function kindOfColumn(
  grid: ParsedGrid,
  rows: RowRoles,
  column: Facts,
  isBeyondGap: boolean,
): ColumnKind {
  const { heading, numberFormat, tally } = column;
  const { length } = rows.dataRows;
  if (tally.numbers + tally.texts === 0) return "empty";
  const isUnheaded = !heading && rows.headerRow !== null;
  if (isBeyondGap && isUnheaded && tally.numbers < length) return "aside";
  if (tally.texts > tally.numbers)
    return holdsDates(sampleTexts(grid, rows.dataRows, column.index)) ? "date" : "text";
  if (showsDate(numberFormat)) return "date";
  // =KMEANS() spills beside its data, and so becomes part of the block that a click selects.
  if (heading === "Cluster") return "clusters";

  const isWhole =
    !tally.hasFractions && tally.booleans === 0 && grid.parsed[column.index].units.size === 0;
  if (isWhole && namesAnId(heading)) return "id";
  if (isWhole && namesAPhone(heading) && tally.lowest >= LOWEST_PHONE) return "id";
  if (namesADate(heading) && areDateNumbers(tally)) return "date";
  if (tally.firstCode !== undefined && isWhole) return "code";
  if (tally.numbers < length / 2) return "sparse";
  if (tally.lowest === tally.highest) return "constant";
  if (!isWhole) return "number";
  if (namesTheYear(heading) && tally.lowest >= YEARS.first && tally.highest <= YEARS.last)
    return "year";
  return numbersTheRows(grid, rows, column) ? "serial" : "number";
}

/** Each row has a value of its own, and the heading or an unbroken run says that it is a name. */
function numbersTheRows(
  grid: ParsedGrid,
  rows: RowRoles,
  { index, heading, tally }: Facts,
): boolean {
  const { tableRows, dataRows, headerRow } = rows;
  const parsed = grid.parsed[index];
  const { numbers, lowest, highest } =
    tableRows.length === dataRows.length ? tally : tallyColumn(parsed, tableRows);
  const isRun = lowest >= 0 && highest - lowest + 1 <= SERIAL_SLACK * numbers;
  const hasOneLength = lowest >= 1_000 && String(lowest).length === String(highest).length;
  const isHinted =
    mayNameAnId(heading) && lowest >= 0 && (hasOneLength || highest - lowest < 2 * numbers);
  // Programs write their row index first, and with no heading.
  const isIndex = index === 0 && headerRow !== null && !heading && isRun && lowest <= 1;
  const isLongRun = isRun && numbers >= SHORTEST_SERIAL && !namesAMeasure(heading);
  if (!(isHinted || isIndex || isLongRun) || numbers > highest - lowest + 1) return false;
  return allDiffer(parsed, tableRows);
}

function holdsDates(texts: readonly string[]): boolean {
  return texts.filter(readDate).length > texts.length / 2;
}

/** The first few. */
function sampleTexts(
  { cells, parsed }: ParsedGrid,
  rows: Iterable<number>,
  index: number,
): string[] {
  const texts: string[] = [];
  for (const row of rows) {
    if (parsed[index].holds[row] === Holds.Text) texts.push(String(cells[row][index]));
    if (texts.length === SAMPLED_TEXTS) break;
  }
  return texts;
}
