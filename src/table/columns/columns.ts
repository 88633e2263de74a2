import { quote, QUOTED_LENGTH, shortenInMiddle } from "../../common/wording";
import { cellAt } from "../cell-store";
import { columnPlace, type Grid } from "../grid";
import type { Order } from "../ordered/order";
import type { Pivot } from "../pivot";
import type { RowRoles } from "../rows/find-rows";
import { showsDate } from "../values/cell-value";
import { areDateNumbers, readDate } from "../values/dates";
import type { ParsedGrid } from "../values/parse-grid";
import { Holds } from "../values/parsed-column";
import { areDurations, areQuantities, showsDuration } from "../values/quantities";
import { CLUSTER_HEADING, startsAddedPair } from "./added";
import { areCodes, arePackedDates, numbersTheRows } from "./codes";
import { namesADate, namesADuration, namesAnId, namesAPhone, namesTheYear } from "./headings";
import type { Naming } from "./naming";
import { tallyColumn, type Facts } from "./tally";

/** Only a "number" column is used without being asked for. */
export type ColumnKind =
  | "number"
  | "id"
  | "serial"
  | "clusters"
  | "code"
  | "rowLabels"
  | "total"
  | "date"
  | "duration"
  | "quantity"
  | "year"
  | "constant"
  | "sparse"
  | "aside"
  | "ofLines"
  | "text"
  | "empty";

export interface Column extends Naming, Facts {
  hasHeading: boolean;
  kind: ColumnKind;
  /** Numbers, or what becomes numbers once it is asked for: dates, durations, values with a unit. */
  hasNumbers: boolean;
  /** Its texts are initials such as EU and APAC, among which NA is North America. */
  hasInitials: boolean;
  /** Its cells are answers in words, which were given the numbers of their steps. */
  order?: Order;
}

/** What is known of the table. */
interface Context {
  rows: RowRoles;
  pivot: Pivot;
  gapsAreZero: boolean;
}

const YEARS = { first: 1800, last: 2200 };
const INITIALS = /^(?!YES$|MALE$)[A-Z]{2,5}$/;
const LOWEST_PHONE = 1e6;
const SAMPLED_TEXTS = 50;
/** These follow "Cluster" in a result's assignment table. */
const BESIDE_CLUSTERS =
  /^(Distance|Why (skipped|no cluster)|Leaf|Map (row|column)|Silhouette( \(estimate\))?|Also near|Source row|Stray|Previous cluster|Cluster name|Far from all|To \d+)$/;

export function describeColumns(
  grid: ParsedGrid,
  namings: readonly Naming[],
  context: Context,
): Column[] {
  const { rows } = context;
  const tallies = grid.parsed.map((column) => tallyColumn(column, rows.dataRows));
  const first = tallies.findIndex(({ numbers, texts }) => numbers + texts > 0);
  const headings = namings.map(({ ownHeading }) => ownHeading);
  const startsPair = (index: number): boolean =>
    startsAddedPair(headings, grid.hints.numberFormats, index);
  const columns: Column[] = [];
  let isBeyondGap = false;
  namings.forEach((naming, index) => {
    const [{ heading, ownHeading }, tally] = [naming, tallies[index]];
    const numberFormat = grid.hints.numberFormats?.[index] ?? "General";
    const namesRows = index === first && !heading && Boolean(namings.at(index + 1)?.heading);
    const facts = { index, ownHeading, numberFormat, tally, namesRows };
    const isOfClusters =
      startsPair(index) ||
      startsPair(index - 1) ||
      (BESIDE_CLUSTERS.test(ownHeading) && columns.at(-1)?.kind === "clusters");
    const kind = isOfClusters
      ? "clusters"
      : (kindByPlace(facts, context, isBeyondGap) ?? kindByValues(grid, facts, context));
    isBeyondGap ||= kind === "empty" && !heading && columns.some((one) => one.kind !== "empty");
    const hasNumbers = tally.numbers > 0 || ["date", "duration", "quantity"].includes(kind);
    const texts = kind === "text" ? sampleTexts(grid, rows.dataRows, index) : [];
    const hasInitials = texts.length > 0 && texts.every((text) => INITIALS.test(text));
    columns.push({
      ...naming,
      ...facts,
      hasHeading: heading !== "",
      kind,
      hasNumbers,
      hasInitials,
    });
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
      firstNumber >= 0 && at > firstNumber && holdsText({ kind }) && isGap(columns[at - 1]),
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
  return ["number", "serial", "year", "constant", "total"].includes(kind);
}

export function holdsText({ kind }: Pick<Column, "kind">): boolean {
  return kind === "text" || kind === "quantity";
}

/** The column as a message names it. */
export function nameColumn(grid: Grid, { name, index, hasHeading }: Column): string {
  if (grid.grouped) return quote(shortenInMiddle(name, QUOTED_LENGTH));
  return `${columnPlace(grid, index)}${hasHeading ? ` (${quote(shortenInMiddle(name, QUOTED_LENGTH))})` : ""}`;
}

function kindByPlace(
  { index, ownHeading, tally }: Facts,
  { rows, pivot }: Context,
  isBeyondGap: boolean,
): ColumnKind | null {
  if (rows.otherColumns.includes(index)) return "aside";
  if (tally.numbers + tally.texts === 0) return "empty";
  const isUnheaded = !ownHeading && rows.headerRow !== null;
  if (isBeyondGap && isUnheaded && tally.numbers < rows.dataRows.length) return "aside";
  if (index === pivot.rowLabels) return "rowLabels";
  return pivot.totals.includes(index) ? "total" : null;
}

function kindByValues(grid: ParsedGrid, column: Facts, context: Context): ColumnKind {
  const { ownHeading: heading, numberFormat, tally } = column;
  const { rows, pivot, gapsAreZero } = context;
  const { dataRows } = rows;
  if (tally.texts > tally.numbers)
    return kindOfTexts(sampleTexts(grid, dataRows, column.index), heading);
  if (showsDate(numberFormat))
    return showsDuration(numberFormat) || (namesADuration(heading) && tally.highest < 1)
      ? "duration"
      : "date";
  // =KMEANS() spills beside its data, and so becomes part of the block that a click selects.
  if (heading === CLUSTER_HEADING) return "clusters";
  const hasGaps = tally.numbers < dataRows.length;
  // A PivotTable's headings are items, such as 2024 or Code, and say nothing of the values.
  if (pivot.rowLabels !== null)
    return hasGaps || tally.lowest < tally.highest ? "number" : "constant";

  const isWhole =
    !tally.hasFractions && tally.booleans === 0 && grid.parsed[column.index].units.size === 0;
  if (isWhole && namesAnId(heading)) return "id";
  if (isWhole && namesAPhone(heading) && tally.lowest >= LOWEST_PHONE) return "id";
  if (namesADate(heading) && areDateNumbers(tally)) return "date";
  if (tally.firstCode !== undefined && isWhole) return "code";
  if (tally.numbers < dataRows.length / 2 && !gapsAreZero) return "sparse";
  if (tally.lowest === tally.highest && !(gapsAreZero && hasGaps && tally.lowest !== 0))
    return "constant";
  if (!isWhole) return "number";
  if (namesTheYear(heading) && tally.lowest >= YEARS.first && tally.highest <= YEARS.last)
    return "year";
  if (numbersTheRows(grid, rows, column)) return "serial";
  if (arePackedDates(grid, dataRows, column)) return "date";
  return areCodes(grid, dataRows, column) ? "code" : "number";
}

function kindOfTexts(texts: readonly string[], heading: string): ColumnKind {
  if (areDurations(texts, namesADuration(heading))) return "duration";
  if (texts.filter(readDate).length > texts.length / 2) return "date";
  return areQuantities(texts) ? "quantity" : "text";
}

/** The first few. */
function sampleTexts(
  { cells, parsed }: ParsedGrid,
  rows: Iterable<number>,
  index: number,
): string[] {
  const texts: string[] = [];
  for (const row of rows) {
    if (parsed[index].holds[row] === Holds.Text) texts.push(String(cellAt(cells, row, index)));
    if (texts.length === SAMPLED_TEXTS) break;
  }
  return texts;
}
