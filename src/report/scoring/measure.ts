import type { Model } from "../../analysis/model/model";
import { EARTH_RADIUS_KM, haversine } from "../../engine/distances/haversine";
import { shapeMetric } from "../../engine/geometry/metric";
import { fromRows, toRows } from "../../common/matrix";
import { sum, type Expression } from "../../common/dialect";
import { measureShapes } from "./measure-shapes";
import type { RowArithmetic } from "./row-arithmetic";
import { termsOf } from "./terms";

export interface Measure {
  /** The row's cost at each of the centres. `name` tells their workings from those of others. */
  costs: (name: string, centres: number[][]) => Expression[];
  distance: (cost: Expression) => Expression;
}

export function measureFor(model: Model, scaled: Expression[], row: RowArithmetic): Measure {
  if (model.metric === "haversine") return measureOnSphere(model.latitudeAt ?? 0, scaled, row);
  const terms = termsOf(model, scaled, row);
  const shape = shapeMetric(model.metric);
  if (shape) return measureShapes(shape, terms, row);

  const { values, total, centreOf } = terms;
  const each = (name: string, centres: number[][], term: Term): Expression[] =>
    centres.map((centre, label) => {
      const own = centreOf(`${name}_${label + 1}`, centre);
      return total((at) => term(values[at], own[at]));
    });
  const squaredGap: Term = (value, centre) => row.squared(`${value}-${centre}`);

  switch (model.metric) {
    case "cityblock":
      return {
        costs: (name, centres) => each(name, centres, (a, b) => `ABS(${a}-${b})`),
        distance: (cost) => cost,
      };
    case "tanimoto":
      return {
        costs(name, centres) {
          const products = each(name, centres, (a, b) => `${a}*${b}`);
          return row
            .define(`${name}_squares`, each(name, centres, squaredGap))
            .map((own, at) => row.when(`${own}>0`, `${own}/(${own}+${products[at]})`, "0"));
        },
        distance: (cost) => cost,
      };
    default:
      return {
        costs: (name, centres) => each(name, centres, squaredGap),
        distance: (cost) => `SQRT(${cost})`,
      };
  }
}

type Term = (value: Expression, centre: Expression) => Expression;

/** The cost is the squared chord on a sphere of radius 1. */
function measureOnSphere(latitudeAt: number, degrees: Expression[], row: RowArithmetic): Measure {
  const [latitude, longitude] = [latitudeAt, 1 - latitudeAt].map((j) => `RADIANS(${degrees[j]})`);
  const place = row.define("on_sphere", [
    `COS(${latitude})*COS(${longitude})`,
    `COS(${latitude})*SIN(${longitude})`,
    `SIN(${latitude})`,
  ]);
  return {
    costs: (name, centres) =>
      toRows(haversine(latitudeAt).formOf(fromRows(centres, 2))).map((centre, label) =>
        sum(
          centre.map((value, j) =>
            row.squared(`${place[j]}-${row.number(`${name}_${label + 1}_${j + 1}`, value)}`),
          ),
        ),
      ),
    distance: (cost) =>
      `${2 * EARTH_RADIUS_KM}*ASIN(${row.when(`${cost}<4`, `SQRT(${cost})/2`, "1")})`,
  };
}
