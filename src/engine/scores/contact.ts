// How far clusters of any shape touch: no straight line parts a ring from the disc within it.
import { evenlyWeighted, pickRows, type Matrix } from "../../common/matrix";
import { sum } from "../../common/numbers";
import { principalComponents, project } from "../data/principal-components";
import { squaredDistance } from "../distances/euclidean";
import { NOISE } from "../labelling";

/** A row is in contact with its few nearest; to measure a border takes more of them. */
const NEIGHBOURS = { contact: 5, border: 10 };

/**
 * The share of a cluster's rows that have a row of another among their nearest, as the mean over the
 * clusters. Over the rows, it would be near 0 wherever a few strays are cut off.
 */
export function shareInContact(data: Matrix, labels: Int32Array): number {
  const [nearest, owners] = [nearestRows(data, NEIGHBOURS.contact), withNoiseTakenIn(data, labels)];
  const touches = (row: number): boolean => nearest[row].some((one) => owners[one] !== owners[row]);
  const shares = clustersIn(owners).map((rows) => rows.filter(touches).length / rows.length);
  return sum(shares) / shares.length;
}

/**
 * By how many standard errors fewer rows lie along the cleanest border than along a cut through the
 * middle of a cluster. Within one cloud, a border is a cut like any other.
 */
export function cleanestBorder(data: Matrix, labels: Int32Array): number {
  const [touched, owners] = [mutualNeighbours(data), withNoiseTakenIn(data, labels)];
  const alongCut = (rows: number[], isCut: (row: number, other: number) => boolean): number =>
    rows.filter((row) => touched[row].some((other) => isCut(row, other))).length;

  const clusters = clustersIn(owners).map((rows) => {
    const [own, half] = [new Set(rows), firstHalf(data, rows)];
    return {
      border: alongCut([...owners.keys()], (row, other) => own.has(row) !== own.has(other)),
      cut: alongCut(rows, (row, other) => own.has(other) && half.has(row) !== half.has(other)),
    };
  });
  const allCuts = sum(clusters.map(({ cut }) => cut));
  const leads = clusters.map(({ border, cut }) => {
    // A few stray rows have a short border too, so it is held against the lesser side.
    const usual = Math.min(cut, allCuts - cut);
    return (usual - border) / Math.sqrt(usual + border) || 0;
  });
  return Math.max(...leads);
}

function clustersIn(labels: Int32Array): number[][] {
  const rows = [...labels.keys()];
  return [...new Set(labels)].map((label) => rows.filter((row) => labels[row] === label));
}

/** Mutual, so that a sparse cluster does not reach across a gap to a dense one. */
export function mutualNeighbours(data: Matrix): number[][] {
  const nearest = nearestRows(data, NEIGHBOURS.border);
  return nearest.map((others, row) => others.filter((one) => nearest[one].includes(row)));
}

function nearestRows(data: Matrix, most: number): number[][] {
  const lists = Array.from({ length: data.rows }, () => ({
    rows: [] as number[],
    costs: [] as number[],
  }));
  const limits = new Float64Array(data.rows).fill(Infinity);
  const offer = (row: number, other: number, cost: number): void => {
    const { rows, costs } = lists[row];
    let at = Math.min(rows.length, most - 1);
    for (; at > 0 && costs[at - 1] > cost; at--) {
      rows[at] = rows[at - 1];
      costs[at] = costs[at - 1];
    }
    rows[at] = other;
    costs[at] = cost;
    limits[row] = costs[most - 1] ?? Infinity;
  };
  // The rows come sorted, so those that are few places apart set tight limits early.
  for (let step = 1; step < data.rows; step++) {
    for (let a = 0, b = step; b < data.rows; a++, b++) {
      const cost = squaredDistance(data, a, data, b);
      if (cost < limits[a]) offer(a, b, cost);
      if (cost < limits[b]) offer(b, a, cost);
    }
  }
  return lists.map(({ rows }) => rows);
}

/** Noise would pass for a gap, so the clusters grow into it, always by the row that is nearest. */
export function withNoiseTakenIn(data: Matrix, labels: Int32Array): Int32Array {
  const rows = [...labels.keys()];
  const [owners, costs] = [labels.slice(), new Float64Array(data.rows).fill(Infinity)];
  const outside = rows.filter((row) => labels[row] === NOISE);
  const reachFrom = (member: number): void => {
    for (const row of outside) {
      const cost = squaredDistance(data, row, data, member);
      if (cost < costs[row]) [costs[row], owners[row]] = [cost, owners[member]];
    }
  };
  for (const row of rows) if (labels[row] !== NOISE) reachFrom(row);
  while (outside.length > 0) {
    const next = outside.reduce((best, row) => (costs[row] < costs[best] ? row : best));
    outside.splice(outside.indexOf(next), 1);
    reachFrom(next);
  }
  return owners;
}

/** Cut across their length, where the cut is shortest. */
export function firstHalf(data: Matrix, rows: number[]): Set<number> {
  const own = evenlyWeighted(pickRows(data, rows));
  const { values } = project(own.data, principalComponents(own, 0), 1);
  const middle = values.slice().sort()[rows.length >> 1];
  return new Set(rows.filter((_, at) => values[at] < middle));
}
