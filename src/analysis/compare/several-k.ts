// The clusters that each k would give, and the advice among them.
import type { Matrix } from "../../common/matrix";
import type { Note } from "../../common/notes";
import { partOf, type Steps } from "../../common/progress";
import { silhouetteByRow } from "../../engine/scores/silhouette";
import { applying } from "../auto/decision";
import { decideMethod } from "../auto/method";
import { describeClusters } from "../describe/names/cluster-names";
import { usedContrasts } from "../describe/profile";
import type { Fit } from "../fit/fit";
import { clusteredTable } from "../fit/clustered-table";
import { fitTable, givenCentres } from "../fit/fit-table";
import { compareKs, type KChoice, type OnScores } from "../fit/k-choice";
import type { FitTask } from "../methods/method";
import { limitNotes, structureNotes } from "../notes/caveats";
import { briefNameOf, methodOf, type Settings } from "../options/options";
import { prepareCells, type PreparedTable, type RunInput } from "../prepare/prepare-table";
import { withoutPins } from "../prepare/prepared";
import type { KScores } from "../quality/criteria";
import { judgedFit } from "../quality/judged-fit";
import { explainedShare } from "../quality/variation";
import { portraitOf, type Portrait } from "./portrait";

export interface Candidate extends Portrait {
  /** The k that gives it. Unset where only an automatic run does. */
  k?: number;
  /** Only then, the name of the method that was decided. */
  method?: string;
  /** Only of one that is not among the choice's scores. */
  scores?: Pick<KScores, "explained" | "silhouette">;
}

export interface SeveralK {
  choice: KChoice;
  candidates: Candidate[];
  /** The place among them of what a run gives when k is left open. */
  advised: number;
  /** Why, where `auto` decided it. */
  ofAuto?: Note;
  /** About the advice, not about how the table was read. */
  notes: Note[];
}

type Asked = RunInput & { onScores?: OnScores };

/** A guess, for showing progress under `auto`. */
const DECIDED_FROM = 0.6;

/** The scores alone. */
export function* suggestK(run: Asked): Steps<KChoice> {
  const read = yield* prepareToCompare(run);
  const compared = yield* compareKs(
    { ...read, threads: run.threads },
    { ...run, given: depotsOf(read) },
  );
  return withAdviceOfAuto(compared, read, applying(read, yield* decideMethod(read)));
}

export function* compareCandidates(run: Asked): Steps<SeveralK> {
  const { threads, onScores } = run;
  const read = yield* prepareToCompare(run);
  const candidates: Candidate[] = [];
  const onFit = (fit: Fit): void => void candidates.push({ ...portraitOfFit(read, fit), k: fit.k });
  const split = read.settings.auto ? DECIDED_FROM : 1;
  const comparing = compareKs({ ...read, threads }, { onScores, onFit, given: depotsOf(read) });
  const compared = yield* partOf("comparing", [0, split], comparing);
  const decided = applying(read, yield* partOf("comparing", [split, 1], decideMethod(read)));
  const choice = withAdviceOfAuto(compared, read, decided);

  const isSameMethod = decided.settings.method === read.settings.method;
  let advised = candidates.findIndex(({ k }) => isSameMethod && k === choice.k);
  if (advised < 0) {
    const { fit } = yield* fitTable(decided, { threads });
    const method = briefNameOf(decided.settings);
    const way = isSameMethod ? { k: fit.k } : { method };
    const scores = yield* partOf("comparing", [1, 1], scoresOf(decided, fit));
    advised = candidates.push({ ...portraitOfFit(decided, fit), ...way, scores }) - 1;
  }
  const notes = yield* caveatsOn(choice, { ...decided, threads });
  return { choice, candidates, advised, ofAuto: noteOfAuto(read, decided), notes };
}

/** A pin names a cluster of one k, and has no meaning at the others. */
function* prepareToCompare(run: RunInput): Steps<PreparedTable> {
  const read = yield* prepareCells(run);
  return { ...read, prepared: withoutPins(read.prepared) };
}

function depotsOf(read: PreparedTable): Matrix | undefined {
  return read.settings.fixedCentroids && givenCentres(read);
}

/** As its result would state them. */
function* scoresOf(input: PreparedTable, fit: Fit): Steps<Candidate["scores"]> {
  const score = yield* silhouetteByRow(clusteredTable(input, fit).partition, input.settings.seed);
  return {
    explained: explainedShare(input.prepared, fit.clustering.tally.objective),
    silhouette: score?.mean ?? null,
  };
}

/** A method that finds k itself was decided on because it did find groups. */
function* caveatsOn(choice: KChoice, task: FitTask<Settings>): Steps<Note[]> {
  if (methodOf(task.settings).k !== "given") return [];
  const doubts = structureNotes(yield* judgedFit(task, choice.k), task.prepared);
  return doubts.length > 0 ? doubts : limitNotes(choice);
}

function noteOfAuto(read: PreparedTable, decided: PreparedTable): Note | undefined {
  return decided.decided?.notes.at(read.decided?.notes.length ?? 0);
}

function portraitOfFit(input: PreparedTable, fit: Fit): Portrait {
  const clustered = clusteredTable(input, fit);
  const names = describeClusters(clustered, usedContrasts(clustered));
  return portraitOf(input, fit.clustering.labels, names);
}

/** A typed k gets k-means, so the scores are of that, whichever method Automatic would take. */
function withAdviceOfAuto(choice: KChoice, read: PreparedTable, decided: PreparedTable): KChoice {
  const note = noteOfAuto(read, decided);
  if (!note) return choice;
  const { k } = decided.settings;
  const run = `With k left empty, Automatic ${note.brief}.`;
  return k === "auto"
    ? { ...choice, reason: `${choice.reason} ${run}` }
    : { ...choice, k, reason: run, widerRange: null, isByAuto: true };
}
