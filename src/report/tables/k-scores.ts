import type { KChoice, KScores } from "../../analysis/fit/k-choice";
import type { Column } from "../plan/blocks";
import { ANY_OBJECTIVE } from "../metric-words";
import { PERCENT, roughFormat, WHOLE } from "../style/number-formats";

const USED_FILL = "#FFF2CC";

/** `usedK` is the k of the result, which the user may have preferred to the advice. */
export function scoreColumns(
  { scores, chooseBy, k: advised }: KChoice,
  usedK: number,
  objective = ANY_OBJECTIVE,
): Column[] {
  const column = (heading: string, score: keyof KScores, numberFormat?: string): Column => {
    const values = scores.map((one) => one[score] ?? null);
    return {
      heading,
      values,
      align: "right",
      numberFormat: numberFormat ?? roughFormat(values),
      fit: "wraps",
    };
  };
  const remarks = scores.map(({ k }) =>
    [k === advised && "advised", k === usedK && "used"].filter(Boolean).join(", "),
  );
  const columns: Column[] = [
    { ...column("k", "k", "0"), align: "center" },
    column(objective, "objective"),
    column("Explained", "explained", PERCENT),
    column("Silhouette", "silhouette", "0.000"),
    column("Calinski-Harabasz", "calinskiHarabasz"),
    column("Davies-Bouldin", "daviesBouldin", "0.000"),
    ...(chooseBy === "gap"
      ? [column("Gap", "gap", "0.000"), column("Gap error", "gapError", "0.000")]
      : []),
    column("Smallest cluster", "smallestSize", WHOLE),
    { heading: "Choice", values: remarks.map((remark) => remark || null), align: "center" },
  ];
  const fills = scores.map(({ k }) => (k === usedK ? USED_FILL : null));
  return columns.map((one) => ({ ...one, fills }));
}
