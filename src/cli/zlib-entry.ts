import { promisify } from "node:util";
import { constants, crc32, deflateRaw } from "node:zlib";
import type { Entry } from "../workbook/file/write/zip";

const deflate = promisify(deflateRaw);

const DEFLATED = 8;
/** As fast as the lowest. Higher levels take much longer and save little. */
const LEVEL = 2;
const PIECES_AT_ONCE = 3;

/**
 * Has Node's threads pack a file's pieces while the next are made. Each is deflated by itself and
 * ends on a whole byte, so that in their order they are one stream.
 */
export class ZlibEntry implements Entry {
  readonly compression = DEFLATED;
  size = 0;
  crc = 0;
  ondata: Entry["ondata"];
  private readonly packing: Promise<Uint8Array<ArrayBuffer>>[] = [];

  constructor(readonly filename: string) {}

  async push(piece: Uint8Array, isLast: boolean): Promise<void> {
    this.size += piece.length;
    // Node answers 0 for an empty array.
    if (piece.length > 0) this.crc = crc32(piece, this.crc);
    this.packing.push(
      deflate(piece, {
        level: LEVEL,
        finishFlush: isLast ? constants.Z_FINISH : constants.Z_SYNC_FLUSH,
        // With room for all its output, a thread need not wait for this one.
        chunkSize: Math.max(piece.length >> 1, constants.Z_DEFAULT_CHUNK),
      }),
    );
    for (const packed of this.packing.splice(0, this.packing.length - PIECES_AT_ONCE + 1)) {
      this.ondata?.(null, await packed, false);
    }
    if (isLast) this.ondata?.(null, Buffer.concat(await Promise.all(this.packing)), true);
  }
}
