import { measureValueWidth, type TableDefinition } from "hucre/xlsx";
import { ASSIGNMENTS, CENTROIDS, TABLE_STYLE } from "../../../report/plan/sheet-plan";
import { shownText } from "../../../report/style/number-formats";
import { areaAddress, type Area } from "../../../table/address";
import { isBlank, type Cell } from "../../../table/cells";
import type { Namer } from "../../unique-names";
import type { FileSheet } from "../file-sheet";
import { resultTables } from "../result-tables";
import { tableColumnName } from "./cell-text";
import { numberFormatStyle, type DraftRow, type SheetDraft } from "./sheet-draft";
import type { SourceRows } from "./source-rows";

/** The errors that a file can store as they are; newer ones such as #SPILL! stay text. */
const ERRORS = new Set<Cell>(["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"]);

const NARROWEST_COLUMN = 9;
const WIDEST_COLUMN = 50;
const COLUMN_PADDING = 2;
const MEASURED_ROWS = 200;

/** The values and number formats of a source sheet, each at its old address. */
export function copySheet(
  name: string,
  source: FileSheet,
  rows: SourceRows,
  nameTable: Namer,
): SheetDraft {
  const { widths, numberFormats } = survey(rows);
  const styles = new Map([...numberFormats].map((format) => [format, numberFormatStyle(format)]));
  const rowAt = (row: number): DraftRow => {
    const { values, formats } = rows.at(row);
    return values.map((value, column) => {
      const format = formats?.[column];
      return {
        value,
        style: format === undefined ? undefined : styles.get(format),
        isError: !source.untyped && typeof value === "string" && ERRORS.has(value),
      };
    });
  };
  const columns = Array.from(widths, (width, column) => ({
    width,
    hidden: source.hiddenColumns?.includes(column),
  }));
  return {
    frame: { name, columns, tables: keptTables(source, rows, nameTable) },
    size: { rows: rows.count, columns: widths.length },
    styles: [...styles.values()],
    rowAt,
    // Rows and columns stay hidden, so that analysing the copy gives the same result.
    hiddenRows: source.hiddenRows,
  };
}

/** Only those of an earlier result, without which Refresh would not find its rows. */
function keptTables(source: FileSheet, rows: SourceRows, nameTable: Namer): TableDefinition[] {
  const { assignments, centroids } = resultTables(source);
  if (!assignments || !centroids) return [];
  const table = (name: string, area: Area): TableDefinition => ({
    name: nameTable(name),
    range: areaAddress(area),
    columns: rows
      .at(area.row)
      .values.slice(area.column, area.column + area.columns)
      .map((heading) => ({ name: tableColumnName(String(heading)) })),
    style: TABLE_STYLE,
  });
  return [table(CENTROIDS, centroids), table(ASSIGNMENTS, assignments)];
}

/** What a file must say before its first cell. */
function survey(rows: SourceRows): { widths: number[]; numberFormats: Set<string> } {
  const numberFormats = new Set<string>();
  const [widths, largest]: number[][] = [[], []];
  let titleWidth = 0;
  let columns = 0;
  for (let row = 0; row < rows.count; row++) {
    const { values, formats } = rows.at(row);
    columns = Math.max(columns, values.length);
    formats?.forEach((format) => format !== undefined && numberFormats.add(format));
    if (isTitle(values)) {
      if (row < MEASURED_ROWS) titleWidth = Math.max(titleWidth, neededWidth(values[0]));
      continue;
    }
    values.forEach((value, column) => {
      widths[column] ??= NARROWEST_COLUMN;
      largest[column] ??= 0;
      // Formatting every cell is slow, but a number that does not fit would show as ####.
      const size = typeof value === "number" ? Math.abs(value) : 0;
      if (row >= MEASURED_ROWS && size <= 2 * largest[column]) return;
      largest[column] = Math.max(largest[column], size);
      widths[column] = Math.max(widths[column], neededWidth(value, formats?.[column]));
    });
  }
  widths.length = columns;
  // With nothing beside it, text is no title.
  if (columns === 1) widths[0] = Math.max(widths[0] ?? NARROWEST_COLUMN, titleWidth);
  return { widths, numberFormats };
}

/** Text that has its row to itself runs on over the empty cells beside it. */
function isTitle(row: readonly Cell[]): boolean {
  return typeof row[0] === "string" && row.every((value, column) => column === 0 || isBlank(value));
}

function neededWidth(value: Cell, numberFormat = "General"): number {
  const shown = typeof value === "number" ? shownText(value, numberFormat) : value;
  return Math.min(measureValueWidth(shown) + COLUMN_PADDING, WIDEST_COLUMN);
}
