import { optionsInCells } from "../analysis/option-text";
import { OPTION_NAMES, readOptions, type Options } from "../analysis/options";
import { isBlank, type Cell } from "../table/cells";
import { readArgument } from "../workbook/excel/formula-argument";
import type { Contents } from "../workbook/workbook";

/** A cell that holds an error arrives as an object. */
export type Value = Cell | { code?: string };
/** An argument that was left out is null. */
export type Matrix = Value[][] | null;
export type Arguments = [data: Matrix, k: Value, options: Matrix, centroids: Matrix];

/** Excel does not recalculate when rows are hidden, so a formula must not depend on that. */
const FORMULA_OPTIONS = OPTION_NAMES.filter((name) => name !== "hiddenRows");

export async function readArguments(
  [data, k, options, centroids]: Arguments,
  addresses: readonly string[],
  signal: AbortSignal,
): Promise<Contents & { options: Options }> {
  const read = (matrix: Matrix, place: number, withHints = false): Promise<Contents> =>
    readArgument(matrix?.map((row) => row.map(cellOf)) ?? [], addresses[place], {
      signal,
      withHints,
    });

  const entries = optionsInCells((await read(options, 2)).cells);
  const { cells: centres } = await read(centroids, 3);
  entries.push(["k", cellOf(k)], ["centroids", centres.flat().every(isBlank) ? null : centres]);
  // Checked before the data, which may take a while to look up.
  const checked = readOptions(entries, FORMULA_OPTIONS);
  return { ...(await read(data, 0, true)), options: checked };
}

function cellOf(value: Value): Cell {
  return typeof value === "object" && value !== null ? (value.code ?? "#VALUE!") : value;
}
