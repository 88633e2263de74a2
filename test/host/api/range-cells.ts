import { HostError, Violation } from "../errors";
import {
  areaAt,
  cellCount,
  columnCount,
  forEachCell,
  isUnbounded,
  mapCells,
  rowCount,
  rowIndexes,
} from "../workbook/area";
import { type Cell, type Scalar, cellType, cellValue } from "../workbook/cell";
import { formatCategory } from "../workbook/format-category";
import { type SheetRange, rangeAddress } from "../workbook/sheet";
import { type Members, method, property } from "./api-object";
import { color, numberFormatCode, oneOf, optional, recordOf } from "./checks";

const MAX_CELLS_READ = 5_000_000;
const MAX_TEXT_LENGTH = 32_767;
const MAX_FORMULA_LENGTH = 8_192;

/** The members of a range that hold one value for each cell. */
export function cellMembers(range: SheetRange): Members {
  const { sheet, area } = range;
  // Excel may also fail a read that is too large, but a silent null is the harder case.
  const reader = (read: (row: number, column: number) => unknown) => () =>
    isUnbounded(area) || cellCount(area) > MAX_CELLS_READ ? null : mapCells(area, read);

  return {
    Values: property(
      "1.1",
      reader((row, column) => cellValue(sheet.cells.get(row, column))),
      (values) => writeValues(range, values),
    ),
    Formulas: property(
      "1.1",
      reader((row, column) => formulaOrValue(sheet.cells.get(row, column))),
      (formulas) => writeValues(range, formulas),
    ),
    ValueTypes: property(
      "1.1",
      reader((row, column) => cellType(sheet.cells.get(row, column))),
    ),
    NumberFormat: property(
      "1.1",
      reader((row, column) => sheet.numberFormat(row, column)),
      (formats) => writeNumberFormats(range, formats),
    ),
    NumberFormatCategories: property(
      "1.12",
      reader((row, column) => formatCategory(sheet.numberFormat(row, column))),
    ),
    Clear: method("1.1", (applyTo) => {
      oneOf("Contents")(applyTo);
      writeValues(range, "");
    }),
    SetCellProperties: method("1.9", (cells) => writeProperties(range, cells)),
    // office.js calls this before it splits a large write into many small ones.
    _ValidateArraySize: method("1.3", (rows, columns) => requireShape(range, rows, columns)),
  };
}

function formulaOrValue(cell: Cell): Scalar {
  return typeof cell === "object" && "formula" in cell ? cell.formula : cellValue(cell);
}

function writeValues(range: SheetRange, values: unknown): void {
  writeCells(range, values, (row, column, value) =>
    range.sheet.enter(row, column, cellInput(value)),
  );
  range.sheet.workbook.afterEdit(range);
}

function writeNumberFormats(range: SheetRange, formats: unknown): void {
  const isSingle = isMatrix(formats) && formats.length === 1 && formats[0].length === 1;
  writeCells(range, isSingle ? formats[0][0] : formats, (row, column, format) =>
    range.sheet.numberFormats.set(row, column, numberFormatCode(format)),
  );
}

/** Of all that a cell may be given this way, the host knows only the colour of its fill. */
function writeProperties(range: SheetRange, cells: unknown): void {
  if (!isMatrix(cells)) throw new Violation("expected an array of rows");
  writeCells(range, cells, (row, column, cell) => {
    const format = optional(recordOf("fill"), recordOf("format")(cell).format);
    const fillColor = optional(color, optional(recordOf("color"), format?.fill)?.color);
    if (fillColor) range.sheet.styles.push({ area: areaAt(row, column), style: { fillColor } });
  });
}

/** Writes a matrix of the range's shape, or one value everywhere. Null leaves a cell alone. */
function writeCells(
  range: SheetRange,
  input: unknown,
  write: (row: number, column: number, value: unknown) => void,
): void {
  const { area } = range;
  if (isUnbounded(area)) throw new Violation(`cannot write to unbounded ${rangeAddress(range)}`);
  const { isProtected, hiddenRows } = range.sheet;
  if (isProtected) throw new HostError("AccessDenied", "The sheet is protected.");
  // A filter may be what hides them: https://github.com/OfficeDev/office-js/issues/224
  if (
    rowCount(area) > 1 &&
    hiddenRows.size > 0 &&
    rowIndexes(area).some((row) => hiddenRows.has(row))
  )
    throw new Violation(`a write across the hidden rows of ${rangeAddress(range)} may go astray`);
  if (input === null) throw new Violation("null is allowed only inside a matrix");
  if (!Array.isArray(input)) return forEachCell(area, (row, column) => write(row, column, input));

  if (!isMatrix(input)) throw new Violation("expected an array of rows");
  for (const row of input) requireShape(range, input.length, row.length);
  forEachCell(area, (row, column) => {
    const value = input[row - area.top][column - area.left];
    if (value !== null) write(row, column, value);
  });
}

function isMatrix(value: unknown): value is unknown[][] {
  return Array.isArray(value) && value.length > 0 && value.every(Array.isArray);
}

function requireShape(range: SheetRange, rows: unknown, columns: unknown): void {
  if (rows !== rowCount(range.area) || columns !== columnCount(range.area)) {
    throw new Violation(`a ${rows} x ${columns} array does not fit ${rangeAddress(range)}`);
  }
}

function cellInput(value: unknown): Scalar {
  if (typeof value === "number" || typeof value === "boolean") return value;
  if (typeof value !== "string") throw new Violation(`a cell cannot hold ${JSON.stringify(value)}`);
  if (value.startsWith("=") && value.length > MAX_FORMULA_LENGTH) {
    throw new Violation(`a formula holds ${MAX_FORMULA_LENGTH} characters, got ${value.length}`);
  }
  const length = value.length - Number(value.startsWith("'"));
  if (length > MAX_TEXT_LENGTH) {
    throw new Violation(`a cell holds ${MAX_TEXT_LENGTH} characters, got ${length}`);
  }
  return value;
}
