import { CFB } from "@e965/xlsx";
import { strToU8, unzipSync, zipSync } from "fflate";
import { FIRST_SHEET, edited, expectRefusal, fixture, withRows } from "./files";

const COMPOUND_FILE = Buffer.from("d0cf11e0a1b11ae1", "hex");

/** The streams that MS-OFFCRYPTO gives a workbook with a password, under agile encryption. */
function encrypted(): Uint8Array {
  const file = CFB.utils.cfb_new();
  CFB.utils.cfb_add(file, "/EncryptionInfo", Buffer.from("\x04\0\x04\0\x40\0\0\0<encryption/>"));
  CFB.utils.cfb_add(file, "/EncryptedPackage", Buffer.alloc(64));
  return CFB.write(file, { type: "buffer" });
}

const archive = (path: string, text: string) => zipSync({ [path]: strToU8(text) });

test.each<[string, string, string | Uint8Array, RegExp]>([
  ["no bytes", "a.xlsx", "", /empty/],
  ["only blank cells", "a.csv", " ,\r\n,\r\n", /empty/],
  ["a web page", "a.xls", "<html><table><tr><td>1", /neither/],
  ["JSON", "a.txt", '[{"x":1,"y":2}]', /neither/],
  ["a picture", "a.csv", Buffer.from("89504e470d0a1a0a0000000d49484452", "hex"), /neither/],
  ["a failed download", "a.xlsx", "Not found", /damaged/],
  ["the start of an .xls file", "a.xls", COMPOUND_FILE, /damaged/],
  ["half an .xls file", "a.xls", fixture("mixed.xls").subarray(0, 6000), /damaged/],
  ["a password", "a.xlsx", encrypted(), /password/],
  ["another zip archive", "a.zip", archive("a.csv", "1,2"), /unpack it/],
  ["too many rows", "a.csv", "1\n".repeat(1_048_577), /1,048,576 rows/],
  ["too many columns", "a.csv", "1,".repeat(16_384) + "1", /16,385 columns/],
  [
    "a cell off the sheet",
    "a.xlsx",
    withRows('<row><c r="XFE1"><v>1</v></c></row>'),
    /16,385 columns/,
  ],
])("a file with %s is refused", async (_kind, name, content, reason) => {
  await expectRefusal(name, content, reason);
});

describe("a workbook is refused as damaged, not read in part,", () => {
  function without(path: string): Uint8Array {
    const { [path]: removed, ...parts } = unzipSync(fixture("mixed-libreoffice"));
    return zipSync(parts);
  }

  function garbled(): Uint8Array {
    const bytes = Buffer.from(fixture("mixed-libreoffice"));
    const start = bytes.indexOf(FIRST_SHEET) + FIRST_SHEET.length;
    return bytes.fill(0, start + 100, start + 200);
  }

  function withChangedDigit(): Uint8Array {
    const bytes = Buffer.from(zipSync(unzipSync(fixture("mixed")), { level: 0 }));
    bytes.write("-3.5", bytes.indexOf("-2.5"));
    return bytes;
  }

  test.each([
    ["it is cut short", fixture("mixed").subarray(0, 3000)],
    ["its packed data is garbled", garbled()],
    ["a digit has changed", withChangedDigit()],
    ["a sheet is cut short", edited("mixed", FIRST_SHEET, (xml) => xml.split('<row r="3"')[0])],
    ["a sheet is missing", without(FIRST_SHEET)],
    ["its texts are missing", without("xl/sharedStrings.xml")],
    ["one text is missing", withRows('<row><c t="s"><v>999</v></c><c><v>1</v></c></row>')],
    ["its formats, which tell dates from numbers, are missing", without("xl/styles.xml")],
  ])("when %s", async (_fault, bytes) => {
    await expectRefusal("a.xlsx", bytes, /damaged/);
  });
});
