// The M step: from the rows' memberships to the mixture that makes them likeliest.
import { sum } from "../../common/numbers";
import { COVARIANCES, rowsForOwn, type Covariance, type CovarianceName } from "./covariances";
import { roundFloor } from "./guards";
import { levelCount, type Category, type Mixture } from "./mixture";
import type { MixtureSpace, Moments } from "./mixture-space";
import { factorise } from "./triangles";
import type { MeasuredVariables } from "./variables";

/** Sums of squares or products about a component's mean, and the weight behind each. */
interface Scatter {
  sums: number[];
  weightOf: (at: number) => number;
}

/** A level that a component has never shown must not rule it out, whatever else a row holds. */
const LEAST_CHANCE = 1e-6;
/** Less than this share of the rows is rounding. */
const LEAST_SHARE = 1e-12;

export function maximise(
  space: MixtureSpace,
  variables: MeasuredVariables,
  name: CovarianceName,
): Mixture {
  const { numbers, categories } = variables;
  const covariance = COVARIANCES[name];
  const moments = space.moments();
  const products = covariance.isCorrelated ? space.products(covariance) : undefined;
  const all = sum(moments.map(({ total }) => total));
  const weightIn = ({ total, absent }: Moments, j: number): number =>
    Math.max(products ? total : total - absent[j], LEAST_SHARE * all);
  const means = moments.map((own) => numbers.map((_, j) => own.sums[j] / weightIn(own, j)));

  const covariances = products
    ? correlated(products, moments, means, covariance, variables)
    : independent(
        moments.map((own, label) => ({
          sums: means[label].map((mean, j) => own.squares[j] - mean * own.sums[j]),
          weightOf: (j) => weightIn(own, j),
        })),
        covariance,
        variables,
      );
  return {
    covariance: name,
    numbers,
    categories,
    shares: moments.map(({ total }) => Math.max(total / all, LEAST_SHARE)),
    means: means.map((mean) => mean.map((value, j) => value + space.origin[j])),
    covariances,
    chances: moments.map(({ levelTotals }) => chancesOf(levelTotals, categories)),
  };
}

function independent(
  scatters: Scatter[],
  covariance: Covariance,
  { floors }: MeasuredVariables,
): number[][] {
  const enough = rowsForOwn(covariance, floors.length);
  if (!covariance.isRound) {
    return toppedUp(scatters, enough).map((own) => own.map((one, j) => Math.max(one, floors[j])));
  }
  const mean = (values: number[]): number => sum(values) / values.length;
  const overColumns = scatters.map(({ sums, weightOf }): Scatter => {
    const weight = mean(sums.map((_, j) => weightOf(j)));
    return { sums: [mean(sums)], weightOf: () => weight };
  });
  const floor = roundFloor(floors);
  return toppedUp(overColumns, enough).map(([own]) => floors.map(() => Math.max(own, floor)));
}

/** Works on the `products` in place. */
function correlated(
  products: number[][],
  moments: Moments[],
  means: number[][],
  covariance: Covariance,
  { floors }: MeasuredVariables,
): number[][] {
  const size = floors.length;
  const weights = products.map(() => 0);
  moments.forEach(({ total, sums }, label) => {
    const place = covariance.isShared ? 0 : label;
    const [own, mean] = [products[place], means[label]];
    weights[place] += total;
    for (let i = 0, at = 0; i < size; i++) {
      for (let j = 0; j <= i; j++) own[at++] -= sums[i] * mean[j];
    }
  });
  const scatters = products.map((sums, place) => ({ sums, weightOf: () => weights[place] }));
  const covariances = toppedUp(scatters, rowsForOwn(covariance, size));
  for (const own of covariances) factorise(own, size, floors);
  return covariances;
}

/**
 * The likelihood grows without end as a component closes in on a handful of rows. So one with less
 * than `enough` makes up the number with rows that vary as those of all the components do.
 */
function toppedUp(scatters: Scatter[], enough: number): number[][] {
  const pooled: number[] = [];
  const pooledAt = (at: number): number =>
    (pooled[at] ??=
      sum(scatters.map(({ sums }) => sums[at])) /
      sum(scatters.map(({ weightOf }) => weightOf(at))));
  return scatters.map(({ sums, weightOf }) =>
    sums.map((own, at) => {
      const weight = weightOf(at);
      return weight >= enough ? own / weight : (own + (enough - weight) * pooledAt(at)) / enough;
    }),
  );
}

function chancesOf(levelTotals: number[], categories: readonly Category[]): number[] {
  const chances: number[] = [];
  for (const category of categories) {
    const [first, levels] = [chances.length, levelCount(category)];
    let total = 0;
    for (let level = 0; level < levels; level++) total += levelTotals[first + level];
    for (let level = 0; level < levels; level++) {
      const share = total > 0 ? levelTotals[first + level] / total : 1 / levels;
      chances.push(LEAST_CHANCE + (1 - levels * LEAST_CHANCE) * share);
    }
  }
  return chances;
}
