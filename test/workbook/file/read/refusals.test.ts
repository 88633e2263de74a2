import { strToU8, unzipSync, zipSync } from "fflate";
import { FIRST_SHEET, edited, expectRefusal, fixture, withRows } from "./files";

const COMPOUND_FILE = Buffer.from("d0cf11e0a1b11ae1", "hex");
const archive = (path: string, text: string) => zipSync({ [path]: strToU8(text) });

test.each<[string, string, string | Uint8Array, RegExp]>([
  ["no bytes", "a.xlsx", "", /empty/],
  ["only blank cells", "a.csv", " ,\r\n,\r\n", /empty/],
  ["an unknown extension", "a.dat", "1,2", /Only \.xlsx/],
  ["a web page", "a.xls", "<html><table><tr><td>1", /neither/],
  ["JSON", "a.txt", '[{"x":1,"y":2}]', /neither/],
  ["a picture", "a.csv", Buffer.from("89504e470d0a1a0a0000000d49484452", "hex"), /neither/],
  ["a failed download", "a.xlsx", "Not found", /damaged/],
  ["the old format", "a.xls", COMPOUND_FILE, /97-2003/],
  [
    "a password",
    "a.xlsx",
    Buffer.concat([COMPOUND_FILE, Buffer.from("EncryptedPackage", "utf16le")]),
    /password/,
  ],
  ["OpenDocument", "a.ods", archive("mimetype", ""), /OpenDocument/],
  ["another zip archive", "a.zip", archive("a.csv", "1,2"), /not an Excel workbook/],
  [
    "the binary format",
    "a.xlsb",
    edited("mixed", "_rels/.rels", (xml) => xml.replace("workbook.xml", "workbook.bin")),
    /\.xlsb\)/,
  ],
  ["an unclosed quote", "a.csv", 'x,y\n1,2\n"a,3\nb,4', /line 3/],
  ["a quote that a later cell would close", "a.csv", 'x,y\n"a,1\n"b",2', /line 2/],
  ["too many rows", "a.csv", "1\n".repeat(1_048_577), /1,048,576 rows/],
  ["too many columns", "a.csv", "1,".repeat(16_384) + "1", /16,385 columns/],
  ["a cell off the sheet", "a.xlsx", withRows('<row><c r="XFE1"><v>1</v></c></row>'), /beyond/],
  ["a far stray value", "a.xlsx", withRows('<row><c r="XFD9999"><v>1</v></c></row>'), /stray/],
])("a file with %s is refused", async (_kind, name, content, reason) => {
  await expectRefusal(name, content, reason);
});

describe("a workbook is refused as damaged, not read in part,", () => {
  function without(path: string): Uint8Array {
    const { [path]: removed, ...parts } = unzipSync(fixture("mixed-libreoffice"));
    return zipSync(parts);
  }

  function withChangedDigit(): Uint8Array {
    const bytes = Buffer.from(zipSync(unzipSync(fixture("mixed")), { level: 0 }));
    bytes.write("-3.5", bytes.indexOf("-2.5"));
    return bytes;
  }

  test.each([
    ["it is cut short", fixture("mixed").subarray(0, 3000)],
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
