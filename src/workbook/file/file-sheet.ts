import type { Note } from "../../common/notes";
import type { CellStore } from "../../table/cell-store";
import type { Cell } from "../../table/cells";
import type { SheetTable } from "../hints";
import type { Block } from "../new-columns";
import type { StoredModel } from "../workbook";

/** One sheet of an opened file, as plain data that can leave a worker. Indexes count from 0. */
export interface FileSheet {
  name: string;
  /**
   * From A1. A date is its serial number in Excel's 1900 system. Rows may differ in length, and on a
   * sheet that is nearly all empty they have holes, which `forEach` and `map` pass over. A text file's are packed.
   */
  cells: CellStore;
  /** Laid out like `cells`. A row or cell that is absent here is "General". */
  numberFormats: (readonly (string | undefined)[] | undefined)[];
  hiddenRows: number[];
  hiddenColumns?: number[];
  tables: SheetTable[];
  /** What results have added beside the data. It is shown and copied, but never read as data. */
  added?: Block[];
  /** The text of the model that is stored under its name. */
  model?: string;
  /** On one sheet only: the models under whose names the file has no visible sheet. */
  strayModels?: StoredModel[];
  /** A text file: every cell is text, exactly as it was typed. */
  untyped: boolean;
  delimiter?: string;
  /** What was guessed or mended to read it. */
  notes?: Note[];
  /** Its lines are all such as 1,5, and were cut in two at the comma. */
  mayBeOneColumn?: boolean;
}

export interface FileRow {
  values: readonly Cell[];
  formats: FileSheet["numberFormats"][number];
}
