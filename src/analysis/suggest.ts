import type { Note } from "../common/notes";
import type { Steps } from "../common/progress";
import { NO_DECISION, type Decision } from "./auto/decision";
import { decideMethod } from "./auto/method";
import { compareKs, type KChoice, type OnScores } from "./fit/k-choice";
import { limitNotes, structureNotes } from "./notes/caveats";
import { prepareCells, type RunInput } from "./prepare/prepare-table";
import { judgedFit } from "./quality/judged-fit";

export interface Suggestion extends KChoice {
  /** About the advice, not about how the table was read. */
  notes: Note[];
}

/** The advice that `k=auto` would follow, and its reasons. */
export function* suggestK(run: RunInput & { onScores?: OnScores }): Steps<Suggestion> {
  const task = { ...(yield* prepareCells(run)), threads: run.threads };
  const compared = yield* compareKs(task, run.onScores);
  const choice = { ...compared, ...adviceOfAuto(compared, yield* decideMethod(task)) };
  const doubts = structureNotes(yield* judgedFit(task, choice.k), task.prepared);
  return { ...choice, notes: doubts.length > 0 ? doubts : limitNotes(choice) };
}

/** A typed k gets k-means, so the scores are of that, whichever method Automatic would take. */
function adviceOfAuto({ reason }: KChoice, decision?: Decision): Partial<KChoice> {
  const { options, notes } = decision ?? NO_DECISION;
  if (notes.length === 0) return {};
  const run = `With k left empty, Automatic ${notes[0].brief}.`;
  return options.k && options.k !== "auto"
    ? { k: options.k, reason: run, widerRange: null }
    : { reason: `${reason} ${run}` };
}
