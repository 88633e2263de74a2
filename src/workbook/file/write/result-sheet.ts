import type { CellStyle, ConditionalRule, TableDefinition, WriteSheet } from "hucre/xlsx";
import { wrap } from "../../../common/text";
import {
  bodyRows,
  columnBody,
  hasFilterButtons,
  HEADING_FILL,
  TABLE_STYLE,
  tableArea,
  TEXT_STYLES,
  type ColourRule,
  type SheetPlan,
  type TableBlock,
  type TextBlock,
} from "../../../report/sheet-plan";
import { areaAddress } from "../../../table/address";
import { tableColumnName } from "./cell-text";
import { scatterChart } from "./scatter-chart";
import { numberFormatStyle, rgb, type DraftCell, type SheetDraft } from "./sheet-draft";
import type { Namer } from "../../unique-names";

/** hucre does not fill in the workbook's font where a style leaves it out. */
const FONT = { name: "Calibri", size: TEXT_STYLES.body.size };

/** A file's column widths include the margin of 5 pixels, at 7 pixels to a character. */
const COLUMN_MARGIN = 5 / 7;
const DEFAULT_WIDTH = 8;
const LINE_POINTS = 15;

export function resultSheet(name: string, plan: SheetPlan, nameTable: Namer): SheetDraft {
  const rows: DraftCell[][] = [];
  for (const text of plan.texts) drawText(rows, text);
  for (const table of plan.tables) drawTable(rows, table);
  return {
    frame: frame(name, plan, nameTable),
    rows,
    hiddenRows: [],
    rowHeights: headingHeights(plan),
  };
}

/** Excel fits a row to its wrapped text, but not every program that opens the file does. */
function headingHeights({ tables, columnWidths }: SheetPlan): Map<number, number> {
  const heights = new Map<number, number>();
  for (const { at, columns } of tables) {
    const lines = columns.map(
      ({ heading }, j) => wrap(heading, columnWidths[at.column + j] ?? DEFAULT_WIDTH).length,
    );
    const most = Math.max(...lines);
    if (most > 1) heights.set(at.row, most * LINE_POINTS);
  }
  return heights;
}

function frame(name: string, plan: SheetPlan, nameTable: Namer): WriteSheet {
  return {
    name,
    view: { showGridLines: false },
    columns: plan.columnWidths.map((width) => ({ width: width + COLUMN_MARGIN })),
    tables: plan.tables.flatMap((table) =>
      table.tableName ? [excelTable(nameTable(table.tableName), table)] : [],
    ),
    conditionalRules: plan.tables
      .flatMap(conditionalFormats)
      .map((rule, index) => ({ ...rule, priority: index + 1 })),
    charts: plan.charts.map((chart) => scatterChart(chart, name)),
  };
}

function drawText(rows: DraftCell[][], { at, text, style }: TextBlock): void {
  const { size, bold, colour } = TEXT_STYLES[style];
  const font = { ...FONT, size, bold, color: { rgb: rgb(colour) } };
  (rows[at.row] ??= [])[at.column] = { value: text, style: { font } };
}

function drawTable(rows: DraftCell[][], { at, columns }: TableBlock): void {
  columns.forEach(({ heading, values, align, numberFormat }, index) => {
    const headingStyle: CellStyle = {
      font: { ...FONT, bold: true },
      fill: { type: "pattern", pattern: "solid", fgColor: { rgb: rgb(HEADING_FILL) } },
      alignment: { horizontal: align, wrapText: true },
    };
    const style: CellStyle = {
      ...numberFormatStyle(numberFormat),
      alignment: { horizontal: align },
    };
    const column = at.column + index;
    (rows[at.row] ??= [])[column] = { value: heading, style: headingStyle };
    values.forEach((value, offset) => {
      (rows[at.row + 1 + offset] ??= [])[column] = { value, style };
    });
  });
}

function excelTable(name: string, table: TableBlock): TableDefinition {
  const area = tableArea(table);
  return {
    name,
    // Excel has no table of headings alone; an empty one has a blank row.
    range: areaAddress({ ...area, rows: Math.max(area.rows, 2) }),
    columns: table.columns.map(({ heading }) => ({ name: tableColumnName(heading) })),
    style: TABLE_STYLE,
    showAutoFilter: hasFilterButtons(table),
  };
}

function conditionalFormats(table: TableBlock): Omit<ConditionalRule, "priority">[] {
  if (bodyRows(table) === 0) return [];
  return table.columns.flatMap(({ colourRules = [] }, index) => {
    const body = columnBody(table, index);
    return colourRules.map((rule) => ({
      type: "cellIs",
      operator: "equal",
      formula: String(rule.equals),
      range: areaAddress(body),
      style: ruleStyle(rule),
    }));
  });
}

function ruleStyle({ fill, font }: ColourRule): CellStyle {
  // Unlike a cell, a conditional format takes its solid fill from the background colour.
  const colour = { rgb: rgb(fill) };
  return {
    font: { color: { rgb: rgb(font) } },
    fill: { type: "pattern", pattern: "solid", fgColor: colour, bgColor: colour },
  };
}
