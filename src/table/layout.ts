import type { Note } from "../common/note";
import { columnNotes } from "./columns/column-notes";
import { describeColumns, type Column } from "./columns/columns";
import type { Grid } from "./grid";
import { chooseRoles, type RoleChoices, type Roles } from "./columns/roles";
import { findRows, type RowChoices, type RowRoles } from "./rows/find-rows";
import { requireSpansInGrid } from "./rows/spans";
import { transposed } from "./transpose";
import {
  dropMissingCodes,
  parseGrid,
  type ParseChoices,
  type ParsedGrid,
} from "./values/parse-grid";

export interface ShapeChoices extends RowChoices, ParseChoices {
  transpose: boolean;
}

export interface LayoutChoices extends ShapeChoices, RoleChoices {}

/** The table that the cells hold. */
export interface Shape extends RowRoles {
  grid: ParsedGrid;
  columns: Column[];
}

/** What each row and column is taken for. */
export interface Layout extends Shape, Roles {}

export function findLayout(grid: Grid, choices: LayoutChoices): Layout {
  const shape = findShape(grid, choices);
  const layout = { ...shape, ...chooseRoles(shape.grid, shape.dataRows, shape.columns, choices) };
  return { ...layout, notes: [...shape.notes, ...columnNotes(layout, choices)] };
}

export function findShape(sheet: Grid, choices: ShapeChoices): Shape {
  requireSpansInGrid(sheet, "keepRows", choices.keepRows, choices.transpose);
  requireSpansInGrid(sheet, "skipRows", choices.skipRows, choices.transpose);
  const upright = parseGrid(sheet, choices);
  if (!choices.transpose) return shapeOf(upright, choices, []);
  const { grid, notes } = transposed(upright, choices);
  return shapeOf(parseGrid(grid, choices), { ...choices, headerRow: undefined }, notes);
}

function shapeOf(grid: ParsedGrid, choices: ShapeChoices, earlierNotes: Note[]): Shape {
  const rows = findRows(grid, choices);
  dropMissingCodes(grid, choices.missingCodes);
  const notes = [...earlierNotes, ...rows.notes];
  return { ...rows, grid, columns: describeColumns(grid, rows), notes };
}
