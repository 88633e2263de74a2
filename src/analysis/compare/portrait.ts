// As much of a clustering as it takes to choose between it and another.
import { NOISE } from "../../engine/labelling";
import { withGapsFilled } from "../../table/scaling/scaling";
import type { Sample } from "../../table/scaling/spread";
import { kindsOfUsed } from "../describe/column-kind";
import { contrastsOf } from "../describe/contrast";
import type { ProfileColumn } from "../describe/profile";
import { worthOf, type Worth } from "../describe/worth";
import type { PreparedTable } from "../prepare/prepare-table";

export interface Portrait extends Worth {
  names: string[];
  sizes: number[];
  /** The columns that separate the clusters best. */
  profile: ProfileColumn[];
  /** For each row of the range, so that two readings of it line up: from 1, or 0 for no cluster. */
  clusters: Uint16Array;
}

const MOST_COLUMNS = 5;

/** `labels` has one for each row of the matrix, which may be `NOISE`. */
export function portraitOf(input: PreparedTable, labels: Int32Array, names: string[]): Portrait {
  const { layout, table } = input;
  const clusters = new Uint16Array(layout.grid.cells.length);
  const sizes = names.map(() => 0);
  labels.forEach((label, row) => {
    if (label === NOISE) return;
    clusters[table.gridRows[row]] = label + 1;
    sizes[label]++;
  });
  const profile = columnProfiles(input, labels, names.length)
    .sort((a, b) => b.separation - a.separation)
    .slice(0, MOST_COLUMNS);
  return { names, sizes, profile, clusters, ...worthOf(input, labels, names.length).worth };
}

/** Of each column that is clustered on, over the rows that have a cluster. */
export function columnProfiles(
  { table, prepared }: PreparedTable,
  labels: Int32Array,
  k: number,
): ProfileColumn[] {
  const weights = Float64Array.from(labels, (label, row) =>
    label === NOISE ? 0 : (table.weights?.[row] ?? 1),
  );
  const sample: Sample = {
    data: withGapsFilled(table.matrix, prepared.scaling),
    weights,
    unitWeight: prepared.unitWeight,
  };
  const kinds = kindsOfUsed(sample, table);
  const weighed = labels.map((label) => Math.max(label, 0));
  return contrastsOf(sample, weighed, k).map((contrast, j) => ({
    name: table.features[j].name,
    numberFormat: table.numberFormats[j],
    ...contrast,
    kind: kinds[j],
    isUsed: true,
  }));
}
