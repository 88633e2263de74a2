import { Violation } from "../errors";
import { type Area, columnIndexes, contains, intersection, rowOf } from "../workbook/area";
import type { Sheet, SheetRange } from "../workbook/sheet";
import { Table } from "../workbook/table";
import type { Workbook } from "../workbook/workbook";
import {
  ApiObject,
  child,
  collection,
  found,
  lookups,
  method,
  property,
  stored,
} from "./api-object";
import { flag, matching, text } from "./checks";
import { areaArgument, rangeArgument, rangeObject } from "./range";
import { worksheetObject } from "./worksheet";

const tableStyle = matching(
  "a built-in table style",
  /^TableStyle(Light([1-9]|1\d|2[01])|Medium([1-9]|1\d|2[0-8])|Dark([1-9]|1[01]))$/,
);

/** The tables of one sheet or, without one, of the whole workbook. */
export function tableCollection(workbook: Workbook, sheet?: Sheet): ApiObject {
  const tables = () => (sheet ?? workbook).tables;
  return collection("TableCollection", tables, tableObject, {
    ...lookups(tables, tableObject),
    Add: method("1.1", (address, hasHeaders) => {
      if (!flag(hasHeaders)) throw new Violation("unknown to the host: a table without headers");
      return tableObject(Table.add(rangeArgument(address, sheet ?? workbook.activeSheet)));
    }),
  });
}

export function tablesTouching({ sheet, area }: SheetRange, fullyContained: boolean): ApiObject {
  const matches = fullyContained ? contains : intersection;
  const tables = () => sheet.tables.filter((table) => matches(area, table.area));
  return collection("TableScopedCollection", tables, tableObject, {
    ...lookups(tables, tableObject, "1.14"),
    GetFirst: method("1.9", () => found(tables().map(tableObject).at(0) ?? null)),
  });
}

function tableObject(table: Table): ApiObject {
  const { sheet } = table;
  const range = (area: Area) => rangeObject({ sheet, area });
  const rowIf = (shown: boolean, row: number) =>
    found(shown ? range(rowOf(table.area, row)) : null);
  const members = {
    Id: property("1.1", () => table.id),
    Name: property(
      "1.1",
      () => table.name,
      (name) => table.rename(text(name)),
    ),
    Style: stored("1.1", table, "style", tableStyle),
    ShowHeaders: stored("1.1", table, "showHeaders", flag),
    ShowTotals: stored("1.1", table, "showTotals", flag),
    ShowBandedRows: stored("1.3", table, "showBandedRows", flag),
    ShowFilterButton: stored("1.3", table, "showFilterButton", flag),
    Worksheet: child("1.2", () => worksheetObject(sheet)),
    Columns: child("1.1", () => columnCollection(table)),
    Resize: method("1.13", (area) => table.resize(areaArgument(area, sheet))),
    GetRange: method("1.1", () => range(table.area)),
    GetDataBodyRange: method("1.1", () => range(table.body)),
    GetHeaderRowRange: method("1.1", () => rowIf(table.showHeaders, table.area.top)),
    GetTotalRowRange: method("1.1", () => rowIf(table.showTotals, table.area.bottom)),
  };
  return new ApiObject("Table", members, {
    id: table.id,
    exists: () => sheet.exists,
    apiLevel: sheet.workbook.apiLevel,
  });
}

function columnCollection(table: Table): ApiObject {
  const columnObject = (column: number) =>
    new ApiObject("TableColumn", { Delete: method("1.1", () => table.deleteColumn(column)) });
  return collection("TableColumnCollection", () => columnIndexes(table.area), columnObject, {
    Add: method("1.4", (...args) => {
      if (args.some((given) => given !== null && given !== undefined))
        throw new Violation("unknown to the host: a column's index, values or name");
      table.addColumn();
      return columnObject(table.area.right);
    }),
  });
}
