import { throwIfCancelled, type Control } from "../../common/progress";
import { firstColumnOf, sheetRowsOf, sizeOf, sliceRows, type Source } from "../source";
import { errorCode, inExcel, rangesOf } from "./batch";

/** Whether each row of a one-column source is hidden; null if that cannot be told. */
type Reader = (column: Source) => Promise<boolean[] | null>;

const ROWS_PER_REQUEST = 20_000;

export function hidesRows(source: Source): Promise<boolean> {
  return inExcel(async (context) => {
    const ranges = rangesOf(context, firstColumnOf(source)).map((range) => range.load("rowHidden"));
    await context.sync();
    // It is null when only some of the rows are hidden.
    return ranges.some(({ rowHidden }) => rowHidden !== false);
  });
}

/** Only for a run, which writes anyway: office.js sends this as a write, which may clear Undo. */
export function readHiddenRows(source: Source, control?: Control): Promise<number[] | undefined> {
  return hiddenRowsBy(rowProperties, source, control);
}

/** Leaves Undo alone, but gives nothing where Excel has no view of the first column. */
export function peekHiddenRows(source: Source, control?: Control): Promise<number[] | undefined> {
  return hiddenRowsBy(visibleView, source, control).catch((error: unknown) => {
    if (errorCode(error) === undefined) throw error;
    return undefined;
  });
}

async function hiddenRowsBy(
  read: Reader,
  source: Source,
  control: Control = {},
): Promise<number[] | undefined> {
  if (!(await hidesRows(source))) return [];
  const column = firstColumnOf(source);
  const hidden: number[] = [];
  for (let done = 0; done < sizeOf(column).rows; done += ROWS_PER_REQUEST) {
    throwIfCancelled(control.signal);
    const chunk = await read(sliceRows(column, done, ROWS_PER_REQUEST));
    if (!chunk) return undefined;
    chunk.forEach((isHidden, row) => isHidden && hidden.push(done + row));
  }
  return hidden;
}

function rowProperties(column: Source): Promise<boolean[]> {
  return inExcel(async (context) => {
    const results = rangesOf(context, column).map((range) =>
      range.getRowProperties({ rowHidden: true }),
    );
    await context.sync();
    return results.flatMap(({ value }) => value.map(({ rowHidden }) => rowHidden === true));
  });
}

function visibleView(column: Source): Promise<boolean[] | null> {
  return inExcel(async (context) => {
    const ranges = rangesOf(context, column).map((range) => range.load("rowHidden,columnHidden"));
    await context.sync();
    if (ranges.some(({ columnHidden }) => columnHidden)) return null;

    const views = ranges
      .filter(({ rowHidden }) => rowHidden !== true)
      .map((range) => range.getVisibleView().load("cellAddresses"));
    await context.sync();
    const addresses = views.flatMap(({ cellAddresses }) => cellAddresses.flat() as string[]);
    const visible = new Set(addresses.map((address) => Number(/\d+$/.exec(address)?.[0]) - 1));
    return sheetRowsOf(column).map((row) => !visible.has(row));
  });
}
