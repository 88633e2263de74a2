import { copyOut, type PickedRows } from "../common/matrix";
import { euclidean } from "./euclidean";
import { KernelSpace } from "./kernel-space";
import { geometryFor } from "./partial-euclidean";
import { PlainSpace } from "./plain-space";
import type { Space, SpaceSettings } from "./space";

/** The same rows make the same space, on whichever thread. */
export function createSpace(rows: PickedRows, settings: SpaceSettings): Space {
  const geometry = settings.mayHaveGaps ? geometryFor(rows) : euclidean;
  return geometry === euclidean
    ? new KernelSpace(rows, settings)
    : new PlainSpace(copyOut(rows), geometry, settings.takesShortcuts);
}
