import { orInPane, Refusal, say } from "../../common/message";
import { count, quote } from "../../common/wording";
import { originOf, placesByOrigin, type Feature } from "../../table/features/features";
import { nameKey, unquote } from "../../table/names";
import { placesOfNumbers, type ColumnTransform } from "../../table/scaling/scaling";
import type { Settings } from "../options/options";

/** The name of the column that an option refers to. */
export type ColumnFinder = (reference: string, option: string) => string;

type Places = Map<string, number[]>;

/** The later wins, so that `log=all` can have exceptions. */
const LOGARITHMS = [
  ["log", true],
  ["signedLog", "signed"],
] as const;

/** The features, with what `log`, `signedLog` and `columnWeights` say about each. */
export function transformsOf(
  features: readonly Feature[],
  settings: Pick<Settings, "log" | "signedLog" | "columnWeights">,
  findColumn: ColumnFinder,
): ColumnTransform[] {
  const { columnWeights = { byColumn: [] } } = settings;
  const transforms = features.map((feature): ColumnTransform => ({ ...feature }));
  const [placesNamed, byOrigin] = [featureFinder(features), placesBy(features, originOf)];
  const placesOf = (reference: string, option: string): number[] =>
    placesNamed(reference) ?? placesFrom(byOrigin, findColumn(reference, option), option);

  const numbers = new Set(placesOfNumbers(features));
  const keywords = new Map([
    ["all", [...numbers]],
    ["none", []],
  ]);
  for (const [option, log] of LOGARITHMS) {
    for (const reference of settings[option] ?? []) {
      const meant = placesNamed(reference) ?? keywords.get(nameKey(reference));
      for (const j of meant ?? placesOf(reference, option)) {
        if (!numbers.has(j)) {
          throw new Refusal(
            orInPane(
              say`{${option}} names ${quote(reference)}, a category. Leave it out of {${option}}.`,
              say`${quote(reference)} is a category, so {${option}} cannot apply to it. Switch that off.`,
            ),
          );
        }
        transforms[j].log = log;
      }
    }
  }

  const weights =
    "inOrder" in columnWeights
      ? weightsByOrder(features, columnWeights.inOrder)
      : columnWeights.byColumn.map(([reference, weight]) => ({
          places: placesOf(reference, "columnWeights"),
          weight,
        }));
  for (const { places, weight } of weights) {
    for (const j of places) transforms[j].weight = (transforms[j].weight ?? 1) * weight;
  }
  if (transforms.some(({ weight }) => weight !== 0)) return transforms;
  throw new Refusal(say`{columnWeights} gives every column 0. Give at least one a weight above 0.`);
}

/** The places of the features under each key. A table of genes has thousands of them to look up. */
function placesBy(features: readonly Feature[], keyOf: (feature: Feature) => string): Places {
  const places: Places = new Map();
  features.forEach((feature, j) => {
    const key = keyOf(feature);
    if (!places.get(key)?.push(j)) places.set(key, [j]);
  });
  return places;
}

/** A feature goes by its name, as in "Tags: apple", and a tag also by itself. */
function featureFinder(features: readonly Feature[]): (reference: string) => number[] | undefined {
  const tagOf = ({ source }: Feature): string | undefined =>
    source?.role === "tokens" ? source.level : undefined;
  const ways = [originOf, ({ name }: Feature) => name, tagOf].map((nameOf) =>
    placesBy(features, (feature) => nameKey(nameOf(feature) ?? "")),
  );
  return (reference) => {
    const key = nameKey(unquote(reference));
    return ways.find((places) => places.has(key))?.get(key);
  };
}

function placesFrom(byOrigin: Places, column: string, option: string): number[] {
  const places = byOrigin.get(column);
  if (places) return places;
  throw new Refusal(
    orInPane(
      say`{${option}} names ${quote(column)}, which is not clustered on. Add it to {columns}, or leave
      it out of {${option}}.`,
      say`${quote(column)} is not clustered on, so {${option}} cannot apply to it. Give it {columns}.`,
    ),
  );
}

function weightsByOrder(
  features: readonly Feature[],
  weights: ArrayLike<number>,
): { places: number[]; weight: number }[] {
  const columns = placesByOrigin(features);
  if (weights.length === columns.length)
    return columns.map((places, at) => ({ places, weight: weights[at] }));
  throw new Refusal(
    say`{columnWeights} has ${count(weights.length, "value")}, but there are
    ${count(columns.length, "column")} to cluster on. Give one for each, or pairs such as Spend:2.`,
  );
}
