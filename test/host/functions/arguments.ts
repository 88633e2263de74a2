import { isUnbounded, mapCells } from "../workbook/area";
import { type Cell, type Scalar, cellText, literalCell } from "../workbook/cell";
import { rangeAddress } from "../workbook/sheet";
import type { Workbook } from "../workbook/workbook";
import type { ParameterMetadata } from "./metadata";

/** A reference, a literal, an array constant, or nothing for an argument that is left out. */
export type FunctionArgument = { ref: string } | Scalar | Scalar[][] | null | undefined;

export interface CallSite {
  workbook: Workbook;
  platform: "desktop" | "web";
  allowErrors: boolean;
}

/** Excel shows this error without calling the function. */
export class UnusableArgument extends Error {}

function isReference(argument: FunctionArgument): argument is { ref: string } {
  return typeof argument === "object" && argument !== null && "ref" in argument;
}

export function parameterAddress(argument: FunctionArgument, { workbook }: CallSite): string {
  return isReference(argument) ? rangeAddress(workbook.range(argument.ref)) : "";
}

/** An argument as it travels to office.js. */
export function parameterValue(
  argument: FunctionArgument,
  parameter: ParameterMetadata,
  site: CallSite,
): unknown {
  if (argument === null || argument === undefined) return null;
  const values = cellsOf(argument, site).map((row) =>
    row.map((cell) => convert(cell, parameter.type ?? "any", site)),
  );
  if (parameter.dimensionality === "matrix") return values;
  if (values.length > 1 || values[0].length > 1) throw new UnusableArgument("#VALUE!");
  return values[0][0];
}

function cellsOf(argument: NonNullable<FunctionArgument>, site: CallSite): Cell[][] {
  if (!isReference(argument)) {
    const rows = Array.isArray(argument) ? argument : [[argument]];
    return rows.map((row) => row.map((value) => literalCell(value) ?? ""));
  }
  const { sheet, area } = site.workbook.range(argument.ref);
  if (site.platform === "web" && isUnbounded(area)) throw new UnusableArgument("#CALC!");
  return mapCells(area, (row, column) => sheet.cells.get(row, column));
}

function convert(cell: Cell, type: string, { platform, allowErrors }: CallSite): unknown {
  if (typeof cell === "object") {
    const code = cellText(cell);
    if (type === "any" && allowErrors) return { type: "CustomFunctionError", code };
    throw new UnusableArgument(code);
  }
  if (type === "string") return cellText(cell);
  if (type === "number") return toNumber(cell ?? 0);
  if (type === "boolean") return toBoolean(cell ?? false);
  return cell ?? (platform === "web" ? null : 0);
}

function toNumber(value: Scalar): number {
  const number = String(value).trim() === "" ? NaN : Number(value);
  if (!Number.isFinite(number)) throw new UnusableArgument("#VALUE!");
  return number;
}

function toBoolean(value: Scalar): boolean {
  if (typeof value !== "string") return Boolean(value);
  if (!/^(true|false)$/i.test(value)) throw new UnusableArgument("#VALUE!");
  return value.toLowerCase() === "true";
}
