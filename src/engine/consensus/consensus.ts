// Which method, at which k? No one score can be trusted with that: each leans its own way, and fails
// on some kind of table. So several each name a trial, and the one that agrees best with all of
// those wins. That is the best guess if any of them may be right (after Fritsch and Ickstadt, 2009).
import { hasGaps, type WeightedRows } from "../../common/matrix";
import { sum } from "../../common/numbers";
import { within, type Passes } from "../../common/progress";
import { total } from "../assignment";
import { adjustedRand } from "../scores/agreement";
import { plainlyApart } from "./borders";
import { areRatings, FEW_COLUMNS, isFinelyMeasured, sampleOf, type Sample } from "./sample";
import { highest, tryCentres, tryDensity, type Recipe, type Trial } from "./trials";
import { fitInFull, tryMixtures, type Forms } from "./mixture-trials";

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
  /** What it won by: the votes; the empty space between its clusters; or being a plain cut of one cloud. */
  by: "agreement" | "borders" | "default";
  trials: number;
}

/** A narrower range limits the answer, and not the vote. */
const VOTING_KS = [2, 3, 4, 5, 6, 7, 8, 9, 10];
const BEYOND = { highestK: 40, rowsPerCluster: 10 };
/** In one or two columns, the variance ratio of a cloud never falls as k rises. */
const CUTS_OF_A_CLOUD = 2;
const MOST_NOISE = 0.15;
/** A mixture that leaves more in one cluster has only split off its tails. */
const LARGEST_SHARE = 0.8;
/** Trials that agree so far have found the same clusters; and so far, much the same. */
const AGREEING = { same: 0.95, alike: 0.7 };
const MOST_CONFIRMATIONS = 2;
/** A guess, for showing progress. */
const SHARES: Record<"centres" | "mixtures" | "vote" | "others", [number, number]> = {
  centres: [0, 0.2],
  mixtures: [0.2, 0.7],
  vote: [0.7, 0.8],
  others: [0.8, 1],
};

/** A weight of 1 is one row. Null if too few rows differ for any k. */
export function* findConsensus(rows: WeightedRows, brief: Brief): Passes<Consensus | null> {
  const sample = sampleOf(rows, brief.levelColumns, brief.seed);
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
  // On ratings, a Gaussian chases those who gave the top mark throughout.
  const allowed = areRatings(sample) ? ["centres"] : brief.allowed;
  const mayWin = ({ recipe, k }: Trial): boolean =>
    allowed.includes(recipe.by) && (brief.mayExceed || brief.ks.includes(k));
  if (!byCentres.some(mayWin)) return null;

  const forms = yield* within(SHARES.mixtures, tryMixtures(sample, byCentres));
  const isCloud = forms.voting.length === 0;
  const agreed = isCloud
    ? votesAmong(byCentres.filter(mayWin).slice(0, CUTS_OF_A_CLOUD), sample)[0]
    : yield* within(SHARES.vote, elected(sample, byCentres, forms, mayWin));

  const trials = [...byCentres, ...forms.all];
  const hasCrowds = brief.allowed.includes("crowds") && !hasGaps(rows.data);
  const others = brief.mayExceed
    ? yield* within(SHARES.others, furtherTrials(sample, byCentres, hasCrowds))
    : [];
  const shown = [...(sample.data.columns <= FEW_COLUMNS ? trials : []), ...others].filter(mayWin);
  const apart = isFinelyMeasured(sample) ? plainlyApart(shown, agreed, sample) : undefined;

  const winner = apart ?? agreed;
  // Of those that found the same, k-means is the simplest to explain, and leaves no row out.
  const isSame = (trial: Trial): boolean =>
    trial.k === winner.k && agreement(trial, winner, sample) >= AGREEING.same;
  const { recipe, k } = [...byCentres, ...others].find(isSame) ?? winner;
  const by = apart ? "borders" : isCloud ? "default" : "agreement";
  return { recipe, k, by, trials: trials.length + others.length };
}

/** A quick trial of a mixture may drift far when it is run to its end. The vote then goes on without it. */
function* elected(
  sample: Sample,
  byCentres: Trial[],
  { voting }: Forms,
  mayWin: (trial: Trial) => boolean,
): Passes<Trial> {
  const votes = [byCentres, ...voting].flatMap((trials) => votesAmong(trials, sample));
  const isEven = ({ sizes }: Trial): boolean => Math.max(...sizes) <= LARGEST_SHARE * sum(sizes);
  let standing = [...byCentres, ...voting.flat().filter(isEven)].filter(mayWin);
  for (let round = 0; round < MOST_CONFIRMATIONS; round++) {
    const winner = mostAgreeing(standing, votes, sample);
    const inFull = yield* fitInFull(sample, winner);
    if (inFull && agreement(inFull, winner, sample) >= AGREEING.alike) return winner;
    standing = standing.filter((trial) => trial !== winner);
  }
  return mostAgreeing(byCentres.filter(mayWin), votes, sample);
}

/** Of one method's trials, the best by each score that it has. */
function votesAmong(trials: readonly Trial[], sample: Sample): Trial[] {
  const scores = [
    ({ varianceRatio }: Trial) => varianceRatio,
    ({ icl = NaN }: Trial) => -icl,
    // Among ratings, BIC would count the heaps.
    ({ bic = NaN }: Trial) => (areRatings(sample) ? NaN : -bic),
  ];
  return scores.flatMap((scoreOf) => highest(trials, scoreOf) ?? []);
}

function mostAgreeing(trials: readonly Trial[], votes: readonly Trial[], sample: Sample): Trial {
  return (
    highest(trials, (trial) => sum(votes.map((vote) => agreement(trial, vote, sample)))) ??
    trials[0]
  );
}

function agreement(a: Trial, b: Trial, { weights }: Sample): number {
  return adjustedRand(a.labels, b.labels, weights);
}

/** Those that can win only by their borders: more centres, and the steadiest cut by density. */
function* furtherTrials(
  sample: Sample,
  byCentres: readonly Trial[],
  hasCrowds: boolean,
): Passes<Trial[]> {
  if (!isFinelyMeasured(sample)) return [];
  const { rows, columns } = sample.data;
  const last = byCentres[byCentres.length - 1];
  const isFew = columns <= FEW_COLUMNS;
  const goesOn = isFew || votesAmong(byCentres, sample).includes(last);
  const top = goesOn ? Math.min(BEYOND.highestK, rows / BEYOND.rowsPerCluster) : 0;
  const ks = Array.from({ length: top - last.k }, (_, at) => last.k + 1 + at);
  const more = yield* within([0, 0.7], tryCentres(sample, ks));
  if (!isFew || !hasCrowds) return more;

  const cuts = yield* within([0.7, 1], tryDensity(sample));
  const steadiest = cuts.length > 0 ? [mostAgreeing(cuts, cuts, sample)] : [];
  const least = (1 - MOST_NOISE) * total(sample.weights);
  return [...more, ...steadiest.filter(({ sizes }) => sum(sizes) >= least)];
}
