import { parseSource, requireSource, sourceAddress } from "../../src/workbook/source";

const areas = [{ row: 1, column: 1, rows: 3, columns: 2 }];

test.each([
  ["Sheet1", "Sheet1!B2:C4"],
  ["Q1", "'Q1'!B2:C4"],
  ["Year's end!", "'Year''s end!'!B2:C4"],
  ["2024", "'2024'!B2:C4"],
])("a range on the sheet %s is written %s", (sheet, address) => {
  expect(sourceAddress({ sheet, areas })).toBe(address);
  expect(parseSource(address, "Other")).toEqual({ sheet, areas });
});

test("an address without a sheet is on the default one", () => {
  expect(parseSource(" =$b$2:$c$4 ", "Other")).toEqual({ sheet: "Other", areas });
});

test.each(["'a, b'!B2:C4,E2", "'a, b'!B2:C4; E2", "'a, b'!$B$2:$C$4,'a, b'!$E$2"])(
  "%s has two areas",
  (address) => expect(sourceAddress(parseSource(address, "Other")!)).toBe("'a, b'!B2:C4,E2"),
);

test.each(["", "Sheet1!", "A1:B2,", "One!A1:B2,Two!D1:D2", "Customers"])(
  "%j is no range",
  (address) => {
    expect(parseSource(address, "Other")).toBeNull();
  },
);

test("an empty range is asked for, not quoted", () => {
  expect(() => requireSource(" ", "Data")).toThrow(/^No range is given/);
});
