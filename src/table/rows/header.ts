import { cellAt } from "../cell-store";
import { nameKey } from "../names";
import { isGrandTotal, isRowLabels } from "./pivot-captions";
import { isMarkedNumber } from "../values/marks";
import { filledIn, numbersIn, readAlike, textsIn, type Body } from "./body";

const YEARS = { first: 1900, last: 2100 };
/** Titles may hold a year or a date, but more rows of numbers than this are data. */
const MOST_TITLES_WITH_NUMBERS = 5;
/** A row of ratings may happen to run from 1 to 7. */
const SHORTEST_COUNT = 8;
/** Below its filters and its column fields. */
const DEEPEST_PIVOT_HEADER = 12;

/** A row with headings where the rows below have numbers. */
interface Candidate {
  row: number;
  /** The same for rows with no blank row between them. */
  block: number;
  /** How many of the table's columns it fills, with cells that differ. */
  fullness: number;
  /** How many columns of numbers it has a heading for. */
  headed: number;
}

/**
 * Titles may stand above the header, so of several rows with headings the one that heads the most
 * wins, and then the one nearest the data.
 */
export function findHeader(body: Body): number | null {
  const ofPivot = pivotHeader(body);
  if (ofPivot !== undefined) return ofPivot;
  if (body.measures.length === 0) return headerOverText(body);

  const rows = body.sample.slice(countTitlesWithNumbers(body));
  const candidates = rows
    .slice(0, countLeadingRows(body, rows))
    .flatMap((row, index) =>
      headedColumns(body, row).length > 0 ? [candidate(body, row, index)] : [],
    );
  const [header] = candidates
    .filter((one) => !candidates.some((other) => isDataUnder(body, other, one)))
    .sort((a, b) => b.headed - a.headed || b.fullness - a.fullness || b.row - a.row)
    .filter((one) => !isLoneTitle(body, one));
  if (!header) return null;
  return continuesBelow(body, header.row) ? header.row + 1 : header.row;
}

/** Its column labels may be any numbers, so it goes by its own words. */
function pivotHeader(body: Body): number | undefined {
  const { grid, sample, columns } = body;
  const top = sample.slice(0, DEEPEST_PIVOT_HEADER);
  const labelled = top.find((row) => isRowLabels(cellAt(grid.cells, row, columns[0])));
  if (labelled !== undefined) return labelled;
  const totalled = top.find((row) =>
    isGrandTotal(cellAt(grid.cells, row, body.measures.at(-1) ?? -1)),
  );
  if (totalled === undefined || numbersIn(body, totalled) === 0) return undefined;
  return filledIn(grid, totalled, columns).length === columns.length ? totalled : undefined;
}

/** Amounts near 2,000 look like years too, so unless it lacks a label it must differ from the data. */
export function holdsYearsOverData(body: Body, row: number, lacksLabel = false): boolean {
  const { grid, measures, sample } = body;
  const filled = filledIn(grid, row, measures).map((column) => grid.parsed[column].numbers);
  const years = filled.filter((numbers) => !Number.isNaN(numbers[row]));
  if (years.length < (lacksLabel ? 1 : 2) || !years.every((numbers) => isYear(numbers[row])))
    return false;
  const below = sample.filter(
    (at) => at > row && years.some((numbers) => numbers[at] !== numbers[row]),
  );
  const standsOut = (numbers: Float64Array): boolean => {
    const values = below.map((at) => numbers[at]).filter((value) => !Number.isNaN(value));
    const isFar = (value: number): boolean => value < numbers[row] / 2 || value > numbers[row] * 2;
    return values.length > 0 && (lacksLabel ? !values.every(isYear) : values.every(isFar));
  };
  return years.filter(standsOut).length >= years.length / 2;
}

function isYear(value: number): boolean {
  return Number.isInteger(value) && value >= YEARS.first && value <= YEARS.last;
}

/** A heading that is merged across columns leaves blanks, which the next row fills. */
function continuesBelow(body: Body, row: number): boolean {
  const { grid, sample } = body;
  const next = row + 1;
  if (!sample.includes(next) || (numbersIn(body, next) > 0 && !headsWithNumbers(body, next)))
    return false;
  const headed = headedColumns(body, next);
  return (
    distinctCells(body, next, headed) > 1 && filledIn(grid, row, headed).length < headed.length
  );
}

/** Whether each column of numbers has a text of its own in this row. */
function headsEveryNumber(body: Body, row: number): boolean {
  return distinctCells(body, row, headedColumns(body, row)) === body.measures.length;
}

function headedColumns(body: Body, row: number): number[] {
  const { grid, measures } = body;
  if (headsWithNumbers(body, row)) return filledIn(grid, row, measures);
  // Beside numbers, text such as "<5" or "2.6 b" is a value.
  const isWord = (text: string): boolean => /\p{L}/u.test(text) && !isMarkedNumber(text);
  const texts = textsIn(grid, row, measures);
  const hasWord = texts.some((column) => isWord(String(cellAt(grid.cells, row, column))));
  return numbersIn(body, row) === 0 || hasWord ? texts : [];
}

function candidate(body: Body, row: number, index: number): Candidate {
  const { grid, columns } = body;
  const fullness = distinctCells(body, row, filledIn(grid, row, columns));
  return { row, block: row - index, fullness, headed: headedColumns(body, row).length };
}

/**
 * Under a complete header, text in a number column is a unit or a stray value such as "absent". A
 * complete header may lack its corner, but has more than the one cell of a title.
 */
function isDataUnder(body: Body, above: Candidate, below: Candidate): boolean {
  const complete =
    headsEveryNumber(body, above.row) && above.fullness >= Math.max(below.fullness - 1, 2);
  return complete && above.block === below.block && above.row < below.row;
}

function isLoneTitle({ grid, measures, columns }: Body, { row }: Candidate): boolean {
  const filled = filledIn(grid, row, columns);
  return measures.length > 1 && filled.length === 1 && filled[0] === columns[0];
}

/** A title such as "Year | 2024" looks like data, until a full header turns up just below it. */
function countTitlesWithNumbers(body: Body): number {
  const { grid, sample, columns, measures } = body;
  const dataLike = sample.filter(
    (row) => isMostlyNumbers(body, row) && !headsWithNumbers(body, row),
  );
  const fullness = (row: number): number => filledIn(grid, row, columns).length;

  for (let titles = 1; titles <= MOST_TITLES_WITH_NUMBERS && titles < dataLike.length; titles++) {
    const [last, next] = [dataLike[titles - 1], dataLike[titles]];
    const header = sample.find((row) => row > last && row < next && headsEveryNumber(body, row));
    if (header === undefined || dataLike.length < 2 * titles) continue;

    const above = sample.filter((row) => row < header);
    const isThinner = dataLike.slice(0, titles).every((row) => fullness(row) < fullness(header));
    const isApart = header - last > above.length - above.indexOf(last);
    const hasRival = above.some(
      (row) => headsEveryNumber(body, row) && fullness(row) >= Math.max(fullness(header), 2),
    );
    const isRepeat = above.some((row) => readAlike(grid, [row, header], measures));
    const isSingle = columns.length === 1;
    if (isRepeat || isSingle || (hasRival && !isThinner)) return 0;
    if (isThinner || isApart || measures.length > 1) return above.indexOf(last) + 1;
  }
  return 0;
}

/** The rows before the first that is mostly numbers, with that row too if they are headings. */
function countLeadingRows(body: Body, rows: readonly number[]): number {
  const first = rows.findIndex((row) => isMostlyNumbers(body, row));
  if (first < 0) return 1;
  const isRival = (row: number): boolean =>
    headsWithNumbers(body, row) && !readAlike(body.grid, [row, rows[first]], body.columns);
  return headsWithNumbers(body, rows[first]) && !rows.slice(first).some(isRival)
    ? first + 1
    : first;
}

function isMostlyNumbers(body: Body, row: number): boolean {
  return numbersIn(body, row) > body.measures.length / 2;
}

/** Years that differ; or rising whole numbers, such as hours, under a blank corner or over decimals; or ages. */
function headsWithNumbers(body: Body, row: number): boolean {
  const { grid, measures, columns, sample } = body;
  const numbersAt = (at: number): number[] =>
    measures.map((column) => grid.parsed[column].numbers[at]).filter((one) => !Number.isNaN(one));
  const numbers = numbersAt(row);
  if (new Set(numbers).size < 2 || !numbers.every(Number.isInteger)) return false;
  if (numbers.every(isYear)) return true;

  const rise = numbers.length > 2 && numbers.every((one, at) => at === 0 || one > numbers[at - 1]);
  if (
    !rise ||
    measures.includes(columns[0]) ||
    sample.find((at) => isMostlyNumbers(body, at)) !== row
  )
    return false;
  // Only the first row can be such a header, and a row of words above it would be a better one.
  if (sample.some((at) => at < row && textsIn(grid, at, measures).length > 1)) return false;
  const below = sample.filter((at) => at > row);
  const countsUp = numbers.every((one, at) => one === numbers[0] + at);
  return (
    (countsUp && (textsIn(grid, row, measures).length > 0 || numbers.length >= SHORTEST_COUNT)) ||
    filledIn(grid, row, [columns[0]]).length === 0 ||
    (below.length > 2 && below.every((at) => !numbersAt(at).every(Number.isInteger)))
  );
}

/** With no numbers to go by, the first full row is the header unless its words recur as values. */
function headerOverText({ grid, sample, columns }: Body): number | null {
  const first = sample.find((row) => filledIn(grid, row, columns).length > columns.length / 2);
  if (first === undefined) return sample[0] ?? null;
  const words = (row: number, column: number): string[] =>
    String(cellAt(grid.cells, row, column) ?? "")
      .split(/[,;|]/)
      .map((item) => nameKey(item.replace(/:[^:]*$/, "")))
      .filter((word) => word !== "");
  const others = sample.filter((row) => row > first && !readAlike(grid, [row, first], columns));
  const recurs = (column: number): boolean =>
    others.some((row) => words(row, column).some((word) => words(first, column).includes(word)));
  return columns.some(recurs) ? null : first;
}

function distinctCells({ grid }: Body, row: number, columns: readonly number[]): number {
  return new Set(columns.map((column) => cellAt(grid.cells, row, column))).size;
}
