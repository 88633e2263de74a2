import { toRows } from "../common/matrix";
import type { Layout } from "../table/layout";
import { farLimits } from "./far-rows";
import type { FittedTable } from "./fit-table";
import { MODEL_FORMAT, MODEL_VERSION, storedMetric, type Model } from "./model/model";
import { storedOptions } from "./options/stored";

export function modelOf(
  { layout, fitted, assignments, settings }: FittedTable,
  names: string[],
): Model {
  const { missing, missingCodes = [], transpose } = settings;
  const { kind, columnWeights, latitudeAt } = fitted.metric;
  const { splits } = fitted.clustering;
  const decimal = settings.decimal === "auto" ? decimalOf(layout) : settings.decimal;
  return {
    format: MODEL_FORMAT,
    version: MODEL_VERSION,
    method: settings.method,
    metric: storedMetric(kind),
    ...(columnWeights && { columnWeights }),
    ...(latitudeAt !== undefined && { latitudeAt }),
    ...(splits && { splits }),
    names,
    farBeyond: farLimits(fitted),
    options: storedOptions(settings, layout),
    label: assignments.label,
    hasHeadings: assignments.headerRow !== null,
    reading: { missing, missingCodes: missingCodes.map(String), decimal, transpose },
    ...fitted.scaling,
    centres: toRows(fitted.clustering.centres),
    centroids: fitted.summary.centroids,
  };
}

/** A few new rows may hold no evidence of their own for the decimal commas of the fitted ones. */
function decimalOf({ grid, inputs }: Layout): "auto" | "comma" {
  const readings = inputs.flatMap(({ column }) => grid.parsed[column.index].decimal ?? []);
  const isComma =
    readings.length > 0 &&
    readings.every(({ sign, basis }) => sign === "comma" && basis !== "mixed");
  return isComma ? "comma" : "auto";
}
