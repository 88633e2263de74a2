import type { Note } from "../common/note";
import { runSteps, type Steps } from "../common/progress";
import { principalComponents } from "../engine/data/principal-components";
import type { Cells } from "../table/cells";
import { limitNotes, structureNotes } from "./notes/caveats";
import type { Staffed } from "./fit";
import { compareKs, type KChoice, type OnScores } from "./fit/k-choice";
import { prepareCells, type AnalyzeOptions } from "./prepare/prepare-table";
import { viewedPoints } from "./describe/view";

export type SuggestOptions = AnalyzeOptions & { onScores?: OnScores };

export interface Suggestion extends KChoice {
  /** About the advice, not about how the table was read. */
  notes: Note[];
}

/** The advice that `k=auto` would follow, and its reasons. */
export function suggestK(
  cells: Cells,
  options: SuggestOptions,
  staffed: Staffed = {},
): Promise<Suggestion> {
  return runSteps(suggestionSteps(cells, options, staffed), options);
}

function* suggestionSteps(
  cells: Cells,
  { onScores, ...options }: SuggestOptions,
  staffed: Staffed,
): Steps<Suggestion> {
  const { prepared, settings } = yield* prepareCells(cells, options);
  const choice = yield* compareKs(prepared, settings, staffed, onScores);
  const { k, scores } = choice;
  const silhouette = scores.find((one) => one.k === k)?.silhouette ?? null;
  const components = principalComponents(viewedPoints(prepared), settings.seed);
  const doubts = yield* structureNotes(prepared, components, { k, silhouette }, settings);
  return { ...choice, notes: doubts.length > 0 ? doubts : limitNotes(choice) };
}
