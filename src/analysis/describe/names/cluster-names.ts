import { rowOf } from "../../../common/matrix";
import { Refusal, say } from "../../../common/message";
import { shortLabels } from "../../../common/short-labels";
import { capitalised, count, quote } from "../../../common/wording";
import { originNames, placesByOrigin, type Feature } from "../../../table/features/features";
import { distinctNames, nameKey } from "../../../table/names";
import type { Fit } from "../../fit/fit";
import type { ClusteredTable } from "../../fit/clustered-table";
import { depotsIn } from "../../options/depots";
import { methodOf } from "../../options/options";
import type { PreparedTable } from "../../prepare/prepare-table";
import { compassNames } from "../compass";
import type { Contrasts } from "../profile";
import { traitsOf, type Trait, type Traits } from "./traits";
import { seesShapes, viewed } from "../view";

/** A name has more only where two would otherwise be the same. */
const USUAL_TRAITS = 2;
/** The mean cost of a ring's rows, as a multiple of that of the next ring within. */
const WIDER = 1.25;
const UNREMARKABLE = "Near average";

/** They all differ. */
export function describeClusters(clustered: ClusteredTable, contrasts: Contrasts): string[] {
  const { keptNames } = clustered.fit;
  return keptNames ?? withDepotNames(madeNames(clustered, contrasts), depotNames(clustered));
}

/** Those of the given centres, where any stays put. One may be empty. */
export function depotNames({ settings, table }: PreparedTable): string[] {
  const { fixedCentroids, centroids = [] } = settings;
  const used = table.features.map(({ name }) => name);
  return fixedCentroids ? depotsIn(centroids, used).map(({ name }) => name) : [];
}

export function withDepotNames(names: string[], depots: readonly string[]): string[] {
  if (depots.length === 0) return names;
  return distinctNames(names.map((name, label) => depots[label] || name));
}

/** Each from what sets its cluster apart, such as "High Spend, low Recency". */
function madeNames(clustered: ClusteredTable, contrasts: Contrasts): string[] {
  const { prepared, fit } = clustered;
  if (fit.summary.k === 1) return ["All rows"];
  if (prepared.distance.isGeographic) return compassNames(clustered);
  const found = traitsOf(clustered, contrasts);
  const traits = found.map(telling);
  const shown = traits.map((own) => own.slice(0, USUAL_TRAITS));
  for (const label of namesakes(shown.map(gistOf)).flat()) shown[label] = traits[label];
  const names = shown.map((own) => nameFrom(own));
  for (const group of namesakes(shown.map(gistOf))) {
    const reach = (label: number): number => Math.abs(traits[label][0]?.lead ?? 0);
    const [farthest, ...others] = group.sort((a, b) => reach(b) - reach(a));
    names[farthest] = nameFrom(traits[farthest], "very ");
    const nearest = others[others.length - 1];
    if (others.length > 1) names[nearest] = nameFrom(traits[nearest], "fairly ");
  }
  const nested = methodOf(clustered.settings).k === "found" ? nestedClusters(found, fit) : [];
  nested.forEach((label, place) => {
    names[label] = place === 0 ? "Inner" : place === nested.length - 1 ? "Outer" : "Middle";
  });
  const shapes = viewed(prepared, fit.clustering.centroids);
  const isFlat = (label: number): boolean =>
    seesShapes(prepared.scaling.scale, prepared.metric.kind) &&
    rowOf(shapes, label).every((value) => !value);
  return distinctNames(
    names.map((name, label) => {
      if (fit.summary.sizes[label] === 0) return "Empty";
      return isFlat(label) ? "No pattern" : name;
    }),
  );
}

/** For each cluster, the columns of the matrix that its made name draws on, in the name's order. */
export function namedColumns(
  clustered: ClusteredTable,
  contrasts: Contrasts,
  made: readonly string[],
): number[][] {
  return traitsOf(clustered, contrasts).map((own, label) =>
    telling(own)
      .filter(({ text }) => made[label].toLowerCase().includes(text.toLowerCase()))
      .map(({ place }) => place),
  );
}

function telling({ marked, relative }: Traits): Trait[] {
  return marked.length > 0 ? marked : relative;
}

/** Those that share the table's middle and differ in spread, as rings do, from the innermost. */
function nestedClusters(traits: readonly Traits[], { summary, clustering }: Fit): number[] {
  const costOf = (label: number): number =>
    summary.objectivePerCluster[label] / clustering.tally.weightTotals[label];
  const central = [...traits.keys()]
    .filter((label) => traits[label].marked.length === 0)
    .sort((a, b) => costOf(a) - costOf(b));
  const widens = central.slice(1).every((label, at) => costOf(label) > WIDER * costOf(central[at]));
  return central.length > 1 && widens ? central : [];
}

/** An empty one of the user's names leaves the made one. */
export function withOwnNames(made: readonly string[], own: readonly string[] = []): string[] {
  if (own.length > made.length) {
    throw new Refusal(
      say`{clusterNames} has ${count(own.length, "name")}, but the result has
      ${count(made.length, "cluster")}. Give fewer names, or set k.`,
    );
  }
  const names = made.map((name, label) => own[label] || name);
  const [twins] = namesakes(names);
  if (!twins) return names;
  throw new Refusal(
    `Clusters ${twins[0] + 1} and ${twins[1] + 1} are both named ${quote(names[twins[0]])}. ` +
      "Give each a name of its own.",
  );
}

/** The same traits in another order say the same. */
function gistOf(traits: readonly Trait[]): string {
  return traits
    .map(({ text }) => text)
    .sort()
    .join();
}

/** The adverb is for the first trait that can take one. */
function nameFrom(traits: readonly Trait[], adverb = ""): string {
  const graded = traits.find(({ isGraded }) => isGraded);
  const phrases = traits.map((trait) => (trait === graded ? adverb : "") + trait.text);
  return capitalised(phrases.join(", ")) || UNREMARKABLE;
}

/** The groups of clusters that share a name. */
function namesakes(names: readonly string[]): number[][] {
  const groups = new Map(names.map((name): [string, number[]] => [nameKey(name), []]));
  names.forEach((name, label) => groups.get(nameKey(name))?.push(label));
  return [...groups.values()].filter(({ length }) => length > 1);
}

/** Short and distinct. A value such as "Yes" says nothing alone, so it keeps some of its heading. */
export function columnLabels(features: readonly Feature[], longest: number): string[] {
  const origins = placesByOrigin(features);
  const headings = shortLabels(originNames(features), longest);
  const labels = features.map(() => "");
  origins.forEach((places, origin) => {
    const levels = places.map((j) => features[j].source?.level ?? "");
    const room = Math.max(longest - `${headings[origin]}: `.length, longest / 2);
    shortLabels(levels, Math.ceil(room)).forEach((level, at) => {
      labels[places[at]] = level ? `${headings[origin]}: ${level}` : headings[origin];
    });
  });
  return labels;
}
