// Whether a block beyond a blank row goes on with a list.
import { isSameHeader, partsOf, type Parts } from "./block-parts";
import { countIn, filledColumns, lineKey, type Line } from "./lines";

/** A block with neither part, such as a heading or a footnote, is passed over. */
const ASIDE: Parts = { header: [], rows: [] };
/** Fewer cells may be stray values. */
const CELLS_TO_TELL_KIND = 3;
const FEW_ROWS = 3;

/** What the block adds to the list; null if it is another table. */
export function continuation(list: Parts, lines: readonly Line[], isAbove: boolean): Parts | null {
  if (!list.rows.some(hasNumber)) return continuedText(list.rows, lines, isAbove);
  const { header, rows } = partsOf(lines, list.rows);
  if (isSameHeader(list.header, header)) return { header, rows };
  if (header.length > 0 && (list.header.length > 0 || !isAbove)) return null;

  if (rows.length === 0 || isSummary(rows, list.rows)) return { header, rows: [] };
  if (!haveSameKinds(rows, list.rows))
    return rows.length === 1 && header.length === 0 ? ASIDE : null;
  // A few rows may just be short of values, as where people gave up on a survey.
  const mayBeShort = isAbove && list.header.length === 0 && list.rows.length <= FEW_ROWS;
  if (!mayBeShort && !covers([...list.header, ...list.rows], rows)) return null;
  if (covers([...header, ...rows], list.rows)) return { header, rows };
  return header.length === 0 ? ASIDE : null;
}

/** A list as its first block shows it. One without numbers has no header that can be told. */
export function listStartedBy(lines: readonly Line[]): Parts {
  const parts = partsOf(lines);
  if (parts.rows.length > 0) return parts;
  // With no rows under them, years are data.
  const numeric = lines.filter((line) => hasNumber(line) && line.filled.length > 1);
  return { header: [], rows: numeric.length > 0 ? numeric : fullTextLines(lines, lines) };
}

function hasNumber({ numbers }: Line): boolean {
  return numbers.length > 0;
}

/** One labelled total is left to the table's reader, which checks its values and says what it did. */
function isSummary(rows: readonly Line[], known: readonly Line[]): boolean {
  const areStatistics = (lines: readonly Line[]): boolean =>
    2 * lines.filter(({ namesStatistic }) => namesStatistic).length >= lines.length;
  if (rows.length > 1 && rows[0].namesStatistic && areStatistics(rows) && !areStatistics(known))
    return true;
  const isCaptioned = ({ keys, filled }: Line): boolean => /[:=]$/.test(keys[filled[0]]);
  if (rows.every(isCaptioned) && !known.some(isCaptioned)) return true;
  const isLabelled = ({ texts }: Line): boolean => texts.length > 0;
  return (
    rows.length <= FEW_ROWS &&
    known.every(isLabelled) &&
    rows.every((row) => !isLabelled(row) && !row.filled.includes(known[0].filled[0]))
  );
}

/**
 * Whether the lines fill most of the other's usual columns, or all those of one of its rows. A lone
 * line may be "Tax rate | 0.2", so it needs more.
 */
function covers(lines: readonly Line[], other: readonly Line[]): boolean {
  const own = filledColumns(lines);
  if (other.some(({ filled }) => filled.every((column) => own.includes(column)))) return true;
  const usual = filledColumns(other).filter(
    (column) => 2 * countIn(other, column, "filled") > other.length,
  );
  const shared = usual.filter((column) => own.includes(column)).length;
  return lines.length > 1 ? 2 * shared > usual.length : 4 * shared >= 3 * usual.length;
}

/** At most one column in four has words in the one where the other has numbers. */
function haveSameKinds(a: readonly Line[], b: readonly Line[]): boolean {
  const clash = (worded: readonly Line[], numeric: readonly Line[], column: number): number => {
    if (countIn(numeric, column, "numbers") <= countIn(numeric, column, "texts")) return 0;
    // Text with a digit, such as A17 or 5+, is at home among numbers.
    const words = worded.filter(
      ({ texts, keys }) => texts.includes(column) && !/\d/.test(keys[column]),
    ).length;
    if (words <= countIn(worded, column, "numbers")) return 0;
    return Math.min(words, numeric.length) < CELLS_TO_TELL_KIND ? 0.5 : 1;
  };
  const shared = filledColumns(a).filter((column) => countIn(b, column, "filled") > 0);
  const clashes = shared.reduce(
    (sum, column) => sum + clash(a, b, column) + clash(b, a, column),
    0,
  );
  return 4 * clashes <= shared.length;
}

/** With no numbers to go by, a row is data if one of its words recurs in its column. */
function continuedText(
  known: readonly Line[],
  lines: readonly Line[],
  isAbove: boolean,
): Parts | null {
  if (2 * lines.filter(hasNumber).length > lines.length || known.length === 0) return null;
  const rows = fullTextLines(lines, known);
  if (rows.length === 0) return ASIDE;
  const [[top, ...upper], [first, ...lower]] = isAbove ? [rows, known] : [known, rows];
  const goesOn =
    lineKey(first) === lineKey(top) || recursIn(first, upper.length > 0 ? upper : lower);
  return goesOn && covers(rows, known) && covers(known, rows) ? { header: [], rows } : null;
}

function fullTextLines(lines: readonly Line[], known: readonly Line[]): Line[] {
  const width = filledColumns(known).length;
  return lines.filter((line) => !hasNumber(line) && 2 * line.filled.length > width);
}

function recursIn(line: Line, others: readonly Line[]): boolean {
  const words = ({ keys }: Line, column: number): string[] =>
    keys[column]?.split(/ ?[,;|] ?/) ?? [];
  return line.texts.some((column) =>
    others.some((other) => words(other, column).some((word) => words(line, column).includes(word))),
  );
}
