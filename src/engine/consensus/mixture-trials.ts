import { inTurn, stretch, within, type Passes } from "../../common/progress";
import { total } from "../assignment";
import { seededRandom } from "../data/random";
import { allows } from "../mixture/covariances";
import { MixtureFitter, type MixtureFit } from "../mixture/em";
import { searchMixtures } from "../mixture/search";
import { startingLabels, startingViews } from "../mixture/starts";
import type { Sample } from "./sample";
import { trialOf, type Trial } from "./trials";

export interface Forms {
  all: Trial[];
  /** The trials of each form of covariance that has found clusters, and so has a vote. */
  voting: Trial[][];
}

const FORMS = ["diagonal", "tied", "full"] as const;
type Form = (typeof FORMS)[number];

/** The work of a step grows with the square of the columns, and for `full` with k besides. */
const MOST_NUMBERS = { diagonal: Infinity, tied: 80, full: 40 };
/** The dearest form stops once its BIC has been worse so many times in a row. */
const PATIENCE = { diagonal: Infinity, tied: Infinity, full: 3 };
const QUICK = { maxIterations: 30, tolerance: 5e-4 };
const WHITENED_RUNS = 3;
/** One start from z-scores and one from whitened rows, as the trials have. More would find other peaks. */
const IN_FULL = { restarts: 2, maxIterations: 300 };
/** A smaller component is there to fit a tail, and is no group. */
const LEAST_SHARE = 0.03;

/** They set out from the trials `byCentres`, and from k-means on whitened rows. */
export function* tryMixtures(sample: Sample, byCentres: readonly Trial[]): Passes<Forms> {
  const { variables, seed } = sample;
  const numbers = variables.numbers.length;
  const whitened =
    numbers <= MOST_NUMBERS.tied ? startingViews(sample, variables).at(1) : undefined;
  const starts: Int32Array[][] = [];
  for (const { k, labels } of byCentres) {
    const other =
      whitened && (yield* startingLabels(whitened, k, WHITENED_RUNS, seededRandom(seed, k)));
    starts.push(other ? [labels, other] : [labels]);
  }
  const fitter = new MixtureFitter(sample, variables, Math.max(...byCentres.map(({ k }) => k)));
  const takes = (form: Form, k: number): boolean =>
    allows(form, { rows: fitter.weight, numbers, k });

  function* bestOf(some: Int32Array[], k: number, form: Form): Passes<MixtureFit> {
    const fits = yield* inTurn(some, (labels) =>
      fitter.fit(fitter.mixtureOf(labels, k, form), QUICK),
    );
    return fits.reduce((best, fit) => (fit.bic < best.bic ? fit : best));
  }

  /** `cloud` is the BIC of a single component. */
  function* tryForm(form: Form): Passes<{ form: Form; trials: Trial[]; cloud: number }> {
    const { bic: cloud } = yield* bestOf([new Int32Array(sample.data.rows)], 1, form);
    const trials: Trial[] = [];
    let [lowest, worse] = [cloud, 0];
    for (const [at, { k }] of byCentres.entries()) {
      if (worse === PATIENCE[form] || !takes(form, k)) break;
      const fit = yield* within(stretch(at, byCentres.length), bestOf(starts[at], k, form));
      [lowest, worse] = fit.bic < lowest ? [fit.bic, 0] : [lowest, worse + 1];
      trials.push(...asTrial(sample, fit));
    }
    return { form, trials, cloud };
  }

  try {
    // Without numbers, all forms are the same.
    const forms = FORMS.filter(
      (form) =>
        numbers <= MOST_NUMBERS[form] && takes(form, 1) && (numbers > 0 || form === FORMS[0]),
    );
    const tried = yield* inTurn(forms, tryForm);
    // Where correlations do not pay for themselves, the freest form can afford too few clusters.
    const voting = tried.filter(
      ({ form, trials, cloud }) =>
        lowestBic(trials) <
        Math.min(cloud, form === "full" ? lowestBic(tried[0].trials) : Infinity),
    );
    return {
      all: tried.flatMap(({ trials }) => trials),
      voting: voting.map(({ trials }) => trials),
    };
  } finally {
    fitter.release();
  }
}

/** What a run of its recipe finds in the sample. Nothing, if that is no fit to choose. */
export function* fitInFull(sample: Sample, trial: Trial): Passes<Trial | undefined> {
  const { recipe, k } = trial;
  if (recipe.by !== "components") return trial;
  const goal = { ...IN_FULL, k, covariances: [recipe.covariance], seed: sample.seed };
  const fit = yield* searchMixtures(sample, sample.variables, goal);
  return fit ? asTrial(sample, fit).at(0) : undefined;
}

function asTrial(sample: Sample, { mixture, labels, memberships, bic }: MixtureFit): Trial[] {
  const { values, columns: k } = memberships;
  const recipe = {
    by: "components",
    covariance: mixture.covariance,
    restarts: IN_FULL.restarts,
  } as const;
  const trial = trialOf(sample, recipe, labels, k);
  if (Math.min(...trial.sizes) < LEAST_SHARE * total(sample.weights)) return [];
  const entropy = total(
    values.map((p, at) => p && -sample.weights[Math.floor(at / k)] * p * Math.log(p)),
  );
  return [{ ...trial, bic, icl: bic + 2 * entropy }];
}

function lowestBic(trials: readonly Trial[]): number {
  return Math.min(...trials.map(({ bic = Infinity }) => bic));
}
