// What a mixture decided for itself.
import { say } from "../../common/message";
import { note, type Note } from "../../common/notes";
import { count, list, quote, series } from "../../common/wording";
import { COVARIANCES, rowsForOwn, type CovarianceName } from "../../engine/mixture/covariances";
import type { Mixture } from "../../engine/mixture/mixture";
import type { ColumnTransform } from "../../table/scaling/scaling";
import { namesIn } from "../options/option";

export function choiceNotes({ covariance }: Mixture, tried: CovarianceName[]): Note[] {
  if (tried.length === 1) return [];
  const untried = namesIn(COVARIANCES).filter((name) => !tried.includes(name));
  const rest =
    untried.length > 0 ? ` There are too many columns to try ${series(untried, "or")}.` : "";
  const message = say`Chose {covariance:${covariance}} as the {covariance} with the lowest BIC: the clusters
    ${COVARIANCES[covariance].words}.${rest}`;
  return [note("covariance-chosen", message)];
}

export function columnNotes(
  { covariance, numbers, categories }: Mixture,
  columns: readonly ColumnTransform[],
  floored: number[],
): Note[] {
  const named = (places: number[]): string => list(places, (j) => quote(columns[j].name));
  const ofCategories = categories.flatMap((category) => category.columns);
  const twoValued = ofCategories.filter((j) => !columns[j].source);
  const weighted = [...(COVARIANCES[covariance].isRound ? [] : numbers), ...ofCategories].filter(
    (j) => (columns[j].weight ?? 1) !== 1,
  );
  return [
    twoValued.length > 0 &&
      note(
        "two-valued-columns",
        say`Took ${named(twoValued)} as a choice between two values, and not as a measure.`,
      ),
    floored.length > 0 &&
      note(
        "variance-floor",
        say`Within some cluster, ${named(floored)} hardly varied, or followed from the other columns. The
        spread there was held at a floor, so that it could not outweigh them.`,
      ),
    weighted.length > 0 &&
      note(
        "option-unused",
        say`{columnWeights} had no effect on the clusters for ${named(weighted)}, as a mixture finds
        each column's spread itself. Only 0 counts, which leaves a column out.`,
      ),
  ].filter((one) => one !== false);
}

export function smallClusterNotes({ covariance, numbers }: Mixture, labels: number[]): Note[] {
  if (labels.length === 0) return [];
  const clusters = list(
    labels.sort((a, b) => a - b),
    (label) => String(label + 1),
  );
  const enough = count(rowsForOwn(COVARIANCES[covariance], numbers.length), "row");
  const message = say`${labels.length === 1 ? `Cluster ${clusters} has` : `Clusters ${clusters} have`} under
    ${enough}, too few to show a shape, so it was taken partly from the other clusters. Choose a smaller
    k, or set {covariance to tied}.`;
  return [note("small-components", message)];
}
