// The rows that belong to the header: groups above it, and units, years or questions below it.
import { cellAt, rowAt } from "../cell-store";
import type { Cell } from "../cells";
import { cellKey } from "../names";
import { isAggregate } from "./pivot-captions";
import { isDashText } from "../values/marks";
import type { ParsedGrid } from "../values/parse-grid";
import { Holds } from "../values/parsed-column";
import { filledIn, numbersIn, readAlike, textsIn, type Body } from "./body";
import { holdsYearsOverData } from "./header";

export interface LowerRow {
  row: number;
  /** It is part of the columns' names, as a unit is. A survey's question would swamp them. */
  isNaming: boolean;
}

const MOST_ROWS = { above: 2, below: 3 };
const BRACKETED = /^[([].*[)\]]$/;
const SHORT = /^(in )?\S{1,6}$/;
const UNIT =
  /[%‰°/\p{Sc}²³]|(^|\s)([kcmµ]?[mgl]|[ms]|ms|min|h|ha|t|k?w|kwh|[hk]?pa|years?|days?|usd|eur|gbp|pcs)$/u;
const UNIT_LABEL = /^(units?|year|\(.*\))$/;
/** Qualtrics's third row. */
const IMPORT_ID = /^\{["']importid["']\s*:/;
/** What SurveyMonkey writes under a question that has one column. */
export const NO_SUBHEADING = /^(open-ended )?response$/i;

/**
 * The columns' headings in each of `rows`, from the top. One that is merged across columns stands
 * in the first of them, and so goes on until its own row or a higher one starts another.
 */
export function headingsIn(grid: ParsedGrid, rows: readonly number[]): Cell[][] {
  const isFilled = (row: number, column: number): boolean =>
    grid.parsed[column].holds[row] !== Holds.Blank;
  const headings: Cell[][] = [];
  for (let column = 0; column < grid.width; column++) {
    const top = rows.findIndex((row) => isFilled(row, column));
    headings.push(
      rows.map((row, level) =>
        level < top ? (headings[column - 1]?.[level] ?? null) : cellAt(grid.cells, row, column),
      ),
    );
  }
  return headings;
}

/** From the top. */
export function groupRows(body: Body, header: number): number[] {
  const rows = [header];
  while (rows.length <= MOST_ROWS.above && rows[0] > body.sample[0] && holdsGroups(body, rows))
    rows.unshift(rows[0] - 1);
  return rows.slice(0, -1);
}

/** Whether the row above `rows` tells their columns apart, parts them into runs, or heads each. A title does not. */
function holdsGroups(body: Body, rows: readonly number[]): boolean {
  const { grid, columns, measures } = body;
  const row = rows[0] - 1;
  const label = measures.includes(columns[0]) ? -1 : columns[0];
  const [before, after] = [rows, [row, ...rows]].map((some) => headingsIn(grid, some));
  const headed = [...after.keys()].filter(
    (column) => column > label && (columns.includes(column) || before[column].some(cellKey)),
  );
  const filled = filledIn(grid, row, headed);
  const isCaption = (cell: Cell): boolean => cellKey(cell).endsWith(":");
  if (
    filled.length === 0 ||
    rowAt(grid.cells, row).some(isCaption) ||
    isAggregate(cellAt(grid.cells, row, columns[0]))
  )
    return false;

  if (
    headed.some(
      (column) => NO_SUBHEADING.test(cellKey(before[column][0])) && filled.includes(column),
    )
  )
    return true;

  const names = (headings: Cell[][]): number =>
    new Set(headed.map((column) => headings[column].map(cellKey).join("")).filter(Boolean)).size;
  const startsWithTitle = filled[0] !== headed[0] && filledIn(grid, row, [columns[0]]).length > 0;
  if (names(after) > names(before) && !(startsWithTitle && before[columns[0]].some(cellKey)))
    return true;

  const groups = headed.map((column) => cellKey(after[column][0])).filter(Boolean);
  const isRun = (group: string): boolean => groups.indexOf(group) < groups.lastIndexOf(group);
  const headsEach =
    filled.length === groups.length &&
    2 * filled.length > headed.length &&
    filledIn(grid, row, [columns[0]]).length === 0;
  return filled.length > 1 && !startsWithTitle && (groups.every(isRun) || headsEach);
}

export function lowerRows(body: Body, header: readonly number[]): LowerRow[] {
  const { grid, sample } = body;
  const main = header[header.length - 1];
  const next = sample.filter((row) => row > main).slice(0, MOST_ROWS.below);
  const imports = next.findIndex((row) =>
    rowAt(grid.cells, row).some((cell) => IMPORT_ID.test(cellKey(cell))),
  );
  if (imports >= 0) return next.slice(0, imports + 1).map((row) => ({ row, isNaming: false }));

  const lower: LowerRow[] = [];
  for (const row of next) {
    const above = [...header, ...lower.map((one) => one.row)];
    const role = row === main + lower.length + 1 && roleOf(body, row, above);
    if (!role) break;
    lower.push({ row, isNaming: role === "naming" });
  }
  return lower;
}

/** Null for a row of data, even one whose values are all missing, or are words such as "absent". */
function roleOf(body: Body, row: number, above: number[]): "naming" | "describing" | null {
  const { grid, measures, columns } = body;
  const textAt = (column: number): string => cellKey(cellAt(grid.cells, row, column));
  const labelColumns = columns.filter((column) => !measures.includes(column));
  const lacksLabel =
    labelColumns.length > 0 &&
    filledIn(grid, row, labelColumns).every(
      (column) =>
        UNIT_LABEL.test(textAt(column)) ||
        above.some((upper) => readAlike(grid, [row, upper], [column])),
    );

  if (numbersColumns(filledIn(grid, row, measures).map(textAt))) return "describing";
  if (numbersIn(body, row) > 0) return holdsYearsOverData(body, row, lacksLabel) ? "naming" : null;
  const isUnheaded = (column: number): boolean =>
    above.every((upper) => filledIn(grid, upper, [column]).length === 0);
  const worded = textsIn(grid, row, measures);
  // A dash stands for no unit.
  if (lacksLabel && measures.length > 0 && measures.every((column) => isDashText(textAt(column))))
    return "describing";
  if (worded.length === 0) {
    const parts = textsIn(grid, row, [...grid.parsed.keys()]);
    // pandas and Eurostat give the labels' heading a row of its own.
    if (parts.join() === `${labelColumns[0]}` && filledIn(grid, row, measures).length === 0) {
      if (isUnheaded(parts[0]) && above.length > 1) return "naming";
      if (/\((labels|codes)\)$/.test(textAt(parts[0]))) return "describing";
    }
    const isSurveys = parts.filter((column) => NO_SUBHEADING.test(textAt(column))).length > 1;
    return textAt(columns[0]) === "" && (isSurveys || parts.filter(isUnheaded).length > 1)
      ? "naming"
      : null;
  }

  const texts = worded.map(textAt);
  const headings = headingsIn(grid, above).map((parts) => parts.map(cellKey).join(" ").trim());
  const areNamed = new Set(measures.map((column) => headings[column])).size === measures.length;
  const isQuestion = (column: number): boolean =>
    textAt(column) === headings[column] ||
    (textAt(column).split(" ").length > 2 && !BRACKETED.test(textAt(column)));
  const differ = worded.length === measures.length && new Set(texts).size > 1;
  if (areNamed && worded.filter(isQuestion).length > worded.length / 2 && (differ || lacksLabel))
    return "describing";

  const areBracketed = texts.every((text) => BRACKETED.test(text));
  const areUnits =
    texts.length > 1 &&
    (texts.filter((text) => UNIT.test(text)).length > measures.length / 2 ||
      (labelColumns.length === 0 &&
        texts.every((text) => SHORT.test(text) || BRACKETED.test(text))));
  // The same word in every column, beside a name, is a row of values that were withheld.
  const completes = isUnheaded(columns[0])
    ? areBracketed || differ
    : differ && (areBracketed || !areNamed);
  return lacksLabel || areUnits || completes ? "naming" : null;
}

/** As in (1), (2), (3). */
function numbersColumns(texts: readonly string[]): boolean {
  const start = Number(texts.at(0)?.slice(1, -1));
  return texts.length > 1 && start <= 2 && texts.every((text, at) => text === `(${start + at})`);
}
