import type { Column } from "./columns/columns";
import type { RoleChoices, Roles } from "./columns/roles";
import type { RowChoices, RowRoles } from "./rows/find-rows";
import type { ParseChoices, ParsedGrid } from "./values/parse-grid";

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
