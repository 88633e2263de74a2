import type { Note } from "../../common/notes";
import { sum } from "../../common/numbers";
import { NOISE } from "../../engine/labelling";
import type { Layout } from "../../table/layout";
import { perDataRow, type Table } from "../../table/read-table";
import { customersOf, lineOwnersOf, type Customers, type LineOwners } from "../lines/customers";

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
  /** These two only under `groupBy`, where a data row is a customer, with the number of their first line. */
  customers?: Customers;
  lines?: LineOwners;
}

export const WHY_NOISE = "It is noise, and belongs to no cluster";

export type Placements = Pick<Assignments, "headerRow" | "rowNumbers" | "clusters" | "lines">;

/** Visits each row of the sheet that belongs to a data row: under `groupBy`, each line of a customer. */
export function forEachSheetRow(
  { rowNumbers, lines }: Placements,
  visit: (rowNumber: number, dataRow: number) => void,
): void {
  if (!lines) return rowNumbers.forEach(visit);
  lines.owners.forEach((owner, line) => {
    if (owner !== null) visit(lines.rowNumbers[line], owner);
  });
}

/** All that it takes to give each row its cluster's name. */
export type NamedRows = Pick<Assignments, "clusters" | "skipReasons"> & { names: string[] };

export function placementsOf(layout: Layout, table: Table, labels: Int32Array): Placements {
  const { grid, headerRow } = layout;
  return {
    headerRow: headerRow === null ? null : grid.rowNumber(headerRow),
    rowNumbers: table.rowNumbers,
    clusters: perDataRow(table, (row) => (labels[row] === NOISE ? null : labels[row] + 1)),
    ...lineOwnersOf(layout),
  };
}

export function assignmentsOf(
  layout: Layout,
  table: Table,
  labels: Int32Array,
  distanceOfRow: (row: number) => number,
): Assignments {
  const { headerRow, rowNumbers, clusters, lines } = placementsOf(layout, table, labels);
  return {
    headerRow,
    label: labelHeading(layout),
    rowNumbers,
    rowLabels: table.rowLabels,
    clusters,
    rowDistances: perDataRow(table, (row) => (labels[row] === NOISE ? null : distanceOfRow(row))),
    skipReasons: whyNoCluster(table, clusters),
    notes: table.notes,
    ...customersOf(layout),
    ...(lines && { lines }),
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
