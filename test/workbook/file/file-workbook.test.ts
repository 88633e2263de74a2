import { strToU8 } from "fflate";
import { FileWorkbook, WHOLE_SHEET } from "../../../src/workbook/file/file-workbook";
import { readFile } from "../../../src/workbook/file/read/read-file";
import { withArrays } from "../../fixtures/with-arrays";
import { FIRST_SHEET, edited, withRows } from "./read/files";
import { writeXlsx } from "./write/whole-xlsx";

const cell = (address: string, value: number) => `<c r="${address}"><v>${value}</v></c>`;
const row = (number: number, cells: string) => `<row r="${number}">${cells}</row>`;

async function contentsOf(bytes: Uint8Array, sheet: string, locale?: string) {
  const workbook = new FileWorkbook(await readFile("a.csv", bytes), locale);
  await workbook.select({ sheet, areas: [WHOLE_SHEET] });
  return withArrays(await workbook.read(await workbook.selection()));
}

test("long empty stretches shrink to one blank line, and the copy keeps every address", async () => {
  const bytes = withRows(
    row(1, cell("A1", 1) + cell("B1", 2)) + row(1_048_576, cell("XFD1048576", 9)),
  );
  const [sheet] = await readFile("a.xlsx", bytes);
  const copy = await writeXlsx([sheet], []);
  expect(copy.length).toBeLessThan(10_000);
  expect(await contentsOf(copy, "Values")).toMatchObject({
    cells: [[1, 2], [], [null, null, null, 9]],
    hints: { sheetRows: [0, 1, 1_048_575], sheetColumns: [0, 1, 2, 16_383] },
  });
});

test("a short gap stays, so that columns keep their numbers", async () => {
  const { cells } = await contentsOf(withRows(row(1, cell("A1", 1) + cell("E1", 2))), "Values");
  expect(cells).toEqual([[1, null, null, null, 2]]);
});

test("hidden columns are counted from the first that is read, and stay hidden in the copy", async () => {
  const bytes = edited("mixed", FIRST_SHEET, (xml) =>
    xml.replace(
      /<sheetData>.*<\/sheetData>/s,
      `<cols><col min="3" max="3" width="9" hidden="1"/></cols><sheetData>${row(1, cell("B1", 1) + cell("C1", 2))}</sheetData>`,
    ),
  );
  const copy = await writeXlsx((await readFile("a.xlsx", bytes)).slice(0, 1), []);
  expect((await contentsOf(copy, "Values")).hints.hiddenColumns).toEqual([1]);
});

test.each([
  ["de-DE", ","],
  ["de-CH", "."],
  ["en-US", "."],
  [undefined, undefined],
])("under %s a text file's hints have the decimal separator %s", async (locale, expected) => {
  const { cells, hints } = await contentsOf(strToU8("x;y\na;1;2"), "a", locale);
  expect([hints.delimiter, hints.decimalSeparator]).toEqual([";", expected]);
  expect(cells.map(({ length }) => length)).toEqual([2, 3]);
});
