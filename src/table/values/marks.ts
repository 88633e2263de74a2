// Numbers that carry a mark: 2.6 b, 98*, 5+, <0.5, 5 - Excellent. Only its column tells such a cell
// from a name, and only its place from a heading such as 65+, so they are read after the rest.
import { cellAt, rowAt } from "../cell-store";
import type { Cell } from "../cells";
import { readAmount } from "./amount";
import { visibleText } from "./number-text";
import { rewrite, type ParsedGrid } from "./parse-grid";
import { hasValue, Holds, type Rewriting } from "./parsed-column";

type Mark = Extract<Rewriting["reason"], "footnote" | "cap" | "point">;

interface Marked {
  text: string;
  reason: Mark;
  /** Without plain numbers beside it, it may be a name, a band or a unit: 5 b, 65+, 1 - North. */
  needsCompany: boolean;
  isFlag: boolean;
}

/** Those of statistical offices. Other letters, such as k and m, change what the number means. */
const FLAGS = "[a-fprsuA-E]|b[depu]|d[epu]|e[pu]|pu|bd[epu]|[bd]ep";
const FLAGGED = new RegExp(`^(.*[\\d%])\\s+(?:${FLAGS})$`);
const WORDS = String.raw`\p{L}[^\d]{2,}`;

const PATTERNS: [reason: Mark, pattern: RegExp][] = [
  ["footnote", /^(.+?)\s*(?:[*†‡¹²³⁰⁴-⁹ᵃᵇᶜᵈᵉᵖʳ]+|(?:\[[^\]]{1,20}\])+|\([a-z]{1,2}\))$/],
  ["cap", /^(?:[<>]=?|[≤≥]|(?:less|fewer|more) than|under|over)\s*(.+)$/i],
  ["cap", /^(.+?)\s*(?:\+|(?:or|and) (?:more|over|above|less|fewer|under|below))$/i],
  [
    "point",
    new RegExp(String.raw`^(-?\d\d?)(?:\s*[-–—=:.)(]\s*|\s+(?=\p{Lu}\p{Ll}{3}))${WORDS}$`, "u"),
  ],
  ["point", new RegExp(String.raw`^${WORDS}(?:\s[-–—]|[=:(\n])\s*(-?\d\d?)\)?$`, "u")],
];

/** These stand beside a scale, and not on it. */
const NO_ANSWER =
  /\b(know|n\/?a|not (applicable|sure|stated)|no (answer|opinion|response)|refused|prefer not|missing|wei(ß|ss) nicht|keine angabe|ne sai[st] pas|no sabe|n[ãa]o sei|non so|weet (het )?niet)/i;
/** A labelled point lies no further than this from the plain ones, unless it is a usual end. */
const SCALE_REACH = 3;
const SCALE_ENDS = [0, 1, 10];
const MULTIPLIED = /\d\s*(k|mn?|bn)$/i;
/** Eurostat's sign for a missing value, which may be flagged too. */
const COLON = /^:(\s+[a-z]{1,3})?$/;
/** As the accounting format pads its zero. */
const PADDED = /^\s+\S\s+$/;
/** Spares a long column of names from being read to its end. */
const MOST_SURPLUS_WORDS = 50;

export function isMarkedNumber(text: string): boolean {
  return markedNumber(visibleText(text)) !== null;
}

export function isFootnoted(text: string): boolean {
  return markedNumber(visibleText(text))?.reason === "footnote";
}

export function isDashText(cell: Cell | undefined): boolean {
  return /^\s*[-–—−]\s*$/.test(String(cell));
}

/** Reads them in those columns that then are mostly numbers. */
export function readMarkedNumbers(
  grid: ParsedGrid,
  rows: readonly number[],
  headerRow: number | null,
): void {
  const columns = grid.parsed.map((_, index) => marksIn(grid, index, rows, headerRow));
  // The latest year may be provisional in every row.
  const usesFlags = columns.some(
    ({ marks, plain }) => plain > 0 && [...marks.values()].some(({ isFlag }) => isFlag),
  );
  columns.forEach(({ marks, plain, words }, index) => {
    const read = [...marks].filter(
      ([, { needsCompany, isFlag }]) => plain > 0 || !needsCompany || (isFlag && usesFlags),
    );
    if (plain + read.length > words + marks.size - read.length) rewrite(grid, index, read);
  });
}

/** Where the user or a model says that the column is numbers, it needs no plain ones to show it. */
export function readAllMarks(grid: ParsedGrid, index: number, rows: readonly number[]): void {
  rewrite(grid, index, [...marksIn(grid, index, rows, null).marks]);
}

/** A bare dash is a missing value in most tables, but in accounts it is zero. */
export function readDashesAsZero(grid: ParsedGrid, rows: readonly number[]): void {
  const textAt = (row: number, index: number): string => String(cellAt(grid.cells, row, index));
  const dashes = grid.parsed.map(({ holds, numbers }, index) => {
    if (!holds.includes(Holds.Missing) || rows.some((row) => numbers[row] === 0)) return [];
    const count = (isHeld: (held: number) => boolean): number =>
      rows.filter((row) => isHeld(holds[row])).length;
    if (count((held) => held === Holds.Text) > count(hasValue)) return [];
    return rows.filter((row) => holds[row] === Holds.Missing && isDashText(textAt(row, index)));
  });
  if (dashes.every(({ length }) => length === 0)) return;

  const isAccounts = grid.parsed.some(
    ({ numbers }, index) =>
      grid.hints.numberFormats?.[index]?.includes('"-"') ||
      dashes[index].some((row) => PADDED.test(textAt(row, index))) ||
      rows.some((row) => numbers[row] < 0 && textAt(row, index).includes("(")),
  );
  if (!isAccounts) return;
  const zero: Rewriting = { text: "0", reason: "dash" };
  dashes.forEach((own, index) =>
    rewrite(
      grid,
      index,
      own.map((row) => [row, zero]),
    ),
  );
}

interface ColumnMarks {
  marks: Map<number, Marked>;
  /** How many cells hold a number without a mark, and how many hold other text. */
  plain: number;
  words: number;
}

function marksIn(
  { cells, parsed }: ParsedGrid,
  index: number,
  rows: readonly number[],
  headerRow: number | null,
): ColumnMarks {
  const { holds, numbers } = parsed[index];
  const found: ColumnMarks = { marks: new Map(), plain: 0, words: 0 };
  if (!holds.includes(Holds.Text, rows[0])) return found;

  let [lowest, highest] = [Infinity, -Infinity];
  for (const row of rows) {
    if (!hasValue(holds[row])) continue;
    found.plain++;
    [lowest, highest] = [Math.min(lowest, numbers[row]), Math.max(highest, numbers[row])];
  }
  const isOnScale = ({ text }: Marked, row: number): boolean => {
    const isFootnote =
      parsed.length > 1 && rowAt(cells, row).every((cell, at) => at === index || !cell);
    const distance = Math.max(lowest - Number(text), Number(text) - highest);
    return (
      !isFootnote &&
      (found.plain === 0 || distance <= SCALE_REACH || SCALE_ENDS.includes(Number(text)))
    );
  };

  for (const row of rows) {
    if (holds[row] !== Holds.Text) continue;
    if (headerRow !== null && cellAt(cells, row, index) === cellAt(cells, headerRow, index))
      continue;
    const text = visibleText(String(cellAt(cells, row, index)));
    const marked = markedNumber(text);
    if (marked && (marked.reason !== "point" || isOnScale(marked, row)))
      found.marks.set(row, marked);
    else if (found.plain > 0 && COLON.test(text)) holds[row] = Holds.Missing;
    else if (++found.words > found.plain + found.marks.size + MOST_SURPLUS_WORDS) break;
  }
  // Beside 1.2 m and 15K, 3.4 b is billions.
  const textAt = (row: number): string => String(cellAt(cells, row, index)).trim();
  const flagged = [...found.marks].filter(([, { isFlag }]) => isFlag).map(([row]) => row);
  const mayBeBillions = flagged.length > 0 && flagged.every((row) => /\sb$/i.test(textAt(row)));
  if (mayBeBillions && rows.some((row) => MULTIPLIED.test(textAt(row))))
    for (const row of flagged) found.marks.delete(row);
  return found;
}

function markedNumber(text: string): Marked | null {
  if (!/\d/.test(text)) return null;
  const flagged = FLAGGED.exec(text)?.[1];
  if (flagged && readAmount(flagged))
    return { text: flagged, reason: "footnote", needsCompany: true, isFlag: true };
  for (const [reason, pattern] of PATTERNS) {
    const bare = pattern.exec(text)?.[1];
    if (!bare || !readAmount(bare) || (reason === "point" && NO_ANSWER.test(text))) continue;
    return { text: bare, reason, needsCompany: reason !== "footnote", isFlag: false };
  }
  return null;
}
