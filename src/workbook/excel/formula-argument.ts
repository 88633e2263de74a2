import { Refusal } from "../../common/refusal";
import { SHEET_ROWS } from "../../table/address";
import { widthOf, type Cells } from "../../table/cells";
import { parseSource, type Source } from "../source";
import type { Contents } from "../workbook";
import { readCells } from "./read-cells";
import { readHints } from "./read-hints";
import { usedPart } from "./selection";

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
  if (!address) return { cells: values, hints: {} };
  const reference = referenceTo(values, address);
  if (!reference) {
    if (hasZero(values)) throw cannotLookUp(address);
    return { cells: values, hints: {} };
  }

  try {
    const source = await withoutEmptyTail(reference);
    const cells = await withBlanks(values.slice(0, source.area.rows), source, signal);
    return { cells, hints: withHints ? await readHints(source, cells) : {} };
  } catch (error) {
    throw signal?.aborted ? error : cannotLookUp(address, error);
  }
}

/** Null for cells of another workbook, and for an address that is not that of these values. */
function referenceTo(values: Cells, address: string): Source | null {
  const source = parseSource(address, "");
  if (!source || source.sheet === "" || source.sheet.includes("[")) return null;
  const { rows, columns } = source.area;
  return rows === values.length && columns === widthOf(values) ? source : null;
}

/** Whole columns end at their last value. */
async function withoutEmptyTail(source: Source): Promise<Source> {
  if (source.area.rows < SHEET_ROWS) return source;
  const used = await usedPart(source);
  return { ...source, area: { ...source.area, rows: used ? used.row + used.rows : 1 } };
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
