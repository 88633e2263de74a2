import { copyOf, type Matrix } from "../../common/matrix";
import type { Passes } from "../../common/progress";
import type { Space } from "../state/space";

/** Centres in the middle of their rows. The objective is Infinity for one that was given up. */
export interface Solution {
  centres: Matrix;
  objective: number;
}

export interface Descent {
  /** It ends when a pass gains less than this share of the objective. */
  tolerance: number;
  /** It is given up once it is unlikely to get below this. */
  toBeat?: number;
}

/** The gains shrink from pass to pass, and seldom add up to more than so many of the last. */
const HOPE = 4;
const LEEWAY = 0.05;
/** Rounding can pass a few rows to and fro for ever. */
const MOST_PASSES = 1_000;

/** A step of Lloyd's that does not labour over close calls, since later moves put those right. */
export function roughStep(space: Space, centres: Matrix): void {
  space.place(centres);
  space.assign(LEEWAY);
  space.recentre();
}

/** One step of Lloyd's, and then Hartigan's moves, which get out of many of Lloyd's dead ends. */
export function* descend(
  space: Space,
  start: Matrix,
  { tolerance, toBeat = Infinity }: Descent,
): Passes<Solution> {
  roughStep(space, start);
  let objective = space.measure();
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    yield;
    const gain = space.transfer();
    objective -= gain;
    if (objective - HOPE * gain > toBeat) return { centres: start, objective: Infinity };
    if (!(gain > tolerance * Math.abs(objective))) break;
  }
  return { centres: copyOf(space.centres), objective: space.measure() };
}
