/** A part of a sheet that is small enough to send to Excel in one request. */
export interface Stroke {
  apply: (sheet: Excel.Worksheet) => void | Promise<void>;
  /** For progress. */
  rowsWritten?: number;
  /** Makes it optional: what to tell the user if Excel refuses, while the sheet is kept. */
  ifRefused?: string;
}

const ITEMS_PER_STROKE = 100;

/** For things that each take a handful of calls, such as a column's formats. */
export function* strokesFor<Item>(
  items: readonly Item[],
  apply: (sheet: Excel.Worksheet, item: Item, index: number) => void,
): Generator<Stroke> {
  for (let first = 0; first < items.length; first += ITEMS_PER_STROKE) {
    const some = items.slice(first, first + ITEMS_PER_STROKE);
    yield { apply: (sheet) => some.forEach((item, offset) => apply(sheet, item, first + offset)) };
  }
}
