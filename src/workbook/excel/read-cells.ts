import { Refusal } from "../../common/message";
import { throwIfCancelled, type Control } from "../../common/progress";
import { count } from "../../common/wording";
import type { Cell } from "../../table/cells";
import { sizeOf, sliceRows, sourceAddress, type Source } from "../source";
import { errorCode, inExcel, rangesOf } from "./batch";

/** About 1 MB of numbers, against the web's limit of 5 MB. Long text makes the chunks shrink. */
const CHUNK = { cells: 50_000, rows: 10_000 };
/** More would exhaust the memory of a task pane. */
const MOST_CELLS = 25_000_000;

export async function readCells(source: Source, control?: Control): Promise<Cell[][]> {
  const cells: Cell[][] = [];
  for await (const rows of chunksOf(source, control)) cells.push(...rows);
  return cells;
}

export async function* chunksOf(source: Source, control: Control = {}): AsyncGenerator<Cell[][]> {
  requireReadable(source);
  const size = sizeOf(source);
  let chunkRows = Math.min(Math.ceil(CHUNK.cells / size.columns), CHUNK.rows);

  for (let done = 0; done < size.rows;) {
    throwIfCancelled(control.signal);
    control.onProgress?.({ phase: "reading", fraction: done / size.rows });
    const rows = Math.min(chunkRows, size.rows - done);
    const chunk = sliceRows(source, done, rows);
    try {
      yield await readChunk(chunk);
      done += rows;
    } catch (error) {
      if (errorCode(error) !== "ResponsePayloadSizeLimitExceeded") throw error;
      if (rows === 1) throw rowTooLong(chunk.areas[0].row);
      chunkRows = Math.ceil(rows / 2);
    }
  }
}

function readChunk(chunk: Source): Promise<Cell[][]> {
  return inExcel(async (context) => {
    const ranges = rangesOf(context, chunk).map((range) => range.load("values"));
    await context.sync();

    const rows: Cell[][] = [];
    chunk.areas.forEach(({ column }, index) => {
      const values = ranges[index].values as Cell[][];
      const startsRows = column === chunk.areas[0].column;
      if (startsRows) rows.push(...values);
      else values.forEach((part, i) => rows[rows.length - values.length + i].push(...part));
    });
    return rows;
  });
}

function requireReadable(source: Source): void {
  const { rows, columns } = sizeOf(source);
  const cells = rows * columns;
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
