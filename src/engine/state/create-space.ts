import type { PickedRows } from "../../common/matrix";
import { suitsKernels } from "../distances/euclidean";
import { geometryFor } from "../geometry/metric";
import { KernelSpace, SphereSpace } from "./kernel-space";
import { PlainSpace } from "./plain-space";
import type { Space, SpaceSettings } from "./space";

/** The same rows make the same space, on whichever thread. */
export function createSpace(rows: PickedRows, settings: SpaceSettings): Space {
  const geometry = geometryFor(rows, settings.metric, settings.mayHaveGaps);
  if (settings.isSphere) return new SphereSpace(rows, geometry, settings);
  return suitsKernels(geometry)
    ? new KernelSpace(rows, geometry, settings)
    : new PlainSpace(rows, geometry, settings);
}
