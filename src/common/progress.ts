import type { MessageParts } from "./message";

export type Phase =
  "reading" | "preparing" | "comparing" | "clustering" | "scoring" | "resampling" | "writing";

export interface Progress {
  phase: Phase;
  /** How much of this phase is done, from 0 to 1. */
  fraction: number;
  /** Comes once, before the clustering of a run that will be long. */
  forecast?: Forecast;
}

export interface Forecast {
  /** From counted work, on an ordinary processor. */
  seconds: number;
  /** A sentence on what would shorten it. */
  remedy: MessageParts;
}

export const PHASE_LABELS: Record<Phase, string> = {
  reading: "Reading the cells",
  preparing: "Preparing the data",
  comparing: "Comparing numbers of clusters",
  clustering: "Finding the clusters",
  scoring: "Scoring the clusters",
  resampling: "Checking stability",
  writing: "Writing the result",
};

/** What every long operation accepts. */
export interface Control {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

/** A computation that yields now and then, so that its caller can report progress or stop it. */
export type Steps<Result> = Generator<Progress | Promise<unknown>, Result, void>;

export function* waitFor(promise: Promise<unknown>): Steps<void> {
  yield promise;
}

/** The same steps, as this stretch of a phase. */
export function* partOf<Result>(
  phase: Phase,
  [from, to]: [number, number],
  steps: Steps<Result>,
): Steps<Result> {
  try {
    for (;;) {
      const { done, value } = steps.next();
      if (done) return value;
      yield "then" in value ? value : { phase, fraction: from + (to - from) * value.fraction };
    }
  } finally {
    steps.return(undefined as Result);
  }
}

/** Of `count` equal stretches from 0 to 1, the one at this index. */
export function stretch(index: number, count: number): [number, number] {
  return [index / count, (index + 1) / count];
}

const SLICE_MS = 50;

/** Runs steps to their end. The clock decides only when to pause, never how much work is done. */
export async function runSteps<Result>(steps: Steps<Result>, control: Control): Promise<Result> {
  const { signal, onProgress } = control;
  let lastPause = Date.now();
  let last: Progress | undefined;
  try {
    for (;;) {
      throwIfCancelled(signal);
      const { done, value } = steps.next();
      if (done) return value;

      if ("then" in value) await untilCancelled(value, signal);
      else if (
        value.phase !== last?.phase ||
        value.forecast ||
        Date.now() - lastPause >= SLICE_MS
      ) {
        onProgress?.(value);
        last = value;
        await nextTask();
        lastPause = Date.now();
      }
    }
  } finally {
    // Steps that are cut short still get to let go of their workers.
    steps.return(undefined as Result);
  }
}

/** `AbortSignal.throwIfAborted` is missing from web views that Excel still runs on. */
export function throwIfCancelled(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw cancellation(signal);
}

/** Stops waiting as soon as the signal fires, for work that cannot itself be interrupted. */
export function untilCancelled<Result>(
  work: Promise<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const cancel = (): void => reject(cancellation(signal));
    if (signal.aborted) cancel();
    signal.addEventListener("abort", cancel);
    void work.then(resolve, reject).finally(() => signal.removeEventListener("abort", cancel));
  });
}

function cancellation(signal: AbortSignal): unknown {
  return signal.reason ?? new DOMException("The run was cancelled.", "AbortError");
}

/** Lets waiting events run. A message is used since timers are throttled in a hidden pane. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** Work that yields once for each pass over the rows, with the share that is done if it knows. */
export type Passes<Result> = Generator<number | void, Result, void>;

/** Where passes do not know, progress is a guess, which reaches a half after this many. */
const TYPICAL_PASSES = 60;

/** The same passes, as this stretch of a larger work. */
export function* within<Result>(
  [from, to]: [number, number],
  work: Passes<Result>,
): Generator<number, Result, void> {
  for (let count = 1; ; count++) {
    const pass = work.next();
    if (pass.done) return pass.value;
    yield from + (to - from) * (pass.value ?? count / (count + TYPICAL_PASSES));
  }
}

/** For work that is known to be short. */
export function atOnce<Result>(work: Passes<Result>): Result {
  for (;;) {
    const pass = work.next();
    if (pass.done) return pass.value;
  }
}

/** Passes as steps of the clustering phase. `gauge` gives its progress from theirs. */
export function* reporting<Result>(
  work: Passes<Result>,
  gauge = (share: number): number => share,
): Generator<Progress, Result, void> {
  const passes = within([0, 1], work);
  for (;;) {
    const pass = passes.next();
    if (pass.done) return pass.value;
    yield { phase: "clustering", fraction: gauge(pass.value) };
  }
}

/** Each item's work, as an equal stretch of the whole. */
export function* inTurn<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Passes<Result>,
): Passes<Result[]> {
  const results: Result[] = [];
  for (const [at, item] of items.entries()) {
    results.push(yield* within(stretch(at, items.length), work(item)));
  }
  return results;
}
