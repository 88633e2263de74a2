import type { WorkBook } from "@e965/xlsx";
import { strFromU8, ZipPassThrough } from "fflate";
import { DAMAGED, Unreadable } from "./unreadable";

/** "PK\1\2", which starts each entry of a zip archive's directory. */
const DIRECTORY_ENTRY = 0x02014b50;
const CHECKSUM_OFFSET = 16;
const PART_WITH_VALUES = /(sheet\d*|sharedStrings|styles|content)\.(xml|bin)$/i;
const WORKSHEET = /worksheets.sheet\d*\.xml$/i;

/** The library would read a damaged part as other digits, and a sheet that is cut short as empty. */
export function requireIntact(zip: Uint8Array, book: WorkBook): void {
  const { files = {} } = book as { files?: Record<string, { content: Uint8Array }> };
  const listed = listedChecksums(zip);
  for (const [path, { content }] of Object.entries(files)) {
    if (!PART_WITH_VALUES.test(path)) continue;
    const isCutShort =
      WORKSHEET.test(path) && !/worksheet\b/.test(strFromU8(content.subarray(-500)));
    if (isCutShort || !listed.has(checksum(content))) throw new Unreadable(DAMAGED);
  }
}

/** Packed data that looks like an entry by chance only adds a checksum that no part has. */
function listedChecksums(zip: Uint8Array): Set<number> {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.byteLength);
  const checksums = new Set<number>();
  for (let at = 0; at + CHECKSUM_OFFSET + 4 <= zip.length; at++) {
    if (view.getUint32(at, true) === DIRECTORY_ENTRY) {
      checksums.add(view.getInt32(at + CHECKSUM_OFFSET, true));
    }
  }
  return checksums;
}

/** fflate offers its CRC-32 only by way of a zip entry. */
function checksum(part: Uint8Array): number {
  const entry = new ZipPassThrough("");
  entry.ondata = () => undefined;
  entry.push(part, true);
  return entry.crc;
}
