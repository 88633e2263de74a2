// Which method, at which k? No one score can be trusted with that: each leans its own way, and fails
// on some kind of table. So several each name a trial, and the one that agrees best with all of
// those wins. That is the best guess if any of them may be right (after Fritsch and Ickstadt, 2009).
import { hasGaps, type WeightedRows } from "../../common/matrix";
import { sum } from "../../common/numbers";
import { within, type Passes } from "../../common/progress";
import { total } from "../assignment";
import { evenSample, seededRandom } from "../data/random";
import { adjustedRand } from "../scores/agreement";
import { borderGauge } from "./borders";
import {
  sampleOf,
  tryCentres,
  tryDensity,
  tryMixtures,
  type Recipe,
  type Sample,
  type Trial,
} from "./trials";

export interface Brief {
  /** Those that can win. */
  ks: readonly number[];
  /** Groups that lie plainly apart may be more than that. */
  mayExceed: boolean;
  /** Every method has a vote, but only these can win. */
  allowed: readonly Recipe["by"][];
  levelColumns: readonly (readonly number[])[];
  seed: number;
}

export interface Consensus {
  recipe: Recipe;
  k: number;
  /** Whether it won by the votes, or by the empty space between its clusters. */
  by: "agreement" | "borders";
  trials: number;
}

/** A narrower range limits the answer, and not the vote. */
const VOTING_KS = [2, 3, 4, 5, 6, 7, 8, 9, 10];
/** Only in so few columns do the rows show where space is empty, and a table needs more of them for it. */
const FEW_COLUMNS = 3;
const SAMPLED_ROWS = { inFewColumns: 2_000, most: 1_000, fewest: 700, cells: 18_000 };
const BEYOND = { highestK: 40, rowsPerCluster: 10 };
/** How thick a border is, beside a cut through a cluster. Round clusters 4 deviations apart have 0.5. */
const BORDER = { thin: 0.35, fair: 0.65 };
const MOST_NOISE = 0.15;
/** With fewer, the steps between a column's values would pass for empty space. */
const FEWEST_VALUES = 20;
const MOST_RATING_VALUES = 11;
/** Trials that agree so far have found the same clusters. */
const SAME = 0.95;
/** A guess, for showing progress. */
const SHARES: Record<"centres" | "mixtures" | "others", [number, number]> = {
  centres: [0, 0.2],
  mixtures: [0.2, 0.8],
  others: [0.8, 1],
};

/** A weight of 1 is one row. Null if too few rows differ for any k. */
export function* findConsensus(rows: WeightedRows, brief: Brief): Passes<Consensus | null> {
  const sample = sampleOf(sampled(rows, brief.seed), brief.seed);
  const ks = [...new Set([...VOTING_KS, ...brief.ks])].filter(
    (k) => k > 1 && k <= sample.data.rows / 2,
  );
  const byCentres = yield* within(
    SHARES.centres,
    tryCentres(
      sample,
      ks.sort((a, b) => a - b),
    ),
  );
  if (!byCentres.some(({ k }) => brief.ks.includes(k))) return null;
  const byForm = yield* within(SHARES.mixtures, tryMixtures(sample, brief.levelColumns, byCentres));
  // On ratings, a Gaussian chases those who gave the top mark throughout.
  const allowed = areRatings(sample) ? ["centres"] : brief.allowed;
  const isAllowed = ({ recipe, k }: Trial): boolean =>
    allowed.includes(recipe.by) && (brief.mayExceed || brief.ks.includes(k));
  const trials = [byCentres, ...byForm].flat();
  const agreed = mostAgreeing(
    trials.filter(isAllowed),
    [byCentres, ...byForm].flatMap(votesAmong),
    sample,
  );

  const others = yield* within(SHARES.others, furtherTrials(sample, brief, byCentres));
  const shown = [...(sample.data.columns <= FEW_COLUMNS ? trials : []), ...others].filter(
    isAllowed,
  );
  const apart =
    shown.length > 0 && isFinelyMeasured(sample) ? plainlyApart(shown, agreed, sample) : undefined;
  const winner = apart ?? agreed;
  // Of those that found the same, k-means is the simplest to explain, and leaves no row out.
  const isSame = ({ k, labels }: Trial): boolean =>
    k === winner.k && adjustedRand(labels, winner.labels, sample.weights) >= SAME;
  const { recipe, k } = [...byCentres, ...others].find(isSame) ?? winner;
  return { recipe, k, by: apart ? "borders" : "agreement", trials: trials.length + others.length };
}

/** It counts for no more rows than it could hold, or BIC would ask for ever more clusters. */
function sampled(rows: WeightedRows, seed: number): WeightedRows {
  const { inFewColumns, most, fewest, cells } = SAMPLED_ROWS;
  const { columns } = rows.data;
  const size =
    columns <= FEW_COLUMNS
      ? inFewColumns
      : Math.min(Math.max(Math.round(cells / columns), fewest), most);
  const { data, weights } = evenSample(rows, size, seededRandom(seed));
  const excess = Math.max(total(weights) / size, 1);
  return { data, weights: weights.map((weight) => weight / excess) };
}

/** Of one method's trials, the best by each score that it has. */
function votesAmong(trials: readonly Trial[]): Trial[] {
  const scores = [
    ({ varianceRatio }: Trial) => varianceRatio,
    ({ bic = NaN }: Trial) => -bic,
    ({ icl = NaN }: Trial) => -icl,
  ];
  return scores.flatMap((scoreOf) => highest(trials, scoreOf) ?? []);
}

function mostAgreeing(
  trials: readonly Trial[],
  votes: readonly Trial[],
  { weights }: Sample,
): Trial {
  const agreement = ({ labels }: Trial): number =>
    sum(votes.map((vote) => adjustedRand(labels, vote.labels, weights)));
  return highest(trials, agreement) ?? trials[0];
}

/** Those that can win only by their borders: more centres, and the steadiest cut by density. */
function* furtherTrials(
  sample: Sample,
  brief: Brief,
  byCentres: readonly Trial[],
): Passes<Trial[]> {
  if (!brief.mayExceed || !isFinelyMeasured(sample)) return [];
  const { rows, columns } = sample.data;
  const last = byCentres[byCentres.length - 1];
  const isFew = columns <= FEW_COLUMNS;
  const goesOn = isFew || votesAmong(byCentres).includes(last);
  const top = goesOn ? Math.min(BEYOND.highestK, rows / BEYOND.rowsPerCluster) : 0;
  const ks = Array.from({ length: top - last.k }, (_, at) => last.k + 1 + at);
  const more = yield* within([0, 0.7], tryCentres(sample, ks));
  if (!isFew || hasGaps(sample.data) || !brief.allowed.includes("crowds")) return more;

  const cuts = yield* within([0.7, 1], tryDensity(sample));
  const steadiest = cuts.length > 0 ? [mostAgreeing(cuts, cuts, sample)] : [];
  const least = (1 - MOST_NOISE) * total(sample.weights);
  return [...more, ...steadiest.filter(({ sizes }) => sum(sizes) >= least)];
}

/**
 * The finest trial whose borders all run through nearly empty space, unless the one that was agreed
 * on is as fine, and its own borders are fair.
 */
function plainlyApart(
  trials: readonly Trial[],
  agreed: Trial,
  { filled }: Sample,
): Trial | undefined {
  const thickestBorder = borderGauge(filled.data);
  const isFair = thickestBorder(agreed.labels, BORDER.fair) < BORDER.fair;
  const finest = trials
    .filter((trial) => !isFair || fineness(trial) > fineness(agreed))
    .sort((a, b) => fineness(b) - fineness(a))
    .find(({ labels }) => thickestBorder(labels, BORDER.thin) < BORDER.thin);
  const alike = trials.filter(({ k }) => k === finest?.k);
  return highest(alike, ({ labels }) => -thickestBorder(labels, BORDER.thin));
}

/** The entropy of the clusters' sizes. Their number would rise with every few strays. */
function fineness({ sizes }: Trial): number {
  const rows = sum(sizes);
  return -sum(sizes.map((size) => (size / rows) * Math.log(size / rows)));
}

function isFinelyMeasured({ levels }: Sample): boolean {
  return levels.every((values) => values >= FEWEST_VALUES);
}

function areRatings({ levels }: Sample): boolean {
  const ratings = levels.filter((values) => values > 2);
  return Math.max(...levels) <= MOST_RATING_VALUES && 2 * ratings.length > levels.length;
}

/** Of equals the first. None, if none has a score. */
function highest(trials: readonly Trial[], scoreOf: (trial: Trial) => number): Trial | undefined {
  const scores = trials.map(scoreOf);
  return trials[scores.indexOf(Math.max(...scores.filter((score) => !Number.isNaN(score))))];
}
