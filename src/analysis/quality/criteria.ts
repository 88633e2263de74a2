import type { CovarianceName } from "../../engine/mixture/covariances";
import type { Choice } from "../options/option";

/** Of the fit that a run with this k gives. A score is null where it is undefined. */
export interface KScores {
  k: number;
  objective: number;
  explained: number | null;
  silhouette: number | null;
  calinskiHarabasz: number | null;
  daviesBouldin: number | null;
  /** In rows. */
  smallestSize: number;
  /** These two only under `chooseBy=gap`. */
  gap?: number | null;
  gapError?: number;
  /** These two only of a mixture. */
  bic?: number;
  covariance?: CovarianceName;
}

export type Score = Exclude<keyof KScores, "covariance">;

export interface Advice {
  k: number;
  /** One sentence. */
  reason: string;
}

/** Null if the scores decide nothing. `variation` is the objective of a single cluster. */
type Rule = (scores: readonly KScores[], variation: number) => Advice | null;

/** Silhouettes that differ by less are as good as each other. */
const CLOSE_CALL = 0.02;

export function advise(
  criterion: Criterion,
  scores: readonly KScores[],
  variation: number,
): Advice {
  const [{ k }] = scores;
  if (scores.length === 1) return { k, reason: `k = ${k} is the only number that could be tried.` };
  return (
    CRITERIA[criterion].rule(scores, variation) ?? {
      k,
      reason: `k = ${k} is the smallest number tried, as no score sets another apart.`,
    }
  );
}

const bySilhouette: Rule = (scores) => {
  const [best, next] = ranked(scores, ({ silhouette }) => silhouette);
  if (!best) return null;
  const ending =
    next && best.score - next.score < CLOSE_CALL
      ? `, though k = ${next.k} is nearly as good (${next.score.toFixed(2)})`
      : ": its rows lie nearest to their own cluster, compared with the next";
  return adviceOn(best, `has the highest silhouette (${best.score.toFixed(2)})${ending}`);
};

/**
 * The k that lies farthest below the chord of the curve from k = 1 (Satopää and others, 2011). The
 * curve is taken in logarithms, or its first steep falls would hide every later bend.
 */
const byElbow: Rule = (scores, variation) => {
  const curve = scores.filter(({ k, objective }) => k > 1 && objective > 0);
  const fall = ({ objective }: KScores): number => Math.log(variation / objective);
  const end = curve.at(-1);
  const [best] = ranked(curve, (one) =>
    end ? fall(one) - (fall(end) * (one.k - 1)) / (end.k - 1) : null,
  );
  if (curve.length < 2) return perfectFit(scores);
  return adviceOn(
    best,
    "is the elbow: each further cluster takes a smaller share off the variation within the clusters",
  );
};

const byCalinskiHarabasz: Rule = (scores) => {
  const [best] = ranked(scores, ({ calinskiHarabasz }) => calinskiHarabasz);
  const why =
    "has the highest Calinski-Harabasz score: the most variance between clusters for that within them";
  return perfectFit(scores) ?? (best ? adviceOn(best, why) : null);
};

const byDaviesBouldin: Rule = (scores) => {
  const [best] = ranked(scores, ({ daviesBouldin }) =>
    daviesBouldin === null ? null : -daviesBouldin,
  );
  const why =
    "has the lowest Davies-Bouldin score: its clusters are the least like their neighbours";
  return best ? adviceOn(best, why) : null;
};

/** Dudoit and Fridlyand's rule (2002), which does not stop at an early bump as the original does. */
const byGap: Rule = (scores) => {
  const [best] = ranked(scores, ({ gap }) => gap ?? null);
  const enough = best && best.score - (best.gapError ?? 0);
  const first = scores.find(({ gap }) => (gap ?? -Infinity) >= enough);
  const why =
    "is the smallest number whose lead over random data (the gap) is within a standard error of the best";
  return first ? adviceOn(first, why) : perfectFit(scores);
};

/** On Kass and Raftery's (1995) scale, a smaller difference in BIC is not strong evidence. */
const CLOSE_BIC = 6;

const byBic: Rule = (scores) => {
  const [best, next] = ranked(scores, ({ bic }) => (bic === undefined ? null : -bic));
  if (!best) return null;
  const ending =
    next && best.score - next.score < CLOSE_BIC
      ? `, though k = ${next.k} is nearly as good`
      : ": it fits the rows best, once each further cluster is paid for";
  return adviceOn(best, `has the lowest BIC${ending}`);
};

interface CriterionDefinition extends Choice {
  /** Precedes "pointed to". */
  name: (objective: string) => string;
  /** Its axis is unset where it shows the objective. */
  curve: { score: Score; title: string; axis?: string };
  rule: Rule;
}

export type Criterion =
  "silhouette" | "elbow" | "calinski-harabasz" | "davies-bouldin" | "gap" | "bic";

export const CRITERIA: Record<Criterion, CriterionDefinition> = {
  silhouette: {
    label: "Clearest separation (silhouette)",
    help: "Rows are near their own cluster, and far from the next.",
    name: () => "the highest mean silhouette",
    curve: { score: "silhouette", title: "Silhouette (higher is better)", axis: "Silhouette" },
    rule: bySilhouette,
  },
  elbow: {
    label: "The elbow",
    help: "Where one more cluster stops making much difference.",
    name: (objective) => `the elbow of the logarithm of the ${objective}`,
    curve: { score: "objective", title: "Elbow (look for the bend)" },
    rule: byElbow,
  },
  "calinski-harabasz": {
    label: "Tightest clusters",
    help: "Calinski-Harabasz: the spread between the clusters, against that within them.",
    name: () => "the highest Calinski-Harabasz score",
    curve: {
      score: "calinskiHarabasz",
      title: "Calinski-Harabasz (higher is better)",
      axis: "Score",
    },
    rule: byCalinskiHarabasz,
  },
  "davies-bouldin": {
    label: "Least overlap",
    help: "Davies-Bouldin: how little each cluster runs into its closest neighbour.",
    name: () => "the lowest Davies-Bouldin score",
    curve: { score: "daviesBouldin", title: "Davies-Bouldin (lower is better)", axis: "Score" },
    rule: byDaviesBouldin,
  },
  gap: {
    label: "Lead over random data",
    help: "The gap statistic: compares with data that has no groups. It is the slowest.",
    name: () => "the gap statistic",
    curve: { score: "gap", title: "Gap (higher is better)", axis: "Gap" },
    rule: byGap,
  },
  bic: {
    label: "Likeliest mixture (BIC)",
    help: "How well a mixture fits, less a price for each number that it needs.",
    name: () => "the lowest BIC",
    curve: { score: "bic", title: "BIC (lower is better)", axis: "BIC" },
    rule: byBic,
  },
};

/** Scores that divide by the objective cannot show that it has reached 0. */
function perfectFit(scores: readonly KScores[]): Advice | null {
  const perfect = scores.find(({ objective }) => objective === 0);
  return perfect
    ? adviceOn(perfect, "fits exactly: no distance is left between the rows of a cluster")
    : null;
}

/** From the highest score, and of equals from the smallest k. */
function ranked(
  scores: readonly KScores[],
  scoreOf: (one: KScores) => number | null,
): (KScores & { score: number })[] {
  return scores
    .flatMap((one) => {
      const score = scoreOf(one);
      return score === null ? [] : [{ ...one, score }];
    })
    .sort((a, b) => b.score - a.score);
}

function adviceOn({ k }: KScores, why: string): Advice {
  return { k, reason: `k = ${k} ${why}.` };
}
