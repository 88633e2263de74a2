import type { Note } from "../common/note";
import { isRefusal } from "../common/refusal";
import type { Cells, Hints } from "../table/cells";
import { placeOf } from "../table/columns/column-reference";
import type { Column, ColumnKind } from "../table/columns/columns";
import { findLayout, type Layout } from "../table/layout";
import { checkedGrid } from "./fit/assignments";
import { requireNoConflict } from "./conflicts";
import { readOptions, withDefaults, type Options, type Settings } from "./options";
import { prepareTable, readingNotes } from "./prepare/prepare-table";

export type ColumnRole = "label" | "number" | "category" | "tokens" | "weights" | "load" | "unused";

export interface InspectedColumn {
  /** As options name it, such as "#3". */
  place: string;
  name: string;
  hasHeading: boolean;
  kind: ColumnKind;
  role: ColumnRole;
  /** It can be used as numbers. */
  hasNumbers: boolean;
}

/** How a run would read the cells, as plain data. */
export interface Inspection {
  /** Its number on the sheet. */
  headerRow: number | null;
  /** How many are data. */
  rows: number;
  columns: InspectedColumn[];
  notes: Note[];
  /** The refusal that a run would meet in the data. */
  problem: string | null;
}

/** Refuses only options that cannot be read, or that name what is not there. */
export function inspect(
  cells: Cells,
  { hints, ...options }: Options & { hints?: Hints },
): Inspection {
  const settings = withDefaults(readOptions(Object.entries(options)));
  const layout = findLayout(checkedGrid(cells, hints), settings);
  const { grid, headerRow, dataRows, columns } = layout;
  const roles = rolesOf(layout);
  return {
    headerRow: headerRow === null ? null : grid.rowNumber(headerRow),
    rows: dataRows.length,
    columns: columns.map((column) => {
      const { name, hasHeading, kind, hasNumbers } = column;
      const role = roles.get(column) ?? "unused";
      return { place: placeOf(column), name, hasHeading, kind, role, hasNumbers };
    }),
    ...outlook(layout, settings),
  };
}

function rolesOf({ label, weights, load, inputs }: Layout): Map<Column | null, ColumnRole> {
  const used = inputs.map(({ column, role }) => [column, role] as const);
  return new Map<Column | null, ColumnRole>([
    [label, "label"],
    [load, "load"],
    [weights, "weights"],
    ...used,
  ]);
}

function outlook(layout: Layout, settings: Settings): Pick<Inspection, "notes" | "problem"> {
  try {
    return {
      notes: readingNotes(prepareTable(layout, requireNoConflict(settings))),
      problem: null,
    };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return { notes: layout.notes, problem: error.message };
  }
}
