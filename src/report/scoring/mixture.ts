// A mixture's costs as expressions: -2 times the logarithm of each component's share and density,
// but for what is the same in all of them.
import { added, type Expression, type RowArithmetic } from "../../common/dialect";
import { COVARIANCES } from "../../engine/mixture/covariances";
import { levelCount, type Category, type Mixture } from "../../engine/mixture/mixture";
import { logDeterminantOf, rowStart, whitenerOf } from "../../engine/mixture/triangles";

/** What gaps in correlated columns may take, to stay within a row of formulas and a query. */
const MOST_FOR_GAPS = { workings: 700, terms: 2_000 };
/** A component that costs this much more adds nothing, and PostgreSQL stops where EXP underflows. */
const NEGLIGIBLE_COST = 70;

/** Whether formulas have room to integrate its gaps out. */
export function hasRoomForGaps({ covariance, numbers, shares, covariances }: Mixture): boolean {
  if (!COVARIANCES[covariance].isCorrelated) return true;
  const [size, k] = [numbers.length, shares.length];
  const entries = covariances.length * rowStart(size);
  return (
    entries + k * size <= MOST_FOR_GAPS.workings &&
    (entries * (size + 2)) / 3 + k * rowStart(size) <= MOST_FOR_GAPS.terms
  );
}

/** `scaled` has all of the model's columns. */
export function likeliestOf(
  mixture: Mixture,
  scaled: Expression[],
  row: RowArithmetic,
): { cluster: Expression; probability: Expression } {
  const values = mixture.numbers.map((j) => scaled[j]);
  const { isCorrelated } = COVARIANCES[mixture.covariance];
  const gaussian = !isCorrelated ? independent : row.hasGaps ? eliminated : whitened;
  const ofNumbers = values.length > 0 ? gaussian(mixture, values, row) : [];
  const ofCategories = categoryCosts(mixture, scaled, row);
  const costs = row.define(
    "surprise",
    mixture.shares.map((share, label) =>
      added([
        row.number(`rarity_${label + 1}`, -2 * Math.log(share)),
        ...(ofNumbers[label] ?? []),
        ...ofCategories[label],
      ]),
    ),
  );
  const [cluster] = row.define("chosen", [row.placeOfFirstLeast(costs)]);
  const [least] = row.define("least_surprise", [row.pick(cluster, costs)]);
  const odds = costs.map((cost) =>
    row.when(`${cost}-${least}<${NEGLIGIBLE_COST}`, `EXP((${least}-${cost})/2)`, "0"),
  );
  const [probability] = row.define("sureness", [`1/${added(odds)}`]);
  return { cluster, probability };
}

/** For each component, the terms of what the numbers cost. */
type Gaussian = (mixture: Mixture, values: Expression[], row: RowArithmetic) => Expression[][];

const independent: Gaussian = ({ means, covariances }, values, row) =>
  means.map((mean, label) => [
    row.sumOver(values, (j) => {
      const own = (name: string, value: number): Expression =>
        row.number(`${name}_${label + 1}_${j + 1}`, value);
      const variance = own("variance", covariances[label][j]);
      const gap = `${values[j]}-${own("middle", mean[j])}`;
      return `${row.squared(gap)}/${variance}+${row.logarithm(variance)}`;
    }),
  ]);

/** A shared covariance whitens the row once, and the means beforehand. */
const whitened: Gaussian = ({ means, covariances }, values, row) => {
  const size = values.length;
  const origins = covariances.map((_, at) => means[at]);
  const whiteners = covariances.map((covariance) => whitenerOf(covariance, size));
  const gaps = defineEach(row, "gap", origins, (origin, at) =>
    values.map((value, j) => `${value}-${row.number(`middle_${at + 1}_${j + 1}`, origin[j])}`),
  );
  const white = defineEach(row, "white", whiteners, (whitener, at) =>
    values.map((_, i) =>
      added(
        upTo(i + 1).map((j) => {
          const name = `whitener_${at + 1}_${i + 1}_${j + 1}`;
          return `${row.number(name, whitener[rowStart(i) + j])}*${gaps[at][j]}`;
        }),
      ),
    ),
  );
  return means.map((mean, label) => {
    if (label < covariances.length) {
      const volume = covariances.length > 1 ? logDeterminantOf(whiteners[label], size) : 0;
      return [row.number(`volume_${label + 1}`, volume), ...white[label].map(row.squared)];
    }
    return white[0].map((value, i) => {
      const own = upTo(i + 1).reduce(
        (sum, j) => sum + whiteners[0][rowStart(i) + j] * (mean[j] - origins[0][j]),
        0,
      );
      return row.squared(`${value}-${row.number(`white_middle_${label + 1}_${i + 1}`, own)}`);
    });
  });
};

/**
 * Gaussian elimination for each row, one column at a time: what is left of its variance, and of its
 * distance from each mean, given the earlier columns. A gap gets a variance of 1 and no distance or
 * covariance, which leaves the density of the other columns exactly.
 */
const eliminated: Gaussian = ({ means, covariances }, values, row) => {
  const size = values.length;
  /** For each covariance and column, its entries from the diagonal down. */
  const entries = covariances.map((): Expression[][] => []);
  const residuals = means.map((): Expression[] => []);
  const entriesOf = (label: number): Expression[][] => entries[label] ?? entries[0];

  values.forEach((value, j) => {
    const left = (whole: Expression, own: Expression[][], of: (m: number) => Expression): string =>
      [whole, ...upTo(j).map((m) => `${of(m)}/${own[m][0]}*${own[m][j - m]}`)].join("-");
    const ofCovariances = entries.map((own, at) =>
      upTo(size - j).map((below) => {
        const [i, name] = [j + below, `covariance_${at + 1}_${j + below + 1}_${j + 1}`];
        const whole = row.number(name, covariances[at][rowStart(i) + j]);
        const rest = left(whole, own, (m) => own[m][i - m]);
        return row.when(row.isPresent(value), rest, below === 0 ? "1" : "0");
      }),
    );
    const ofMeans = means.map((mean, label) => {
      const gap = `${value}-${row.number(`middle_${label + 1}_${j + 1}`, mean[j])}`;
      const rest = left(gap, entriesOf(label), (m) => residuals[label][m]);
      return row.when(row.isPresent(value), rest, "0");
    });
    const defined = defineEach(row, `left_${j + 1}`, [...ofCovariances, ofMeans], (own) => own);
    entries.forEach((own, at) => own.push(defined[at]));
    residuals.forEach((own, label) => own.push(defined[entries.length][label]));
  });
  return residuals.map((own, label) =>
    entriesOf(label).map(
      ([variance], j) => `${row.squared(own[j])}/${variance}+${row.logarithm(variance)}`,
    ),
  );
};

function categoryCosts(
  { categories, chances }: Mixture,
  scaled: Expression[],
  row: RowArithmetic,
): Expression[][] {
  if (categories.length === 0) return chances.map(() => []);
  const places = row.define(
    "level_place",
    categories.map((category) => levelPlace(category, scaled, row)),
  );
  return chances.map((own, label) => {
    let next = 0;
    return categories.map((category, at) => {
      // The first is that of a gap.
      const costs = [0, ...upTo(levelCount(category)).map(() => -2 * Math.log(own[next++]))];
      const name = `level_cost_${label + 1}_${at + 1}`;
      return row.pick(
        places[at],
        costs.map((cost, level) => row.number(`${name}_${level}`, cost)),
      );
    });
  });
}

/** 1 for a gap, and from 2 for the levels. */
function levelPlace({ columns, cuts }: Category, scaled: Expression[], row: RowArithmetic): string {
  const values = columns.map((j) => scaled[j]);
  const level = row.sumOver(values, (at) => {
    const isAbove = `${values[at]}>${row.number(`cut_${columns[at] + 1}`, cuts[at])}`;
    return columns.length > 1 ? row.when(isAbove, `${at + 1}`, "0") : row.when(isAbove, "2", "1");
  });
  return `1+${level}`;
}

/** Several lists of workings, as one step of a query. */
function defineEach<Item>(
  row: RowArithmetic,
  name: string,
  items: Item[],
  listOf: (item: Item, at: number) => Expression[],
): Expression[][] {
  const lists = items.map(listOf);
  const names = row.define(name, lists.flat());
  return lists.map(({ length }) => names.splice(0, length));
}

function upTo(length: number): number[] {
  return Array.from({ length }, (_, at) => at);
}
