import type { Assigner } from "../lloyd";
import { NearestBounds, type DistanceBounds } from "./distance-bounds";

/** Two bounds for each row (Hamerly, 2010). It does best with few columns. */
export function hamerly(bounds: DistanceBounds): Assigner {
  const ofRows = new NearestBounds(bounds.data.rows, bounds);
  return (centres) => {
    ofRows.review(bounds.clearances(centres), (listed) => ofRows.findNearest(listed));
    return ofRows.owners;
  };
}
