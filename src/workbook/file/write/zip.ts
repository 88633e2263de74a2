import { Zip, ZipDeflate, type ZipInputFile } from "fflate";

/** A file of a zip archive, which packs the pieces that it is given. */
export interface Entry extends ZipInputFile {
  /** Settles once it can take the next piece, or after the last, once all are packed. */
  push(piece: Uint8Array, isLast: boolean): Promise<void> | void;
}

export type NewEntry = (path: string) => Entry;

/** Higher levels take much longer and save little, and `CompressionStream` has no low one. */
const portableEntry: NewEntry = (path) => new ZipDeflate(path, { level: 1 });

/** The archive in pieces. A file's own pieces are asked for no sooner than they can be packed. */
export async function* zipped(
  files: Iterable<[path: string, pieces: Iterable<Uint8Array>]>,
  newEntry = portableEntry,
): AsyncGenerator<Uint8Array> {
  const packed: Uint8Array[] = [];
  const zip = new Zip((error, piece) => {
    if (error) throw error;
    packed.push(piece);
  });
  for (const [path, pieces] of files) {
    const entry = newEntry(path);
    zip.add(entry);
    for (const piece of pieces) {
      await entry.push(piece, false);
      yield* packed.splice(0);
    }
    await entry.push(new Uint8Array(), true);
  }
  zip.end();
  yield* packed;
}
