import type { Snapshot } from "../../../../src/workbook/file/file-workbook";
import { xlsxPieces } from "../../../../src/workbook/file/write/write-xlsx";

export async function joined(pieces: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const all: Uint8Array[] = [];
  for await (const piece of pieces) all.push(piece);
  return new Uint8Array(Buffer.concat(all));
}

export async function writeXlsx(
  sheets: Snapshot["sheets"],
  results: Snapshot["results"],
  models: Snapshot["models"] = [],
  original?: Uint8Array,
): Promise<Uint8Array> {
  return joined(await xlsxPieces({ sheets, results, models }, { original }));
}
