// A model that was made from order lines groups new lines in the same way.
import type { Note } from "../../common/notes";
import { count } from "../../common/wording";
import { unpacked, type CellStore } from "../../table/cell-store";
import type { Cell } from "../../table/cells";
import { originOf } from "../../table/features/features";
import type { Layout } from "../../table/layout";
import { LINE_COLUMNS } from "../../table/lines/names";
import { cellKey, nameKey, unquote } from "../../table/names";
import type { Model } from "../model/model";
import type { ChosenOptions } from "../options/options";

/** The last three are added up over a customer's lines, and not averaged. */
const GROUPING = [...LINE_COLUMNS, "value", "weights", "load"] as const;

export function isOfLines({ options }: Model): boolean {
  return typeof options.groupBy === "string";
}

/** Without `asOf`, which belongs to one month's lines. */
export function groupingIn(model: Model): ChosenOptions {
  const { options } = model;
  const set = isOfLines(model) ? GROUPING.filter((name) => typeof options[name] === "string") : [];
  return Object.fromEntries(set.map((name) => [name, options[name]]));
}

/** A month more of a year's history is no cause for alarm. */
const MOST_TIMES_AS_LONG = 1.5;

/** Frequency and Monetary grow with the time that the lines cover. */
export function periodNotes({ daysCovered: then }: Model, { grouping }: Layout): Note[] {
  const now = grouping?.daysCovered;
  if (!then || !now || Math.max(now / then, then / now) <= MOST_TIMES_AS_LONG) return [];
  const message =
    `These lines cover ${count(now, "day")}, and those that the clusters were made from covered ${count(then, "day")}. ` +
    `So customers seem to buy ${now < then ? "less" : "more"} than they did, and the clusters' names may not fit. ` +
    `Give the lines of the last ${count(then, "day")}.`;
  return [{ code: "other-period", message }];
}

/** Whether these are the headings of such lines. */
export function headsLines(model: Model, row: readonly Cell[]): boolean {
  const keys = new Set(row.map(cellKey));
  const names = LINE_COLUMNS.map((name) => model.options[name]).filter(
    (one) => typeof one === "string",
  );
  return isOfLines(model) && names.every((name) => keys.has(nameKey(unquote(name))));
}

export function headsModelsColumns({ hasHeadings, columns }: Model, row: readonly Cell[]): boolean {
  const keys = new Set(row.map(cellKey));
  return hasHeadings && columns.every((column) => keys.has(nameKey(originOf(column))));
}

/** Titles may stand above it. */
export const DEEPEST_HEADER = 20;

/** Whether the table has the figures already, and not the lines that they would come from. */
export function holdsCustomers(model: Model, cells: CellStore): boolean {
  const header = unpacked(cells, DEEPEST_HEADER).find((row) => headsModelsColumns(model, row));
  const hasSources = LINE_COLUMNS.some((name) => name !== "groupBy" && model.options[name]);
  return header !== undefined && !(hasSources && headsLines(model, header));
}
