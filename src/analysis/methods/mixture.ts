import { Refusal, say } from "../../common/message";
import { sum } from "../../common/numbers";
import { reporting } from "../../common/progress";
import { count, grouped, plainNumber } from "../../common/wording";
import { total } from "../../engine/assignment";
import {
  allows,
  COVARIANCES,
  fewestRows,
  MOST_CORRELATED_COLUMNS,
  workOfSearch,
  type CovarianceName,
  type Size,
} from "../../engine/mixture/covariances";
import { placesByOrigin, type Feature } from "../../table/features/features";
import type { Mixture } from "../../engine/mixture/mixture";
import { namesIn, type OptionTable } from "../options/option";
import { choice } from "../options/value-types";
import { choiceNotes, columnNotes, smallClusterNotes } from "./mixture-notes";
import { inRows } from "../prepare/prepared";
import type { Method, MethodSettings } from "./method";

const OPTIONS = {
  covariance: {
    label: "Shape of the clusters",
    help: "The form of a mixture's covariances. auto takes the one with the lowest BIC.",
    hint: "A freer shape fits more closely, and needs more rows.",
    type: choice({
      auto: { label: "Best for the data", help: "Tries each shape, and keeps the lowest BIC." },
      ...COVARIANCES,
    }),
    default: "auto",
    group: "method",
  },
} satisfies OptionTable;

type MixtureSettings = MethodSettings<typeof OPTIONS>;

export interface Likelihood {
  /** The one that was fitted. */
  covariance: CovarianceName;
  /** The total over the rows, in scaled units. */
  logLikelihood: number;
  /** How many numbers were free to be fitted. */
  parameters: number;
  /** Lower is better. */
  bic: number;
}

export const MIXTURE: Method<typeof OPTIONS, Likelihood> = {
  label: "Gaussian mixture",
  formerLabel: "Overlapping groups",
  help: "Overlapping groups of unlike size and shape, and each row's probability of being in each.",
  words: {
    name: "a mixture model, fitted by EM",
    how: (_, { rule }) => (rule?.kind === "likeliest" ? describe(rule.mixture) : ""),
    start: "clusterings by k-means",
  },
  options: OPTIONS,
  uses: ["restarts", "maxIterations"],
  defaults: () => ({ chooseBy: "bic" }),
  clashWith: ({ isEuclidean }) =>
    !isEuclidean && [
      "method",
      "metric",
      "a mixture goes by likelihood, and not by a distance",
      say`Set {metric to euclidean}`,
    ],
  ignoresScale: ({ covariance }) => covariance === "auto" || !COVARIANCES[covariance].isRound,
  hasLikelihood: true,
  judgedBy: () => "probabilities",
  k: "given",
  work({ rows, columns }, { k, restarts }, { covariance }) {
    const names = covariance === "auto" ? namesIn(COVARIANCES) : [covariance];
    const usable = names.filter((name) => allows(name, { rows, numbers: columns, k }));
    return sum(usable.map((name) => workOfSearch(name, { rows, numbers: columns, k }, restarts)));
  },
  shortcuts: [{ change: { covariance: "diagonal" }, words: say`set {covariance to diagonal}` }],
  *findLabels({ settings, prepared, k }, measured, parts) {
    const [{ maxIterations, seed }, { restarts }] = [settings, parts];
    const rows = inRows(measured, prepared);
    const variables = parts.measureVariables(rows, levelColumns(prepared.scaling.columns));
    const size = { rows: total(rows.weights), numbers: variables.numbers.length, k };
    const covariances = covariancesFor(settings, size);
    const search = parts.searchMixtures(rows, variables, {
      k,
      covariances,
      restarts,
      maxIterations,
      seed,
    });
    const fit = yield* reporting(search);
    if (!fit) throw tooMany(k, settings);

    const { mixture, logLikelihood, parameters, bic, iterations, converged } = fit;
    const { covariance } = mixture;
    // As for new rows, so that the model gives its own rows the same clusters.
    const memberships = parts.probabilitiesOf(mixture, rows.data);
    return {
      labels: parts.likeliest(memberships),
      memberships,
      rule: { kind: "likeliest", mixture },
      conclude: ({ ids }) => ({
        extras: { covariance, logLikelihood, parameters, bic, iterations, converged },
        resolved: { covariance },
        notes: [
          ...choiceNotes(mixture, covariances),
          ...columnNotes(
            mixture,
            prepared.scaling.columns,
            parts.flooredColumns(mixture, variables),
          ),
          ...smallClusterNotes(
            mixture,
            parts.smallComponents(mixture, size.rows).map((id) => ids.indexOf(id)),
          ),
        ],
      }),
    };
  },
};

/** For each column of categories, the places of its levels. */
export function levelColumns(features: readonly Feature[]): number[][] {
  return placesByOrigin(features).filter(([j]) => features[j].source?.role === "category");
}

function covariancesFor({ covariance }: MixtureSettings, size: Size): CovarianceName[] {
  const { rows, numbers, k } = size;
  if (covariance === "auto") {
    // Without numbers they are all the same.
    return numbers === 0 ? ["diagonal"] : namesIn(COVARIANCES).filter((name) => allows(name, size));
  }
  if (allows(covariance, size)) return [covariance];
  const limit =
    numbers > MOST_CORRELATED_COLUMNS
      ? `takes at most ${MOST_CORRELATED_COLUMNS} columns of numbers, and there are ${grouped(numbers)}`
      : `needs ${count(fewestRows(numbers, k), "row")} for ${count(k, "cluster")} in ` +
        `${count(numbers, "column")} of numbers, and there are ${plainNumber(rows)}`;
  throw new Refusal(
    say`{covariance is ${covariance}}, which ${limit}. Set {covariance to diagonal}, or use fewer columns.`,
  );
}

function tooMany(k: number, { covariance }: MixtureSettings): Refusal {
  const other = covariance === "auto" ? "" : say` another {covariance},`;
  return new Refusal(
    say`k is ${k}, but in every mixture that was found, some cluster is the likeliest for no row.
    Choose a smaller k,${other} or set {method to kmeans}.`,
  );
}

function describe({ covariance, numbers, categories }: Mixture): string {
  return [
    numbers.length > 0 &&
      `The clusters are Gaussian, and ${COVARIANCES[covariance].words} (${covariance} covariance).`,
    categories.length > 0 &&
      "Each category has its own chances in each cluster, independently of the other columns (latent classes).",
    "Each row went to its most probable cluster.",
  ]
    .filter(Boolean)
    .join(" ");
}
