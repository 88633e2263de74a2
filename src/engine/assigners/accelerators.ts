import type { Assigner } from "../refine/lloyd";
import type { Space } from "../state/space";
import { dualTree } from "../refine/assigners/dual-tree";
import { elkan } from "../refine/assigners/elkan";
import { hamerly } from "./hamerly";
import { pellegMoore } from "../refine/assigners/pelleg-moore";
import { Ruler } from "../refine/assigners/distance-bounds";

/** Each gives the labels that trying every centre would give, ties included. */
export const ACCELERATORS = { elkan, hamerly, "pelleg-moore": pellegMoore, "dual-tree": dualTree };
export type Accelerator = keyof typeof ACCELERATORS;

export function isAccelerator(name: unknown): name is Accelerator {
  return String(name) in ACCELERATORS;
}

/** Its bounds follow the centres however they move. Only when one is dropped does it start over. */
export function accelerated(
  name: Accelerator,
  { data, geometry }: Pick<Space, "data" | "geometry">,
): Assigner & { distances: () => number } {
  let current: { ruler: Ruler; assign: Assigner } | undefined;
  const assigner: Assigner = (centres) => {
    if (current?.ruler.k !== centres.rows) {
      const ruler = new Ruler(data, geometry, centres.rows);
      current = { ruler, assign: ACCELERATORS[name](ruler) };
    }
    return current.assign(current.ruler.moveTo(centres));
  };
  return Object.assign(assigner, { distances: () => current?.ruler.count ?? 0 });
}
