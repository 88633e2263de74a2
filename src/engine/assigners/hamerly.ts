import { NearestTwo } from "../assignment";
import type { Assigner } from "../refine/lloyd";
import { Bounds } from "./bounds";
import type { Ruler } from "../refine/assigners/distance-bounds";

/** Two bounds for each row (Hamerly, 2010). It does best with few columns. */
export function hamerly(ruler: Ruler): Assigner {
  const { data, k } = ruler;
  const [bounds, nearest] = [new Bounds(data.rows, ruler), new NearestTwo()];
  return (centres) => {
    const clearances = ruler.clearances(centres);
    for (let row = 0; row < data.rows; row++) {
      if (!bounds.holdsForRow(row, clearances))
        bounds.setFrom(row, nearest.among(k, ruler.cost, row));
    }
    return bounds.owners;
  };
}
