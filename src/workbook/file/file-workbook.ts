import { Refusal } from "../../common/message";
import { throwIfCancelled, type Control } from "../../common/progress";
import { list, quote } from "../../common/wording";
import { ASSIGNMENTS, type SheetPlan } from "../../report/plan/sheet-plan";
import { isResultSheet } from "../../report/sheets/sheet-names";
import { intersect, SHEET_COLUMNS, SHEET_ROWS, type Area } from "../../table/address";
import { isBlank, withoutBlankRows, type Cell, type Cells } from "../../table/cells";
import { nameKey } from "../../table/names";
import { kindOf } from "../../table/values/cell-value";
import { firstNumbers, formatHints, placeHints } from "../hints";
import {
  gather,
  isOneCell,
  requireFewAreas,
  sheetColumnsOf,
  sheetRowsOf,
  sliceRows,
  type Source,
} from "../source";
import {
  onChangeOf,
  type AddedSheet,
  type Contents,
  type Glimpse,
  type Saving,
  type Selection,
  type SheetNamer,
  type StoredModel,
  type Workbook,
} from "../workbook";
import { regionAround, usedPart } from "./areas";
import type { FileSheet } from "./file-sheet";

export const WHOLE_SHEET: Area = { row: 0, column: 0, rows: SHEET_ROWS, columns: SHEET_COLUMNS };

export interface ResultSheet {
  name: string;
  plan: SheetPlan;
  /** The text of its model. */
  model?: string;
}

/** An opened file. It never changes: added sheets are kept beside it, to go into a new file. */
export class FileWorkbook implements Workbook {
  results: ResultSheet[] = [];
  private readonly deletedModels = new Set<string>();
  private selected: Source;
  private readonly changes = new EventTarget();
  readonly onChange = onChangeOf(this.changes);

  constructor(readonly sheets: readonly FileSheet[]) {
    this.selected = { sheet: likeliestSheet(sheets).name, areas: [WHOLE_SHEET] };
  }

  get activeSheet(): FileSheet {
    return this.sheet(this.selected.sheet);
  }

  async selection(): Promise<Selection> {
    const { name, cells, tables } = this.activeSheet;
    const { areas: selected } = this.selected;
    const fromOneCell = isOneCell(selected);
    const around = (cell: Area): Area =>
      tables.find((table) => intersect(table.area, cell))?.area ?? regionAround(cells, cell);
    const areas = fromOneCell ? selected.map(around) : selected;
    const used = areas.map((area) => usedPart(cells, area));
    return { sheet: name, areas: gather(areas, used), fromOneCell };
  }

  async select({ sheet, areas }: Source): Promise<void> {
    requireFewAreas(areas.length);
    this.selected = { sheet: this.sheet(sheet).name, areas };
    this.changes.dispatchEvent(new Event("change"));
  }

  async peek(source: Source, rows: number): Promise<Glimpse> {
    const sheet = this.sheet(source.sheet);
    const hidesRows = hiddenRowsIn(sheet, source).length > 0;
    return { ...contentsOf(sheet, sliceRows(source, 0, rows)), hidesRows, edits: 0 };
  }

  async read(source: Source): Promise<Contents> {
    return contentsOf(this.sheet(source.sheet), source);
  }

  async addSheet(
    nameSheet: SheetNamer,
    plan: SheetPlan,
    { signal, model }: Control & Saving = {},
  ): Promise<AddedSheet> {
    throwIfCancelled(signal);
    const name = nameSheet([...this.sheets, ...this.results].map((sheet) => sheet.name));
    this.results = [...this.results, { name, plan, model: model && JSON.stringify(model) }];
    return { name, notes: [] };
  }

  async storedModels(): Promise<StoredModel[]> {
    return [...this.sheets, ...this.results].flatMap(({ name, model }) =>
      model === undefined || this.deletedModels.has(name) ? [] : { name, text: model },
    );
  }

  async deleteModel(name: string): Promise<void> {
    this.deletedModels.add(name);
    this.results = this.results.map((result) =>
      result.name === name ? { ...result, model: undefined } : result,
    );
  }

  async assignedRows(name: string): Promise<Cells | null> {
    const added = this.results.find((result) => result.name === name);
    const columns = added?.plan.tables.find(({ tableName }) => tableName === ASSIGNMENTS)?.columns;
    if (columns) {
      const rows = columns[0].values.map((_, row) => columns.map(({ values }) => values[row]));
      return [columns.map(({ heading }) => heading), ...rows];
    }
    const sheet = this.sheets.find((one) => one.name === name);
    const table = sheet?.tables.find(
      ({ area }) => sheet.cells[area.row]?.[area.column + 1] === "Cluster",
    );
    return sheet && table ? contentsOf(sheet, { sheet: name, areas: [table.area] }).cells : null;
  }

  private sheet(name: string): FileSheet {
    const sheet =
      this.sheets.find((candidate) => candidate.name === name) ??
      this.sheets.find((candidate) => nameKey(candidate.name) === nameKey(name));
    if (sheet) return sheet;
    const names = list(this.sheets, (candidate) => quote(candidate.name));
    throw new Refusal(`There is no visible sheet named ${quote(name)}. The file has ${names}.`);
  }
}

function contentsOf(sheet: FileSheet, source: Source): Contents {
  const [rows, columns] = [sheetRowsOf(source), sheetColumnsOf(source)];
  const cells = rows.map((row) => cellsAt(sheet.cells[row] ?? [], columns));
  const hints = {
    ...placeHints(source, sheet.tables),
    ...formatHints(
      firstNumbers(cells, columns.length),
      ({ row, column }) => sheet.numberFormats[rows[row]]?.[columns[column]],
    ),
    hiddenRows: hiddenRowsIn(sheet, source),
    untyped: sheet.untyped,
  };
  return { cells, hints, mayBeOneColumn: sheet.mayBeOneColumn && columns.length === 2 };
}

/** A short row stays short: filling it up could take far more memory than the file does. */
function cellsAt(row: readonly Cell[], columns: readonly number[]): Cell[] {
  const cells: Cell[] = [];
  for (const column of columns) {
    if (column >= row.length) break;
    cells.push(row[column]);
  }
  return cells;
}

function hiddenRowsIn({ hiddenRows }: FileSheet, source: Source): number[] {
  if (hiddenRows.length === 0) return [];
  const hidden = new Set(hiddenRows);
  return sheetRowsOf(source).flatMap((row, index) => (hidden.has(row) ? index : []));
}

/** The first that is mostly a table of numbers, which passes over covers and earlier results. */
function likeliestSheet(sheets: readonly FileSheet[]): FileSheet {
  const filled = sheets.filter(({ cells }) => cells.some((row) => !row.every(isBlank)));
  const data = filled.filter(({ name }) => !isResultSheet(name));
  return data.find(({ cells }) => isTableOfNumbers(cells)) ?? data[0] ?? filled[0] ?? sheets[0];
}

function isTableOfNumbers(cells: readonly Cell[][]): boolean {
  const filled = withoutBlankRows(cells);
  const numeric = filled.filter((row) => row.some((cell) => kindOf(cell) === "number"));
  return numeric.length > filled.length / 2;
}
