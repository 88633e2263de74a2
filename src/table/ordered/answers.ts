import { cellAt } from "../cell-store";
import type { Cell } from "../cells";
import type { Shape } from "../layout";
import { nameKey, tidyName, unquote } from "../names";
import { readAmount } from "../values/amount";
import { textReader } from "../values/cell-value";
import type { ParseChoices } from "../values/parse-grid";
import { Holds } from "../values/parsed-column";
import { isNoAnswer } from "./wording";

/** One of the different things that a column says. */
export interface Answer {
  /** In its commonest spelling. */
  text: string;
  key: string;
  count: number;
  firstRow: number;
  /** Such as "Don't know", "n/a" or "None". It is a gap unless a scale has it for a step. */
  mayBeGap: boolean;
}

export type MissingCodes = ParseChoices["missingCodes"];

/** Spares a column of names from being read to its end. */
const MOST_SPELLINGS = 300;

export const answerText = (cell: Cell): string => tidyName(textReader()(cell));

/** In alphabetical order, without blanks and missing codes. None if there are too many for a scale. */
export function answersIn(
  { grid, dataRows }: Shape,
  index: number,
  missingCodes: MissingCodes,
): Answer[] {
  const { holds } = grid.parsed[index];
  const spellings = new Map<Cell, { count: number; firstRow: number }>();
  for (const row of dataRows) {
    if (holds[row] === Holds.Blank) continue;
    const seen = spellings.get(cellAt(grid.cells, row, index));
    if (seen) seen.count++;
    else spellings.set(cellAt(grid.cells, row, index), { count: 1, firstRow: row });
    if (spellings.size > MOST_SPELLINGS) return [];
  }

  const isCode = codeTest(missingCodes);
  const commonestFirst = [...spellings]
    .map(([cell, seen]) => ({ text: answerText(cell), ...seen }))
    .filter(({ text }) => !isCode(text))
    .sort((a, b) => b.count - a.count || (a.text < b.text ? -1 : 1));
  const answers = new Map<string, Answer>();
  for (const { text, count, firstRow } of commonestFirst) {
    const key = nameKey(text);
    const mayBeGap = holds[firstRow] === Holds.Missing || isNoAnswer(text);
    const answer = answers.get(key) ?? { text, key, count: 0, firstRow, mayBeGap };
    answers.set(key, { ...answer, count: answer.count + count });
  }
  return [...answers.values()].sort((a, b) => (a.key < b.key ? -1 : 1));
}

/** Whether a text is one of the user's missing codes, as a word or as a number. */
export function codeTest(missingCodes: MissingCodes = []): (text: string) => boolean {
  const keyOf = (text: string): string => String(readAmount(text)?.point || nameKey(text));
  const keys = new Set(missingCodes.map((code) => keyOf(unquote(String(code).trim()))));
  return (text) => keys.size > 0 && keys.has(keyOf(text));
}
