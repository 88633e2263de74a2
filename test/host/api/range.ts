import { Violation } from "../errors";
import {
  type Area,
  WHOLE_SHEET,
  areaAt,
  boundingArea,
  cellCount,
  columnCount,
  columnOf,
  intersection,
  isEntireColumn,
  isEntireRow,
  rowCount,
  rowOf,
} from "../workbook/area";
import { type Sheet, type SheetRange, rangeAddress } from "../workbook/sheet";
import { ApiObject, type Members, child, found, method, property } from "./api-object";
import { anyInteger, flag, integer, optional, recordOf, text } from "./checks";
import { conditionalFormatCollection } from "./conditional-format";
import { dataValidationObject } from "./data-validation";
import { cellMembers } from "./range-cells";
import { rangeFormatObject } from "./range-format";
import { rowMembers } from "./range-rows";
import { tablesTouching } from "./table";
import { worksheetObject } from "./worksheet";

export function rangeObject(range: SheetRange): ApiObject {
  const { sheet, area } = range;
  const members = {
    ...cellMembers(range),
    ...rowMembers(range),
    ...relatedRanges(range),
    Address: property("1.1", () => rangeAddress(range)),
    RowIndex: property("1.1", () => area.top),
    ColumnIndex: property("1.1", () => area.left),
    RowCount: property("1.1", () => rowCount(area)),
    ColumnCount: property("1.1", () => columnCount(area)),
    CellCount: property("1.1", () => reportedCellCount(cellCount(area))),
    IsEntireColumn: property("1.7", () => isEntireColumn(area)),
    IsEntireRow: property("1.7", () => isEntireRow(area)),
    Hyperlink: property(
      "1.7",
      () => null,
      (link) => addLink(range, link),
    ),
    Worksheet: child("1.1", () => worksheetObject(sheet)),
    Format: child("1.1", () => rangeFormatObject(range)),
    ConditionalFormats: child("1.6", () => conditionalFormatCollection(range)),
    DataValidation: child("1.8", () => dataValidationObject(range)),
    GetTables: method("1.9", (fullyContained) =>
      tablesTouching(range, optional(flag, fullyContained) ?? false),
    ),
    Select: method("1.1", () => sheet.workbook.select(sheet, [area])),
  };
  return new ApiObject("Range", members, { range, exists: () => sheet.exists });
}

/** Only within the workbook, and to cells that exist. Its text is entered as if typed. */
function addLink({ sheet, area }: SheetRange, link: unknown): void {
  const { documentReference, textToDisplay } = recordOf("documentReference", "textToDisplay")(link);
  sheet.links.push({ area, target: rangeArgument(documentReference, sheet) });
  sheet.enter(area.top, area.left, text(textToDisplay));
}

/** A count that does not fit 32 bits is reported as -1. */
export function reportedCellCount(count: number): number {
  return count < 2 ** 31 ? count : -1;
}

/** An argument that may be a range or an address. */
export function rangeArgument(value: unknown, defaultSheet: Sheet): SheetRange {
  const range = value instanceof ApiObject ? value.traits.range : undefined;
  return range ?? defaultSheet.workbook.range(text(value), defaultSheet);
}

/** A range or address that has to be on the given sheet. */
export function areaArgument(value: unknown, sheet: Sheet): Area {
  const range = rangeArgument(value, sheet);
  if (range.sheet !== sheet)
    throw new Violation(`${rangeAddress(range)} is not on "${sheet.name}"`);
  return range.area;
}

function relatedRanges({ sheet, area }: SheetRange): Members {
  const { top, left, bottom, right } = area;
  const [rows, columns] = [rowCount(area), columnCount(area)];
  const range = (other: Area | undefined) => (other ? rangeObject({ sheet, area: other }) : null);
  const shared = (other: unknown) => range(intersection(area, areaArgument(other, sheet)));
  const used = (valuesOnly: unknown) =>
    range(sheet.usedArea(area, optional(flag, valuesOnly) ?? false));
  const byTwoNumbers =
    (place: (down: number, across: number) => Area) => (down: unknown, across: unknown) =>
      range(place(anyInteger(down), anyInteger(across)));

  return {
    GetCell: method(
      "1.1",
      byTwoNumbers((down, across) => areaAt(top + down, left + across)),
    ),
    GetOffsetRange: method(
      "1.1",
      byTwoNumbers((down, across) => areaAt(top + down, left + across, rows, columns)),
    ),
    GetResizedRange: method(
      "1.2",
      byTwoNumbers((down, across) => areaAt(top, left, rows + down, columns + across)),
    ),
    GetAbsoluteResizedRange: method(
      "1.7",
      byTwoNumbers((down, across) => areaAt(top, left, down, across)),
    ),
    GetRow: method("1.1", (row) => range(rowOf(area, top + integer(0, rows - 1)(row)))),
    GetColumn: method("1.1", (column) =>
      range(columnOf(area, left + integer(0, columns - 1)(column))),
    ),
    GetLastRow: method("1.1", () => range(rowOf(area, bottom))),
    GetLastColumn: method("1.1", () => range(columnOf(area, right))),
    GetLastCell: method("1.1", () => range(areaAt(bottom, right))),
    GetEntireRow: method("1.1", () => range({ ...WHOLE_SHEET, top, bottom })),
    GetEntireColumn: method("1.1", () => range({ ...WHOLE_SHEET, left, right })),
    GetBoundingRect: method("1.1", (other) =>
      range(boundingArea(area, areaArgument(other, sheet))),
    ),
    GetSurroundingRegion: method("1.7", () =>
      range(sheet.cells.surroundingRegion(areaAt(top, left))),
    ),
    GetIntersection: method("1.1", (other) => found(shared(other))),
    GetIntersectionOrNullObject: method("1.4", shared),
    GetUsedRange: method("1.1", (valuesOnly) => found(used(valuesOnly))),
    GetUsedRangeOrNullObject: method("1.4", used),
  };
}
