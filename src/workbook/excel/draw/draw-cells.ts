import { cut } from "../../../common/wording";
import { columnPoints } from "../../../report/plan/chart-layout";
import {
  columnBody,
  formulaInRow,
  hasFilterButtons,
  HEADING_FILL,
  scaleArea,
  TABLE_STYLE,
  tableArea,
  TEXT_STYLES,
  wrapsHeading,
  type ColourRule,
  type ColourScale,
  type SheetPlan,
  type TableBlock,
  type TextBlock,
} from "../../../report/plan/sheet-plan";
import { SHEET_ROWS } from "../../../table/address";
import type { Cell } from "../../../table/cells";
import { LONGEST_CELL_TEXT } from "../../workbook";
import { rangeAt } from "../batch";
import { callsFor, callsForRows, type DrawCall, type OptionalCall } from "./draw-call";

const ALIGNMENTS = { left: "Left", center: "Center", right: "Right" } as const;

export function* drawFrame({ columnWidths, texts }: SheetPlan): Generator<DrawCall> {
  yield { apply: (sheet) => void (sheet.showGridlines = false) };
  yield* callsFor(columnWidths, (sheet, width, column) => {
    sheet.getCell(0, column).format.columnWidth = columnPoints(width);
  });
  yield* callsFor(texts, (sheet, { at, text, style }) => {
    const { size, bold, colour } = TEXT_STYLES[style];
    const cell = sheet.getCell(at.row, at.column);
    cell.values = [[asTyped(text)]];
    cell.format.font.set({ size, bold, color: colour });
  });
}

export function* drawTable(table: TableBlock): Generator<DrawCall> {
  const area = tableArea(table);
  const body = (sheet: Excel.Worksheet, j: number): Excel.Range =>
    rangeAt(sheet, columnBody(table, j));

  yield* writeValues(table);
  yield { apply: (sheet) => styleHeadings(rangeAt(sheet, { ...area, rows: 1 })) };
  yield* callsFor(table.columns, (sheet, { align, numberFormat, numberFormats }, j) => {
    const { format } = rangeAt(sheet, { ...area, column: area.column + j, columns: 1 });
    format.horizontalAlignment = ALIGNMENTS[align];
    if (!wrapsHeading(table, j)) sheet.getCell(area.row, area.column + j).format.wrapText = false;
    if (numberFormat && !numberFormats) body(sheet, j).numberFormat = [[numberFormat]];
  });
  for (const [j, { colourRules = [] }] of table.columns.entries()) {
    yield* writeFormulas(table, j);
    yield* formatEachCell(table, j);
    yield* callsFor(colourRules, (sheet, rule) => addColourRule(body(sheet, j), rule));
  }
  const { colourScale } = table;
  if (colourScale) {
    const shaded = scaleArea(table, colourScale);
    yield { apply: (sheet) => addColourScale(rangeAt(sheet, shaded), colourScale) };
  }
  if (table.tableName && !fillsItsColumns(table)) {
    const look = { style: TABLE_STYLE, showFilterButton: hasFilterButtons(table) };
    yield { apply: (sheet) => sheet.tables.add(rangeAt(sheet, area), true).set(look) };
  }
}

/** To office.js such a range is unbounded, and most calls on it fail. */
export function fillsItsColumns(table: TableBlock): boolean {
  return tableArea(table).rows === SHEET_ROWS;
}

export function nameExcelTable(table: TableBlock, name: string): OptionalCall {
  const area = tableArea(table);
  return {
    apply: (sheet) => void (rangeAt(sheet, area).getTables(false).getFirst().name = name),
    ifRefused: `The name ${name} is in use, so that table keeps the name that Excel gave it.`,
  };
}

export function addLink({ at, text }: TextBlock, target: string): OptionalCall {
  return {
    apply(sheet) {
      const cell = sheet.getCell(at.row, at.column);
      cell.hyperlink = { documentReference: target, textToDisplay: text };
    },
  };
}

export function* addDropDowns(table: TableBlock): Generator<OptionalCall> {
  for (const [j, { dropDown }] of table.columns.entries()) {
    if (!dropDown) continue;
    yield {
      apply(sheet) {
        const { dataValidation } = rangeAt(sheet, columnBody(table, j));
        dataValidation.rule = { list: { inCellDropDown: true, source: `=${dropDown}` } };
        dataValidation.errorAlert = { showAlert: false, style: "Stop", title: "", message: "" };
      },
    };
  }
}

function* writeValues(table: TableBlock): Generator<DrawCall> {
  const area = tableArea(table);
  const rowAt = (row: number): Cell[] =>
    table.columns.map(({ heading, values }) => asTyped(row === 0 ? heading : values[row - 1]));
  const calls = callsForRows(area.rows, rowAt, (sheet, rows, first) => {
    rangeAt(sheet, { ...area, row: area.row + first, rows: rows.length }).values = rows;
  });
  for (const call of calls) yield { ...call, rowsWritten: call.rows };
}

function* writeFormulas(table: TableBlock, j: number): Generator<DrawCall> {
  const { formula } = table.columns[j];
  if (!formula) return;
  const body = columnBody(table, j);
  yield* callsForRows(
    body.rows,
    (row) => [`=${formulaInRow(formula, body.row + row)}`],
    (sheet, rows, first) => {
      rangeAt(sheet, { ...body, row: body.row + first, rows: rows.length }).formulas = rows;
    },
  );
}

/** A column at a time, since a range for each cell would make the requests far larger. */
function* formatEachCell(table: TableBlock, j: number): Generator<DrawCall> {
  const { numberFormats = [], fills = [] } = table.columns[j];
  const body = columnBody(table, j);
  const part = (sheet: Excel.Worksheet, first: number, rows: number): Excel.Range =>
    rangeAt(sheet, { ...body, row: body.row + first, rows });

  yield* callsForRows(
    numberFormats.length,
    (row) => [numberFormats[row]],
    (sheet, rows, first) => void (part(sheet, first, rows.length).numberFormat = rows),
  );
  yield* callsForRows(
    fills.length,
    (row) => [filledWith(fills[row])],
    (sheet, rows, first) => part(sheet, first, rows.length).setCellProperties(rows),
  );
}

function filledWith(color: string | null): Excel.SettableCellProperties {
  return color ? { format: { fill: { color } } } : {};
}

/** Excel parses text as if it were typed: 007 as 7, =A1 as a formula. An apostrophe stops that. */
export function asTyped(cell: Cell): Cell {
  if (cell === null || cell === "") return "";
  return typeof cell === "string" ? `'${cut(cell, LONGEST_CELL_TEXT - 1)}` : cell;
}

function addColourRule(range: Excel.Range, { equals, fill, font }: ColourRule): void {
  const { cellValue } = range.conditionalFormats.add("CellValue");
  cellValue.rule = { operator: "EqualTo", formula1: `=${equals}` };
  cellValue.format.fill.color = fill;
  cellValue.format.font.color = font;
}

function addColourScale(range: Excel.Range, { stops }: ColourScale): void {
  const [minimum, midpoint, maximum] = stops.map(
    ({ value, colour }): Excel.ConditionalColorScaleCriterion => ({
      type: "Number",
      formula: String(value),
      color: colour,
    }),
  );
  range.conditionalFormats.add("ColorScale").colorScale.criteria = { minimum, midpoint, maximum };
}

function styleHeadings({ format }: Excel.Range): void {
  format.wrapText = true;
  format.font.bold = true;
  format.fill.color = HEADING_FILL;
}
