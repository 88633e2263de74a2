import { added, type RowArithmetic } from "../../common/dialect";
import { emptyMatrix, fromRows, rowOf, toRows, type Matrix } from "../../common/matrix";
import { means } from "../data/means";
import { remembering, type Geometry } from "../geometry/geometry";
import type { Distance, Measure, Terms } from "./distance";
import { squaredDistance } from "./euclidean";

const EARTH_RADIUS_KM = 6371;
export const RADIANS = Math.PI / 180;
/** A thousandth of a millimetre, squared: 180° east and west differ by less, through rounding. */
const SAME_PLACE = 1e-18;
/** Degrees come back from the sphere with noise beyond this. */
const DECIMALS = 12;

export const HAVERSINE: Distance = {
  label: "Distance on the globe",
  help: "Kilometres as the crow flies, from latitude and longitude.",
  words: {
    name: "great-circle (haversine) distance, in straight-line km and not by road",
    objective: "Sum of squared km",
    centre: "mean on the sphere",
    units: "straight-line km (not by road)",
  },
  geometry: (_weights, _hasGaps, latitudeAt) => haversine(latitudeAt),
  formula: measureOnSphere,
  sumsSquares: true,
  obeysTriangleInequality: true,
  isGeographic: true,
};

/** The same angle, from 0 up to 360. */
export function withinTurn(degrees: number): number {
  return ((degrees % 360) + 360) % 360;
}

/** The short way round, from -180 to 180. */
export function degreesEast(from: number, to: number): number {
  return withinTurn(to - from + 180) - 180;
}

/**
 * Distances along the ground, in km. The cost is the squared chord, which the mean on the sphere
 * minimises, and which orders places just as the arc does.
 */
function haversine(latitudeAt: number): Geometry {
  const longitudeAt = 1 - latitudeAt;
  const onSphere = remembering((data: Matrix): Matrix => {
    const units = emptyMatrix(data.rows, 3);
    for (let row = 0; row < data.rows; row++) {
      const latitude = data.values[2 * row + latitudeAt] * RADIANS;
      const longitude = data.values[2 * row + longitudeAt] * RADIANS;
      units.values[3 * row] = Math.cos(latitude) * Math.cos(longitude);
      units.values[3 * row + 1] = Math.cos(latitude) * Math.sin(longitude);
      units.values[3 * row + 2] = Math.sin(latitude);
    }
    return units;
  });

  return {
    formOf: onSphere,
    cost: squaredChord,
    distance: arcOf,
    between: (units, a, b) => arcOf(squaredChord(units, a, units, b)),
    centres({ data, weights }, labels, k) {
      const middles = means({ data: onSphere(data), weights }, labels, k);
      const centres = emptyMatrix(k, 2);
      for (let label = 0; label < k; label++) {
        const [x, y, z] = rowOf(middles, label);
        centres.values[2 * label + latitudeAt] = degrees(Math.atan2(z, Math.hypot(x, y)));
        centres.values[2 * label + longitudeAt] = degrees(Math.atan2(y, x));
      }
      return centres;
    },
    centreOn: rowOf,
    hasExactCentres: true,
    isEuclidean: false,
    slowness: 1.5,
    pairWork: () => 25,
    reach: Math.sqrt,
    blur: 2 * Math.sqrt(SAME_PLACE),
    onSphere,
  };
}

function squaredChord(a: Matrix, rowA: number, b: Matrix, rowB: number): number {
  const cost = EARTH_RADIUS_KM * EARTH_RADIUS_KM * squaredDistance(a, rowA, b, rowB);
  return cost < SAME_PLACE ? 0 : cost;
}

function arcOf(cost: number): number {
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(Math.sqrt(cost) / (2 * EARTH_RADIUS_KM), 1));
}

function degrees(radians: number): number {
  return Number((radians / RADIANS).toFixed(DECIMALS)) + 0;
}

/** The cost is the squared chord on a sphere of radius 1. */
function measureOnSphere({ values }: Terms, row: RowArithmetic, latitudeAt: number): Measure {
  const radians = row.number("radians_per_degree", RADIANS);
  const [latitude, longitude] = [latitudeAt, 1 - latitudeAt].map((j) => `${values[j]}*${radians}`);
  const place = row.define("on_sphere", [
    `COS(${latitude})*COS(${longitude})`,
    `COS(${latitude})*SIN(${longitude})`,
    `SIN(${latitude})`,
  ]);
  return {
    costs: (name, centres) =>
      toRows(haversine(latitudeAt).formOf(fromRows(centres, 2))).map((centre, label) =>
        added(
          centre.map((value, j) =>
            row.squared(`${place[j]}-${row.number(`${name}_${label + 1}_${j + 1}`, value)}`),
          ),
        ),
      ),
    distance: (cost) =>
      `${2 * EARTH_RADIUS_KM}*ASIN(${row.when(`${cost}<4`, `SQRT(${cost})/2`, "1")})`,
  };
}
