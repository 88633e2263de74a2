import { NearestTwo } from "../../assignment";
import type { Assigner } from "../lloyd";
import { NearestBounds, type DistanceBounds } from "./distance-bounds";

/** Two bounds for each row (Hamerly, 2010). It does best with few columns. */
export function hamerly(bounds: DistanceBounds): Assigner {
  const { data, k } = bounds;
  const [ofRows, nearest] = [new NearestBounds(data.rows, bounds), new NearestTwo()];
  return (centres) => {
    const clearances = bounds.clearances(centres);
    for (let row = 0; row < data.rows; row++) {
      if (!ofRows.holdsForRow(row, clearances))
        ofRows.setFrom(row, nearest.among(k, bounds.cost, row));
    }
    return ofRows.owners;
  };
}
