import { randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import { link, readFile as readBytes, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { isRefusal, messageOf, Refusal } from "../common/message";
import { FileWorkbook } from "../workbook/file/file-workbook";
import { requireOpenable } from "../workbook/file/read/limits";
import { readFile, type Reading } from "../workbook/file/read/read-file";
import { resultFileName } from "../workbook/file/result-file-name";

const ALREADY_EXISTS = "It already exists, and is never replaced. Choose another name.";
const NO_PERMISSION = "Permission is denied. Check its rights, or choose another place.";

const PROBLEMS: Partial<Record<string, string>> = {
  EACCES: NO_PERMISSION,
  EISDIR: "It is a folder. Name a file.",
  ENOENT: "There is no such file. Check the name and the folder.",
  ENOSPC: "The disk is full. Free some space, or choose another place.",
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
  if (!existsSync(dirname(resolve(path)))) {
    throw cannotWrite(path, "Its folder does not exist. Create it, or choose another.");
  }
}

/** The file gets its name only once it is whole, so that not even a kill leaves half of one. */
export async function writeNewFile(path: string, contents: Uint8Array | string): Promise<void> {
  const draft = join(dirname(path), `.${randomUUID()}.part`);
  try {
    await writeFile(draft, contents, { flag: "wx" });
    await link(draft, path).catch(() => {
      // Some drives have no links. Unlike a link, a rename would replace a file.
      if (existsSync(path)) throw cannotWrite(path, ALREADY_EXISTS);
      return rename(draft, path);
    });
  } catch (error) {
    throw isRefusal(error) ? error : cannotWrite(path, problemOf(error));
  } finally {
    await rm(draft, { force: true });
  }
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

function problemOf(error: unknown): string {
  return PROBLEMS[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error);
}
