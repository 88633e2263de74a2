import { copyOf, emptyMatrix, type Matrix } from "../../common/matrix";
import type { Passes } from "../../common/progress";
import { total } from "../assignment";
import type { CentreFit } from "../result";
import { rowsTooClose, type Space } from "../state/space";
import { mendEmptyClusters, type EmptyRule } from "./empty-clusters";

/** When a run ends, and what becomes of a cluster that has lost its rows. */
export interface Rules {
  maxIterations: number;
  /** It ends once the centres' squared shifts add up to no more than this; at 0, never so. */
  leastShift: number;
  /** It ends once no more than this share of the rows' weight changes cluster; at 0, never so. */
  minReassigned: number;
  emptyClusters: EmptyRule | ((space: Space) => void);
  /** The start is the outcome of earlier work, and so a state to go back to if no later one is better. */
  isResumed?: boolean;
}

/** Takes the place of the assignment step: it gives each row's cluster, for these centres. */
export type Assigner = (centres: Matrix) => Int32Array;
/** One that takes so long that it has passes of its own. */
type LongAssigner = (centres: Matrix) => Passes<Int32Array>;

/** Under a distance at which a row is not quite at home on its own centre, refilling may not end. */
const MOST_MENDINGS = 1_000;

export function plainRules(maxIterations: number): Rules {
  return { maxIterations, leastShift: 0, minReassigned: 0, emptyClusters: "refill" };
}

/**
 * Lloyd's algorithm: assign each row to its nearest centre, move each centre to the middle of its
 * rows, and repeat until no row moves. As in scikit-learn, the pass that finds no change counts.
 */
export function* lloyd(
  space: Space,
  start: Matrix,
  rules: Rules,
  assigner?: Assigner | LongAssigner,
): Passes<CentreFit> {
  function* assign(): Passes<number> {
    const labels = assigner?.(space.centres);
    if (!labels) return space.assign();
    return space.adopt("next" in labels ? yield* labels : labels);
  }
  function* staysPut(): Passes<boolean> {
    return (yield* assign()) === 0 && !(space.recentreAfresh() && (yield* assign()) > 0);
  }
  const best = space.geometry.hasExactCentres ? undefined : new BestState(space);
  const finish = (iterations: number, converged: boolean, isSettled: boolean): CentreFit => {
    const wentBack = best?.restore() ?? false;
    const [centres, objective] = [copyOf(space.centres), space.measure()];
    return { centres, objective, iterations, converged, isSettled: isSettled && !wentBack };
  };

  space.place(start);
  let [iterations, isCloseEnough] = [0, false];
  while (iterations < rules.maxIterations && !isCloseEnough) {
    iterations++;
    const hasBarelyMoved = watchMoves(space, rules);
    if (yield* staysPut()) return finish(iterations, true, true);
    const wasMended = mendEmptyClusters(space, rules.emptyClusters);
    const isOutcome = iterations > 1 || rules.isResumed;
    if (isOutcome && best?.hasCycled(wasMended)) return finish(iterations, true, false);
    space.recentre();
    isCloseEnough = hasBarelyMoved();
    yield;
  }

  // The centres have moved since the last pass; the labels reported must be theirs.
  const isSettled = yield* staysPut();
  for (let mendings = 0; mendEmptyClusters(space, rules.emptyClusters); mendings++) {
    if (mendings === MOST_MENDINGS) throw rowsTooClose(space);
    yield* assign();
  }
  return finish(iterations, isSettled || isCloseEnough, isSettled);
}

/** Gives a function that says whether what has moved since is little enough to stop at. */
function watchMoves(space: Space, { leastShift, minReassigned }: Rules): () => boolean {
  const centres = leastShift > 0 ? copyOf(space.centres) : null;
  const labels = minReassigned > 0 ? space.labels.slice() : null;
  const { weights } = space;
  return () =>
    (centres !== null && squaredShift(centres, space.centres) <= leastShift) ||
    (labels !== null &&
      total(weights.filter((_, row) => labels[row] !== space.labels[row])) <=
        minReassigned * total(weights));
}

export function squaredShift(before: Matrix, after: Matrix): number {
  if (before.rows !== after.rows) return Infinity;
  return total(before.values.map((value, at) => (value - after.values[at]) ** 2));
}

/** A gain below this share of the objective is rounding. */
const LEAST_GAIN = 1e-12;

/** Where moving a centre can raise the cost, a run can go round in circles, or end worse off. */
class BestState {
  private readonly objectives = new Set<number>();
  private best?: { objective: number; centres: Matrix; labels: Int32Array };

  constructor(private readonly space: Space) {}

  /** Notes the state, and says whether it has come before. A mended one is not fit to end in. */
  hasCycled(wasMended: boolean): boolean {
    const { space, objectives } = this;
    const objective = space.measure();
    if (!wasMended && objective < (this.best?.objective ?? Infinity)) {
      this.best = { objective, centres: copyOf(space.centres), labels: space.labels.slice() };
    }
    return !wasMended && objectives.size === objectives.add(objective).size;
  }

  /** Goes back to the best state, unless the present one is as good. Says whether it did. */
  restore(): boolean {
    const { space, best } = this;
    if (!best || best.objective >= space.measure() * (1 - LEAST_GAIN)) return false;
    space.place(best.centres);
    space.adopt(best.labels);
    return true;
  }
}

/** Puts the rows in these clusters, and the centres in their middles. */
export function centreOnMembers(space: Space, labels: Int32Array, k: number): CentreFit {
  space.place(emptyMatrix(k, space.data.columns));
  space.adopt(labels);
  space.recentre();
  return labelledFit(space);
}

/** Of a method that makes one pass, and has left each centre in the middle of its rows. */
export function labelledFit(space: Space): CentreFit {
  const [centres, objective] = [copyOf(space.centres), space.measure()];
  return { centres, objective, iterations: 1, converged: true, isSettled: true, keepsLabels: true };
}
