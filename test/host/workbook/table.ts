import { HostError, Violation } from "../errors";
import { type Area, columnIndexes, columnOf, forEachCell, intersection, isUnbounded } from "./area";
import { cellText } from "./cell";
import { isPlainName, numberedName, sameName } from "./names";
import { type Sheet, type SheetRange, rangeAddress } from "./sheet";

const MAX_NAME_LENGTH = 255;

export class Table {
  readonly id: string;
  readonly sheet: Sheet;
  body: Area;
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

  /** The cells stay where they are. Of all that Excel allows, the host knows only a new width. */
  resize(area: Area): void {
    const { top, left, bottom } = this.area;
    if (area.top !== top || area.left !== left || area.bottom !== bottom)
      throw new Violation("unknown to the host: resizing a table other than at its right edge");
    if (this.sheet.tables.some((other) => other !== this && intersection(other.area, area)))
      throw new Violation("a table cannot overlap another", "InvalidOperation");
    this.body = { ...this.body, right: area.right };
    this.normalizeHeaders();
  }

  /** What becomes of cells in the way is not documented, so there must be none. */
  addColumn(): void {
    const right = this.area.right + 1;
    if (this.sheet.cells.filledArea(columnOf(this.area, right)))
      throw new Violation(`a new column of ${this.name} would move cells`);
    this.resize({ ...this.area, right });
  }

  deleteColumn(column: number): void {
    if (column !== this.area.right)
      throw new Violation("unknown to the host: deleting a column other than the last");
    forEachCell(columnOf(this.area, column), (row) => this.sheet.cells.set(row, column, undefined));
    this.resize({ ...this.area, right: column - 1 });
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
