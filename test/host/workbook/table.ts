import { HostError, Violation } from "../errors";
import { type Area, columnIndexes, intersection, isUnbounded } from "./area";
import { cellText } from "./cell";
import { isPlainName, numberedName, sameName } from "./names";
import { type Sheet, type SheetRange, rangeAddress } from "./sheet";

const MAX_NAME_LENGTH = 255;

export class Table {
  readonly id: string;
  readonly sheet: Sheet;
  readonly body: Area;
  name: string;
  style = "TableStyleMedium2";
  showHeaders = true;
  showTotals = false;
  showBandedRows = true;
  showFilterButton = true;

  /** Makes a table of a range whose first row holds the headers. */
  static add(range: SheetRange): Table {
    if (isUnbounded(range.area)) throw new Violation(`${rangeAddress(range)} is unbounded`);
    const table = new Table(range);
    const other = range.sheet.tables.find(({ area }) => intersection(area, table.area));
    if (other)
      throw new Violation(`${rangeAddress(range)} overlaps ${other.name}`, "InvalidOperation");
    range.sheet.tables.push(table);
    table.normalizeHeaders();
    return table;
  }

  private constructor({ sheet, area }: SheetRange) {
    this.id = sheet.workbook.newId();
    this.sheet = sheet;
    // A table always has a body, so a lone header row gains a blank one.
    this.body = { ...area, top: area.top + 1, bottom: Math.max(area.bottom, area.top + 1) };
    this.name = numberedName(
      "Table",
      1,
      sheet.workbook.tables.map(({ name }) => name),
    );
  }

  get area(): Area {
    const { body, showHeaders, showTotals } = this;
    return {
      ...body,
      top: body.top - Number(showHeaders),
      bottom: body.bottom + Number(showTotals),
    };
  }

  rename(name: string): void {
    if (!isPlainName(name) || name.length > MAX_NAME_LENGTH) {
      throw new Violation(`"${name}" cannot name a table`);
    }
    if (this.sheet.workbook.tables.some((other) => other !== this && sameName(other.name, name))) {
      throw new HostError("ItemAlreadyExists", `A table is already named "${name}".`);
    }
    this.name = name;
  }

  /** Headers are text, never blank, and differ by more than case. */
  normalizeHeaders(): void {
    if (!this.showHeaders) return;
    const { cells } = this.sheet;
    const taken: string[] = [];
    for (const column of columnIndexes(this.body)) {
      let header = cellText(cells.get(this.area.top, column)).slice(0, MAX_NAME_LENGTH);
      if (header === "") header = numberedName("Column", 1, taken);
      else if (taken.some((other) => sameName(other, header)))
        header = numberedName(header, 2, taken);
      cells.set(this.area.top, column, header);
      taken.push(header);
    }
  }
}
