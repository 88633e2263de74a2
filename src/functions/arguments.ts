import { optionsInCells, type OptionEntry } from "../analysis/options/text";
import { readOptions, type Options } from "../analysis/options";
import { Refusal } from "../common/refusal";
import { isBlank, type Cell, type Cells } from "../table/cells";
import { readArgument } from "../workbook/excel/formula-argument";
import type { Contents } from "../workbook/workbook";
import type { Call, Matrix, Value } from "./call";

export type FitArguments = [data: Matrix, k: Value, options: Matrix, centroids: Matrix];

export function readFitArguments(
  call: Call,
  [data, k, options, centroids]: FitArguments,
): Promise<Contents & { options: Options }> {
  return call.inTurn(async () => {
    const entries = optionsInCells((await readMatrix(call, options, 2)).cells);
    const { cells: centres } = await readMatrix(call, centroids, 3);
    entries.push(["centroids", centres.flat().every(isBlank) ? null : centres]);
    // Checked before the data, which may take a while to look up.
    const checked = withK(formulaOptions(entries), cellOf(k));
    return { ...(await readData(call, data)), options: checked };
  });
}

/** The first argument of every formula. */
export function readData({ addresses, signal }: Call, data: Matrix): Promise<Contents> {
  return readArgument(cellsOf(data), addresses[0], { signal, withHints: true });
}

export function cellsOf(matrix: Matrix): Cells {
  // Many formulas may be waiting with a large table each, so rows are copied only if they must be.
  return matrix?.map((row) => (row.every(isCell) ? row : row.map(cellOf))) ?? [];
}

export function cellOf(value: Value): Cell {
  return isCell(value) ? value : (value.code ?? "#VALUE!");
}

function isCell(value: Value): value is Cell {
  return typeof value !== "object" || value === null;
}

function readMatrix({ addresses, signal }: Call, matrix: Matrix, place: number): Promise<Contents> {
  return readArgument(cellsOf(matrix), addresses[place], { signal, withHints: false });
}

function formulaOptions(entries: OptionEntry[]): Options {
  const { hiddenRows, ...options } = readOptions(entries);
  if (hiddenRows !== "skip") return options;
  throw new Refusal(
    "hiddenRows is skip, but a formula includes hidden rows, since Excel does not recalculate it " +
      "when rows are hidden. Remove the option, and choose the rows with FILTER or skipRows.",
  );
}

/** A result sheet's settings name k too, which is no conflict while the two agree. */
function withK(options: Options, given: Cell): Options {
  const { k } = readOptions([["k", given]]);
  if (k === undefined) return options;
  if ((options.k ?? k) === k) return { ...options, k };
  throw new Refusal(`k is set twice, to ${k} and in the options to ${options.k}. Set it once.`);
}
