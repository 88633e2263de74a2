// One stray cell far from a table must not make a table of all that lies between.
import { cellArea, SHEET_COLUMNS, SHEET_ROWS, type Area } from "../../table/address";
import { cellAt, isPacked, rowLength, showsNumber, type CellStore } from "../../table/cell-store";
import { isBlank } from "../../table/cells";
import { within, type Source } from "../source";

/** Rows or columns. A shorter gap costs little, and stays so that `#n` counts its columns. */
const LONG_STRETCH = 100;

type Span = [start: number, length: number];

/** The sheet in parts, with each long stretch of empty rows or columns cut down to one. */
export function inhabitedParts(cells: CellStore): Area[] {
  const [rows, columns] = [new Uint8Array(SHEET_ROWS), new Uint8Array(SHEET_COLUMNS)];
  const mark = (row: number, column: number): void => {
    if (rows[row] && columns[column]) return;
    if (showsNumber(cells, row, column) || !isBlank(cellAt(cells, row, column)))
      rows[row] = columns[column] = 1;
  };
  for (let row = 0; row < cells.length; row++) {
    // Only arrays have holes, which may be nearly all of a row.
    if (!isPacked(cells)) cells[row].forEach((_, column) => mark(row, column));
    else for (let column = rowLength(cells, row); column-- > 0;) mark(row, column);
  }
  const columnSpans = spansOf(columns);
  return spansOf(rows).flatMap(([row, rows]) =>
    columnSpans.map(([column, columns]) => ({ row, rows, column, columns })),
  );
}

/** A source that lies wholly within an empty stretch becomes its first cell. */
export function narrowed(source: Source, parts: readonly Area[]): Source {
  const areas = parts.flatMap((part) => within(source.areas, part));
  return { ...source, areas: areas.length > 0 ? areas : [cellArea(source.areas[0])] };
}

function spansOf(isUsed: Uint8Array): Span[] {
  const spans: Span[] = [];
  let [start, last] = [0, isUsed.indexOf(1)];
  for (let next; (next = isUsed.indexOf(1, last + 1)) >= 0; last = next) {
    if (next - last <= LONG_STRETCH) continue;
    spans.push([start, last + 2 - start]);
    start = next;
  }
  return [...spans, [start, isUsed.length - start]];
}
