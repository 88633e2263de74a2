import type { Workbook } from "../workbook";
import { addSheet } from "./add-sheet";
import { inExcel } from "./batch";
import { readCells } from "./read-cells";
import { readHints } from "./read-hints";
import { readSelection, select } from "./selection";

/** The workbook that the add-in is open in. Call it once Office is ready. */
export async function openExcelWorkbook(): Promise<Workbook> {
  const listeners = new Set<() => void>();
  const announce = (): Promise<void> => Promise.resolve(listeners.forEach((listen) => listen()));
  await inExcel(async (context) => {
    context.workbook.onSelectionChanged.add(announce);
    // Going to another sheet changes the selection without always raising that event.
    context.workbook.worksheets.onActivated.add(announce);
    await context.sync();
  });

  return {
    selection: readSelection,
    select,
    onSelectionChanged(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    async read(source, control) {
      const { cells, hiddenRows } = await readCells(source, control);
      return { cells, hints: { ...(await readHints(source, cells)), hiddenRows } };
    },
    addSheet,
  };
}
