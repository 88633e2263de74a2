import { Refusal } from "../../common/message";
import { throwIfCancelled, type Control } from "../../common/progress";
import { list, quote } from "../../common/wording";
import { ASSIGNMENTS, type SheetPlan } from "../../report/plan/sheet-plan";
import { intersect, SHEET_COLUMNS, SHEET_ROWS, type Area } from "../../table/address";
import type { AsRead } from "../../table/as-read";
import { pickCells, unpacked } from "../../table/cell-store";
import type { Cells } from "../../table/cells";
import { nameKey } from "../../table/names";
import { cornerOf, resultOf, type ResultGlimpse } from "../find-result";
import { firstNumbers, formatHints, placeHints } from "../hints";
import type { SheetReader } from "../lists/blocks";
import { wholeList } from "../lists/whole-list";
import { placeColumns, type AddedColumns, type NewColumns } from "../new-columns";
import { sheetsOf } from "../planned-sheets";
import type { Renaming } from "../renaming";
import {
  gather,
  isOneCell,
  requireFewAreas,
  sheetColumnsOf,
  sheetRowsOf,
  sliceRows,
  type Source,
} from "../source";
import { modelNamer } from "../unique-names";
import {
  onChangeOf,
  type AddedSheet,
  type Contents,
  type Glimpse,
  type Reach,
  type Saving,
  type Selection,
  type SheetNamer,
  type StoredModel,
  type Workbook,
} from "../workbook";
import { surveyOf, withNewNames } from "./add-columns";
import { regionAround, usedPart } from "./areas";
import { inhabitedParts, narrowed } from "./empty-stretches";
import type { FileSheet } from "./file-sheet";
import { likeliestSheet } from "./likeliest-sheet";
import { resultTables } from "./result-tables";

export const WHOLE_SHEET: Area = { row: 0, column: 0, rows: SHEET_ROWS, columns: SHEET_COLUMNS };

export interface ResultSheet {
  name: string;
  plan: SheetPlan;
  /** The text of its model. */
  model?: string;
  asRead?: AsRead;
}

/** What a new file must hold to stand in for the opened one. */
export interface Snapshot {
  sheets: readonly FileSheet[];
  results: readonly ResultSheet[];
  /** Those that the opened file had. */
  models: readonly StoredModel[];
}

/** A model of another file, with the clusters of its rows, by which Refresh tells who moved. */
interface BorrowedModel extends StoredModel {
  rows: Cells | null;
}

/** An opened file. Its cells never change: added sheets and columns are kept beside them, to go into a new file. */
export class FileWorkbook implements Workbook {
  results: ResultSheet[] = [];
  private borrowed: BorrowedModel[] = [];
  private saved?: Snapshot;
  private readonly deletedModels = new Set<string>();
  private readonly inhabited = new Map<FileSheet, Area[]>();
  private selected: Source;
  private readonly changes = new EventTarget();
  readonly onChange = onChangeOf(this.changes);

  /** `locale` is the user's, such as "de-DE". */
  constructor(
    public sheets: readonly FileSheet[],
    private readonly locale?: string,
  ) {
    this.selected = { sheet: likeliestSheet(sheets).name, areas: [WHOLE_SHEET] };
  }

  get activeSheet(): FileSheet {
    return this.sheet(this.selected.sheet);
  }

  /** Results or added columns that no new file has been given yet. */
  get hasUnsavedWork(): boolean {
    const { sheets = [], results = [] } = this.saved ?? {};
    return (
      this.results.some(({ plan }) => !results.some((saved) => saved.plan === plan)) ||
      this.sheets.some((sheet) => sheet.added && !sheets.includes(sheet))
    );
  }

  /** What is added while `write` is at work still counts as unsaved. */
  async save(write: (snapshot: Snapshot) => Promise<void>): Promise<void> {
    const models = modelsIn(this.sheets).filter(({ name }) => !this.deletedModels.has(name));
    const snapshot = { sheets: this.sheets, results: this.results, models };
    await write(snapshot);
    this.saved = snapshot;
  }

  /** Offers the models of a file that was open before, each named after it. They are not saved with this one. */
  async borrowModels(lender: FileWorkbook, fileName: string): Promise<void> {
    const own = await this.storedModels();
    const borrowed: BorrowedModel[] = [];
    const isNew = ({ text }: StoredModel): boolean => !own.some((one) => one.text === text);
    const nameModel = modelNamer(lender.borrowed.map(({ name }) => name));
    for (const { name, text } of (await lender.storedModels()).filter(isNew)) {
      borrowed.push(
        lender.borrowed.find((one) => one.name === name) ?? {
          name: nameModel(`${name} of ${fileName}`),
          text,
          rows: labelsAndClusters(await lender.assignedRows(name)),
        },
      );
    }
    this.borrowed = borrowed;
  }

  async selection(reach?: Reach): Promise<Selection> {
    const { name, cells } = this.activeSheet;
    const { areas: selected } = this.selected;
    const fromOneCell = isOneCell(selected);
    const areas = fromOneCell ? [await around(this.activeSheet, selected[0], reach)] : selected;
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
    const hidesRows = sheet.hiddenRows.some((row) =>
      source.areas.some((area) => row >= area.row && row < area.row + area.rows),
    );
    const top = await this.read(sliceRows(source, 0, rows));
    return { ...top, cells: unpacked(top.cells), hidesRows, edits: 0 };
  }

  async read(source: Source): Promise<Contents> {
    const sheet = this.sheet(source.sheet);
    const parts = this.inhabited.get(sheet) ?? inhabitedParts(sheet.cells);
    this.inhabited.set(sheet, parts);
    return contentsOf(sheet, narrowed(source, parts), this.locale);
  }

  async addSheet(
    nameSheet: SheetNamer,
    plan: SheetPlan,
    { signal, model, asRead }: Control & Saving = {},
  ): Promise<AddedSheet> {
    throwIfCancelled(signal);
    const name = nameSheet([
      ...[...this.sheets, ...modelsIn(this.sheets), ...this.results].map((one) => one.name),
      ...this.deletedModels,
    ]);
    this.results = [...this.results, { name, plan, asRead, model: model && JSON.stringify(model) }];
    return { name, notes: [] };
  }

  async addColumns(columns: NewColumns): Promise<AddedColumns> {
    const sheet = this.sheet(columns.data.sheet);
    const block = await placeColumns(columns, surveyOf(sheet));
    const added = [...(sheet.added ?? []), block];
    this.sheets = this.sheets.map((one) => (one === sheet ? { ...sheet, added } : one));
    return block;
  }

  /** Nobody can have edited what was added here, so it is simply planned anew. */
  async renameClusters({ name }: AddedSheet, renaming: Renaming): Promise<string[]> {
    const { after: plan, model } = renaming;
    this.results = this.results.map((one) =>
      one.name === name ? { ...one, plan, model: one.model && JSON.stringify(model) } : one,
    );
    this.sheets = this.sheets.map((sheet) => withNewNames(sheet, renaming));
    return [];
  }

  async sheetNames(): Promise<string[]> {
    return [...this.sheets, ...this.results.flatMap(sheetsOf)].map(({ name }) => name);
  }

  /** A result's details and lists go with it. */
  async deleteSheets(names: readonly string[]): Promise<void> {
    this.results = this.results.filter(({ name }) => !names.includes(name));
  }

  async storedModels(): Promise<StoredModel[]> {
    // In a file, a model goes with its sheet: the command refreshes the newest that is left.
    const hasSheet = (name: string): boolean =>
      this.sheets.some((sheet) => sheet.name === name) || this.resultOf(name) !== undefined;
    const kept = modelsIn(this.sheets).filter(({ name }) => hasSheet(name));
    const borrowed = this.borrowed.map(({ name, text }) => ({ name, text }));
    return [...borrowed, ...kept, ...modelsIn(this.results)].filter(
      ({ name }) => !this.deletedModels.has(name),
    );
  }

  async deleteModel(name: string): Promise<void> {
    this.deletedModels.add(name);
    this.results = this.results.map((result) =>
      result.name === name ? { ...result, model: undefined } : result,
    );
  }

  async assignedRows(name: string): Promise<Cells | null> {
    const borrowed = this.borrowed.find((model) => model.name === name);
    if (borrowed) return borrowed.rows;
    const added = this.results.find((result) => result.name === name);
    const columns = added?.plan.tables.find(({ tableName }) => tableName === ASSIGNMENTS)?.columns;
    if (columns) {
      const rows = columns[0].values.map((_, row) => columns.map(({ values }) => values[row]));
      return [columns.map(({ heading }) => heading), ...rows];
    }
    const found = this.resultOf(name);
    return found ? cellsIn(found.sheet, found.assignments) : null;
  }

  private resultOf(name: string): FileResult | undefined {
    return resultOf(name, modelsIn(this.sheets), this.sheets.flatMap(resultOn));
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

function modelsIn(
  sheets: readonly Pick<FileSheet, "name" | "model" | "strayModels">[],
): StoredModel[] {
  return sheets.flatMap(({ name, model, strayModels = [] }) =>
    model === undefined ? strayModels : [{ name, text: model }, ...strayModels],
  );
}

/** The rest of an assignment table would only take up memory. */
function labelsAndClusters(assignments: Cells | null): Cells | null {
  return assignments && assignments.map((row) => row.slice(0, 2));
}

type FileResult = ResultGlimpse & { sheet: FileSheet; assignments: Area };

function resultOn(sheet: FileSheet): FileResult[] {
  const { assignments, centroids } = resultTables(sheet);
  if (!assignments) return [];
  const [headings] = cellsIn(sheet, cornerOf(assignments));
  const corner = centroids ? cellsIn(sheet, cornerOf(centroids)) : [];
  return [{ name: sheet.name, sheet, assignments, headings, centroids: corner }];
}

function cellsIn(sheet: FileSheet, area: Area): Cells {
  return unpacked(contentsOf(sheet, { sheet: sheet.name, areas: [area] }).cells);
}

/** The cell's table, or else its list. */
async function around(sheet: FileSheet, cell: Area, reach?: Reach): Promise<Area> {
  const { cells } = sheet;
  const tablesIn = (area: Area): Area[] =>
    sheet.tables.map((table) => table.area).filter((table) => intersect(table, area));
  const table = tablesIn(cell).at(0);
  if (table) return table;
  const reader: SheetReader = {
    usedParts: async (areas) => areas.map((area) => usedPart(cells, area)),
    regionAround: async (start) => regionAround(cells, start),
    cellsIn: async (area) => cellsIn(sheet, area),
    tablesIn: async (area) => tablesIn(area),
  };
  const region = regionAround(cells, cell);
  return reach === "block" ? region : ((await wholeList(region, reader)) ?? region);
}

function contentsOf(sheet: FileSheet, source: Source, locale?: string): Contents {
  const [rows, columns] = [sheetRowsOf(source), sheetColumnsOf(source)];
  const cells = pickCells(sheet.cells, rows, columns);
  const hints = {
    ...placeHints(source, sheet.tables),
    ...formatHints(
      firstNumbers(sheet.untyped ? [] : cells, columns.length),
      ({ row, column }) => sheet.numberFormats[rows[row]]?.[columns[column]],
    ),
    hiddenRows: indexesAmong(sheet.hiddenRows, rows),
    hiddenColumns: indexesAmong(sheet.hiddenColumns, columns),
    decimalSeparator: locale && decimalSeparatorOf(locale),
    delimiter: sheet.delimiter,
    untyped: sheet.untyped,
  };
  const mayBeOneColumn = sheet.mayBeOneColumn && columns.length === 2;
  return { cells, hints, mayBeOneColumn, notes: sheet.notes };
}

/** Where the sheet's `hidden` rows or columns stand among the `lines` that were read. */
function indexesAmong(hidden: readonly number[] = [], lines: readonly number[]): number[] {
  if (hidden.length === 0) return [];
  const wanted = new Set(hidden);
  return lines.flatMap((line, index) => (wanted.has(line) ? index : []));
}

function decimalSeparatorOf(locale: string): string | undefined {
  const parts = new Intl.NumberFormat(locale, { numberingSystem: "latn" }).formatToParts(0.5);
  return parts.find(({ type }) => type === "decimal")?.value;
}
