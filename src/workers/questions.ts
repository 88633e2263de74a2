import { findAnalysis, findClusters } from "../analysis/analyze";
import { recallResult } from "../analysis/compare/recall";
import { compareCandidates, suggestK } from "../analysis/compare/several-k";
import type { NamedRows, Placements } from "../analysis/fit/assignments";
import { inspect, type Inspection } from "../analysis/inspect";
import type { Model } from "../analysis/model/model";
import { assignRows } from "../analysis/predict";
import type { RunInput } from "../analysis/prepare/prepare-table";
import {
  decideAll,
  distancesOfFit,
  modelOfFit,
  namesOfFit,
  scoresOfFit,
  stageFit,
} from "../analysis/staged-fit";
import { runSteps, type Control, type Steps } from "../common/progress";
import type { Threads } from "../engine/parallel/scheduler";
import { SliceJoiner, type CellStore, type Feed } from "../table/cell-store";

/** All that a door can ask about a table, on whichever thread. */
const QUESTIONS = {
  findClusters,
  findAnalysis,
  suggestK,
  compareCandidates,
  recallResult,
  assignRows,
  decideAll,
  stageFit,
  modelOfFit,
  namesOfFit,
  distancesOfFit,
  scoresOfFit,
  *inspect(run: RunInput): Steps<Inspection> {
    yield { phase: "preparing", fraction: 0 };
    return inspect(run);
  },
  /** Only what a formula shows, which is far less to send. */
  *placeRows(run: RunInput & { model: Model }): Steps<Placements & NamedRows> {
    const { headerRow, rowNumbers, clusters, names, skipReasons, lines } = yield* assignRows(run);
    return { headerRow, rowNumbers, clusters, names, skipReasons, lines };
  },
};

export type Question = keyof typeof QUESTIONS;
/** All that goes with a question but the cells. */
export type ContextOf<Asked extends Question> = Omit<
  Parameters<(typeof QUESTIONS)[Asked]>[0],
  "cells"
> &
  Control;
export type Answer<Asked extends Question> =
  ReturnType<(typeof QUESTIONS)[Asked]> extends Steps<infer Result> ? Result : never;

/** Answers a question: in a worker, or on the calling thread. */
export type Analyst = <Asked extends Question>(
  question: Asked,
  feed: Feed,
  context: ContextOf<Asked>,
) => Promise<Answer<Asked>>;

export function answer<Asked extends Question>(
  question: Asked,
  cells: CellStore,
  context: ContextOf<Asked>,
): Promise<Answer<Asked>> {
  const steps = QUESTIONS[question]({ ...context, cells } as never);
  return runSteps(steps as Steps<Answer<Asked>>, context);
}

/** Works on the calling thread. */
export function localAnalyst(threads?: Threads): Analyst {
  return async (question, feed, context) => {
    const slices = new SliceJoiner();
    const hints = await feed((rows) => slices.add(rows));
    return answer(question, slices.cells, { ...context, hints, threads });
  };
}
