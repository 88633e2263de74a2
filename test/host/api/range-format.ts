import { columnIndexes, columnOf, forEachCell } from "../workbook/area";
import { cellText } from "../workbook/cell";
import type { SheetRange, Style } from "../workbook/sheet";
import { ApiObject, type Member, child, method, property } from "./api-object";
import { type Check, between, color, flag, fontSize, oneOf } from "./checks";

// In points, for the default font. Excel measures glyphs; here every character is a digit wide.
const CHARACTER_WIDTH = 5.25;
const CELL_PADDING = 3.75;
export const DEFAULT_COLUMN_WIDTH = 48;
const MAX_COLUMN_WIDTH = 255 * CHARACTER_WIDTH + CELL_PADDING;

const DEFAULT_STYLE: Required<Style> = {
  fontBold: false,
  fontItalic: false,
  fontSize: 11,
  fontColor: "#000000",
  fillColor: "#FFFFFF",
  horizontalAlignment: "General",
  verticalAlignment: "Bottom",
  wrapText: false,
};

const horizontal = oneOf(
  "General",
  "Left",
  "Center",
  "Right",
  "Fill",
  "Justify",
  "CenterAcrossSelection",
  "Distributed",
);
const vertical = oneOf("Top", "Center", "Bottom", "Justify", "Distributed");

export function rangeFormatObject(range: SheetRange): ApiObject {
  return new ApiObject("RangeFormat", {
    HorizontalAlignment: styled(range, "horizontalAlignment", horizontal),
    VerticalAlignment: styled(range, "verticalAlignment", vertical),
    WrapText: styled(range, "wrapText", flag),
    ColumnWidth: property(
      "1.2",
      () => commonColumnWidth(range),
      (width) => setColumnWidth(range, between(0, MAX_COLUMN_WIDTH)(width)),
    ),
    Font: child("1.1", () => fontObject(range)),
    Fill: child(
      "1.1",
      () => new ApiObject("RangeFill", { Color: styled(range, "fillColor", color) }),
    ),
    AutofitColumns: method("1.2", () => autofitColumns(range)),
  });
}

function fontObject(range: SheetRange): ApiObject {
  return new ApiObject("RangeFont", {
    Bold: styled(range, "fontBold", flag),
    Italic: styled(range, "fontItalic", flag),
    Size: styled(range, "fontSize", fontSize),
    Color: styled(range, "fontColor", color),
  });
}

function styled<Key extends keyof Style>(
  { sheet, area }: SheetRange,
  key: Key,
  check: Check<Style[Key]>,
): Member {
  const get = () => {
    const value = sheet.styleOf(area, key);
    return value === undefined ? DEFAULT_STYLE[key] : value;
  };
  return property("1.1", get, (value) =>
    sheet.styles.push({ area, style: { [key]: check(value) } }),
  );
}

function commonColumnWidth({ sheet, area }: SheetRange): number | null {
  const widths = columnIndexes(area).map(
    (column) => sheet.columnWidths.get(column) ?? DEFAULT_COLUMN_WIDTH,
  );
  return widths.every((width) => width === widths[0]) ? widths[0] : null;
}

function setColumnWidth({ sheet, area }: SheetRange, width: number): void {
  for (const column of columnIndexes(area)) sheet.columnWidths.set(column, width);
}

/** Only the range's own cells count, so a long title above it does not widen a column. */
function autofitColumns({ sheet, area }: SheetRange): void {
  for (const column of columnIndexes(area)) {
    const filled = sheet.cells.filledArea(columnOf(area, column));
    if (!filled) continue;
    let longest = 0;
    forEachCell(filled, (row) => {
      longest = Math.max(longest, cellText(sheet.cells.get(row, column)).length);
    });
    sheet.columnWidths.set(
      column,
      Math.min(longest * CHARACTER_WIDTH + CELL_PADDING, MAX_COLUMN_WIDTH),
    );
  }
}
