// A row that the flow has split goes whole to one cluster, which may carry it past a limit. Packing
// exactly is NP-hard, so rows near the borders are moved or swapped for as long as that helps.
import { clusterTotals, membersOf } from "../../assignment";
import type { Capacity } from "./transport";

/** How many rows on each side of a border are tried. */
const CANDIDATES = 16;
const MOST_SWEEPS = 50;
/** Of a limit: sums such as 0.1 + 0.2 overshoot it by less. */
const ROUNDING = 1e-12;
/** A change that lowers the breach by less than this share of it is not worth its cost. */
const LEAST_RELIEF = 1e-6;

/** What a row costs in a cluster, with that cluster's price. */
type Charge = (row: number, label: number) => number;

interface Move {
  /** Undefined for moving nothing. */
  row?: number;
  amount: number;
  rise: number;
}

/** The sum of the squares of how far the clusters are outside their limits. */
export function breachOf(labels: Int32Array, k: number, capacity: Capacity): number {
  return clusterTotals(labels, capacity.amounts, k).reduce(
    (sum, held) => sum + strain(held, capacity),
    0,
  );
}

/** Squared, so that an excess can be passed on through neighbours that are full. */
function strain(held: number, { least, most }: Capacity): number {
  return Math.max(least * (1 - ROUNDING) - held, held - most * (1 + ROUNDING), 0) ** 2;
}

/** Moving nothing, and then the rows whose cost rises least. */
function movesAmong(
  rows: number[],
  amounts: Float64Array,
  riseOf: (row: number) => number,
): Move[] {
  const moves: Move[] = [];
  for (const row of rows) {
    const rise = riseOf(row);
    if (amounts[row] === 0 || (moves.length === CANDIDATES && rise >= moves[CANDIDATES - 1].rise))
      continue;
    let at = Math.min(moves.length, CANDIDATES - 1);
    for (; at > 0 && moves[at - 1].rise > rise; at--) moves[at] = moves[at - 1];
    moves[at] = { row, amount: amounts[row], rise };
  }
  return [{ amount: 0, rise: 0 }, ...moves];
}

/** Changes the labels in place, and empties no cluster. */
export function repair(labels: Int32Array, k: number, capacity: Capacity, charge: Charge): void {
  const { amounts } = capacity;
  const held = clusterTotals(labels, amounts, k);
  const members = membersOf(labels, k);

  /** From each cluster to each other, for as long as its members stay the same. */
  const known = members.map((): Move[][] => []);
  const cheapestMoves = (from: number, to: number): Move[] =>
    (known[from][to] ??= movesAmong(
      members[from],
      amounts,
      (row) => charge(row, to) - charge(row, from),
    ));
  const carryOut = ({ row, amount }: Move, from: number, to: number): void => {
    if (row === undefined) return;
    members[from].splice(members[from].indexOf(row), 1);
    members[to].push(row);
    labels[row] = to;
    held[from] -= amount;
    held[to] += amount;
    known[from] = [];
    known[to] = [];
  };
  const empties = (label: number, leaving: Move, coming: Move): boolean =>
    members[label].length === 1 && leaving.row !== undefined && coming.row === undefined;

  /** Makes the trade that costs least for the strain that it takes off. False if there is none. */
  const relieve = (own: number): boolean => {
    let best: { other: number; out: Move; back: Move; price: number } | undefined;
    for (let other = 0; other < k; other++) {
      if (other === own) continue;
      const before = strain(held[own], capacity) + strain(held[other], capacity);
      const backs = cheapestMoves(other, own);
      for (const out of cheapestMoves(own, other)) {
        for (const back of backs) {
          const net = out.amount - back.amount;
          const relief =
            before - strain(held[own] - net, capacity) - strain(held[other] + net, capacity);
          if (
            relief <= LEAST_RELIEF * before ||
            empties(own, out, back) ||
            empties(other, back, out)
          )
            continue;
          const price = Math.max(out.rise + back.rise, 0) / relief;
          if (!best || price < best.price) best = { other, out, back, price };
        }
      }
    }
    if (!best) return false;
    carryOut(best.out, own, best.other);
    carryOut(best.back, best.other, own);
    return true;
  };

  for (let sweep = 0, hasChanged = true; hasChanged && sweep < MOST_SWEEPS; sweep++) {
    hasChanged = false;
    for (let label = 0; label < k; label++) {
      if (strain(held[label], capacity) > 0 && relieve(label)) hasChanged = true;
    }
  }
}
