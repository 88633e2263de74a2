import { columnLetters, formatArea, parseArea } from "./workbook/address";
import { type Area, contains, mapCells } from "./workbook/area";
import { type Scalar, cellValue } from "./workbook/cell";
import type { Chart, Series } from "./workbook/chart";
import { type Sheet, type SheetRange, type Style, rangeAddress } from "./workbook/sheet";

export type ShownValue = Scalar | { formula: string };

/** What a test can see of a sheet, as plain data. Addresses leave out the sheet's name. */
export class SheetView {
  constructor(private readonly sheet: Sheet) {}

  /** Without an address, everything from A1 to the last value. */
  values(address?: string): ShownValue[][] {
    if (address) return this.valuesIn(parseArea(address));
    const filled = this.sheet.cells.filledArea();
    return filled ? this.valuesIn({ ...filled, top: 0, left: 0 }) : [];
  }

  /** The format of the address's first cell. */
  numberFormat(address: string): string {
    const { top, left } = parseArea(address);
    return this.sheet.numberFormat(top, left);
  }

  /** Everything set on the address as a whole. */
  style(address: string): Style {
    const area = parseArea(address);
    const covering = this.sheet.styles.filter((entry) => contains(entry.area, area));
    return Object.assign({}, ...covering.map(({ style }) => style));
  }

  get tables() {
    return this.sheet.tables.map(({ name, area, style }) => ({
      name,
      address: formatArea(area),
      style,
    }));
  }

  tableValues(index: number): ShownValue[][] {
    const table = this.sheet.tables[index];
    if (!table) throw new Error(`"${this.sheet.name}" has no table at index ${index}.`);
    return this.valuesIn(table.area);
  }

  get charts() {
    return this.sheet.charts.map(chartData);
  }

  /** Each link's text, with the sheet that it leads to and the text that stands there. */
  get links() {
    return this.sheet.links.map(({ area, target }) => ({
      text: this.valuesIn(area)[0][0],
      sheet: target.sheet.name,
      finds: new SheetView(target.sheet).valuesIn(target.area)[0][0],
    }));
  }

  get validations() {
    return this.sheet.validations.map(({ area, ...rest }) => ({
      address: formatArea(area),
      ...rest,
    }));
  }

  get conditionalFormats() {
    return this.sheet.conditionalFormats.map(({ area, rule, criteria, fill, font }) => ({
      address: formatArea(area),
      rule,
      ...(criteria && { criteria }),
      fill,
      font,
    }));
  }

  /** Points by column letter, for the columns whose width was changed. */
  get columnWidths(): Record<string, number> {
    const widths = [...this.sheet.columnWidths];
    return Object.fromEntries(widths.map(([column, width]) => [columnLetters(column), width]));
  }

  get showGridlines(): boolean {
    return this.sheet.showGridlines;
  }

  get pageLayout() {
    const { printArea, ...layout } = this.sheet.pageLayout;
    return { ...layout, printArea: printArea && formatArea(printArea) };
  }

  get frozen(): string | undefined {
    return this.sheet.frozen && formatArea(this.sheet.frozen);
  }

  private valuesIn(area: Area): ShownValue[][] {
    return mapCells(area, (row, column) => {
      const cell = this.sheet.cells.get(row, column);
      return typeof cell === "object" && "formula" in cell ? cell : cellValue(cell);
    });
  }
}

function chartData(chart: Chart) {
  return {
    ...chart,
    position: chart.position && formatArea(chart.position),
    series: chart.series.map((series) => seriesData(series, chart.plotVisibleOnly)),
  };
}

function seriesData(series: Series, visibleOnly: boolean) {
  const { x, y } = series;
  return {
    ...series,
    x: x ? plottedValues(x, visibleOnly) : [],
    y: y ? plottedValues(y, visibleOnly) : [],
    xAddress: x && rangeAddress(x),
    yAddress: y && rangeAddress(y),
  };
}

function plottedValues({ sheet, area }: SheetRange, visibleOnly: boolean): Scalar[] {
  return mapCells(area, (row, column) => cellValue(sheet.cells.get(row, column)))
    .filter((_, offset) => !(visibleOnly && sheet.hiddenRows.has(area.top + offset)))
    .flat();
}
