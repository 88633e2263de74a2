/** A part of a sheet that is small enough to send to Excel in one request. */
export interface DrawCall {
  apply: (sheet: Excel.Worksheet) => void;
  /** Roughly the most that it adds to a request. Unset for a handful of calls. */
  bytes?: number;
  /** For progress. */
  rowsWritten?: number;
}

/** A call that the sheet can do without. Applying it twice must do no harm. */
export interface OptionalCall extends DrawCall {
  /** What to tell the user if Excel refuses. Unset if that is not worth a note. */
  ifRefused?: string;
}

/** Far below the web's 5 MB, and soon enough answered for progress and cancelling. */
const BYTES_PER_REQUEST = 1_000_000;
const BYTES_PER_HANDFUL = 2_500;
const ITEMS_PER_CALL = 100;

/** For things that each take a handful of calls, such as a column's formats. */
export function* callsFor<Item>(
  items: readonly Item[],
  apply: (sheet: Excel.Worksheet, item: Item, index: number) => void,
): Generator<DrawCall> {
  for (let first = 0; first < items.length; first += ITEMS_PER_CALL) {
    const some = items.slice(first, first + ITEMS_PER_CALL);
    yield {
      apply: (sheet) => some.forEach((item, offset) => apply(sheet, item, first + offset)),
      bytes: some.length * BYTES_PER_HANDFUL,
    };
  }
}

/** For a matrix that is written at once, in as many pieces as its size calls for. */
export function* callsForRows<Row>(
  count: number,
  rowAt: (index: number) => Row,
  apply: (sheet: Excel.Worksheet, rows: Row[], first: number) => void,
): Generator<DrawCall & { rows: number }> {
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

/** As many calls to a request as fit, since on the web each takes 100 ms or more. */
export function* inRequests<Kind extends DrawCall>(calls: Iterable<Kind>): Generator<Kind[]> {
  let request: Kind[] = [];
  let total = 0;
  for (const call of calls) {
    const { bytes = BYTES_PER_HANDFUL } = call;
    if (request.length > 0 && total + bytes > BYTES_PER_REQUEST) {
      yield request;
      request = [];
      total = 0;
    }
    request.push(call);
    total += bytes;
  }
  if (request.length > 0) yield request;
}
