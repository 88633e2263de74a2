// A large file takes seconds to read or write, which would freeze the page.
import { withWorker } from "../../workers/worker-pool";
import type { FileSheet } from "./file-sheet";
import type { Snapshot } from "./file-workbook";
import type { FileFormats } from "./file.worker";
import { requireOpenable } from "./read/limits";
import type { TextChoices } from "./read/text-choices";

export async function readInWorker(file: File, choices: TextChoices): Promise<FileSheet[]> {
  requireOpenable(file.name, file.size);
  const bytes = new Uint8Array(await file.arrayBuffer());
  return withWorker<FileFormats, FileSheet[]>(spawn, undefined, (formats) =>
    formats.readFile(file.name, bytes, choices),
  );
}

export function writeInWorker({ sheets, results, models }: Snapshot): Promise<Uint8Array> {
  return withWorker<FileFormats, Uint8Array>(spawn, undefined, (formats) =>
    formats.writeXlsx(sheets, results, models),
  );
}

function spawn(): Worker {
  return new Worker(new URL("./file.worker.ts", import.meta.url));
}
