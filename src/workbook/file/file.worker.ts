import { expose } from "comlink";
import type { Control } from "../../common/progress";
import type { Snapshot } from "./file-workbook";
import { readFile } from "./read/read-file";
import { xlsxPieces } from "./write/write-xlsx";

const XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

/** A browser may keep a blob on the disk, and hands it to the page without a copy. */
async function writeXlsx(
  snapshot: Snapshot,
  original: Uint8Array | undefined,
  onProgress: Control["onProgress"],
): Promise<Blob> {
  const pieces = await xlsxPieces(snapshot, { original, onProgress });
  const blobs: Blob[] = [];
  for await (const piece of pieces) blobs.push(new Blob([piece as Uint8Array<ArrayBuffer>]));
  return new Blob(blobs, { type: XLSX_TYPE });
}

const fileFormats = { readFile, writeXlsx };
export type FileFormats = typeof fileFormats;

expose(fileFormats);
