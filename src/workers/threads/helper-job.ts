import { asPicked, type WeightedRows } from "../../common/matrix";
import { atOnce } from "../../common/progress";
import { perform, type Task } from "../../engine/parallel/scheduler";
import type { Solution } from "../../engine/search/descend";
import { createSpace } from "../../engine/state/create-space";
import type { Space, SpaceSettings } from "../../engine/state/space";

/** What runs inside a helper: it is sent rows, and then does tasks of a search on them. */
export class HelperJob {
  private space?: Space;

  load(rows: WeightedRows, settings: SpaceSettings): void {
    this.space?.release();
    this.space = createSpace(asPicked(rows), settings);
  }

  perform(task: Task): Solution {
    if (!this.space) throw new Error("A helper was given a task before its rows.");
    return atOnce(perform(this.space, task));
  }
}
