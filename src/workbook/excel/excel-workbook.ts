import type { Control } from "../../common/progress";
import { SliceJoiner, type RowSink } from "../../table/cell-store";
import type { Cells, Hints } from "../../table/cells";
import { addFirstNumbers, firstNumbers } from "../hints";
import { sizeOf, sliceRows, type Source } from "../source";
import { onChangeOf, type Workbook } from "../workbook";
import { inExcel } from "./batch";
import { readHiddenColumns } from "./hidden-columns";
import { hidesRows, peekHiddenRows, readHiddenRows } from "./hidden-rows";
import { chunksOf, readCells } from "./read-cells";
import { readHints } from "./read-hints";
import { excelSelection } from "./selection";
import { deleteSheets, sheetNames } from "./sheets";
import { assignedRows, deleteModel, storedModels } from "./stored-results";

export interface ExcelWorkbook extends Workbook {
  /** If Excel has refused to report some changes, assumes that there were some, and asks again. */
  catchUp(): Promise<void>;
}

type Registration = (workbook: Excel.Workbook) => unknown;

/** The workbook that the add-in is open in. Call it once Office is ready. */
export async function openExcelWorkbook(): Promise<ExcelWorkbook> {
  const changes = new EventTarget();
  const announce = async (): Promise<void> => void changes.dispatchEvent(new Event("change"));
  let edits = 0;
  const countEdit = (): Promise<void> => {
    edits++;
    return announce();
  };
  const onEdits: Registration = ({ worksheets }) => worksheets.onChanged.add(countEdit);

  const refused = new Set<Registration>();
  /** Each in its own request, since Excel refuses some at start-up, and some in older builds. */
  const register = async (registration: Registration): Promise<void> => {
    refused.delete(registration);
    await inExcel(async (context) => {
      registration(context.workbook);
      await context.sync();
    }).catch(() => refused.add(registration));
  };
  await Promise.all([
    register(({ onSelectionChanged }) => onSelectionChanged.add(announce)),
    // Going to another sheet changes the selection without always raising that event.
    register(({ worksheets }) => worksheets.onActivated.add(announce)),
    register(onEdits),
  ]);

  return {
    ...excelSelection(),
    onChange: onChangeOf(changes),
    async catchUp() {
      if (refused.size === 0) return;
      await (refused.has(onEdits) ? countEdit() : announce());
      await Promise.all([...refused].map(register));
    },
    async peek(source, rows, control) {
      const top = sliceRows(source, 0, rows);
      const cells = await readCells(top, control);
      const hints = await readHints(top, firstNumbers(cells, sizeOf(top).columns));
      const hides = await hidesRows(source);
      const hiddenRows = hides ? await peekHiddenRows(top, control) : [];
      const hiddenColumns = await readHiddenColumns(source);
      return { cells, hints: { ...hints, hiddenRows, hiddenColumns }, hidesRows: hides, edits };
    },
    async read(source, control) {
      const slices = new SliceJoiner();
      const hints = await stream(source, (rows) => slices.add(rows), control);
      return { cells: slices.cells, hints };
    },
    stream,
    // Drawing is loaded only for the first sheet, which spares the pane's start.
    addSheet: async (...sheet) => (await import("./add-sheet")).addSheet(...sheet),
    addColumns: async (columns) => (await import("./add-columns")).addColumns(columns),
    renameClusters: async (...renaming) =>
      (await import("./rename-clusters")).renameClusters(...renaming),
    sheetNames,
    deleteSheets,
    storedModels,
    deleteModel,
    assignedRows,
    insertFormula: async (...formula) =>
      (await import("./insert-formula")).insertFormula(...formula),
  };
}

async function stream(source: Source, take: RowSink<Cells>, control?: Control): Promise<Hints> {
  const numbers = firstNumbers([], sizeOf(source).columns);
  let done = 0;
  for await (const rows of chunksOf(source, control)) {
    addFirstNumbers(numbers, rows, done);
    done += rows.length;
    await take(rows);
  }
  const hints = await readHints(source, numbers);
  const hiddenColumns = await readHiddenColumns(source);
  return { ...hints, hiddenColumns, hiddenRows: await readHiddenRows(source, control) };
}
