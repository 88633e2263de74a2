import { formatAddress } from "./address";
import { type Area, areaAt, boundingArea, contains, intersection, isUnbounded } from "./area";
import type { Cell, Scalar } from "./cell";
import type { Chart } from "./chart";
import { Grid } from "./grid";
import type { Table } from "./table";
import { parseTypedInput } from "./typed-input";
import type { Workbook } from "./workbook";

export interface SheetRange {
  readonly sheet: Sheet;
  readonly area: Area;
}

export const rangeAddress = ({ sheet, area }: SheetRange) => formatAddress(sheet.name, area);

export interface Style {
  fontBold?: boolean;
  fontItalic?: boolean;
  fontSize?: number;
  fontColor?: string;
  fillColor?: string;
  horizontalAlignment?: string;
  verticalAlignment?: string;
  wrapText?: boolean;
}

export interface ColourCriterion {
  type: string;
  formula?: string;
  color?: string;
}

export interface ConditionalFormat {
  readonly id: string;
  readonly area: Area;
  readonly type: string;
  criteria?: Record<string, ColourCriterion>;
  rule?: { operator: string; formula1: string; formula2?: string };
  readonly fill: { color?: string };
  readonly font: { color?: string; bold?: boolean; italic?: boolean };
}

export interface Validation {
  readonly area: Area;
  rule?: { list: { inCellDropDown: boolean; source: string } };
  errorAlert?: { showAlert: boolean; style: string; title: string; message: string };
}

export interface Zoom {
  scale?: number;
  horizontalFitToPages?: number;
  verticalFitToPages?: number;
}

export interface PageLayout {
  orientation: string;
  zoom: Zoom;
  printArea?: Area;
  /** The rows that begin a page. */
  breaks?: number[];
}

export class Sheet {
  readonly cells = new Grid<Cell>();
  readonly numberFormats = new Grid<string>();
  /** Later entries cover earlier ones, so styling a whole column costs one entry. */
  readonly styles: { area: Area; style: Style }[] = [];
  readonly columnWidths = new Map<number, number>();
  readonly hiddenRows = new Set<number>();
  readonly hiddenColumns = new Set<number>();
  readonly tables: Table[] = [];
  readonly charts: Chart[] = [];
  readonly conditionalFormats: ConditionalFormat[] = [];
  readonly validations: Validation[] = [];
  readonly links: { area: Area; target: SheetRange }[] = [];
  readonly pageLayout: PageLayout = { orientation: "Portrait", zoom: { scale: 100 } };
  selection: Area[] = [areaAt(0, 0)];
  showGridlines = true;
  hasAutoFilter = false;
  isProtected = false;
  frozen?: Area;

  constructor(
    readonly workbook: Workbook,
    readonly id: string,
    public name: string,
  ) {}

  get exists(): boolean {
    return this.workbook.sheets.includes(this);
  }

  numberFormat(row: number, column: number): string {
    return this.numberFormats.get(row, column) ?? "General";
  }

  /** Enters a value as if it were typed. */
  enter(row: number, column: number, value: Scalar): void {
    if (typeof value !== "string") return this.cells.set(row, column, value);
    const format = this.numberFormat(row, column);
    const { cell, numberFormat } = parseTypedInput(value, format);
    this.cells.set(row, column, cell);
    if (numberFormat && format === "General") this.numberFormats.set(row, column, numberFormat);
  }

  /** The latest setting that touches the area, or null if it covers only a part. */
  styleOf<Key extends keyof Style>(area: Area, key: Key): Style[Key] | null {
    const latest = this.styles
      .filter((entry) => key in entry.style && intersection(entry.area, area))
      .pop();
    if (!latest) return undefined;
    return contains(latest.area, area) ? latest.style[key] : null;
  }

  usedArea(within: Area, valuesOnly: boolean): Area | undefined {
    const values = this.cells.filledArea(within);
    if (valuesOnly) return values;
    const styled = this.styles
      .filter(({ area }) => !isUnbounded(area))
      .map(({ area }) => intersection(area, within));
    const parts = [values, this.numberFormats.filledArea(within), ...styled].filter(
      (part) => part !== undefined,
    );
    return parts.length > 0 ? parts.reduce(boundingArea) : undefined;
  }
}
