import { rowOf } from "../common/matrix";
import { KernelSpace } from "./state/kernel-space";
import { lloydGain } from "./state/space";

/** Unit vectors, whose centres are unit vectors too (spherical k-means; Dhillon and Modha, 2001). */
export class SphereSpace extends KernelSpace {
  override recentre(): void {
    super.recentre();
    const { centres } = this;
    for (let label = 0; label < centres.rows; label++) toUnitLength(rowOf(centres, label));
    this.kernels.adoptCentres();
  }

  /** Sums of unit vectors lose no digits. */
  override recentreAfresh(): boolean {
    return false;
  }

  override transfer(): number {
    return lloydGain(this);
  }
}

/** In place. */
export function toUnitLength(vector: Float64Array): void {
  let squares = 0;
  for (let j = 0; j < vector.length; j++) squares += vector[j] * vector[j];
  const length = Math.sqrt(squares) || 1;
  for (let j = 0; j < vector.length; j++) vector[j] /= length;
}
