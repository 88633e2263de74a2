import { HostError, Violation } from "../errors";
import { formatArea, parseAddress } from "./address";
import { type Area, intersection, rowOf } from "./area";
import { numberedName, sameName } from "./names";
import { Sheet, type SheetRange } from "./sheet";
import type { Table } from "./table";

export interface WorkbookEvent {
  kind: "SelectionChanged" | "Activated" | "DataChanged";
  worksheetId: string;
  address?: string;
}

const VALID_SHEET_NAME = /^(?!'|history$)[^\\/?*[\]:]{1,31}(?<!')$/i;

export class Workbook {
  /** Unset: the lowest that the add-in claims to run on. */
  apiLevel?: `1.${number}`;
  readonly sheets: Sheet[] = [];
  /** What has happened since the add-in was last told. */
  readonly pendingEvents: WorkbookEvent[] = [];
  /** The add-in's own. */
  readonly settings = new Map<string, string>();
  activeSheet: Sheet;
  structureProtected = false;
  readOnly = false;
  chartSelected = false;
  /** The system's decimal separator, and the one that overrides it in Excel's options. */
  separators: { system: string; own?: string } = { system: "." };
  batchNumber = 0;
  private lastId = 0;

  constructor() {
    this.activeSheet = this.addSheet();
  }

  get tables(): Table[] {
    return this.sheets.flatMap((sheet) => sheet.tables);
  }

  newId(): string {
    return `{00000000-0001-0000-0000-${String(++this.lastId).padStart(12, "0")}}`;
  }

  findSheet(name: string): Sheet | undefined {
    return this.sheets.find((sheet) => sameName(sheet.name, name));
  }

  sheet(name: string): Sheet {
    const sheet = this.findSheet(name);
    if (!sheet) throw new HostError("ItemNotFound", `No sheet is named "${name}".`);
    return sheet;
  }

  range(address: string, defaultSheet: Sheet = this.activeSheet): SheetRange {
    const { sheetName, area } = parseAddress(address);
    return { sheet: sheetName === undefined ? defaultSheet : this.sheet(sheetName), area };
  }

  addSheet(
    name = numberedName(
      "Sheet",
      1,
      this.sheets.map((sheet) => sheet.name),
    ),
  ): Sheet {
    this.checkSheetName(name);
    const sheet = new Sheet(this, this.newId(), name);
    this.sheets.push(sheet);
    return sheet;
  }

  renameSheet(sheet: Sheet, name: string): void {
    if (!sameName(sheet.name, name)) this.checkSheetName(name);
    sheet.name = name;
  }

  deleteSheet(sheet: Sheet): void {
    if (this.sheets.length === 1)
      throw new HostError("InvalidOperation", "A workbook needs a sheet.");
    const position = this.sheets.indexOf(sheet);
    this.sheets.splice(position, 1);
    if (sheet === this.activeSheet)
      this.activate(this.sheets[position] ?? this.sheets[position - 1]);
  }

  requireEditableStructure(): void {
    if (this.structureProtected || this.readOnly) {
      throw new HostError("AccessDenied", "You cannot perform the requested operation.");
    }
  }

  activate(sheet: Sheet): void {
    if (sheet !== this.activeSheet) this.select(sheet, sheet.selection);
  }

  select(sheet: Sheet, areas: Area[]): void {
    const worksheetId = sheet.id;
    if (sheet !== this.activeSheet) this.pendingEvents.push({ kind: "Activated", worksheetId });
    this.activeSheet = sheet;
    this.chartSelected = false;
    sheet.selection = areas;
    this.pendingEvents.push({
      kind: "SelectionChanged",
      worksheetId,
      address: areas.map(formatArea).join(","),
    });
  }

  /** Does what follows any change to cell values. */
  afterEdit({ sheet, area }: SheetRange): void {
    for (const table of sheet.tables) {
      if (intersection(area, rowOf(table.area, table.area.top))) table.normalizeHeaders();
    }
    this.pendingEvents.push({
      kind: "DataChanged",
      worksheetId: sheet.id,
      address: formatArea(area),
    });
  }

  private checkSheetName(name: string): void {
    if (!VALID_SHEET_NAME.test(name)) throw new Violation(`"${name}" cannot name a sheet`);
    if (this.findSheet(name))
      throw new HostError("ItemAlreadyExists", `A sheet is already named "${name}".`);
  }
}
