import type { ChosenOptions, OptionName } from "../analysis/options/options";
import { readOptions, resolveOptions } from "../analysis/options/read";
import { optionsInCells, type OptionEntry } from "../analysis/options/text";
import { Refusal, say } from "../common/message";
import { isBlank, type Cell, type Cells } from "../table/cells";
import { readArgument, readBlanks } from "../workbook/excel/formula-argument";
import type { Asker } from "../workbook/excel/formula-look-ups";
import type { SharedAnalyst, Subject } from "../workers/shared/shared-analyst";

/** A cell that holds an error arrives as an object. */
export type Value = Cell | { code?: string };
/** An argument that was left out is null. */
export type Values = Value[][] | null;

/** One calculation of one formula. */
export interface Call extends Asker {
  analyst: SharedAnalyst;
  /** For each argument; empty unless it is a reference. */
  addresses: readonly string[];
}

export type FitArguments = [data: Values, k: Value, options: Values, centroids: Values];

/** Every formula that has these arguments has them in these places. */
const PLACE = { data: 0, k: 1, options: 2, centroids: 3 };

export async function readFitArguments(
  call: Call,
  [data, k, options, centroids]: FitArguments,
): Promise<Subject> {
  const { addresses } = call;
  const [entries, centres, givenK] = await Promise.all([
    readOptionCells(call, options),
    readBlanks(call, cellsOf(centroids), addresses[PLACE.centroids]),
    readK(call, k),
  ]);
  entries.push(["centroids", centres.flat().every(isBlank) ? null : centres]);
  // Checked before the data, which may take a while to look up.
  const settings = resolveOptions(withK(formulaOptions(entries), givenK));
  const datesMatter = !settings.columns || Boolean(settings.categories ?? settings.tokens);
  const contents = await readArgument(call, cellsOf(data), addresses[PLACE.data], { datesMatter });
  return { ...contents, settings };
}

export async function readOptionCells(call: Call, options: Values): Promise<OptionEntry[]> {
  return optionsInCells(await readBlanks(call, cellsOf(options), call.addresses[PLACE.options]));
}

/** An empty cell is as good as none, though desktop Excel hands it over as 0. */
export async function readK(call: Call, k: Value): Promise<Cell> {
  return (await readBlanks(call, [[cellOf(k)]], call.addresses[PLACE.k]))[0][0];
}

export function cellsOf(matrix: Values): Cells {
  // Many formulas may be waiting with a large table each, so rows are copied only if they must be.
  return matrix?.map((row) => (row.every(isCell) ? row : row.map(cellOf))) ?? [];
}

function cellOf(value: Value): Cell {
  return isCell(value) ? value : (value.code ?? "#VALUE!");
}

function isCell(value: Value): value is Cell {
  return typeof value !== "object" || value === null;
}

export function formulaOptions(
  entries: OptionEntry[],
  allowed?: readonly OptionName[],
): ChosenOptions {
  const { hiddenRows, ...options } = readOptions(entries, allowed);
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
