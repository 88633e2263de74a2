import { overallCentre } from "../../engine/geometry/geometry";
import { degreesEast } from "../../engine/distances/haversine";
import { showsDate } from "../../table/values/cell-value";
import { withGapsFilled } from "../../table/scaling/scaling";
import { unusedColumns } from "../../table/columns/unused-columns";
import { contrastsOf, type Contrast } from "./contrast";
import { perRow, unscaledLabels, type ScaledFit } from "../fit";
import { sampleOf } from "../prepare";
import type { PreparedTable } from "../prepare/prepare-table";
import { alignedPoints, seesShapes } from "./view";

/** A column, in its own units. A value of a column of text is a column of shares. */
export interface ProfileColumn extends Contrast {
  name: string;
  /** Whether the clusters were made from it. */
  isUsed: boolean;
  numberFormat: string;
}

/** Of the columns that were used, in their order. */
export interface Contrasts {
  inOwnUnits: Contrast[];
  /** Logarithms and standardised rows change how far a cluster stands out. */
  asClustered: Contrast[];
}

export function usedContrasts(fitted: ScaledFit): Contrasts {
  const { unscaled, unitWeight, scaling, metric, clustering, summary } = fitted;
  if (metric.kind === "haversine") {
    const ofPlaces = placeContrasts(fitted);
    return { inOwnUnits: ofPlaces, asClustered: ofPlaces };
  }
  const filled = {
    ...sampleOf(unscaled, unitWeight),
    data: withGapsFilled(unscaled.data, scaling),
  };
  const inOwnUnits = contrastsOf(filled, unscaledLabels(fitted, clustering), summary.k);
  if (!seesShapes(scaling.scale, metric.kind) && !scaling.columns.some(({ log }) => log)) {
    return { inOwnUnits, asClustered: inOwnUnits };
  }
  const scaled = contrastsOf(alignedPoints(fitted), clustering.labels, summary.k);
  const asClustered = scaled.map((one, j) =>
    (metric.columnWeights?.[j] ?? scaling.columns[j].weight) === 0 ? inOwnUnits[j] : one,
  );
  return { inOwnUnits, asClustered };
}

/** Longitudes are measured from the middle of all places, so that the date line makes no gap. */
function placeContrasts({
  points,
  unitWeight,
  geometry,
  metric,
  clustering,
  summary,
}: ScaledFit): Contrast[] {
  const middle = overallCentre(geometry, points).values;
  const longitudeAt = 1 - (metric.latitudeAt ?? 0);
  const values = points.data.values.map((degrees, at) =>
    at % 2 === longitudeAt ? degreesEast(middle[longitudeAt], degrees) : degrees,
  );
  const sample = { ...sampleOf(points, unitWeight), data: { ...points.data, values } };
  return contrastsOf(sample, clustering.labels, summary.k).map((contrast, j) => ({
    ...contrast,
    overall: middle[j],
    means: contrast.means.map((mean, label) =>
      mean === null ? null : summary.centroids[label][j],
    ),
    totalShares: null,
  }));
}

/** The used columns and then the others, each from the one that separates the clusters best. */
export function profileOf(
  preparedTable: PreparedTable,
  fitted: ScaledFit,
  { inOwnUnits, asClustered }: Contrasts,
): ProfileColumn[] {
  const { features, numberFormats } = preparedTable.table;
  const used = inOwnUnits.map((contrast, j) => ({
    name: features[j].name,
    isUsed: true,
    numberFormat: numberFormats[j],
    ...contrast,
    separation: asClustered[j].separation,
  }));
  return [used, unusedProfile(preparedTable, fitted)]
    .flatMap((columns) => columns.sort((a, b) => b.separation - a.separation))
    .map((column) => (addsUp(column) ? column : { ...column, totalShares: null }));
}

function unusedProfile({ layout, table }: PreparedTable, fitted: ScaledFit): ProfileColumn[] {
  const { rows } = table.matrix;
  const weights = table.weights ?? new Float64Array(rows).fill(1);
  const labels = perRow(fitted, fitted.clustering.labels);
  const profile = Array.from(
    unusedColumns(layout, table.gridRows),
    ({ name, numberFormat, values }) => {
      const sample = { data: { values, rows, columns: 1 }, weights, unitWeight: fitted.unitWeight };
      const [contrast] = contrastsOf(sample, labels, fitted.summary.k);
      return { name, isUsed: false, numberFormat, ...contrast };
    },
  );
  return profile.filter(({ means }) => means.some((mean) => mean !== null));
}

function addsUp({ numberFormat }: ProfileColumn): boolean {
  return !numberFormat.includes("%") && !showsDate(numberFormat);
}
