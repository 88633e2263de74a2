import { fromRows, LARGEST_VALUE, pickRows, toRows, type Matrix } from "../../common/matrix";
import { Refusal, say } from "../../common/message";
import { count, list, quote } from "../../common/wording";
import type { Points } from "../../engine/data/points";
import { startOf, USUAL_START, type StartConfig } from "../../engine/starts/starts";
import { isBlank, withoutBlankRows, type Cell, type Cells } from "../../table/cells";
import { placeOfCoordinate } from "../../table/columns/coordinates";
import { cellKey, distinctNames, nameKey } from "../../table/names";
import { stepFinder, type Order } from "../../table/ordered/order";
import { toScaledUnits } from "../../table/scaling/scaling";
import { kindOf, numberIn } from "../../table/values/cell-value";
import type { Problem } from "../methods/method";
import { nameOfChoice } from "../options/applicability";
import type { Settings } from "../options/options";
import type { StartFunction } from "../options/shared";
import { followsTable, requireDegrees } from "./prepare";
import type { Prepared } from "./prepared";

type Row = readonly Cell[];

/** A result's centroid table starts with these, and heads a user's own "Size" as "Size (2)". */
export const RESULT_HEADINGS = ["Cluster", "Size"];
/** It ends with this where rows have weights. */
export const WEIGHT_HEADING = "Total weight";

/**
 * Reads the `centroids` option for the columns of these names. Under a header the columns go by
 * heading, so a result's centroid table can be given as it is; without one they go by order,
 * and may also cover `allNumbers`: the columns of numbers with those that were left out.
 * A column with one of the `orders` also takes its answers in words.
 */
export function readStartingCentres(
  cells: Cells,
  names: readonly string[],
  allNumbers = names,
  plainNames = names,
  orders: readonly (Order | undefined)[] = [],
): Matrix {
  const filled = withoutBlankRows(cells);
  const steps = orders.map((order) => stepFinder(order ? [order] : []));
  const isAnswer = (cell: Cell): boolean => steps.some((stepOf) => stepOf(cell));
  const places = filled.length > 0 ? placesByHeading(filled[0], isAnswer, names, plainNames) : null;
  const rows = places
    ? filled.slice(1).map((row) => places.map((place) => row[place]))
    : filled.map((row, centre) => valuesByOrder(row, centre, names, allNumbers, isAnswer));
  if (places && rows.length === 0) {
    throw new Refusal(
      say`{centroids} has headings but no values. Add a row for each starting centre.`,
    );
  }
  const numbers = rows.map((row, centre) =>
    row.map((cell, column) => steps.at(column)?.(cell) ?? coordinate(cell, centre, names[column])),
  );
  return fromRows(numbers, names.length);
}

/** Reads `startRows`, which counts the data rows from 1, skipped ones too. */
export function centresOnRows(
  startRows: readonly number[],
  matrix: Matrix,
  skipReasons: readonly (string | null)[] = new Array<null>(matrix.rows).fill(null),
): Matrix {
  const rows = startRows.map((number) => {
    const reason = skipReasons.at(number - 1);
    if (reason === null)
      return skipReasons.slice(0, number - 1).filter((one) => one === null).length;
    const fault =
      reason === undefined
        ? `the data has ${count(skipReasons.length, "row")}. Count them from 1, below the header`
        : `that data row is skipped: ${reason}. Choose another`;
    throw new Refusal(say`{startRows} names ${number}, but ${fault}.`);
  });
  return pickRows(matrix, rows);
}

/** Null if the row is no header. */
function placesByHeading(
  row: Row,
  isAnswer: (cell: Cell) => boolean,
  ...[names, ...others]: (readonly string[])[]
): number[] | null {
  const headings = row.map(cellKey);
  const placeOf = (name: string): number => headings.indexOf(nameKey(name));
  for (const own of [names, ...others]) {
    for (const ours of [[...RESULT_HEADINGS, WEIGHT_HEADING], RESULT_HEADINGS, []]) {
      const found = distinctNames([...ours, ...own]).map(placeOf);
      if (!found.includes(-1)) return found.slice(ours.length);
    }
  }

  if (row.some((cell) => kindOf(cell) === "number" || isAnswer(cell))) return null;
  // Depots come from another list than the stops, and may say "Latitude" for their "lat".
  const coordinates = names.map((name) => placeOfCoordinate(name, row.map(String)));
  if (!coordinates.includes(-1) && new Set(coordinates).size === 2 && names.length === 2)
    return coordinates;
  const places = names.map(placeOf);
  throw new Refusal(
    say`{centroids} has no column headed ${quote(names[places.indexOf(-1)])}.
    Use the data's headings, or give the numbers with no headings.`,
  );
}

/** A name may stand before the values, and blanks after them. */
function valuesByOrder(
  row: Row,
  centre: number,
  names: readonly string[],
  allNumbers: readonly string[],
  isAnswer: (cell: Cell) => boolean,
): Row {
  const values = [...row];
  while (values.length > names.length && isBlank(values.at(-1))) values.pop();
  const startsWithAnswer = isAnswer(values[0]) && values.length === allNumbers.length;
  if (values.length > names.length && kindOf(values[0]) === "text" && !startsWithAnswer)
    values.shift();
  if (values.length === names.length) return values;
  if (values.length === allNumbers.length && names.every((name) => allNumbers.includes(name))) {
    return names.map((name) => values[allNumbers.indexOf(name)]);
  }
  throw new Refusal(
    say`Row ${centre + 1} of {centroids} has ${count(values.length, "value")}, but the data has
    ${count(names.length, "column")} to cluster on: ${list(names)}. Give one value for each.`,
  );
}

function coordinate(cell: Cell | undefined, centre: number, name: string): number {
  const number = numberIn(cell);
  if (Math.abs(number) <= LARGEST_VALUE) return number;
  const remedy = Number.isNaN(number)
    ? "Give a plain number, with no thousands separator or unit."
    : "Give a number of at most 1E+140.";
  throw new Refusal(
    say`Row ${centre + 1} of {centroids} has ${isBlank(cell) ? "a blank" : quote(cell)} for
    ${quote(name)}. ${remedy}`,
  );
}

export function startConfig({ prepared, points, settings }: Problem<Settings>): StartConfig {
  const { init } = settings;
  const goesByTable = startOf(init).goesByTableOrder || followsTable(settings);
  return {
    init: typeof init === "function" ? checkedStart(init, prepared.points) : init,
    candidates: settings.candidates,
    initFraction: settings.initFraction,
    initTolerance: settings.initTolerance,
    sizeAdjustment: settings.sizeAdjustment,
    varianceCut: settings.varianceCut,
    tableOrder: goesByTable ? points.tableOrder : undefined,
  };
}

/** The given centres, from the data's own units to those of the points. */
export function scaledCentres({ scaling, geometry, metric }: Prepared, given: Matrix): Matrix {
  requireDegrees(
    given,
    metric,
    (row, j) => say`${quote(scaling.columns[j].name)} in row ${row + 1} of {centroids}`,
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
  throw new Refusal(
    say`{centroids} lies too far from the data. Give centres in the data's own units.`,
  );
}

/** Of the `given` centres, from 0. A trial that is given none has none fixed. */
export function fixedLabels({ fixedCentroids = [] }: Settings, given: number): number[] {
  if (fixedCentroids === "all" || given === 0)
    return Array.from({ length: given }, (_, label) => label);
  const beyond = fixedCentroids.find((number) => number > given);
  if (beyond === undefined) return fixedCentroids.map((number) => number - 1).sort((a, b) => a - b);
  throw new Refusal(
    say`{fixedCentroids} names ${beyond}, but {centroids} has ${count(given, "centre")}. Count them from 1, below any headings.`,
  );
}

export function requireFittingStart({ given, k, settings }: Problem<Settings>): void {
  const { init = USUAL_START, startRows } = settings;
  const has = say`{${startRows ? "startRows" : "centroids"}} has ${count(given.rows, "row")}`;
  if (given.rows > k)
    throw new Refusal(say`${has}, but k is ${k}. Raise k, or give fewer centres.`);
  if (given.rows === 0 || given.rows === k || startOf(init).completes) return;
  throw new Refusal(
    say`${has} and k is ${k}, but {init is ${nameOfChoice(init)}}, which cannot add to given centres.
    Give all of them, or set {init to kmeans++}.`,
  );
}

function checkedStart(start: StartFunction, { data, pointOf }: Points): StartConfig["init"] {
  return ({ k, random }) => {
    const centres = start(toRows(pickRows(data, pointOf)), k, random);
    const isCentre = (centre: ArrayLike<number> | undefined): boolean =>
      centre?.length === data.columns && Array.from(centre).every(isWithinReach);
    if (Array.isArray(centres) && centres.length === k && Array.from(centres).every(isCentre)) {
      return fromRows(centres, data.columns);
    }
    throw new Refusal(
      say`{init} is a function, which must return ${count(k, "centre")} of ${count(data.columns, "number")} each.`,
    );
  };
}

function isWithinReach(value: unknown): boolean {
  return typeof value === "number" && Math.abs(value) <= LARGEST_VALUE;
}
