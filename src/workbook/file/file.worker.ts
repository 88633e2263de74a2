import { expose } from "comlink";
import { readFile } from "./read/read-file";
import { writeXlsx } from "./write/write-xlsx";

const fileFormats = { readFile, writeXlsx };
export type FileFormats = typeof fileFormats;

expose(fileFormats);
