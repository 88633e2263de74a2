import { throwIfCancelled, type Control } from "../../common/progress";
import { Refusal } from "../../common/refusal";
import { count } from "../../common/wording";
import type { Cell } from "../../table/cells";
import { sourceAddress, type Source } from "../source";
import { errorCode, inExcel, rangeOf } from "./batch";

/** About 1 MB of numbers, against the web's limit of 5 MB. Long text makes the chunks shrink. */
const CHUNK = { cells: 50_000, rows: 10_000 };
/** More would exhaust the memory of a task pane. */
const MOST_CELLS = 25_000_000;

export async function readCells(source: Source, control: Control = {}): Promise<Cell[][]> {
  requireReadable(source);
  const { area } = source;
  const cells: Cell[][] = [];
  let chunkRows = Math.min(Math.ceil(CHUNK.cells / area.columns), CHUNK.rows);

  while (cells.length < area.rows) {
    const done = cells.length;
    throwIfCancelled(control.signal);
    control.onProgress?.({ phase: "reading", fraction: done / area.rows });
    const rows = Math.min(chunkRows, area.rows - done);
    try {
      const chunk = await readChunk({ ...source, area: { ...area, row: area.row + done, rows } });
      cells.push(...chunk);
    } catch (error) {
      if (errorCode(error) !== "ResponsePayloadSizeLimitExceeded") throw error;
      if (rows === 1) throw rowTooLong(area.row + done);
      chunkRows = Math.ceil(rows / 2);
    }
  }
  return cells;
}

function readChunk(chunk: Source): Promise<Cell[][]> {
  return inExcel(async (context) => {
    const range = rangeOf(context, chunk).load("values");
    await context.sync();
    return range.values as Cell[][];
  });
}

function requireReadable(source: Source): void {
  const cells = source.area.rows * source.area.columns;
  if (cells <= MOST_CELLS) return;
  throw new Refusal(
    `${sourceAddress(source)} has ${count(cells, "cell")}, and at most ` +
      `${count(MOST_CELLS, "cell")} can be read. Select only your table.`,
  );
}

function rowTooLong(row: number): Refusal {
  return new Refusal(
    `Row ${row + 1} holds more text than Excel on the web can hand over at once. ` +
      "Leave the columns of long text out of the range.",
  );
}
