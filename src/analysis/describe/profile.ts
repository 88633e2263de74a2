import { labelledPoints } from "../../engine/scores/partition";
import { unusedColumns } from "../../table/columns/unused-columns";
import { withGapsFilled } from "../../table/scaling/scaling";
import { showsDate } from "../../table/values/cell-value";
import type { ClusteredTable } from "../fit/clustered-table";
import { kindsOf, kindsOfUsed, type ColumnKind } from "./column-kind";
import { contrastsOf, type Contrast } from "./contrast";
import { placeContrasts } from "./places";
import { alignedPoints, seesShapes } from "./view";

/** A column, in its own units. A value of a column of text is a column of shares. */
export interface ProfileColumn extends Contrast {
  name: string;
  /** Whether the clusters were made from it. */
  isUsed: boolean;
  numberFormat: string;
  kind: ColumnKind;
}

/** Of the columns that were used, in their order. */
export interface Contrasts {
  inOwnUnits: Contrast[];
  /** Logarithms and standardised rows change how far a cluster stands out. */
  asClustered: Contrast[];
}

export function usedContrasts(clustered: ClusteredTable): Contrasts {
  const { unscaled, unitWeight, scaling, metric, distance } = clustered.prepared;
  if (distance.isGeographic) {
    const ofPlaces = placeContrasts(clustered);
    return { inOwnUnits: ofPlaces, asClustered: ofPlaces };
  }
  const { k } = clustered.fit.summary;
  const { data, weights, labels } = labelledPoints(unscaled, clustered.labels);
  const inOwnUnits = contrastsOf(
    { data: withGapsFilled(data, scaling), weights, unitWeight },
    labels,
    k,
  );
  if (!seesShapes(scaling.scale, metric.kind) && !scaling.columns.some(({ log }) => log)) {
    return { inOwnUnits, asClustered: inOwnUnits };
  }
  const scaled = contrastsOf(alignedPoints(clustered), clustered.partition.labels, k);
  const asClustered = scaled.map((one, j) =>
    (metric.columnWeights?.[j] ?? scaling.columns[j].weight) === 0 ? inOwnUnits[j] : one,
  );
  return { inOwnUnits, asClustered };
}

/** The used columns and then the others, each from the one that separates the clusters best. */
export function profileOf(
  clustered: ClusteredTable,
  { inOwnUnits, asClustered }: Contrasts,
): ProfileColumn[] {
  const { features, numberFormats } = clustered.table;
  const { unscaled, unitWeight } = clustered.prepared;
  const sample = { ...labelledPoints(unscaled, clustered.labels), unitWeight };
  const kinds = kindsOfUsed(sample, clustered.table);
  const used = inOwnUnits.map((contrast, j) => ({
    name: features[j].name,
    numberFormat: numberFormats[j],
    isUsed: true,
    kind: kinds[j],
    ...contrast,
    separation: asClustered[j].separation,
  }));
  return [used, unusedProfile(clustered)]
    .flatMap((columns) => columns.sort((a, b) => b.separation - a.separation))
    .map((column) => (addsUp(column) ? column : { ...column, totalShares: null }));
}

function unusedProfile({ layout, table, prepared, fit, labels }: ClusteredTable): ProfileColumn[] {
  const { rows } = table.matrix;
  const weights = table.weights ?? new Float64Array(rows).fill(1);

  const profile = Array.from(
    unusedColumns(layout, table.gridRows),
    ({ name, numberFormat, isOrdered, values }) => {
      const sample = {
        data: { values, rows, columns: 1 },
        weights,
        unitWeight: prepared.unitWeight,
      };
      const [contrast] = contrastsOf(sample, labels, fit.summary.k);
      const [kind] = kindsOf(sample, [{ name, numberFormat, isOrdered }]);
      return { name, isUsed: false, numberFormat, kind, ...contrast };
    },
  );
  return profile.filter(({ means }) => means.some((mean) => mean !== null));
}

function addsUp({ numberFormat }: ProfileColumn): boolean {
  return !numberFormat.includes("%") && !showsDate(numberFormat);
}
