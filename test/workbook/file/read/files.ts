import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { Refusal } from "../../../../src/common/message";
import { unpacked } from "../../../../src/table/cell-store";
import { readFile } from "../../../../src/workbook/file/read/read-file";

export const FIRST_SHEET = "xl/worksheets/sheet1.xml";

export function fixture(name: string): Uint8Array {
  return readFileSync(join(__dirname, "fixtures", name.includes(".") ? name : `${name}.xlsx`));
}

/** A fixture with one part rewritten, for what other programs write and the peers do not. */
export function edited(name: string, path: string, edit: (xml: string) => string): Uint8Array {
  const parts = unzipSync(fixture(name));
  const xml = strFromU8(parts[path]);
  if (edit(xml) === xml) throw new Error(`The edit leaves ${path} as it was.`);
  return zipSync({ ...parts, [path]: strToU8(edit(xml)) });
}

/** A workbook with shared strings, whose first sheet holds these row elements. */
export function withRows(rows: string): Uint8Array {
  return edited("mixed-libreoffice", FIRST_SHEET, (xml) =>
    xml.replace(/(?<=<sheetData>).*(?=<\/sheetData>)/s, () => rows),
  );
}

export async function cellsOf(content: string | Uint8Array, name = "data.csv") {
  const [sheet] = await readFile(name, typeof content === "string" ? strToU8(content) : content);
  return unpacked(sheet.cells);
}

export async function expectRefusal(name: string, content: string | Uint8Array, reason: RegExp) {
  const reading = cellsOf(content, name);
  await expect(reading).rejects.toThrow(Refusal);
  await expect(reading).rejects.toThrow(`"${name}" cannot be read.`);
  await expect(reading).rejects.toThrow(reason);
}
