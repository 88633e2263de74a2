import { emptyMatrix } from "../common/matrix";
import type { Note } from "../common/notes";
import { partOf, type Steps } from "../common/progress";
import { principalComponents } from "../engine/data/principal-components";
import { silhouette } from "../engine/scores/silhouette";
import { NO_DECISION, type Decision } from "./auto/decision";
import { decideMethod } from "./auto/method";
import { viewedPoints } from "./describe/view";
import { fitAt, partitionOf } from "./fit/fit";
import { compareKs, type KChoice, type OnScores } from "./fit/k-choice";
import { limitNotes, structureNotes } from "./notes/caveats";
import { prepareCells, type PreparedTable, type RunInput } from "./prepare/prepare-table";
import { structureOf } from "./quality/structure";

export interface Suggestion extends KChoice {
  /** About the advice, not about how the table was read. */
  notes: Note[];
}

/** The advice that `k=auto` would follow, and its reasons. */
export function* suggestK(run: RunInput & { onScores?: OnScores }): Steps<Suggestion> {
  const task = { ...(yield* prepareCells(run)), threads: run.threads };
  const compared = yield* compareKs(task, run.onScores);
  const choice = { ...compared, ...adviceOfAuto(compared, yield* decideMethod(task)) };
  const doubts = yield* doubtsAt(task, choice.k);
  return { ...choice, notes: doubts.length > 0 ? doubts : limitNotes(choice) };
}

/** The test for groups looks at the clusters themselves, so it takes a fit to say what a run would. */
function* doubtsAt(task: PreparedTable & Pick<RunInput, "threads">, k: number): Steps<Note[]> {
  const { prepared, settings } = task;
  const fitting = fitAt(task, k, emptyMatrix(0, prepared.scaling.columns.length));
  const { clustering } = yield* partOf("scoring", [0, 0.7], fitting);
  const partition = partitionOf(prepared, clustering.labels, clustering.centroids);
  const score = yield* partOf("scoring", [0.7, 0.9], silhouette(partition, settings.seed));
  const scores = { silhouette: score?.mean ?? null, silhouettePerCluster: score?.perCluster ?? [] };
  const components = principalComponents(viewedPoints(prepared), settings.seed);
  const testing = structureOf(task, clustering, scores, components);
  return structureNotes(yield* partOf("scoring", [0.9, 1], testing), prepared);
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
