import type { Note } from "../../common/notes";
import { sum } from "../../common/numbers";
import { NOISE } from "../../engine/labelling";
import type { Layout } from "../../table/layout";
import { perDataRow, type Table } from "../../table/read-table";

/** Where each data row ended up. The lists have one entry per data row, in the sheet's order. */
export interface Assignments {
  /** The header's row number on the sheet. Under `transpose`, this and `rowNumbers` count columns. */
  headerRow: number | null;
  /** The label column's heading. */
  label: string | null;
  rowNumbers: number[];
  rowLabels: string[];
  /** From 1; null for a row that was skipped, or is noise. */
  clusters: (number | null)[];
  /** To the row's own centre, in scaled units. */
  rowDistances: (number | null)[];
  skipReasons: (string | null)[];
  notes: Note[];
}

export const WHY_NOISE = "It is noise, and belongs to no cluster";

export type Placements = Pick<Assignments, "headerRow" | "rowNumbers" | "clusters">;

/** All that it takes to give each row its cluster's name. */
export type NamedRows = Pick<Assignments, "clusters" | "skipReasons"> & { names: string[] };

export function placementsOf(
  { grid, headerRow }: Layout,
  table: Table,
  labels: Int32Array,
): Placements {
  return {
    headerRow: headerRow === null ? null : grid.rowNumber(headerRow),
    rowNumbers: table.rowNumbers,
    clusters: perDataRow(table, (row) => (labels[row] === NOISE ? null : labels[row] + 1)),
  };
}

export function assignmentsOf(
  layout: Layout,
  table: Table,
  labels: Int32Array,
  distanceOfRow: (row: number) => number,
): Assignments {
  const { headerRow, rowNumbers, clusters } = placementsOf(layout, table, labels);
  return {
    headerRow,
    label: labelHeading(layout),
    rowNumbers,
    rowLabels: table.rowLabels,
    clusters,
    rowDistances: perDataRow(table, (row) => (labels[row] === NOISE ? null : distanceOfRow(row))),
    skipReasons: whyNoCluster(table, clusters),
    notes: table.notes,
  };
}

export function whyNoCluster(
  { skipReasons }: Table,
  clusters: Placements["clusters"],
): Assignments["skipReasons"] {
  return skipReasons.map((reason, at) => reason ?? (clusters[at] ? null : WHY_NOISE));
}

export function noiseAmong(labels: Int32Array, sizes: readonly number[]): { noiseRows?: number } {
  const noiseRows = labels.length - sum(sizes);
  return noiseRows > 0 ? { noiseRows } : {};
}

export function labelHeading({ label }: Layout): string | null {
  return label?.hasHeading ? label.name : null;
}
