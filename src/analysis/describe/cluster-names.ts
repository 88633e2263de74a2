import { rowOf } from "../../common/matrix";
import { sum } from "../../common/numbers";
import { Refusal } from "../../common/refusal";
import { capitalised, count, quote } from "../../common/wording";
import { distinctNames, nameKey } from "../../table/names";
import type { Findings } from "../analyze";
import { columnLabels } from "../column-labels";
import { compassNames } from "./places";
import type { ScaledFit } from "../fit";
import { readOptions } from "../options";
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
const LONGEST_COLUMN = 24;
const UNREMARKABLE = "Near average";

/** Each from what sets its cluster apart, such as "High Spend, low Recency". They all differ. */
export function describeClusters(fitted: ScaledFit, contrasts: Contrasts): string[] {
  if (fitted.summary.k === 1) return ["All rows"];
  if (fitted.metric.kind === "haversine") return compassNames(fitted);
  const columns = columnLabels(fitted.scaling.columns, LONGEST_COLUMN);
  const traits = fitted.summary.sizes.map((_, label) =>
    traitsOf(fitted, contrasts, columns, label),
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
  const shapes = viewed(fitted, fitted.clustering.centres);
  const isFlat = (label: number): boolean =>
    seesShapes(fitted.scaling.scale, fitted.metric.kind) &&
    rowOf(shapes, label).every((value) => !value);
  return distinctNames(
    names.map((name, label) => {
      if (fitted.summary.sizes[label] === 0) return "Empty";
      return isFlat(label) ? "No pattern" : name;
    }),
  );
}

export function renamed(findings: Findings, own: readonly string[]): Findings {
  const { analysis, descriptions, settings } = findings;
  const names = withOwnNames(descriptions, readOptions([["clusterNames", own]]).clusterNames);
  const changed = names.map((name, label) => (name === descriptions[label] ? "" : name));
  const clusterNames = changed.some(Boolean) ? changed : undefined;
  return {
    ...findings,
    analysis: { ...analysis, names, model: { ...analysis.model, names } },
    settings: { ...settings, clusterNames },
  };
}

/** An empty one of the user's names leaves the made one. */
export function withOwnNames(made: readonly string[], own: readonly string[] = []): string[] {
  if (own.length > made.length) {
    throw new Refusal(
      `clusterNames has ${count(own.length, "name")}, but the result has ` +
        `${count(made.length, "cluster")}. Give fewer names, or set k.`,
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
  { scaling, clustering, metric }: ScaledFit,
  contrasts: Contrasts,
  columns: readonly string[],
  label: number,
): Trait[] {
  const others = 1 - clustering.weightTotals[label] / sum(clustering.weightTotals);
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
