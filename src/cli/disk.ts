import { randomUUID } from "node:crypto";
import { existsSync, rmSync, statSync, writeFileSync } from "node:fs";
import { link, readFile as readBytes, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { isRefusal, messageOf, Refusal } from "../common/message";
import { FileWorkbook } from "../workbook/file/file-workbook";
import { requireOpenable } from "../workbook/file/read/limits";
import { readFile, type Reading } from "../workbook/file/read/read-file";
import { resultFileName } from "../workbook/file/result-file-name";

const ALREADY_EXISTS = "It already exists, and is never replaced. Choose another name.";
const NO_PERMISSION = "Permission is denied. Check its rights, or choose another place.";
const DISK_FULL = "The disk is full. Free some space, or choose another place.";
const INTERRUPTIONS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

const PROBLEMS: Partial<Record<string, string>> = {
  EACCES: NO_PERMISSION,
  EDQUOT: DISK_FULL,
  EISDIR: "It is a folder. Name a file.",
  ENOENT: "There is no such file. Check the name and the folder.",
  ENAMETOOLONG: "Its name is too long. Choose a shorter one.",
  ENOSPC: DISK_FULL,
  ENOTDIR: "A part of its path is a file, not a folder. Check the path.",
  EPERM: NO_PERMISSION,
  EROFS: NO_PERMISSION,
};

export async function openWorkbook(
  path: string,
  reading?: Reading,
  locale?: string,
): Promise<FileWorkbook> {
  return new FileWorkbook(await readFile(path, await read(path), reading), locale);
}

export async function readText(path: string): Promise<string> {
  return new TextDecoder().decode(await read(path));
}

/** Beside the input, under the first name that is free. */
export function freeResultPath(input: string): string {
  let copy = 1;
  while (existsSync(resultFileName(input, copy))) copy++;
  return resultFileName(input, copy);
}

/** Finds the usual faults before the work is done, rather than after. */
export function requireNewFile(path: string): void {
  if (existsSync(path)) throw cannotWrite(path, ALREADY_EXISTS);
  // Only trying tells whether a network drive or a folder with rules of its own takes a file.
  const draft = draftBeside(path);
  try {
    statSync(path, { throwIfNoEntry: false });
    writeFileSync(draft, "", { flag: "wx" });
    rmSync(draft);
  } catch (error) {
    const isMissing =
      (error as NodeJS.ErrnoException).code === "ENOENT" && !existsSync(dirname(path));
    throw cannotWrite(
      path,
      isMissing ? "Its folder does not exist. Create it, or choose another." : problemOf(error),
    );
  }
}

/** The file gets its name only once it is whole, so that not even a kill leaves half of one. */
export async function writeNewFile(
  path: string,
  contents: AsyncIterable<Uint8Array> | string,
): Promise<void> {
  const draft = draftBeside(path);
  let interruption: NodeJS.Signals | undefined;
  const stop = new AbortController();
  const putOff = (signal: NodeJS.Signals): void => stop.abort((interruption = signal));
  for (const signal of INTERRUPTIONS) process.on(signal, putOff);
  try {
    await writeFile(draft, contents, { flag: "wx", signal: stop.signal });
    await link(draft, path).catch(() => {
      // Some drives have no links. Unlike a link, a rename would replace a file.
      if (existsSync(path)) throw cannotWrite(path, ALREADY_EXISTS);
      return rename(draft, path);
    });
  } catch (error) {
    throw isRefusal(error) ? error : cannotWrite(path, problemOf(error));
  } finally {
    // Where the draft could not be made, it cannot be removed either.
    await rm(draft, { force: true }).catch(() => undefined);
    for (const signal of INTERRUPTIONS) process.off(signal, putOff);
    if (interruption) process.kill(process.pid, interruption);
  }
}

function draftBeside(path: string): string {
  return join(dirname(path), `.${randomUUID()}.part`);
}

async function read(path: string): Promise<Uint8Array> {
  const cannotRead = (error: unknown): never => {
    throw new Refusal(`"${path}" cannot be read. ${problemOf(error)}`);
  };
  requireOpenable(path, (await stat(path).catch(cannotRead)).size);
  return readBytes(path).catch(cannotRead);
}

function cannotWrite(path: string, problem: string): Refusal {
  return new Refusal(`"${path}" cannot be written. ${problem}`);
}

export function problemOf(error: unknown): string {
  return PROBLEMS[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error);
}
