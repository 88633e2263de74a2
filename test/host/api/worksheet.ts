import { type Area, WHOLE_SHEET, areaAt } from "../workbook/area";
import type { Sheet } from "../workbook/sheet";
import type { Workbook } from "../workbook/workbook";
import { ApiObject, child, collection, lookups, method, property, stored } from "./api-object";
import { chartCollection } from "./charts/chart";
import { anyInteger, flag, optional, text } from "./checks";
import { eventRegistrations } from "./events";
import { pageBreakCollection, pageLayoutObject } from "./page-layout";
import { areaArgument, rangeObject } from "./range";
import { tableCollection } from "./table";

export function worksheetCollection(workbook: Workbook): ApiObject {
  const sheets = () => workbook.sheets;
  return collection("WorksheetCollection", sheets, worksheetObject, {
    ...lookups(sheets, worksheetObject),
    ...eventRegistrations({ Activated: "1.7", SelectionChanged: "1.9", DataChanged: "1.9" }),
    GetActiveWorksheet: method("1.1", () => worksheetObject(workbook.activeSheet)),
    Add: method("1.1", (name) => {
      workbook.requireEditableStructure();
      return worksheetObject(workbook.addSheet(optional(text, name)));
    }),
  });
}

export function worksheetObject(sheet: Sheet): ApiObject {
  const { workbook } = sheet;
  const range = (area: Area) => rangeObject({ sheet, area });
  const usedArea = (valuesOnly: unknown) =>
    sheet.usedArea(WHOLE_SHEET, optional(flag, valuesOnly) ?? false);
  const rename = (name: unknown) => {
    workbook.requireEditableStructure();
    workbook.renameSheet(sheet, text(name));
  };

  const members = {
    ...eventRegistrations({ Activated: "1.7", SelectionChanged: "1.7", DataChanged: "1.7" }),
    Id: property("1.1", () => sheet.id),
    Name: property("1.1", () => sheet.name, rename),
    Position: property("1.1", () => workbook.sheets.indexOf(sheet)),
    Visibility: property("1.1", () => "Visible"),
    // office.js reads this under one name and writes it under another.
    ShowGridlines: property("1.8", () => sheet.showGridlines),
    Gridlines: stored("1.8", sheet, "showGridlines", flag),
    Tables: child("1.1", () => tableCollection(workbook, sheet)),
    Charts: child("1.1", () => chartCollection(sheet)),
    AutoFilter: child(
      "1.9",
      () => new ApiObject("AutoFilter", { Enabled: property("1.9", () => sheet.hasAutoFilter) }),
    ),
    Protection: child(
      "1.2",
      () =>
        new ApiObject("WorksheetProtection", {
          Protected: property("1.2", () => sheet.isProtected),
        }),
    ),
    FreezePanes: child("1.7", () => freezePanesObject(sheet)),
    PageLayout: child("1.9", () => pageLayoutObject(sheet)),
    HorizontalPageBreaks: child("1.9", () => pageBreakCollection(sheet)),
    Activate: method("1.1", () => workbook.activate(sheet)),
    Delete: method("1.1", () => {
      workbook.requireEditableStructure();
      workbook.deleteSheet(sheet);
    }),
    GetRange: method("1.1", (address) =>
      range(address ? areaArgument(address, sheet) : WHOLE_SHEET),
    ),
    GetCell: method("1.1", (row, column) => range(areaAt(anyInteger(row), anyInteger(column)))),
    GetRangeByIndexes: method("1.7", (...indexes) => {
      const [top, left, rows, columns] = indexes.map(anyInteger);
      return range(areaAt(top, left, rows, columns));
    }),
    GetUsedRange: method("1.1", (valuesOnly) => range(usedArea(valuesOnly) ?? areaAt(0, 0))),
    GetUsedRangeOrNullObject: method("1.4", (valuesOnly) => {
      const area = usedArea(valuesOnly);
      return area ? range(area) : null;
    }),
  };
  return new ApiObject("Worksheet", members, { id: sheet.id, exists: () => sheet.exists });
}

function freezePanesObject(sheet: Sheet): ApiObject {
  return new ApiObject("WorksheetFreezePanes", {
    FreezeAt: method("1.7", (range) => {
      sheet.frozen = areaArgument(range, sheet);
    }),
  });
}
