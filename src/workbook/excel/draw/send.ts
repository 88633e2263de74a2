// Writing to a sheet that is there, by its id or its name.

import type { Area } from "../../../table/address";
import type { Cells } from "../../../table/cells";
import { inExcel } from "../batch";
import { inRequests, type DrawCall } from "./draw-call";

export function sendRequest(sheet: string, calls: readonly DrawCall[]): Promise<void> {
  return inExcel(async (context) => {
    const worksheet = context.workbook.worksheets.getItem(sheet);
    for (const { apply } of calls) apply(worksheet);
    await context.sync();
  });
}

/** In as many requests as it takes. */
export async function send(sheet: string, calls: Iterable<DrawCall>): Promise<void> {
  for (const request of inRequests(calls)) await sendRequest(sheet, request);
}

/**
 * Across rows that a filter hides, Excel puts values into the wrong rows. So each run of visible
 * rows is written by itself, and each hidden row alone.
 * https://github.com/OfficeDev/office-js/issues/224
 */
export function stretchesOf(
  { area, cells }: { area: Area; cells: Cells },
  hiddenRows: readonly number[],
): Area[] {
  const hidden = new Set(hiddenRows);
  const stretches: Area[] = [];
  cells.forEach((values, at) => {
    if (hidden.has(at) && values.every((value) => value === null)) return;
    const last = stretches.at(-1);
    if (last && !hidden.has(at) && !hidden.has(at - 1)) last.rows++;
    else stretches.push({ ...area, row: area.row + at, rows: 1 });
  });
  return stretches;
}
