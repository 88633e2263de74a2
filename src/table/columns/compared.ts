// The `value` and `outcome` columns, by which clusters are compared once they are found.
import { Refusal, say } from "../../common/message";
import type { Note } from "../../common/notes";
import { list, quote } from "../../common/wording";
import { findFeatures } from "../features/features";
import { countLevels, levelReader } from "../features/levels";
import { addressOf, nameRows } from "../grid";
import type { Layout } from "../layout";
import { nameKey } from "../names";
import { SHARE, formatOfNumbers } from "../values/column-format";
import { requireSummable } from "../values/parse-grid";
import { whyLeftOut } from "./column-notes";
import { nameColumn, type Column } from "./columns";

export interface ComparedColumn {
  name: string;
  numberFormat: string;
  /** By row of the grid, with NaN for a gap. */
  values: Float64Array;
  /** Only of an outcome of ones and zeros: what a 1 stands for, such as "Yes". */
  counted?: string;
}

export interface Compared {
  value?: ComparedColumn;
  outcome?: ComparedColumn;
}

const YES = /^(y|yes|t|true|ja|oui|s[ií]|sim|won|success|pass(ed)?|positive)$/;
const NO = /^(n|f|false|nein|nee|não|none|never|negative)$|^(no|non|not|did not|didn't)\b/;

/** Those of the two that are read as any column of numbers is. */
export function comparedNumbers(layout: Layout): Column[] {
  const { value, outcome } = layout;
  return [value, outcome && !isOfWords(layout, outcome) ? outcome : null].filter(
    (column) => column !== null,
  );
}

/** `rows` are those that are clustered. */
export function readCompared(
  layout: Layout,
  rows: readonly number[],
): { compared: Compared; notes: Note[] } {
  const { grid, value, outcome } = layout;
  const compared: Compared = {};
  const notes: Note[] = [];
  const tellGaps = (column: Column, { values }: ComparedColumn, effect: string): void => {
    const gaps = rows.filter((row) => Number.isNaN(values[row]));
    if (gaps.length === 0) return;
    const message = `There is no value in ${nameColumn(grid, column)} for ${nameRows(grid, gaps)}, ${effect}.`;
    notes.push({ code: "compared-gaps", message });
  };
  if (value) {
    compared.value = numbersOf(layout, value, "value");
    tellGaps(value, compared.value, "so nothing was added to its total there");
  }
  if (outcome) {
    compared.outcome = isOfWords(layout, outcome)
      ? wordsOf(layout, outcome, notes)
      : withRate(numbersOf(layout, outcome, "outcome"), layout, outcome);
    tellGaps(outcome, compared.outcome, "so the outcome is that of the other rows");
  }
  return { compared, notes };
}

/** Two ordered answers are better told as a rate than as a mean between 1 and 2. */
function isOfWords({ grid, dataRows }: Layout, column: Column): boolean {
  return column.order ? countLevels(grid, column, dataRows, 2).levels <= 2 : column.kind === "text";
}

function numbersOf(
  { grid, dataRows }: Layout,
  column: Column,
  option: keyof Compared,
): ComparedColumn {
  const { numbers } = grid.parsed[column.index];
  const isNoAmount = column.kind === "text" || (column.kind === "date" && option === "value");
  if (isNoAmount || dataRows.every((row) => Number.isNaN(numbers[row]))) {
    throw new Refusal(
      say`{${option}} names ${nameColumn(grid, column)}, but ${String(whyLeftOut(grid, column))}.
      Name a column of amounts, such as revenue.`,
    );
  }
  requireSummable(grid, dataRows, column.index);
  return { name: column.name, numberFormat: formatOfNumbers(grid, column), values: numbers };
}

function withRate(read: ComparedColumn, { dataRows }: Layout, { tally }: Column): ComparedColumn {
  const { values } = read;
  const isFlag = dataRows.every((row) => !values[row] || values[row] === 1);
  return isFlag ? { ...read, numberFormat: SHARE, counted: tally.booleans ? "TRUE" : "1" } : read;
}

/** The word that says yes is counted, or else the rarer: it is the event that one looks for. */
function wordsOf({ grid, dataRows }: Layout, column: Column, notes: Note[]): ComparedColumn {
  const input = { column, role: "category" } as const;
  const levelsIn = levelReader(grid, input);
  const keyAt = (row: number): string | undefined => levelsIn(row).at(0)?.key;
  const firstRows = new Map<string | undefined, number>([[undefined, -1]]);
  for (const row of dataRows) {
    if (!firstRows.has(keyAt(row))) firstRows.set(keyAt(row), row);
    if (firstRows.size <= 3) continue;
    const examples = list([...firstRows.values()].slice(1), (at) => quote(levelsIn(at)[0].name));
    throw new Refusal(
      say`{outcome} names ${nameColumn(grid, column)}, which has more than two values: ${examples}
      (in ${addressOf(grid, row, column.index)}). Name a column of numbers or of two words, such as
      Yes and No. Answers on a scale need an {order}.`,
    );
  }

  const words = findFeatures(grid, [input], dataRows).map(({ source }) => {
    const [word, key] = [source?.level ?? "", nameKey(source?.level ?? "")];
    const rows = dataRows.filter((row) => keyAt(row) === key).length;
    return { word, key, rows, assent: Number(YES.test(key)) - Number(NO.test(key)) };
  });
  const [{ word, key }] = words.sort((a, b) => b.assent - a.assent || a.rows - b.rows);
  // A lone word is a tick, and where it is not there the answer is no.
  const isTick = words.length === 1;
  const values = new Float64Array(grid.cells.length).fill(NaN);
  for (const row of dataRows) {
    if (isTick || keyAt(row) !== undefined) values[row] = Number(keyAt(row) === key);
  }
  const rest = isTick ? "all other rows, blank ones too" : quote(words[1].word);
  notes.push({
    code: "outcome-word",
    message: `The outcome is the rate of ${quote(word)} in ${nameColumn(grid, column)}, as against ${rest}.`,
  });
  return { name: column.name, numberFormat: SHARE, values, counted: word };
}
