import type { WeightedRows } from "../../common/matrix";
import { inTurn, stretch, within, type Passes } from "../../common/progress";
import { evenSample, seededRandom } from "../data/random";
import type { CovarianceName } from "./covariances";
import { MixtureFitter, type MixtureFit } from "./em";
import type { Mixture } from "./mixture";
import { startingLabels, startingViews } from "./starts";
import type { MeasuredVariables } from "./variables";

export interface MixtureGoal {
  k: number;
  /** Those to choose from, by BIC. Of equals, the earlier. */
  covariances: readonly CovarianceName[];
  restarts: number;
  maxIterations: number;
  seed: number;
}

/** Every start gets a short run, and only the best few go on (Biernacki, Celeux and Govaert, 2003). */
const SHORT_RUN = { maxIterations: 25, tolerance: 1e-4 };
const FINALISTS = 3;
const TOLERANCE = 1e-6;
/** The first start in each view is the best of so many runs of k-means. The later ones are to differ. */
const RUNS_OF_FIRST_START = 10;
/** The starts are tried on a sample of a larger table. */
const SAMPLE = { fewestRows: 4_000, perComponent: 200 };
/** A guess, for showing progress. */
const SHARES: Record<"starts" | "trials" | "finals", [number, number]> = {
  starts: [0, 0.1],
  trials: [0.1, 0.5],
  finals: [0.5, 1],
};

/**
 * The mixture with the lowest BIC, of those in which each component is the likeliest for some row;
 * null if none was found. A covariance gives the same fit whichever others it is compared with.
 */
export function* searchMixtures(
  rows: WeightedRows,
  variables: MeasuredVariables,
  goal: MixtureGoal,
): Passes<MixtureFit | null> {
  const { k, covariances, maxIterations, seed } = goal;
  const size = Math.max(SAMPLE.fewestRows, SAMPLE.perComponent * k);
  const sample = evenSample(rows, size, seededRandom(seed));
  const fitter = new MixtureFitter(rows, variables, k);
  const trier = sample === rows ? fitter : new MixtureFitter(sample, variables, k);
  try {
    const starts = yield* within(SHARES.starts, startsFor(sample, variables, goal));
    const trials = inTurn(covariances, function* (covariance) {
      const mixtures = starts.map((labels) => trier.mixtureOf(labels, k, covariance));
      return yield* bestOfStarts(trier, mixtures, maxIterations);
    });
    const found = (yield* within(SHARES.trials, trials)).flatMap((fit) => fit ?? []);
    if (trier === fitter) return ranked(found).at(0) ?? null;
    return yield* within(SHARES.finals, bestOnAllRows(fitter, found, maxIterations));
  } finally {
    for (const one of new Set([fitter, trier])) one.release();
  }
}

function* startsFor(
  rows: WeightedRows,
  variables: MeasuredVariables,
  { k, restarts, seed }: MixtureGoal,
): Passes<Int32Array[]> {
  if (k === 1) return [new Int32Array(rows.data.rows)];
  const views = startingViews(rows, variables);
  const found = yield* inTurn([...new Array<void>(restarts).keys()], (at) => {
    const runs = at < views.length ? RUNS_OF_FIRST_START : 1;
    return startingLabels(views[at % views.length], k, runs, seededRandom(seed, 1 + at));
  });
  const starts = found.flatMap((labels) => (labels ? [labels] : []));
  return [...new Map(starts.map((labels) => [partitionKey(labels), labels])).values()];
}

/** The same for the same partition, however it is numbered. */
function partitionKey(labels: Int32Array): string {
  const firstRows: number[] = [];
  return labels.map((label, row) => (firstRows[label] ??= row)).join();
}

function* bestOfStarts(
  fitter: MixtureFitter,
  starts: readonly Mixture[],
  maxIterations: number,
): Passes<MixtureFit | undefined> {
  const short = { ...SHORT_RUN, maxIterations: Math.min(SHORT_RUN.maxIterations, maxIterations) };
  const trials = yield* within(
    [0, 0.5],
    inTurn(starts, (start) => fitter.fit(start, short)),
  );
  const finished: MixtureFit[] = [];
  for (const trial of trials.sort((a, b) => a.bic - b.bic)) {
    if (finished.length === FINALISTS) break;
    const stopping = { maxIterations: maxIterations - trial.iterations, tolerance: TOLERANCE };
    const [from, to] = stretch(FINALISTS + finished.length, 2 * FINALISTS);
    const fit = yield* within([from, to], fitter.fit(trial.mixture, stopping));
    if (usesAll(fit)) finished.push({ ...fit, iterations: trial.iterations + fit.iterations });
  }
  return ranked(finished).at(0);
}

/** The likely winner goes first, so that the others can give up early. */
function* bestOnAllRows(
  fitter: MixtureFitter,
  ofSample: readonly MixtureFit[],
  maxIterations: number,
): Passes<MixtureFit | null> {
  const fits: MixtureFit[] = [];
  yield* inTurn(ranked(ofSample), function* ({ mixture }) {
    const toBeat = ranked(fits).at(0)?.bic;
    const fit = yield* fitter.fit(mixture, { maxIterations, tolerance: TOLERANCE, toBeat });
    if (usesAll(fit)) fits.push(fit);
  });
  return ranked(fits).at(0) ?? null;
}

function usesAll({ labels, mixture }: MixtureFit): boolean {
  return new Set(labels).size === mixture.shares.length;
}

/** To a thousandth, so that rounding does not choose between forms that come to the same. */
function ranked(fits: readonly MixtureFit[]): MixtureFit[] {
  return [...fits].sort((a, b) => (Math.abs(a.bic - b.bic) < 1e-3 ? 0 : a.bic - b.bic));
}
