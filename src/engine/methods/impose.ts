import { copyOf, emptyMatrix } from "../../common/matrix";
import type { Fit } from "../parts";
import type { Space } from "../state/space";

/** Puts the rows in these clusters, and the centres in their middles. */
export function impose(space: Space, labels: Int32Array, k: number): Fit {
  space.place(emptyMatrix(k, space.data.columns));
  space.adopt(labels);
  space.recentre();
  return imposedFit(space);
}

/** Of a method that makes one pass, and has left each centre in the middle of its rows. */
export function imposedFit(space: Space): Fit {
  const [centres, objective] = [copyOf(space.centres), space.measure()];
  return { centres, objective, iterations: 1, converged: true, isSettled: true, isImposed: true };
}
