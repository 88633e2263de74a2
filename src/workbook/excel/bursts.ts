// A recalculation calls every formula at once, and each has nearly the same to ask of Excel.
// https://learn.microsoft.com/office/dev/add-ins/excel/custom-functions-batching
import pLimit from "p-limit";
import { nextTask, throwIfCancelled, untilCancelled } from "../../common/progress";
import { errorCode } from "./batch";

/** Excel fails beyond 50 waiting batches. */
const LOOK_UPS_AT_ONCE = 2;
/** Calls that follow each other within this time belong to one burst. */
const LULL_MS = 20;
const RETRY_MS = { first: 50, longest: 1_000 };

type LookUp<Need, Answer> = (needs: Need[], signal: AbortSignal) => Promise<Answer>;

interface Burst {
  needs: unknown[];
  answer: Promise<unknown>;
  controller: AbortController;
  waiting: number;
}

/** A look-up sets out after the last caller has joined it, so nobody gets an answer from before it asked. */
export class Bursts {
  private readonly inTurn = pLimit(LOOK_UPS_AT_ONCE);
  private readonly gathering = new Map<string, Burst>();
  private readonly lastAsked = new Map<string, number>();

  /** One look-up serves the needs of all who ask under a key. It ends once nobody waits for it. */
  async share<Need, Answer>(
    key: string,
    need: Need,
    signal: AbortSignal,
    lookUp: LookUp<Need, Answer>,
  ): Promise<Answer> {
    throwIfCancelled(signal);
    const burst = this.gathering.get(key) ?? this.start(key, lookUp);
    this.lastAsked.set(key, Date.now());
    burst.needs.push(need);
    burst.waiting++;
    try {
      return (await untilCancelled(burst.answer, signal)) as Answer;
    } finally {
      if (--burst.waiting === 0) {
        this.close(key, burst.needs);
        burst.controller.abort();
      }
    }
  }

  private start<Need, Answer>(key: string, lookUp: LookUp<Need, Answer>): Burst {
    const needs: Need[] = [];
    const controller = new AbortController();
    const { signal } = controller;
    // Timers are throttled while the pane is closed, so a call that comes alone waits for none.
    const isInBurst = Date.now() - (this.lastAsked.get(key) ?? -Infinity) < LULL_MS;
    const answer = untilQuiet(needs, isInBurst ? () => pause(LULL_MS) : nextTask).then(() =>
      this.inTurn(() => {
        this.close(key, needs);
        // A request can hang for ever, and must not keep its turn once it is cancelled.
        return untilCancelled(
          afterEditing(() => lookUp(needs, signal), signal),
          signal,
        );
      }),
    );
    const burst = { needs, answer, controller, waiting: 0 };
    this.gathering.set(key, burst);
    return burst;
  }

  private close(key: string, needs: unknown[]): void {
    if (this.gathering.get(key)?.needs === needs) this.gathering.delete(key);
  }
}

async function untilQuiet(needs: readonly unknown[], wait: () => Promise<void>): Promise<void> {
  for (let seen = -1; seen < needs.length;) {
    seen = needs.length;
    await wait();
  }
}

/** Not every Excel honours `delayForCellEdit`. */
async function afterEditing<Answer>(
  lookUp: () => Promise<Answer>,
  signal: AbortSignal,
): Promise<Answer> {
  for (let ms = RETRY_MS.first; ; ms = Math.min(2 * ms, RETRY_MS.longest)) {
    throwIfCancelled(signal);
    try {
      return await lookUp();
    } catch (error) {
      if (errorCode(error) !== "InvalidOperationInCellEditMode") throw error;
    }
    await pause(ms);
  }
}

function pause(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}
