import type { Note } from "../common/notes";
import type { Steps } from "../common/progress";
import { principalComponents } from "../engine/data/principal-components";
import { viewedPoints } from "./describe/view";
import { compareKs, type KChoice, type OnScores } from "./fit/k-choice";
import { limitNotes, structureNotes } from "./notes/caveats";
import { prepareCells, type RunInput } from "./prepare/prepare-table";

export interface Suggestion extends KChoice {
  /** About the advice, not about how the table was read. */
  notes: Note[];
}

/** The advice that `k=auto` would follow, and its reasons. */
export function* suggestK(run: RunInput & { onScores?: OnScores }): Steps<Suggestion> {
  const input = yield* prepareCells(run);
  const choice = yield* compareKs({ ...input, threads: run.threads }, run.onScores);
  const { k, scores } = choice;
  const silhouette = scores.find((one) => one.k === k)?.silhouette ?? null;
  const components = principalComponents(viewedPoints(input.prepared), run.settings.seed);
  const doubts = yield* structureNotes(input, components, k, silhouette);
  return { ...choice, notes: doubts.length > 0 ? doubts : limitNotes(choice) };
}
