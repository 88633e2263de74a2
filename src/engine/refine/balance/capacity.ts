import { clusterTotals } from "../../assignment";

export interface Capacity {
  /** What each row takes up. */
  amounts: Float64Array;
  /** For each cluster: what it must hold, and may. */
  least: Float64Array;
  most: Float64Array;
}

/** What the clusters are held to: their rows, their loads, or both. */
export type Limits =
  | { sizes: Capacity; loads?: undefined }
  | {
      sizes?: Capacity;
      loads: Capacity;
      /** How far outside its limits a load may stay, once rows are whole again. */
      slack: number;
      /** The rows are places, so a cluster should hold together. */
      isMap: boolean;
    };

/** Of a limit: sums such as 0.1 + 0.2 overshoot it by less. */
const ROUNDING = 1e-12;

/** Limits that are the same for all of k clusters. */
export function evenCapacity(
  amounts: Float64Array,
  k: number,
  least: number,
  most: number,
): Capacity {
  return { amounts, least: new Float64Array(k).fill(least), most: new Float64Array(k).fill(most) };
}

export function loosened({ amounts, least, most }: Capacity, slack: number): Capacity {
  return { amounts, least: least.map((one) => one - slack), most: most.map((one) => one + slack) };
}

export function scaled({ amounts, least, most }: Capacity, factor: number): Capacity {
  const times = (values: Float64Array): Float64Array => values.map((value) => value * factor);
  return { amounts: times(amounts), least: times(least), most: times(most) };
}

export function shortfallOf(held: number, label: number, { least }: Capacity): number {
  return Math.max(least[label] * (1 - ROUNDING) - held, 0);
}

export function excessOf(held: number, label: number, { most }: Capacity): number {
  return Math.max(held - most[label] * (1 + ROUNDING), 0);
}

/** Squared, so that an excess can be passed on through neighbours that are full. */
export function strainOf(held: number, label: number, capacity: Capacity): number {
  return (shortfallOf(held, label, capacity) + excessOf(held, label, capacity)) ** 2;
}

/** The sum of the clusters' strains: 0 if they keep to all the limits. */
export function breachOf(labels: Int32Array, capacities: readonly Capacity[]): number {
  let breach = 0;
  for (const capacity of capacities) {
    clusterTotals(labels, capacity.amounts, capacity.most.length).forEach(
      (held, label) => (breach += strainOf(held, label, capacity)),
    );
  }
  return breach;
}
