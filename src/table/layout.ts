import type { Column } from "./columns/columns";
import type { NamingChoices } from "./columns/naming";
import type { RoleChoices, Roles } from "./columns/roles";
import type { MissingRule } from "./missing";
import type { OrderChoices } from "./ordered/order";
import type { Pivot } from "./pivot";
import type { RowChoices, RowRoles } from "./rows/find-rows";
import type { ParseChoices, ParsedGrid } from "./values/parse-grid";

export interface ShapeChoices extends RowChoices, ParseChoices, NamingChoices, OrderChoices {
  transpose: boolean;
  missing: MissingRule;
}

export type LayoutChoices = ShapeChoices & RoleChoices;

/** The table that the cells hold. */
export interface Shape extends RowRoles {
  grid: ParsedGrid;
  columns: Column[];
  pivot: Pivot;
  /** Each heading stands one column left of its values. */
  hasShortHeader: boolean;
  grouping?: Grouping;
}

/** How a table of customers was made from order lines. Its columns are given by their indexes. */
export interface Grouping {
  lines: Shape;
  /** For each of their data rows, the place of its customer among the customers, or -1. */
  owners: Int32Array;
  id: number;
  /** Those that the figures come from. */
  sources: number[];
  /** Those that the lines do not have. */
  figures: number[];
  /** Those that are clustered, unless others are named. */
  measures: number[];
  asOf: string | null;
  /** From the first line to `asOf`, both included. */
  daysCovered?: number;
}

/** What each row and column is taken for. */
export interface Layout extends Shape, Roles {}
