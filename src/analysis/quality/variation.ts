import { sum } from "../../common/numbers";
import { total } from "../../engine/assignment";
import { costsAt, overallCentre } from "../../engine/geometry/geometry";
import { spreadsOf, type Spread } from "../../table/scaling/spread";
import { sampleOf, type Prepared } from "../prepare/prepared";

/** Of each feature, in scaled units. */
export function scaledSpreads({ points, unitWeight }: Prepared): readonly Spread[] {
  return spreadsOf(sampleOf(points, unitWeight));
}

/** The objective of a single cluster. */
export function totalVariation(prepared: Prepared): number {
  const { points, geometry } = prepared;
  if (geometry.isEuclidean) return sum(scaledSpreads(prepared).map(({ variation }) => variation));
  const centre = overallCentre(geometry, points);
  const costAt = costsAt(geometry, points.data, centre);
  return total(points.weights.map((weight, point) => weight * costAt(point, 0)));
}

export function explainedShare(prepared: Prepared, objective: number): number | null {
  const variation = totalVariation(prepared);
  return variation > 0 ? Math.max(1 - objective / variation, 0) : null;
}
