import { parseSource, sourceAddress } from "../../src/workbook/source";

const area = { row: 1, column: 1, rows: 3, columns: 2 };

test.each([
  ["Sheet1", "Sheet1!B2:C4"],
  ["Q1", "'Q1'!B2:C4"],
  ["Year's end!", "'Year''s end!'!B2:C4"],
  ["2024", "'2024'!B2:C4"],
])("a range on the sheet %s is written %s", (sheet, address) => {
  expect(sourceAddress({ sheet, area })).toBe(address);
  expect(parseSource(address, "Other")).toEqual({ sheet, area });
});

test("an address without a sheet is on the default one", () => {
  expect(parseSource(" =$b$2:$c$4 ", "Other")).toEqual({ sheet: "Other", area });
});

test.each(["", "Sheet1!", "A1:B2,D1:D2", "Customers"])("%j is no range", (address) => {
  expect(parseSource(address, "Other")).toBeNull();
});
