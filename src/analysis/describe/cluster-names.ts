import { rowOf } from "../../common/matrix";
import { Refusal, say } from "../../common/message";
import { sum } from "../../common/numbers";
import { shortLabels } from "../../common/short-labels";
import { capitalised, count, quote } from "../../common/wording";
import { originNames, placesByOrigin, type Feature } from "../../table/features/features";
import { distinctNames, nameKey } from "../../table/names";
import type { Fit } from "../fit/fit";
import type { ClusteredTable } from "../fit/fit-table";
import { methodOf } from "../options/options";
import { compassNames } from "./places";
import type { Contrasts } from "./profile";
import { seesShapes, viewed } from "./view";

/** A column in which a cluster stands out. */
interface Trait {
  /** Shortened. */
  column: string;
  /** A value of a category or a tag, which is only ever named for being common. */
  isLevel: boolean;
  /** From the rows of the other clusters, in standard deviations. */
  lead: number;
}

const NOTABLE_LEAD = 0.5;
/** From the overall mean. A cluster of nearly all rows is the average, however far off the rest lie. */
const LEAST_DEPARTURE = 0.25;
const TRAITS = { usual: 2, most: 3 };
/** The mean cost of a ring's rows, as a multiple of that of the next ring within. */
const WIDER = 1.25;
const LONGEST_COLUMN = 24;
const UNREMARKABLE = "Near average";

/** Each from what sets its cluster apart, such as "High Spend, low Recency". They all differ. */
export function describeClusters(clustered: ClusteredTable, contrasts: Contrasts): string[] {
  const { prepared, fit } = clustered;
  if (fit.summary.k === 1) return ["All rows"];
  if (prepared.distance.isGeographic) return compassNames(clustered);
  const columns = columnLabels(prepared.scaling.columns, LONGEST_COLUMN);
  const traits = fit.summary.sizes.map((_, label) =>
    traitsOf(clustered, contrasts, columns, label),
  );
  const shown = traits.map((own) => own.slice(0, TRAITS.usual));
  for (const label of namesakes(shown.map(gistOf)).flat()) shown[label] = traits[label];
  const names = shown.map((own) => nameFrom(own));
  for (const group of namesakes(shown.map(gistOf))) {
    const reach = (label: number): number => Math.abs(traits[label][0]?.lead ?? 0);
    const [farthest, ...others] = group.sort((a, b) => reach(b) - reach(a));
    names[farthest] = nameFrom(traits[farthest], "very ");
    const nearest = others[others.length - 1];
    if (others.length > 1) names[nearest] = nameFrom(traits[nearest], "fairly ");
  }
  const nested = methodOf(clustered.settings).k === "found" ? nestedClusters(traits, fit) : [];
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

/** Those that share the table's middle and differ in spread, as rings do, from the innermost. */
function nestedClusters(traits: readonly Trait[][], { summary, clustering }: Fit): number[] {
  const costOf = (label: number): number =>
    summary.objectivePerCluster[label] / clustering.tally.weightTotals[label];
  const central = [...traits.keys()]
    .filter((label) => traits[label].length === 0)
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

/** From the most marked. Against the overall mean, a large cluster would seem less marked than it is. */
function traitsOf(
  { prepared: { scaling, metric }, fit }: ClusteredTable,
  contrasts: Contrasts,
  columns: readonly string[],
  label: number,
): Trait[] {
  const { weightTotals } = fit.clustering.tally;
  const others = 1 - weightTotals[label] / sum(weightTotals);
  return scaling.columns
    .flatMap(({ source }, j) => {
      const departure = contrasts.asClustered[j].departures[label] ?? 0;
      if (Math.abs(departure) < LEAST_DEPARTURE) return [];
      const lead = departure / others;
      // After logarithms, a "high" cluster can have a mean below the overall one that a reader sees.
      const shown = seesShapes(scaling.scale, metric.kind)
        ? lead
        : (contrasts.inOwnUnits[j].departures[label] ?? 0);
      const isNotable = (source ? lead : Math.abs(lead)) >= NOTABLE_LEAD && lead * shown > 0;
      return isNotable ? [{ column: columns[j], isLevel: source !== undefined, lead }] : [];
    })
    .sort((a, b) => strength(b) - strength(a))
    .slice(0, TRAITS.most);
}

/** The same traits in another order say the same. */
function gistOf(traits: readonly Trait[]): string {
  return traits
    .map(({ column, lead }) => `${Math.sign(lead)} ${column}`)
    .sort()
    .join();
}

/** Rounded, so that equal traits stay in the sheet's order. */
function strength({ lead }: Trait): number {
  return Math.fround(Math.abs(lead));
}

/** The adverb is for the first trait. */
function nameFrom(traits: readonly Trait[], adverb = ""): string {
  const phrases = traits.map(({ column, isLevel, lead }, place) => {
    const degree = lead > 0 ? "high" : "low";
    return isLevel ? column : `${place === 0 ? capitalised(adverb + degree) : degree} ${column}`;
  });
  return phrases.join(", ") || UNREMARKABLE;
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
