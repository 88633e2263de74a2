import { Refusal } from "../../common/message";
import { SHEET_ROWS } from "../../table/address";
import { widthOf, type Cells, type Hints } from "../../table/cells";
import { firstNumbers } from "../hints";
import { parseSource, sizeOf, sliceRows, type Source } from "../source";
import type { Contents } from "../workbook";
import { readCells } from "./read-cells";
import { readDecimalSeparator, readHints } from "./read-hints";
import { usedParts } from "./selection";

/**
 * A formula's argument as the pane would read it. Desktop Excel hands a blank over as 0 and a date
 * as a bare number, so both are looked up by address. The values themselves are kept as they
 * arrived, since a read during recalculation may see older ones.
 */
export async function readArgument(
  values: Cells,
  address: string | undefined,
  { signal, withHints }: { signal?: AbortSignal; withHints: boolean },
): Promise<Contents> {
  const reference = address ? referenceTo(values, address) : null;
  if (!address || !reference) {
    if (address && hasZero(values)) throw cannotLookUp(address);
    return { cells: values, hints: withHints ? await hintsWithoutAddress(values) : {} };
  }

  try {
    const source = await withoutEmptyTail(reference);
    const cells = await withBlanks(values.slice(0, sizeOf(source).rows), source, signal);
    return {
      cells,
      hints: withHints ? await readHints(source, firstNumbers(cells, widthOf(values))) : {},
    };
  } catch (error) {
    throw signal?.aborted ? error : cannotLookUp(address, error);
  }
}

/** Null for cells of another workbook, and for an address that is not that of these values. */
function referenceTo(values: Cells, address: string): Source | null {
  const source = parseSource(address, "");
  if (source?.areas.length !== 1 || source.sheet === "" || source.sheet.includes("[")) return null;
  const { rows, columns } = source.areas[0];
  return rows === values.length && columns === widthOf(values) ? source : null;
}

/** Whole columns end at their last value. */
async function withoutEmptyTail(source: Source): Promise<Source> {
  if (sizeOf(source).rows < SHEET_ROWS) return source;
  const [used] = await usedParts(source);
  return sliceRows(source, 0, used ? used.row + used.rows : 1);
}

/** Excel is asked for its separator only if there is text that it could settle. */
async function hintsWithoutAddress(values: Cells): Promise<Hints> {
  const matters = values.some((row) =>
    row.some((value) => typeof value === "string" && /[.,]\d/.test(value)),
  );
  return matters ? { decimalSeparator: await readDecimalSeparator() } : {};
}

async function withBlanks(values: Cells, source: Source, signal?: AbortSignal): Promise<Cells> {
  if (!hasZero(values)) return values;
  const cells = await readCells(source, { signal });
  return values.map((row, i) =>
    row.map((value, j) => (value === 0 && cells[i][j] === "" ? null : value)),
  );
}

function hasZero(values: Cells): boolean {
  return values.some((row) => row.includes(0));
}

function cannotLookUp(address: string, cause?: unknown): Refusal {
  return new Refusal(
    `${address} could not be checked for blank cells, which would count as 0. ` +
      'Recalculate, or pass IF(range="","",range) in place of the range.',
    { cause },
  );
}
