// Quick fits of a sample, by several methods and at several k.
import { columnOf, copyOf, type WeightedRows } from "../../common/matrix";
import { inTurn, stretch, within, type Passes } from "../../common/progress";
import { clusterTotals, measured, total } from "../assignment";
import { means, overallMean } from "../data/means";
import { seededRandom } from "../data/random";
import { cutDensityTree } from "../density/cut";
import { growDensityTree } from "../density/density-tree";
import { DISTANCES } from "../distances/distances";
import { euclidean } from "../distances/euclidean";
import { allows, type CovarianceName } from "../mixture/covariances";
import { MixtureFitter, type MixtureFit } from "../mixture/em";
import { startingLabels, startingViews } from "../mixture/starts";
import { measureVariables } from "../mixture/variables";

/** What to run to find a trial's clusters. Density's sizes are shares of the rows. */
export type Recipe =
  | { by: "centres" }
  | { by: "components"; covariance: CovarianceName }
  | { by: "crowds"; leastShare: number; neighbourShare: number };

export interface Trial {
  recipe: Recipe;
  k: number;
  labels: Int32Array;
  /** By weight. */
  sizes: number[];
  /** Calinski and Harabasz's ratio, which leans to few clusters. Higher is better. */
  varianceRatio: number;
  /** Only of a mixture, and lower is better. BIC leans to many clusters; ICL also counts their overlap against them. */
  bic?: number;
  icl?: number;
}

/** A weight of 1 is one row. */
export interface Sample extends WeightedRows {
  /** The same rows, with each gap at its column's mean. */
  filled: WeightedRows;
  /** Their sum of squares about the mean. */
  variation: number;
  /** For each column, how many different values it has. */
  levels: number[];
  seed: number;
}

const RUNS = { own: 5, whitened: 3 };
const QUICK = { maxIterations: 30, tolerance: 5e-4 };
const FORMS = ["diagonal", "tied", "full"] as const;
/** The work of a step grows with the square of the columns, and for `full` with k besides. */
const MOST_NUMBERS = { diagonal: Infinity, tied: 80, full: 40 };
/** A form has had its best k once its BIC has been worse so many times in a row. */
const PATIENCE = 3;
/** A smaller component is there to fit a tail, and is no group. */
const LEAST_SHARE = 0.03;
const DENSITY = { neighbours: [3, 5, 8], leastShares: [1 / 10, 1 / 20, 1 / 40], fewestRows: 5 };

export function sampleOf(rows: WeightedRows, seed: number): Sample {
  const [data, middle] = [copyOf(rows.data), overallMean(rows).values];
  data.values.forEach((value, at, all) => {
    if (Number.isNaN(value)) all[at] = middle[at % data.columns] || 0;
  });
  const filled = { data, weights: rows.weights };
  const variation = squaresWithin(filled, new Int32Array(data.rows), 1);
  const levels = Array.from(
    middle,
    (_, j) => new Set(columnOf(rows.data, j).filter(Number.isFinite)).size,
  );
  return { ...rows, filled, variation, levels, seed };
}

export function* tryCentres(sample: Sample, ks: readonly number[]): Passes<Trial[]> {
  const trials = yield* inTurn(ks, function* (k) {
    const labels = yield* startingLabels(sample.filled, k, RUNS.own, seededRandom(sample.seed, k));
    return labels ? [trialOf(sample, { by: "centres" }, labels, k)] : [];
  });
  return trials.flat();
}

/** For each form of covariance, its trials. They set out from those `byCentres`, and from whitened rows. */
export function* tryMixtures(
  sample: Sample,
  levelColumns: readonly (readonly number[])[],
  byCentres: readonly Trial[],
): Passes<Trial[][]> {
  const variables = measureVariables(sample, levelColumns);
  const numbers = variables.numbers.length;
  const whitened =
    numbers <= MOST_NUMBERS.tied ? startingViews(sample, variables).at(1) : undefined;
  const otherStarts = new Map<number, Int32Array | null>();
  const fitter = new MixtureFitter(sample, variables, Math.max(...byCentres.map(({ k }) => k)));

  function* fitAt({ k, labels }: Trial, covariance: CovarianceName): Passes<MixtureFit> {
    if (whitened && !otherStarts.has(k))
      otherStarts.set(
        k,
        yield* startingLabels(whitened, k, RUNS.whitened, seededRandom(sample.seed, -k)),
      );
    const starts = [labels, otherStarts.get(k)].filter((start) => start instanceof Int32Array);
    const fits = yield* inTurn(starts, (start) =>
      fitter.fit(fitter.mixtureOf(start, k, covariance), QUICK),
    );
    return fits.reduce((best, fit) => (fit.bic < best.bic ? fit : best));
  }

  /** None, if the form describes the rows best as a single cloud. */
  function* tryForm(covariance: CovarianceName): Passes<Trial[]> {
    const single = fitter.mixtureOf(new Int32Array(sample.data.rows), 1, covariance);
    const cloud = yield* fitter.fit(single, QUICK);
    const trials: Trial[] = [];
    let [lowest, worse] = [cloud.bic, 0];
    for (const [at, start] of byCentres.entries()) {
      const { k } = start;
      if (worse === PATIENCE || !allows(covariance, { rows: fitter.weight, numbers, k })) break;
      const fit = yield* within(stretch(at, byCentres.length), fitAt(start, covariance));
      const { labels, bic } = fit;
      [lowest, worse] = bic < lowest ? [bic, 0] : [lowest, worse + 1];
      const trial = trialOf(sample, { by: "components", covariance }, labels, k);
      if (Math.min(...trial.sizes) >= LEAST_SHARE * fitter.weight)
        trials.push({ ...trial, bic, icl: bic + 2 * entropyOf(fit, sample) });
    }
    return lowest < cloud.bic ? trials : [];
  }

  // Without numbers, all forms are the same.
  const forms = FORMS.filter(
    (form) =>
      numbers <= MOST_NUMBERS[form] &&
      allows(form, { rows: fitter.weight, numbers, k: 1 }) &&
      (form === "diagonal" || numbers > 0),
  );
  try {
    const byForm = yield* inTurn(forms, tryForm);
    // Where correlations do not pay for themselves, the freest form can afford too few clusters.
    const lowest = (form: (typeof FORMS)[number]): number =>
      Math.min(...(byForm[forms.indexOf(form)] ?? []).map(({ bic = NaN }) => bic));
    return byForm.filter((_, at) => forms[at] !== "full" || lowest("full") < lowest("diagonal"));
  } finally {
    fitter.release();
  }
}

/** The rows have no gaps. */
export function* tryDensity(sample: Sample): Passes<Trial[]> {
  const rows = total(sample.weights);
  const measuring = { ...sample.filled, geometry: euclidean, distance: DISTANCES.euclidean };
  const trials = yield* inTurn(DENSITY.neighbours, function* (neighbours) {
    const tree = yield* growDensityTree(measuring, neighbours);
    return DENSITY.leastShares.flatMap((share): Trial[] => {
      const least = Math.max(Math.round(share * rows), DENSITY.fewestRows);
      const { labels, reaches } = cutDensityTree(tree, least);
      const recipe = {
        by: "crowds",
        leastShare: least / rows,
        neighbourShare: neighbours / rows,
      } as const;
      const k = reaches.length;
      const sizes = reaches.map((_, label) =>
        total(sample.weights.filter((__, row) => labels[row] === label)),
      );
      return k > 0 ? [{ recipe, k, labels, sizes, varianceRatio: NaN }] : [];
    });
  });
  return trials.flat();
}

function trialOf(sample: Sample, recipe: Recipe, labels: Int32Array, k: number): Trial {
  const { filled, weights, variation } = sample;
  const inside = squaresWithin(filled, labels, k);
  const varianceRatio = (variation - inside) / (k - 1) / (inside / (total(weights) - k));
  return { recipe, k, labels, sizes: clusterTotals(labels, weights, k), varianceRatio };
}

/** How unsure the mixture is of its rows' clusters. */
function entropyOf({ memberships }: MixtureFit, { weights }: Sample): number {
  const { values, columns } = memberships;
  return total(values.map((p, at) => p && -weights[Math.floor(at / columns)] * p * Math.log(p)));
}

function squaresWithin(rows: WeightedRows, labels: Int32Array, k: number): number {
  const { costs } = measured(rows.data, labels, means(rows, labels, k), euclidean);
  return total(costs.map((cost, row) => cost * rows.weights[row]));
}
