import type { Model } from "../analysis/model/model";
import type { Note } from "../common/notes";
import type { Control } from "../common/progress";
import type { SheetPlan } from "../report/plan/sheet-plan";
import type { AsRead } from "../table/as-read";
import type { CellStore, RowSink } from "../table/cell-store";
import type { Cells, Hints } from "../table/cells";
import type { AddedColumns, NewColumns } from "./new-columns";
import type { Renaming } from "./renaming";
import type { Source } from "./source";

export const LONGEST_CELL_TEXT = 32_767;
export const LONGEST_SHEET_NAME = 31;

/** All that the pane and the command need from Excel, or from an opened file. */
export interface Workbook {
  /** Null while something other than cells is selected, such as a chart. */
  selection(reach?: Reach): Promise<Selection | null>;
  select(source: Source): Promise<void>;
  /** When the selection moves or cells are edited. Gives a function that stops the calls. */
  onChange(listener: () => void): () => void;
  /** The first rows, by calls that leave Undo alone. It may not know which of them are hidden. */
  peek(source: Source, rows: number, control?: Control): Promise<Glimpse>;
  /** The source's areas make one table, as those of a selection do. */
  read(source: Source, control?: Control): Promise<Contents>;
  /** The same a slice at a time, where the cells are not in memory already. */
  stream?: (source: Source, take: RowSink<Cells>, control?: Control) => Promise<Hints>;
  /** Draws the plan on a new sheet, and its details and lists on others. A failure or Cancel leaves no sheet or model. */
  addSheet(name: SheetNamer, plan: SheetPlan, control?: Control & Saving): Promise<AddedSheet>;
  /** Into empty cells beside the data. If that fails, they are left empty. */
  addColumns(columns: NewColumns): Promise<AddedColumns>;
  /** Changes only what the result wrote, and says what it could not change. */
  renameClusters(sheet: AddedSheet, renaming: Renaming): Promise<string[]>;
  sheetNames(): Promise<string[]>;
  /** Only such as `addSheet` has made. */
  deleteSheets(names: readonly string[]): Promise<void>;
  storedModels(): Promise<StoredModel[]>;
  deleteModel(name: string): Promise<void>;
  /** The assignment table of this model's result, with its headings; null if it is gone. */
  assignedRows(model: string, control?: Control): Promise<Cells | null>;
  /** Writes what `formulaText` gave into empty cells by its source, and gives the address. */
  insertFormula?(source: Source, formula: string, spillsAcross: boolean): Promise<string>;
}

/** What one cell outside an Excel table stands for. Unset: its list, across blank rows. */
export type Reach = "list" | "block";

export interface Saving {
  /** Is stored under the new sheet's name. */
  model?: Model;
  /** How the source was read, for a workbook that writes a copy of it. */
  asRead?: AsRead;
}

/** As it was found: it may be damaged, or of a later version. */
export interface StoredModel {
  name: string;
  text: string;
}

/** Gathered into one table, with no areas if all is empty. */
export interface Selection extends Source {
  /** One cell stands for its table or region. */
  fromOneCell: boolean;
}

export interface Contents<Store = CellStore> {
  cells: Store;
  hints: Hints;
  /** They come from lines such as 1,5, which were cut in two at the comma. */
  mayBeOneColumn?: boolean;
  /** What was guessed or mended to read their file. */
  notes?: readonly Note[];
}

export interface Glimpse extends Contents<Cells> {
  /** Anywhere in the source. */
  hidesRows: boolean;
  /** How often the workbook has been edited, which tells whether an earlier read still holds. */
  edits: number;
}

/** Chooses a name, given those of the workbook's sheets and models. */
export type SheetNamer = (taken: readonly string[]) => string;

export interface AddedSheet {
  name: string;
  /** In Excel, of it and the sheets that go with it. They outlast a change of name. */
  ids?: string[];
  /** What could not be drawn as planned. */
  notes: Note[];
}

/** An `onChange` for the "change" events of this target. */
export function onChangeOf(changes: EventTarget): Workbook["onChange"] {
  return (listener) => {
    changes.addEventListener("change", listener);
    return () => changes.removeEventListener("change", listener);
  };
}
