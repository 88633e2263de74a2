import type { Note } from "../../common/notes";
import { partOf, type Steps } from "../../common/progress";
import { principalComponents, type Components } from "../../engine/data/principal-components";
import type { Threads } from "../../engine/parallel/scheduler";
import { viewedPoints } from "../describe/view";
import type { ClusteredTable } from "../fit/clustered-table";
import type { KChoice } from "../fit/k-choice";
import { choiceNote, limitNotes, stabilityNotes, structureNotes } from "../notes/caveats";
import { readingNotes } from "../notes/data-notes";
import { fitNotes } from "../notes/fit-notes";
import { unusedOptionNotes } from "../options/applicability";
import { unusedCapacityNotes } from "../prepare/depot-capacities";
import type { PreparedTable } from "../prepare/prepare-table";
import type { Structure } from "./clarity";
import { qualityOf, type Quality } from "./quality";
import { stabilityOf, type Stability } from "./stability";
import { structureOf } from "./structure";

/** How far a fit can be trusted. */
export interface Soundness {
  quality: Quality;
  structure: Structure;
  stability: Stability | null;
  notes: Note[];
  /** Found on the way, and dear to find again. */
  components: Components;
}

interface Scoring {
  threads?: Threads;
  refreshNotes?: Note[];
  /** The share of its phase that scoring goes on from. */
  from?: number;
}

/** Whether there are groups is asked of all of the `input`, noise included. */
export function* soundnessOf(
  input: PreparedTable,
  clustered: ClusteredTable,
  kChoice: KChoice | null,
  { threads, refreshNotes = [], from = 0 }: Scoring,
): Steps<Soundness> {
  const { settings, fit } = clustered;
  const { k } = fit.summary;
  const quality = yield* partOf("scoring", [from, 0.8], qualityOf(clustered));
  yield { phase: "scoring", fraction: 0.8 };
  const components = principalComponents(viewedPoints(input.prepared), settings.seed);
  const testing = structureOf(input, fit.clustering, quality, components);
  const structure = yield* partOf("scoring", [0.82, 0.9], testing);
  const doubts = structureNotes(structure, input.prepared);
  yield { phase: "scoring", fraction: 0.9 };
  const stability = settings.stability ? yield* stabilityOf(input, fit, threads) : null;

  // From the gravest. Where there are no groups, a wider range of k would find none either.
  const notes = [
    ...doubts,
    ...(kChoice && kChoice.k >= k && doubts.length === 0 ? limitNotes(kChoice) : []),
    ...stabilityNotes(stability, settings),
    ...fitNotes(clustered),
    ...refreshNotes,
    ...unusedOptionNotes(settings),
    ...unusedCapacityNotes(settings, input.table),
    ...readingNotes(input),
    ...(kChoice && settings.k === "auto" && fit.given.rows === 0 ? [choiceNote(kChoice)] : []),
  ];
  return { quality, structure, stability, notes, components };
}
