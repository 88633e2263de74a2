import type { Note } from "../common/note";
import { partOf, type Steps } from "../common/progress";
import { principalComponents, type Components } from "../engine/data/principal-components";
import { unusedOptionNotes } from "./applicability";
import { choiceNote, limitNotes, stabilityNotes, structureNotes } from "./notes/caveats";
import type { FittedTable } from "./fit-table";
import { readingNotes } from "./prepare/prepare-table";
import { qualityOf, type Quality } from "./quality/quality";
import { stabilityOf, type Stability } from "./quality/stability";
import { viewedPoints } from "./describe/view";
import { warnings } from "./notes/fit-notes";

/** How far a fit can be trusted. */
export interface Soundness {
  quality: Quality;
  stability: Stability | null;
  notes: Note[];
  /** Found on the way, and dear to find again. */
  components: Components;
}

/** Scoring goes on from the share `from` of its phase. */
export function* soundnessOf(fittedTable: FittedTable, from = 0): Steps<Soundness> {
  const { fitted, table, settings } = fittedTable;
  const quality = yield* partOf("scoring", [from, 0.8], qualityOf(fitted, table));
  const components = principalComponents(viewedPoints(fitted), settings.seed);
  const testing = structureNotes(fitted, components, { ...fitted.summary, ...quality }, settings);
  const doubts = yield* partOf("scoring", [0.8, 0.9], testing);
  yield { phase: "scoring", fraction: 0.9 };
  const stability = settings.stability ? yield* stabilityOf(fitted, settings.resamples) : null;
  return { quality, stability, notes: notesOn(fittedTable, doubts, stability), components };
}

/** From the gravest. Where there are no groups, a wider range of k would find none either. */
function notesOn(fittedTable: FittedTable, doubts: Note[], stability: Stability | null): Note[] {
  const { fitted, kChoice, isKChosen, settings } = fittedTable;
  return [
    ...doubts,
    ...(kChoice && kChoice.k >= fitted.summary.k && doubts.length === 0 ? limitNotes(kChoice) : []),
    ...stabilityNotes(stability),
    ...warnings(fittedTable, fitted),
    ...fittedTable.refreshNotes,
    ...unusedOptionNotes(settings),
    ...readingNotes(fittedTable),
    ...(kChoice && isKChosen ? [choiceNote(kChoice)] : []),
  ];
}
