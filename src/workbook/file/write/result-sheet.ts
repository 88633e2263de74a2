import type { CellStyle, ConditionalRule, TableDefinition, WriteSheet } from "hucre/xlsx";
import { headingHeights } from "../../../report/plan/printing";
import {
  bodyRows,
  columnBody,
  hasFilterButtons,
  scaleArea,
  TABLE_STYLE,
  tableArea,
  type ColourRule,
  type SheetPlan,
  type TableBlock,
} from "../../../report/plan/sheet-plan";
import { areaAddress } from "../../../table/address";
import type { PlannedSheet, Surroundings } from "../../planned-sheets";
import { tableColumnName } from "./cell-text";
import { sheetChart } from "./chart";
import { plannedCells } from "./planned-cells";
import { reference, rgb, type SheetDraft } from "./sheet-draft";

/** A file's column widths include the margin of 5 pixels, at 7 pixels to a character. */
const COLUMN_MARGIN = 5 / 7;

export function resultSheet({ name, plan }: PlannedSheet, surroundings: Surroundings): SheetDraft {
  return {
    frame: frame(name, plan, surroundings),
    printArea: plan.print && reference(name, plan.print.area),
    ...plannedCells(plan),
    hiddenRows: [],
    // Excel fits a row to its wrapped text, but not every program that opens the file does.
    rowHeights: headingHeights(plan),
    links: plan.texts.flatMap(({ at, text, style }) => {
      const location = style === "link" && surroundings.targets.get(text);
      return location ? { at, location } : [];
    }),
  };
}

function frame(name: string, plan: SheetPlan, { nameTable, dataSheet }: Surroundings): WriteSheet {
  const { print } = plan;
  return {
    name,
    view: { showGridLines: false },
    freezePane: plan.frozen,
    pageSetup: print && {
      orientation: print.orientation,
      fitToPage: true,
      fitToWidth: 1,
      // 0 stands for as many pages as it takes.
      fitToHeight: print.isOnePage ? 1 : 0,
    },
    // hucre takes the last row of each page.
    rowBreaks: print?.breaks.map((row) => row - 1),
    columns: plan.columnWidths.map((width) => ({ width: width + COLUMN_MARGIN })),
    tables: plan.tables.flatMap((table) =>
      table.tableName ? [excelTable(nameTable(table.tableName), table)] : [],
    ),
    conditionalRules: plan.tables
      .flatMap((table) => [...conditionalFormats(table), ...colourScales(table)])
      .map((rule, index) => ({ ...rule, priority: index + 1 })),
    dataValidations: plan.tables.flatMap(dropDowns),
    charts: plan.charts.map((chart) => sheetChart(chart, dataSheet, plan.columnWidths)),
  };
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

function dropDowns(table: TableBlock): NonNullable<WriteSheet["dataValidations"]> {
  return table.columns.flatMap(({ dropDown }, index) => {
    if (!dropDown) return [];
    const range = areaAddress(columnBody(table, index));
    return { type: "list", formula1: dropDown, range, allowBlank: true, showErrorMessage: false };
  });
}

function colourScales(table: TableBlock): Omit<ConditionalRule, "priority">[] {
  if (!table.colourScale) return [];
  const { stops } = table.colourScale;
  const colorScale = {
    cfvo: stops.map(({ value }) => ({ type: "num" as const, value: String(value) })),
    // Here hucre writes a colour as it is given, and the format wants its opacity first.
    colors: stops.map(({ colour }) => `FF${rgb(colour)}`),
  };
  return [
    { type: "colorScale", range: areaAddress(scaleArea(table, table.colourScale)), colorScale },
  ];
}

function ruleStyle({ fill, font }: ColourRule): CellStyle {
  // Unlike a cell, a conditional format takes its solid fill from the background colour.
  const colour = { rgb: rgb(fill) };
  return {
    font: { color: { rgb: rgb(font) } },
    fill: { type: "pattern", pattern: "solid", fgColor: colour, bgColor: colour },
  };
}
