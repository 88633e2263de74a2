import { fromRows, LARGEST_VALUE, pickRows, toRows, type Matrix } from "../common/matrix";
import { Refusal } from "../common/refusal";
import { count, quote } from "../common/wording";
import type { Points } from "../engine/data/points";
import { COMPLETING_INITS, type Start } from "../engine/starts/start";
import { toScaledUnits } from "../table/scaling/scaling";
import { nameOfChoice } from "./applicability";
import type { StartFunction } from "./method-options";
import { requireDegrees } from "./metric-of";
import type { Settings } from "./options";
import type { Prepared } from "./prepare";

/** `points` are the table's, or a resample of them. */
export function startOf(prepared: Prepared, points: Points, settings: Settings): Start {
  const { init = "kmeans++" } = settings;
  const goesByTable = init === "first-rows" || init === "farthest" || followsTable(settings);
  return {
    init: typeof init === "function" ? checkedStart(init, prepared.points) : init,
    candidates: settings.candidates,
    fraction: settings.initFraction,
    separation: settings.initTolerance,
    sizeAdjustment: settings.sizeAdjustment,
    cut: settings.varianceCut,
    tableOrder: goesByTable ? points.tableOrder : undefined,
  };
}

/** From a start that R can be given too, Hartigan and Wong's moves visit the rows as R does. */
export function followsTable({ algorithm, centroids, startRows, init }: Settings): boolean {
  return algorithm === "hartigan-wong" && Boolean(centroids ?? startRows ?? init === "first-rows");
}

/** The given centres, from the data's own units to those of the points. */
export function scaledCentres({ scaling, geometry, metric }: Prepared, given: Matrix): Matrix {
  requireDegrees(
    given,
    metric,
    (row, j) => `${quote(scaling.columns[j].name)} in row ${row + 1} of centroids`,
  );
  const scaled = toScaledUnits(given, scaling);
  // A row of the table may have gaps, but a centre has none.
  const whole = toRows(scaled).map((centre, row) =>
    centre.map((value, j) =>
      Number.isNaN(given.values[row * given.columns + j])
        ? geometry.centreOn(scaled, row)[j]
        : value,
    ),
  );
  if (whole.flat().every(isWithinReach)) return fromRows(whole, given.columns);
  // Dividing by a tiny deviation can carry a modest value past what a distance can hold.
  throw new Refusal("centroids lies too far from the data. Give centres in the data's own units.");
}

export function requireFittingStart(given: Matrix, settings: Settings & { k: number }): void {
  const { k, init = "kmeans++", startRows } = settings;
  const has = `${startRows ? "startRows" : "centroids"} has ${count(given.rows, "row")}`;
  if (given.rows > k) throw new Refusal(`${has}, but k is ${k}. Raise k, or give fewer centres.`);
  if (given.rows === 0 || given.rows === k || COMPLETING_INITS.includes(init)) return;
  throw new Refusal(
    `${has} and k is ${k}, but init is ${nameOfChoice(init)}, which cannot add to given centres. ` +
      "Give all of them, or set init to kmeans++.",
  );
}

function checkedStart(start: StartFunction, { data, pointOf }: Points): Start["init"] {
  return (k, random) => {
    const centres = start(toRows(pickRows(data, pointOf)), k, random);
    const isCentre = (centre: ArrayLike<number> | undefined): boolean =>
      centre?.length === data.columns && Array.from(centre).every(isWithinReach);
    if (Array.isArray(centres) && centres.length === k && Array.from(centres).every(isCentre)) {
      return fromRows(centres, data.columns);
    }
    throw new Refusal(
      `init is a function, which must return ${count(k, "centre")} of ${count(data.columns, "number")} each.`,
    );
  };
}

function isWithinReach(value: unknown): boolean {
  return typeof value === "number" && Math.abs(value) <= LARGEST_VALUE;
}
