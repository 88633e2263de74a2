import type { ChosenOptions } from "../analysis/options/options";
import { readOptions, resolveOptions } from "../analysis/options/read";
import { optionsInCells, type OptionEntry } from "../analysis/options/text";
import { Refusal, say } from "../common/message";
import { isBlank, type Cell, type Cells } from "../table/cells";
import { readArgument } from "../workbook/excel/formula-argument";
import type { Contents } from "../workbook/workbook";
import type { SharedAnalyst, Subject } from "../workers/shared/shared-analyst";

/** A cell that holds an error arrives as an object. */
export type Value = Cell | { code?: string };
/** An argument that was left out is null. */
export type Values = Value[][] | null;

/** One calculation of one formula. */
export interface Call {
  analyst: SharedAnalyst;
  /** For each argument; empty unless it is a reference. */
  addresses: readonly string[];
  signal: AbortSignal;
  /** Every look-up in the workbook goes through this. */
  inTurn: <Result>(lookUp: () => Promise<Result>) => Promise<Result>;
}

export type FitArguments = [data: Values, k: Value, options: Values, centroids: Values];

export function readFitArguments(
  call: Call,
  [data, k, options, centroids]: FitArguments,
): Promise<Subject> {
  return call.inTurn(async () => {
    const entries = optionsInCells((await readMatrix(call, options, 2)).cells);
    const { cells: centres } = await readMatrix(call, centroids, 3);
    entries.push(["centroids", centres.flat().every(isBlank) ? null : centres]);
    // Checked before the data, which may take a while to look up.
    const settings = resolveOptions(withK(formulaOptions(entries), cellOf(k)));
    return { ...(await readData(call, data)), settings };
  });
}

/** The first argument of every formula. */
export function readData({ addresses, signal }: Call, data: Values): Promise<Contents> {
  return readArgument(cellsOf(data), addresses[0], { signal, withHints: true });
}

export function cellsOf(matrix: Values): Cells {
  // Many formulas may be waiting with a large table each, so rows are copied only if they must be.
  return matrix?.map((row) => (row.every(isCell) ? row : row.map(cellOf))) ?? [];
}

export function cellOf(value: Value): Cell {
  return isCell(value) ? value : (value.code ?? "#VALUE!");
}

function isCell(value: Value): value is Cell {
  return typeof value !== "object" || value === null;
}

function readMatrix({ addresses, signal }: Call, matrix: Values, place: number): Promise<Contents> {
  return readArgument(cellsOf(matrix), addresses[place], { signal, withHints: false });
}

function formulaOptions(entries: OptionEntry[]): ChosenOptions {
  const { hiddenRows, ...options } = readOptions(entries);
  if (hiddenRows !== "skip") return options;
  throw new Refusal(
    say`{hiddenRows is skip}, but a formula includes hidden rows, since Excel does not recalculate it
    when rows are hidden. Remove the option, and choose the rows with FILTER or {skipRows}.`,
  );
}

/** A result sheet's settings name k too, which is no conflict while the two agree. */
function withK(options: ChosenOptions, given: Cell): ChosenOptions {
  const { k } = readOptions([["k", given]]);
  if (k === undefined) return options;
  if ((options.k ?? k) === k) return { ...options, k };
  throw new Refusal(`k is set twice, to ${k} and in the options to ${options.k}. Set it once.`);
}
