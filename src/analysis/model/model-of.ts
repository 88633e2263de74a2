import { indexes, toRows } from "../../common/matrix";
import { membersOf } from "../../engine/assignment";
import { CUSTOM } from "../../engine/geometry/metric";
import type { Partition } from "../../engine/scores/partition";
import { withoutBlankRows } from "../../table/cells";
import { isNumeric } from "../../table/columns/columns";
import type { Layout } from "../../table/layout";
import { ordersOf, stepFinder } from "../../table/ordered/order";
import { quartilesOf } from "../../table/scaling/spread";
import { kindOf } from "../../table/values/cell-value";
import { labelHeading } from "../fit/assignments";
import type { ClusteredTable } from "../fit/clustered-table";
import { methodOf, type Settings } from "../options/options";
import { storedOptions, unstorableOptions } from "../options/stored";
import { readStartingCentres } from "../prepare/starting-centres";
import { MODEL_FORMAT, MODEL_VERSION, ruleFields, type Model } from "./model";

export function modelOf(clustered: ClusteredTable, names: string[]): Model {
  const { settings, layout, table, prepared, fit, partition } = clustered;
  const notStored = unstorableOptions(settings);
  const { missingCodes = [], mostGaps, transpose } = settings;
  const { kind, columnWeights, latitudeAt } = prepared.metric;
  const daysCovered = layout.grouping?.daysCovered;
  const decimal = settings.decimal === "auto" ? decimalOf(layout) : settings.decimal;
  return {
    format: MODEL_FORMAT,
    version: MODEL_VERSION,
    method: settings.method,
    metric: typeof kind === "function" ? CUSTOM : kind,
    ...(columnWeights && { columnWeights }),
    ...(latitudeAt !== undefined && { latitudeAt }),
    ...ruleFields(fit.clustering.rule),
    names,
    farBeyond: farLimits(partition),
    options: storedOptions(repeatable(clustered), layout),
    ...(notStored.length > 0 && { notStored }),
    label: labelHeading(layout),
    hasHeadings: layout.headerRow !== null || layout.grouping !== undefined,
    ...(layout.hasShortHeader && { hasShortHeader: true }),
    ...(daysCovered && { daysCovered }),
    reading: {
      missing: table.missing,
      ...(mostGaps !== undefined && { mostGaps }),
      missingCodes,
      decimal,
      transpose,
    },
    ...prepared.scaling,
    centres: toRows(partition.centres),
    centroids: fit.summary.centroids,
  };
}

/** With what neither the model's centres nor another table could tell. */
function repeatable({ settings, layout, table, fit, partition }: ClusteredTable): Settings {
  const lostClusters = methodOf(settings).k === "given" && partition.centres.rows < fit.k;
  const names = table.features.map(({ name }) => name);
  const numbers = layout.columns.filter(isNumeric).map(({ name }) => name);
  const { centroids = [] } = settings;
  // Centres with no headings may have values for unused columns too, in this table's order.
  const hasUnused =
    withoutBlankRows(centroids)[0]?.filter((cell) => kindOf(cell) === "number").length >
    names.length;
  const orders = table.features.map(({ order }) => order);
  const hasAnswers = centroids.flat().some(stepFinder(ordersOf(table.features)));
  return {
    ...settings,
    ...fit.resolved,
    ...(lostClusters && { k: fit.k }),
    ...((hasUnused || hasAnswers) && {
      centroids: toRows(readStartingCentres(centroids, names, numbers, names, orders)),
    }),
  };
}

/** A few new rows may hold no evidence of their own for the decimal commas of the fitted ones. */
function decimalOf({ grid, inputs, grouping }: Layout): "auto" | "comma" {
  const read = grouping
    ? grouping.lines.columns.filter(
        ({ index, kind }) => kind === "number" && grouping.sources.includes(index),
      )
    : inputs.map(({ column }) => column);
  const { parsed } = grouping?.lines.grid ?? grid;
  const readings = read.flatMap(({ index }) => parsed[index].decimal ?? []);
  const isComma =
    readings.length > 0 &&
    readings.every(({ sign, basis }) => sign === "comma" && basis !== "mixed");
  return isComma ? "comma" : "auto";
}

/** Tukey's mark for "far out" is three interquartile ranges above the upper quartile. */
const FENCE = { ranges: 3, leastTimesUpper: 1.5 };
const MOST_MEASURED = 5_000;

/** For each cluster. A small one says little of its own spread, and gets at least that of all rows. */
function farLimits(partition: Partition): number[] {
  const { labels, costs, centres, unitWeight, geometry } = partition;
  const fenceOf = (all: ArrayLike<number>): number => {
    const length = Math.min(all.length, MOST_MEASURED);
    const some = indexes(length).map((at) => all[Math.floor((at * all.length) / length)]);
    const values = Float64Array.from(some, (point) => geometry.distance(costs[point]));
    const weights = Float64Array.from(some, (point) => partition.weights[point]);
    const [lower, , upper] = quartilesOf(
      { data: { values, rows: length, columns: 1 }, weights, unitWeight },
      0,
    );
    return Math.max(upper + FENCE.ranges * (upper - lower), FENCE.leastTimesUpper * upper);
  };
  const overall = fenceOf(indexes(labels.length));
  return membersOf(labels, centres.rows).map((members) => Math.max(fenceOf(members), overall));
}
