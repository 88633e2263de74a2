// SheetJS's own unzipping checks no checksum, can hang on damaged data, and unpacks every sheet.
import { unzipSync, ZipPassThrough } from "fflate";
import { requireUnpackable } from "./limits";
import { DAMAGED, Unreadable } from "./unreadable";

/** "PK\1\2", which starts each entry of a zip archive's directory. */
const DIRECTORY_ENTRY = 0x02014b50;
const CHECKSUM_OFFSET = 16;

/** The wanted parts of a zip archive, by name. */
export function unpack(
  zip: Uint8Array,
  isWanted: (name: string) => boolean,
): [string, Uint8Array][] {
  let size = 0;
  const parts = Object.entries(
    unzipSync(zip, {
      filter({ name, originalSize }) {
        if (isWanted(name)) requireUnpackable((size += originalSize));
        return isWanted(name);
      },
    }),
  );
  const listed = listedChecksums(zip);
  if (parts.some(([, part]) => !listed.has(checksum(part)))) throw new Unreadable(DAMAGED);
  return parts;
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
