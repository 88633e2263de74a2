/** A part of a sheet that is small enough to send to Excel in one request. */
export interface Stroke {
  apply: (sheet: Excel.Worksheet) => void;
  /** Roughly the most that it adds to a request. Unset for a handful of calls. */
  bytes?: number;
  /** For progress. */
  rowsWritten?: number;
}

/** A stroke that the sheet can do without. Applying it twice must do no harm. */
export interface Finish extends Stroke {
  /** What to tell the user if Excel refuses. Unset if that is not worth a note. */
  ifRefused?: string;
}

/** Far below the web's 5 MB, and soon enough answered for progress and cancelling. */
const BYTES_PER_REQUEST = 1_000_000;
const BYTES_PER_HANDFUL = 2_500;
const ITEMS_PER_STROKE = 100;

/** For things that each take a handful of calls, such as a column's formats. */
export function* strokesFor<Item>(
  items: readonly Item[],
  apply: (sheet: Excel.Worksheet, item: Item, index: number) => void,
): Generator<Stroke> {
  for (let first = 0; first < items.length; first += ITEMS_PER_STROKE) {
    const some = items.slice(first, first + ITEMS_PER_STROKE);
    yield {
      apply: (sheet) => some.forEach((item, offset) => apply(sheet, item, first + offset)),
      bytes: some.length * BYTES_PER_HANDFUL,
    };
  }
}

/** For a matrix that is written at once, in as many pieces as its size calls for. */
export function* strokesForRows<Row>(
  count: number,
  rowAt: (index: number) => Row,
  apply: (sheet: Excel.Worksheet, rows: Row[], first: number) => void,
): Generator<Stroke & { rows: number }> {
  for (let next = 0; next < count;) {
    const first = next;
    const rows: Row[] = [];
    let bytes = BYTES_PER_HANDFUL;
    while (next < count && bytes < BYTES_PER_REQUEST) {
      const row = rowAt(next++);
      rows.push(row);
      // A character takes at most 3 bytes.
      bytes += 3 * JSON.stringify(row).length;
    }
    yield { apply: (sheet) => apply(sheet, rows, first), bytes, rows: rows.length };
  }
}

/** As many strokes to a request as fit, since on the web each takes 100 ms or more. */
export function* inRequests<Kind extends Stroke>(strokes: Iterable<Kind>): Generator<Kind[]> {
  let request: Kind[] = [];
  let total = 0;
  for (const stroke of strokes) {
    const { bytes = BYTES_PER_HANDFUL } = stroke;
    if (request.length > 0 && total + bytes > BYTES_PER_REQUEST) {
      yield request;
      request = [];
      total = 0;
    }
    request.push(stroke);
    total += bytes;
  }
  if (request.length > 0) yield request;
}
