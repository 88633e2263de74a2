import type { KChoice } from "../../analysis/fit/k-choice";
import type { Score } from "../../analysis/quality/criteria";
import type { ReportColumn } from "../plan/blocks";
import { BIC, PERCENT, roughFormat, WHOLE } from "../style/number-formats";
import { CHOSEN_FILL } from "../style/palette";
import { centred, figures, WRAPS } from "./columns";

/** `usedK` is the k of the result, which the user may have preferred to the advice. */
export function scoreColumns(
  { scores, chooseBy, k: advised }: KChoice,
  usedK: number,
  objective: string,
): ReportColumn[] {
  const column = (heading: string, score: Score, numberFormat?: string): ReportColumn => {
    const values = scores.map((one) => one[score] ?? null);
    return figures(heading, values, numberFormat ?? roughFormat(values), WRAPS);
  };
  const remarks = scores.map(
    ({ k }) =>
      [k === advised && "advised", k === usedK && "used"].filter(Boolean).join(", ") || null,
  );
  const columns: ReportColumn[] = [
    { ...column("k", "k", "0"), align: "center" },
    column(objective, "objective"),
    column("Explained", "explained", PERCENT),
    column("Silhouette", "silhouette", "0.000"),
    column("Calinski-Harabasz", "calinskiHarabasz"),
    column("Davies-Bouldin", "daviesBouldin", "0.000"),
    ...(chooseBy === "gap"
      ? [column("Gap", "gap", "0.000"), column("Gap error", "gapError", "0.000")]
      : []),
    ...(scores.some(({ covariance }) => covariance)
      ? [
          column("BIC", "bic", BIC),
          centred(
            "Covariance",
            scores.map((one) => one.covariance ?? null),
          ),
        ]
      : []),
    column("Smallest cluster", "smallestSize", WHOLE),
    centred("Choice", remarks),
  ];
  const fills = scores.map(({ k }) => (k === usedK ? CHOSEN_FILL : null));
  return columns.map((one) => ({ ...one, fills }));
}
