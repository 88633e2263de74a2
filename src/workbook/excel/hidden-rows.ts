import { throwIfCancelled, type Control } from "../../common/progress";
import type { Source } from "../source";
import { inExcel, rangeOf } from "./batch";

const ROWS_PER_REQUEST = 20_000;

export function hidesRows(source: Source): Promise<boolean> {
  return inExcel(async (context) => {
    const range = rangeOf(context, source).load("rowHidden");
    await context.sync();
    // It is null when only some of the rows are hidden.
    return range.rowHidden !== false;
  });
}

/** Only for a run, which writes anyway: office.js sends this as a write, which may clear Undo. */
export async function readHiddenRows(source: Source, control: Control = {}): Promise<number[]> {
  if (!(await hidesRows(source))) return [];
  const { sheet, area } = source;
  const hidden: number[] = [];
  for (let done = 0; done < area.rows; done += ROWS_PER_REQUEST) {
    throwIfCancelled(control.signal);
    const rows = Math.min(ROWS_PER_REQUEST, area.rows - done);
    const chunk = await rowProperties({ sheet, area: { ...area, row: area.row + done, rows } });
    chunk.forEach(({ rowHidden }, row) => rowHidden && hidden.push(done + row));
  }
  return hidden;
}

function rowProperties(source: Source): Promise<Excel.RowProperties[]> {
  return inExcel(async (context) => {
    const properties = rangeOf(context, source).getRowProperties({ rowHidden: true });
    await context.sync();
    const { value } = properties;
    return value;
  });
}
