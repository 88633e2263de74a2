// Whole numbers that name things, and measure nothing. Headings come in every language, so beyond
// the plainest of them it is the values that have to tell.
import type { RowRoles } from "../rows/find-rows";
import { isPackedDate } from "../values/dates";
import type { ParsedGrid } from "../values/parse-grid";
import { Holds } from "../values/parsed-column";
import { mayNameACode, mayNameAnId, namesAMeasure, namesAnAmount } from "./headings";
import { allDiffer, tallyColumn, type Facts } from "./tally";

/** A shorter run, such as 1 to 8, may be a textbook's measure. */
const SHORTEST = { serial: 20, numbering: 4, rise: 10 };
/** Rows may have been deleted from a numbered list. */
const SERIAL_SLACK = 1.1;
/** Amounts seldom keep to one number of digits, and the more seldom the more digits and rows. */
const DIGITS = { fewest: 4, suspect: 8, sureAmongMany: 10, sure: 12 };
const MANY_ROWS = 20;
const SAMPLED_ROWS = 1_000;

/** Each row has a value of its own, and the heading or an unbroken run says that it is a name. */
export function numbersTheRows(grid: ParsedGrid, rows: RowRoles, column: Facts): boolean {
  const { tableRows, dataRows } = rows;
  const { index, ownHeading, tally, namesRows } = column;
  const parsed = grid.parsed[index];
  const { numbers, lowest, highest } =
    tableRows.length === dataRows.length ? tally : tallyColumn(parsed, tableRows);
  const isRun = lowest >= 0 && highest - lowest + 1 <= SERIAL_SLACK * numbers;
  const hasOneLength = lowest >= 1_000 && String(lowest).length === String(highest).length;
  // A few small numbers under "Staff" may differ by chance.
  const isDense =
    highest - lowest < 2 * numbers &&
    (index === 0 || numbers >= SHORTEST.serial || rises(sampleOf(grid, tableRows, column)));
  const isHinted = mayNameAnId(ownHeading) && lowest >= 0 && (hasOneLength || isDense);
  const isLongRun = isRun && numbers >= SHORTEST.serial && !namesAMeasure(ownHeading);
  const isIndex = namesRows && lowest >= 0;
  if (!(isHinted || isIndex || isLongRun) || numbers > highest - lowest + 1) return false;
  return allDiffer(parsed, tableRows);
}

/** Such as card numbers, or the five digits of a district under "CODGEO". */
export function areCodes(grid: ParsedGrid, rows: readonly number[], column: Facts): boolean {
  const digits = fixedDigits(grid, rows, column);
  if (digits === 0) return false;
  const isLong = digits >= (column.tally.numbers < MANY_ROWS ? DIGITS.sure : DIGITS.sureAmongMany);
  return isLong || mayNameACode(column.ownHeading);
}

/** By chance, an amount of eight digits is one in 250 times. */
export function arePackedDates(grid: ParsedGrid, rows: readonly number[], column: Facts): boolean {
  const { index, tally } = column;
  const isDate = (value: number): boolean => Number.isNaN(value) || isPackedDate(value);
  return (
    tally.lowest < tally.highest &&
    isPackedDate(tally.lowest) &&
    !namesAnAmount(column.ownHeading) &&
    rows.every((row) => isDate(grid.parsed[index].numbers[row]))
  );
}

/** Why a column that is used as a measure may be none; null if nothing says so. */
export function signOfCode(
  grid: ParsedGrid,
  rows: readonly number[],
  column: Facts,
  { isFirst, hasLabel }: { isFirst: boolean; hasLabel: boolean },
): string | null {
  const { index, ownHeading, tally } = column;
  const { lowest, highest, numbers, hasFractions, booleans } = tally;
  const parsed = grid.parsed[index];
  if (hasFractions || booleans > 0 || lowest < 0 || parsed.units.size > 0) return null;

  const sample = sampleOf(grid, rows, column);
  const isLongRise = numbers >= SHORTEST.rise && rises(sample);
  const digits = fixedDigits(grid, rows, column);
  const standsFirst = isFirst && new Set(sample).size > 0.9 * sample.length;
  const isLikely =
    digits >= DIGITS.suspect ||
    column.namesRows ||
    (numbers >= SHORTEST.numbering && standsFirst && (!hasLabel || digits > DIGITS.fewest)) ||
    isLongRise ||
    (numbers >= MANY_ROWS && digits > DIGITS.fewest && highest - lowest > 0.75 * 10 ** digits);
  if (digits > 0 && isLikely) return `all its numbers have ${digits} digits, as codes do`;
  if (mayNameACode(ownHeading) && lowest >= 1_000 && !namesAnAmount(ownHeading))
    return "its heading may mark it as codes";

  const isLeading = index === 0 && !namesAMeasure(ownHeading);
  const countsTheRows =
    index === 0 && lowest === 1 && highest === numbers && numbers >= SHORTEST.numbering;
  const isHinted = mayNameAnId(ownHeading) || mayNameACode(ownHeading);
  const isOwn = countsTheRows || isHinted || (isLeading && isLongRise);
  return !hasLabel && isOwn && allDiffer(parsed, rows)
    ? "each row has a number of its own there"
    : null;
}

/** How many digits all of its numbers have; 0 if they differ, or if anything marks them as amounts. */
function fixedDigits(grid: ParsedGrid, rows: readonly number[], column: Facts): number {
  const { index, ownHeading, numberFormat, tally } = column;
  const digits = tally.lowest > 0 ? Math.floor(Math.log10(tally.lowest)) + 1 : 0;
  const areYears = tally.lowest >= 1_500 && tally.highest <= 2_200;
  if (digits < DIGITS.fewest || tally.highest >= 10 ** digits || areYears) return 0;
  if (namesAnAmount(ownHeading) || /[,.\p{Sc}]/u.test(numberFormat.replace(/^0\.0+E\+00$/, "")))
    return 0;

  const sample = sampleOf(grid, rows, column);
  const isGrouped = (row: number): boolean => grid.parsed[index].holds[row] === Holds.Amount;
  const areRound = sample.filter((value) => value % 5 === 0).length > 0.8 * sample.length;
  return areRound || rows.slice(0, SAMPLED_ROWS).some(isGrouped) ? 0 : digits;
}

function sampleOf({ parsed }: ParsedGrid, rows: readonly number[], { index }: Facts): number[] {
  return rows
    .slice(0, SAMPLED_ROWS)
    .map((row) => parsed[index].numbers[row])
    .filter((value) => !Number.isNaN(value));
}

function rises(values: readonly number[]): boolean {
  return values.every((value, at) => at === 0 || value > values[at - 1]);
}
