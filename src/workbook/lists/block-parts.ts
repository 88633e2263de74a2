import { countIn, filledColumns, lineKey, type Line } from "./lines";

/** What a block holds besides titles, headings of sections and footnotes. */
export interface Parts {
  header: Line[];
  /** The rows of numbers under them. */
  rows: Line[];
}

const MOST_ROWS_TO_HEADER = 8;
const YEARS = { first: 1900, last: 2100, longestStep: 10, fewest: 2 };
/** As Excel counts days: from 1954 to 2064. */
const DATES = { first: 20_000, last: 60_000, longestStep: 366, fewest: 3 };
/** Months and quarters differ in length by so many days. */
const UNEVENNESS = 3;

/** `known` are rows of the list, which show where the numbers are if the block itself cannot. */
export function partsOf(lines: readonly Line[], known: readonly Line[] = []): Parts {
  const nearby = [...lines, ...known];
  const isSingleColumn = filledColumns(nearby).length === 1;
  const periods = lines.slice(0, MOST_ROWS_TO_HEADER).filter((line) => namesPeriods(line, nearby));
  const numeric = lines.filter(
    (line) =>
      line.numbers.length > 0 &&
      (line.filled.length > 1 || isSingleColumn) &&
      !periods.includes(line),
  );
  const measures = numberColumns(numeric.length > 1 || known.length === 0 ? numeric : known);

  // A title such as "Year | 2024" may stand above a header, but a whole row of data may not.
  const followsData = (line: Line, at: number): boolean =>
    lines
      .slice(0, at)
      .some((one) => numeric.includes(one) && one.filled.length >= line.filled.length);
  const header = lines
    .slice(0, MOST_ROWS_TO_HEADER)
    .filter(
      (line, at) => (periods.includes(line) || heads(line, measures)) && !followsData(line, at),
    );
  const below = lines.slice(lines.indexOf(header[header.length - 1]) + 1);
  return { header, rows: below.filter((line) => numeric.includes(line)) };
}

/** A header that comes again may do so without its row of units, or of groups. */
export function isSameHeader(a: readonly Line[], b: readonly Line[]): boolean {
  const [shorter, longer] = a.length < b.length ? [a, b] : [b, a];
  return (
    shorter.length > 0 && shorter.every((line) => longer.some((other) => readAlike(line, other)))
  );
}

/** One may have a few headings more, as when a column of remarks was added to the first only. */
function readAlike(a: Line, b: Line): boolean {
  const [shorter, longer] = a.filled.length < b.filled.length ? [a, b] : [b, a];
  const isMost = 3 * shorter.filled.length > 2 * longer.filled.length;
  return isMost && shorter.filled.every((column) => a.keys[column] === b.keys[column]);
}

function numberColumns(rows: readonly Line[]): number[] {
  return filledColumns(rows).filter(
    (column) => countIn(rows, column, "numbers") >= Math.max(countIn(rows, column, "texts"), 1),
  );
}

/** Headings differ from each other, as "absent | absent" does not. "Region: | North" heads a section. */
function heads({ keys, texts, filled }: Line, measures: readonly number[]): boolean {
  const words = texts.filter((column) => measures.includes(column)).map((column) => keys[column]);
  const isSection = filled.length === 2 && keys[filled[0]].endsWith(":");
  const differ = words.length === 1 || new Set(words).size > 1;
  return 2 * words.length > measures.length && differ && !isSection;
}

/** Years or dates in even steps, in columns where the other rows hold no such numbers. */
function namesPeriods(line: Line, nearby: readonly Line[]): boolean {
  const values = line.numbers.map((column) => line.values[column]);
  const steps = values.slice(1).map((value, at) => Math.abs(value - values[at]));
  const [shortest, longest] = [Math.min(...steps), Math.max(...steps)];
  return [YEARS, DATES].some(({ first, last, longestStep, fewest }) => {
    const isPeriod = (value: number): boolean =>
      Number.isInteger(value) && value >= first && value <= last;
    const hasPeriods = (one: Line): boolean => line.numbers.every((at) => isPeriod(one.values[at]));
    const isEven = shortest > 0 && longest - shortest <= UNEVENNESS;
    if (values.length < fewest || !hasPeriods(line) || !isEven || longest > longestStep)
      return false;
    const others = nearby.filter((one) => one.numbers.length > 0 && lineKey(one) !== lineKey(line));
    return 2 * others.filter(hasPeriods).length <= others.length;
  });
}
