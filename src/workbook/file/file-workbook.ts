import { throwIfCancelled, type Control } from "../../common/progress";
import { Refusal } from "../../common/refusal";
import { list, quote } from "../../common/wording";
import { isResultSheet } from "../../report/result-sheet";
import type { SheetPlan } from "../../report/sheet-plan";
import { intersect, SHEET_COLUMNS, SHEET_ROWS, type Area } from "../../table/address";
import { kindOf } from "../../table/cell-value";
import { isBlank, type Cell } from "../../table/cells";
import { nameKey } from "../../table/names";
import { formatRows, hintsFor } from "../hints";
import { Listeners } from "../listeners";
import { isOneCell, type Source } from "../source";
import type { AddedSheet, Contents, Glimpse, Selection, SheetNamer, Workbook } from "../workbook";
import { regionAround, usedPart } from "./areas";
import type { FileSheet } from "./file-sheet";

export const WHOLE_SHEET: Area = { row: 0, column: 0, rows: SHEET_ROWS, columns: SHEET_COLUMNS };

export interface ResultSheet {
  name: string;
  plan: SheetPlan;
}

/** An opened file. It never changes: added sheets are kept beside it, to go into a new file. */
export class FileWorkbook implements Workbook {
  results: ResultSheet[] = [];
  private selected: Source;
  private readonly listeners = new Listeners();

  constructor(readonly sheets: readonly FileSheet[]) {
    this.selected = { sheet: likeliestSheet(sheets).name, area: WHOLE_SHEET };
  }

  get activeSheet(): FileSheet {
    return this.sheet(this.selected.sheet);
  }

  async selection(): Promise<Selection> {
    const { name, cells, tables } = this.activeSheet;
    const { area: selected } = this.selected;
    const fromOneCell = isOneCell(selected);
    const around = (): Area =>
      tables.find((table) => intersect(table.area, selected))?.area ??
      regionAround(cells, selected);
    const area = usedPart(cells, fromOneCell ? around() : selected);
    return { sheet: name, area, fromOneCell };
  }

  async select({ sheet, area }: Source): Promise<void> {
    this.selected = { sheet: this.sheet(sheet).name, area };
    this.listeners.announce();
  }

  onChange(listener: () => void): () => void {
    return this.listeners.add(listener);
  }

  async peek({ sheet, area }: Source, rows: number): Promise<Glimpse> {
    const top = contentsOf(this.sheet(sheet), { ...area, rows });
    return { ...top, hidesRows: hiddenRowsIn(this.sheet(sheet), area).length > 0 };
  }

  async read({ sheet, area }: Source): Promise<Contents> {
    const { cells, hints } = contentsOf(this.sheet(sheet), area);
    return { cells, hints: { ...hints, hiddenRows: hiddenRowsIn(this.sheet(sheet), area) } };
  }

  async addSheet(nameSheet: SheetNamer, plan: SheetPlan, control?: Control): Promise<AddedSheet> {
    throwIfCancelled(control?.signal);
    const name = nameSheet([...this.sheets, ...this.results].map((sheet) => sheet.name));
    this.results = [...this.results, { name, plan }];
    return { name, notes: [] };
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

function contentsOf(sheet: FileSheet, area: Area): Contents {
  const cells = sheet.cells
    .slice(area.row, area.row + area.rows)
    .map((row) => row.slice(area.column, area.column + area.columns));
  const formats = formatRows(cells, area.columns).map((row, j) =>
    row === null ? undefined : sheet.numberFormats[area.row + row]?.[area.column + j],
  );
  return { cells, hints: { ...hintsFor(area, formats, sheet.tables), untyped: sheet.untyped } };
}

function hiddenRowsIn({ hiddenRows }: FileSheet, area: Area): number[] {
  return hiddenRows.map((row) => row - area.row).filter((row) => row >= 0 && row < area.rows);
}

/** The first that is mostly a table of numbers, which passes over covers and earlier results. */
function likeliestSheet(sheets: readonly FileSheet[]): FileSheet {
  const filled = sheets.filter(({ cells }) => cells.some((row) => !row.every(isBlank)));
  const data = filled.filter(({ name }) => !isResultSheet(name));
  return data.find(({ cells }) => isTableOfNumbers(cells)) ?? data[0] ?? filled[0] ?? sheets[0];
}

function isTableOfNumbers(cells: readonly Cell[][]): boolean {
  const filled = cells.filter((row) => !row.every(isBlank));
  const numeric = filled.filter((row) => row.some((cell) => kindOf(cell) === "number"));
  return numeric.length > filled.length / 2;
}
