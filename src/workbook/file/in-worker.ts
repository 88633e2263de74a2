// A large file takes seconds to read or write, which would freeze the page.
import { proxy } from "comlink";
import type { Progress } from "../../common/progress";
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

export async function writeInWorker(
  snapshot: Snapshot,
  opened: File,
  onProgress: (progress: Progress) => void,
): Promise<Blob> {
  // A browser refuses to read a file again that has changed on the disk. Only the old results' look needs it.
  const original = snapshot.sheets[0].untyped
    ? undefined
    : await opened.arrayBuffer().catch(() => undefined);
  return withWorker<FileFormats, Blob>(spawn, undefined, (formats) =>
    formats.writeXlsx(snapshot, original && new Uint8Array(original), proxy(onProgress)),
  );
}

function spawn(): Worker {
  return new Worker(new URL("./file.worker.ts", import.meta.url));
}
