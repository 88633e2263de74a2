import { Violation } from "../errors";
import type { Scalar } from "../workbook/cell";
import type { FunctionMetadata } from "./metadata";

export interface ShownError {
  error: string;
  message?: string;
}

/** What the sheet shows: the spilled cells, or one error in the formula's own cell. */
export type FunctionResult = (Scalar | ShownError)[][] | ShownError;

/** One entry of `SetInvocationArrayResults`. */
export type Answer = [id: number, succeeded: boolean, value: unknown, failureCode?: number];

const FAILURES: Record<number, string> = {
  1: "#N/A",
  5: "#DIV/0!",
  6: "#NUM!",
  7: "#VALUE!",
  8: "#NULL!",
};
const NOT_ASSOCIATED = 10;
const MAX_WEB_RESULT_CHARACTERS = 2_000_000;

/** Throws a violation whose code is the error that the cell shows. */
export function shownResult(
  [, succeeded, value, failureCode = 0]: Answer,
  metadata: FunctionMetadata,
  platform: "desktop" | "web",
): FunctionResult {
  if (failureCode === NOT_ASSOCIATED)
    throw new Violation("no code is associated with it", "#VALUE!");
  if (!succeeded) return shownError(FAILURES[failureCode], value);
  if (isError(value)) return shownError(value.code, value.message);

  const characters = JSON.stringify(value).length;
  if (platform === "web" && characters >= MAX_WEB_RESULT_CHARACTERS) {
    throw new Violation(`a result of ${characters} characters never arrives on the web`, "#BUSY!");
  }
  if (metadata.result?.dimensionality !== "matrix") return [[shownCell(value)]];
  if (!isRectangle(value)) throw new Violation("the result is not a rectangular matrix", "#VALUE!");
  return value.map((row) => row.map(shownCell));
}

function shownCell(value: unknown): Scalar | ShownError {
  // NaN and the infinities have become null on the way, so they show as 0 too.
  if (value === null) return 0;
  if (isError(value)) return shownError(value.code, value.message);
  if (typeof value === "object")
    throw new Violation("a cell cannot show an object or array", "#VALUE!");
  return value as Scalar;
}

function shownError(code: string | undefined, message: unknown): ShownError {
  if (!code || !Object.values(FAILURES).includes(code)) return { error: "#VALUE!" };
  const showsMessage = code === "#VALUE!" || code === "#N/A";
  return showsMessage && message ? { error: code, message: String(message) } : { error: code };
}

function isError(value: unknown): value is { code: string; message?: string } {
  return typeof value === "object" && value !== null && "type" in value && value.type === "Error";
}

function isRectangle(value: unknown): value is unknown[][] {
  if (!Array.isArray(value) || !value[0]?.length) return false;
  return value.every((row) => Array.isArray(row) && row.length === value[0].length);
}
