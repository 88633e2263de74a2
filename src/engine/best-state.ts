import { copyOf, type Matrix } from "../common/matrix";
import type { Space } from "./state/space";

/** A gain below this share of the objective is rounding. */
const LEAST_GAIN = 1e-12;

/** Where moving a centre can raise the cost, a run can go round in circles, or end worse off. */
export class BestState {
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
