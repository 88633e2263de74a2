import { measureValueWidth, type CellStyle, type TableDefinition } from "hucre/xlsx";
import { ASSIGNMENTS, CENTROIDS, TABLE_STYLE } from "../../../report/plan/sheet-plan";
import { shownText } from "../../../report/style/number-formats";
import { areaAddress, type Area } from "../../../table/address";
import { rowAt, unpacked, widthOf } from "../../../table/cell-store";
import { isBlank, type Cell, type Cells } from "../../../table/cells";
import type { Namer } from "../../unique-names";
import type { FileSheet } from "../file-sheet";
import { resultTables } from "../result-tables";
import { tableColumnName } from "./cell-text";
import { numberFormatStyle, type DraftCell, type SheetDraft } from "./sheet-draft";

/** The errors that a file can store as they are; newer ones such as #SPILL! stay text. */
const ERRORS = new Set<Cell>(["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"]);

const NARROWEST_COLUMN = 9;
const WIDEST_COLUMN = 50;
const COLUMN_PADDING = 2;
const MEASURED_ROWS = 200;

/** The values and number formats of a source sheet, each at its old address. */
export function copySheet(name: string, source: FileSheet, nameTable: Namer): SheetDraft {
  const values = unpacked(source.cells);
  const styles = new Map<string | undefined, CellStyle>();
  const rows: DraftCell[][] = [];
  values.forEach((rowValues, row) => {
    if (rowValues.length === 0) return;
    rows[row] = rowValues.map((value, column) => {
      const numberFormat = source.numberFormats[row]?.[column];
      if (!styles.has(numberFormat)) styles.set(numberFormat, numberFormatStyle(numberFormat));
      return {
        value,
        style: styles.get(numberFormat),
        isError: !source.untyped && ERRORS.has(value),
      };
    });
  });
  const columns = Array.from(columnWidths(values, source.numberFormats), (width, column) => ({
    width,
    hidden: source.hiddenColumns?.includes(column),
  }));
  const tables = keptTables(source, nameTable);
  // Rows and columns stay hidden, so that analysing the copy gives the same result.
  return { frame: { name, columns, tables }, rows, hiddenRows: source.hiddenRows };
}

/** Only those of an earlier result, without which Refresh would not find its rows. */
function keptTables(source: FileSheet, nameTable: Namer): TableDefinition[] {
  const { assignments, centroids } = resultTables(source);
  if (!assignments || !centroids) return [];
  const table = (name: string, area: Area): TableDefinition => ({
    name: nameTable(name),
    range: areaAddress(area),
    columns: rowAt(source.cells, area.row)
      .slice(area.column, area.column + area.columns)
      .map((heading) => ({ name: tableColumnName(String(heading)) })),
    style: TABLE_STYLE,
  });
  return [table(CENTROIDS, centroids), table(ASSIGNMENTS, assignments)];
}

function columnWidths(values: Cells, formats: FileSheet["numberFormats"]): number[] {
  const widths = new Array<number>(widthOf(values));
  const largest = new Array<number>(widths.length).fill(0);
  values.forEach((rowValues, row) => {
    if (widths.length > 1 && isTitle(rowValues)) return;
    rowValues.forEach((value, column) => {
      widths[column] ??= NARROWEST_COLUMN;
      // Formatting every cell is slow, but a number that does not fit would show as ####.
      const size = typeof value === "number" ? Math.abs(value) : 0;
      if (row >= MEASURED_ROWS && size <= 2 * largest[column]) return;
      largest[column] = Math.max(largest[column], size);
      const width = shownWidth(value, formats[row]?.[column]) + COLUMN_PADDING;
      widths[column] = Math.max(widths[column], Math.min(width, WIDEST_COLUMN));
    });
  });
  return widths;
}

/** Text that has its row to itself runs on over the empty cells beside it. */
function isTitle(row: readonly Cell[]): boolean {
  return typeof row[0] === "string" && row.every((value, column) => column === 0 || isBlank(value));
}

function shownWidth(value: Cell, numberFormat = "General"): number {
  const shown = typeof value === "number" ? shownText(value, numberFormat) : value;
  return measureValueWidth(shown);
}
