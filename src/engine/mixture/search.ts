import type { WeightedRows } from "../../common/matrix";
import { inTurn, within, type Passes } from "../../common/progress";
import { evenSample, seededRandom } from "../data/random";
import type { CovarianceName } from "./covariances";
import { MixtureFitter, type MixtureFit } from "./em";
import { regrouped } from "./regroup";
import { ranked, Runs, usesAll } from "./runs";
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
const FINALISTS = 3;
/** The first start in each view is the best of so many runs of k-means. The later ones are to differ. */
const RUNS_OF_FIRST_START = 10;
/** A covariance whose first starts trail by this much BIC, for each row and besides, is given up. */
const HOPELESS = { perRow: 1, besides: 100 };
/** The starts are tried on a sample of a larger table. */
const SAMPLE = { fewestRows: 4_000, perComponent: 200 };
/** A guess, for showing progress. */
const SHARES: Record<"starts" | "openings" | "trials" | "last", [number, number]> = {
  starts: [0, 0.1],
  openings: [0.1, 0.25],
  trials: [0.25, 0.8],
  last: [0.8, 1],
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
  const { k, maxIterations, seed } = goal;
  const size = Math.max(SAMPLE.fewestRows, SAMPLE.perComponent * k);
  const sample = evenSample(rows, size, seededRandom(seed));
  const fitter = new MixtureFitter(rows, variables, k);
  const trier = sample === rows ? fitter : new MixtureFitter(sample, variables, k);
  try {
    const runs = new Runs(trier, maxIterations);
    const views = k > 1 ? startingViews(sample, variables) : [sample];
    const starts = yield* within(SHARES.starts, startsFor(views, goal));
    const [first, later] = [starts.slice(0, views.length), starts.slice(views.length)];
    const opening = inTurn(goal.covariances, (covariance) =>
      inTurn(first, (labels) => runs.short(labels, k, covariance)),
    );
    const openings = yield* within(SHARES.openings, opening);
    const hopeful = withHope(openings, trier.weight, fitter.weight);
    const trying = inTurn(hopeful, function* (opened) {
      const { covariance } = opened[0].mixture;
      const others = inTurn(later, (labels) => runs.short(labels, k, covariance));
      const trials = [...opened, ...(yield* within([0, 0.3], others))];
      const best = yield* within([0.3, 0.6], bestFinished(runs, trials));
      return best ? [yield* within([0.6, 1], regrouped(runs, best, views[0], goal))] : [];
    });
    const found = ranked((yield* within(SHARES.trials, trying)).flat());
    if (found.length === 0) return null;
    const last =
      trier === fitter
        ? runs.polished(found[0])
        : bestOnAll(new Runs(fitter, maxIterations), found);
    return yield* within(SHARES.last, last);
  } finally {
    for (const one of new Set([fitter, trier])) one.release();
  }
}

function* startsFor(
  views: readonly WeightedRows[],
  { k, restarts, seed }: MixtureGoal,
): Passes<Int32Array[]> {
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

/** Of each covariance's fits to a sample of weight `tried`, those that may yet win on `all` rows. */
function withHope(fits: MixtureFit[][], tried: number, all: number): MixtureFit[][] {
  // By Akaike's argument, a sample's log-likelihood exceeds what more rows bear out by half a unit for each parameter.
  const bicOnAll = ({ logLikelihood, parameters }: MixtureFit): number =>
    parameters * (Math.log(all) - 1) + (all / tried) * (parameters - 2 * logLikelihood);
  const lowest = (own: MixtureFit[]): number => Math.min(...own.map(bicOnAll));
  const limit = lowest(fits.flat().filter(usesAll)) + HOPELESS.perRow * all + HOPELESS.besides;
  return fits.filter((own) => lowest(own) < limit);
}

function* bestFinished(runs: Runs, trials: MixtureFit[]): Passes<MixtureFit | undefined> {
  const fits: MixtureFit[] = [];
  yield* inTurn(ranked(trials), function* (trial) {
    if (fits.length === FINALISTS) return;
    const fit = yield* runs.finished(trial, ranked(fits).at(0));
    if (usesAll(fit)) fits.push(fit);
  });
  return ranked(fits).at(0);
}

/** The likely winner goes first, so that the others can give up early. */
function* bestOnAll(runs: Runs, ofSample: readonly MixtureFit[]): Passes<MixtureFit | null> {
  const fits: MixtureFit[] = [];
  yield* inTurn(ofSample, function* ({ mixture }) {
    const fit = yield* runs.finished({ mixture, iterations: 0 }, ranked(fits).at(0));
    if (usesAll(fit)) fits.push(fit);
  });
  return ranked(fits).at(0) ?? null;
}
