import { cut } from "../../common/text";
import {
  columnBody,
  hasFilterButtons,
  HEADING_FILL,
  TABLE_STYLE,
  tableArea,
  TEXT_STYLES,
  type ColourRule,
  type SheetPlan,
  type TableBlock,
} from "../../report/sheet-plan";
import type { Cell } from "../../table/cells";
import type { Namer } from "../unique-names";
import { LONGEST_CELL_TEXT } from "../workbook";
import { rangeAt } from "./batch";
import { strokesFor, type Stroke } from "./stroke";

/** A character takes at most 3 bytes, which keeps a request far below the web's 5 MB. */
const CHARACTERS_PER_STROKE = 300_000;
/** For the default font. Excel sets widths in points. */
const POINTS = { perCharacter: 5.25, margin: 3.75 };
const ALIGNMENTS = { left: "Left", center: "Center", right: "Right" } as const;

export function* drawFrame({ columnWidths, texts }: SheetPlan): Generator<Stroke> {
  yield { apply: (sheet) => void (sheet.showGridlines = false) };
  yield* strokesFor(columnWidths, (sheet, width, column) => {
    sheet.getCell(0, column).format.columnWidth = width * POINTS.perCharacter + POINTS.margin;
  });
  yield* strokesFor(texts, (sheet, { at, text, style }) => {
    const { size, bold, colour } = TEXT_STYLES[style];
    const cell = sheet.getCell(at.row, at.column);
    cell.values = [[asTyped(text)]];
    cell.format.font.set({ size, bold, color: colour });
  });
}

export function* drawTable(table: TableBlock, nameTable: Namer): Generator<Stroke> {
  const area = tableArea(table);
  const body = (sheet: Excel.Worksheet, j: number): Excel.Range =>
    rangeAt(sheet, columnBody(table, j));

  yield* writeValues(table);
  yield { apply: (sheet) => styleHeadings(rangeAt(sheet, { ...area, rows: 1 })) };
  yield* strokesFor(table.columns, (sheet, { align, numberFormat }, j) => {
    const { format } = rangeAt(sheet, { ...area, column: area.column + j, columns: 1 });
    format.horizontalAlignment = ALIGNMENTS[align];
    if (numberFormat) body(sheet, j).numberFormat = [[numberFormat]];
  });
  for (const [j, { colourRules = [] }] of table.columns.entries()) {
    yield* strokesFor(colourRules, (sheet, rule) => addColourRule(body(sheet, j), rule));
  }
  if (table.tableName) yield* makeExcelTable(table, nameTable(table.tableName));
}

function* writeValues(table: TableBlock): Generator<Stroke> {
  const area = tableArea(table);
  for (let next = 0; next < area.rows;) {
    const first = next;
    const rows: Cell[][] = [];
    for (let size = 0; size < CHARACTERS_PER_STROKE && next < area.rows; next++) {
      const row = table.columns.map(({ heading, values }) =>
        asTyped(next === 0 ? heading : values[next - 1]),
      );
      rows.push(row);
      size += JSON.stringify(row).length;
    }
    const chunk = { ...area, row: area.row + first, rows: rows.length };
    yield { apply: (sheet) => void (rangeAt(sheet, chunk).values = rows), rowsWritten: chunk.rows };
  }
}

/** Excel parses text as if it were typed: 007 as 7, =A1 as a formula. An apostrophe stops that. */
function asTyped(cell: Cell): Cell {
  if (cell === null || cell === "") return "";
  return typeof cell === "string" ? `'${cut(cell, LONGEST_CELL_TEXT - 1)}` : cell;
}

function addColourRule(range: Excel.Range, { equals, fill, font }: ColourRule): void {
  const { cellValue } = range.conditionalFormats.add("CellValue");
  cellValue.rule = { operator: "EqualTo", formula1: `=${equals}` };
  cellValue.format.fill.color = fill;
  cellValue.format.font.color = font;
}

function styleHeadings({ format }: Excel.Range): void {
  format.wrapText = true;
  format.font.bold = true;
  format.fill.color = HEADING_FILL;
}

function* makeExcelTable(table: TableBlock, name: string): Generator<Stroke> {
  const area = tableArea(table);
  const look = { style: TABLE_STYLE, showFilterButton: hasFilterButtons(table) };
  yield { apply: (sheet) => sheet.tables.add(rangeAt(sheet, area), true).set(look) };
  yield {
    apply: (sheet) => void (rangeAt(sheet, area).getTables(false).getFirst().name = name),
    ifRefused: `The name ${name} is in use, so that table keeps the name that Excel gave it.`,
  };
}
