// A row that the flow has split goes whole to one cluster, which may carry it past a limit. Packing
// exactly is NP-hard, so rows near the borders are moved or swapped for as long as that helps.
import { indexes } from "../../../common/matrix";
import type { Passes } from "../../../common/progress";
import { clusterTotals, membersOf } from "../../assignment";
import { strainOf, type Capacity } from "./capacity";

/** How many rows on each side of a border are tried. */
const CANDIDATES = 16;
const MOST_SWEEPS = 50;
/** A change that lowers the breach by less than this share of it is not worth its cost. */
const LEAST_RELIEF = 1e-6;
/** It yields after looking at about so many rows and trades. */
const LOOKS_PER_PASS = 200_000;

/** What a row costs in a cluster, with that cluster's price. Infinite where it may not go. */
export type Charge = (row: number, label: number) => number;

interface Move {
  /** Undefined for moving nothing. */
  row?: number;
  rise: number;
}

/** Moving nothing, and then the rows whose cost rises least. */
function movesAmong(rows: number[], riseOf: (row: number) => number): Move[] {
  const moves: Move[] = [];
  for (const row of rows) {
    const rise = riseOf(row);
    if (rise >= (moves[CANDIDATES - 1]?.rise ?? Infinity)) continue;
    let at = Math.min(moves.length, CANDIDATES - 1);
    for (; at > 0 && moves[at - 1].rise > rise; at--) moves[at] = moves[at - 1];
    moves[at] = { row, rise };
  }
  return [{ rise: 0 }, ...moves];
}

/** Changes the labels in place, and empties no cluster. A cluster trades with its `reach` nearest. */
export function* repair(
  labels: Int32Array,
  capacities: readonly Capacity[],
  charge: Charge,
  reach: number,
): Passes<void> {
  const k = capacities[0].most.length;
  const held = capacities.map(({ amounts }) => clusterTotals(labels, amounts, k));
  const members = membersOf(labels, k);
  let looks = 0;

  /** Of a cluster, once one row has left it and another has come. Either may be none. */
  const strainAfter = (label: number, leaving?: number, coming?: number): number => {
    let strain = 0;
    for (let at = 0; at < capacities.length; at++) {
      const { amounts } = capacities[at];
      const net =
        (leaving === undefined ? 0 : amounts[leaving]) -
        (coming === undefined ? 0 : amounts[coming]);
      strain += strainOf(held[at][label] - net, label, capacities[at]);
    }
    return strain;
  };

  /** From each cluster to each other, for as long as its members stay the same. */
  const known = members.map(() => new Map<number, Move[]>());
  const cheapestMoves = (from: number, to: number): Move[] => {
    let moves = known[from].get(to);
    if (moves) return moves;
    moves = movesAmong(members[from], (row) =>
      capacities.some(({ amounts }) => amounts[row] > 0)
        ? charge(row, to) - charge(row, from)
        : Infinity,
    );
    looks += members[from].length;
    known[from].set(to, moves);
    return moves;
  };
  const partnersOf = (own: number): Int32Array => {
    const others = indexes(k).filter((other) => other !== own);
    if (others.length <= reach) return others;
    const rises = new Float64Array(k).fill(Number.MAX_VALUE);
    for (const row of members[own]) {
      const here = charge(row, own);
      for (let to = 0; to < k; to++) rises[to] = Math.min(rises[to], charge(row, to) - here);
    }
    looks += k * members[own].length;
    const farthest = rises.slice().sort()[reach];
    return others.filter((other) => rises[other] <= farthest);
  };
  const carryOut = ({ row }: Move, from: number, to: number): void => {
    if (row === undefined) return;
    members[from].splice(members[from].indexOf(row), 1);
    members[to].push(row);
    labels[row] = to;
    capacities.forEach(({ amounts }, at) => {
      held[at][from] -= amounts[row];
      held[at][to] += amounts[row];
    });
    known[from].clear();
    known[to].clear();
  };
  const empties = (label: number, leaving: Move, coming: Move): boolean =>
    members[label].length === 1 && leaving.row !== undefined && coming.row === undefined;

  const partners: Int32Array[] = [];
  /** Makes the trade that costs least for the strain that it takes off. False if there is none. */
  const relieve = (own: number): boolean => {
    let best: { other: number; out: Move; back: Move; price: number } | undefined;
    for (const other of (partners[own] ??= partnersOf(own))) {
      const before = strainAfter(own) + strainAfter(other);
      const [outs, backs] = [cheapestMoves(own, other), cheapestMoves(other, own)];
      looks += outs.length * backs.length;
      for (const out of outs) {
        for (const back of backs) {
          const relief =
            before - strainAfter(own, out.row, back.row) - strainAfter(other, back.row, out.row);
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
      if (strainAfter(label) > 0 && relieve(label)) hasChanged = true;
      if (looks < LOOKS_PER_PASS) continue;
      looks = 0;
      yield sweep / MOST_SWEEPS;
    }
  }
}
