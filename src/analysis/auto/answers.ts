import { findColumns } from "../../table/columns/column-reference";
import type { Shape } from "../../table/layout";
import { findScales } from "../../table/ordered/find-scales";
import { wordColumns } from "../../table/ordered/with-orders";
import type { Settings } from "../options/options";
import type { Decision } from "./decision";

/** Ordered answers in words that no given order covers become numbers. The choice of columns says so. */
export function decideOrder(shape: Shape, settings: Settings): Decision | undefined {
  const named = settings.columns && findColumns(shape.columns, settings.columns, "columns");
  const wanted = wordColumns(shape, settings).filter((column) => named?.includes(column) ?? true);
  const found = findScales(shape, settings.missingCodes)
    .filter(({ columns }) => columns.some((column) => wanted.includes(column)))
    .map(({ order }) => order);
  return found.length > 0
    ? { options: { order: [...(settings.order ?? []), ...found] }, notes: [] }
    : undefined;
}
