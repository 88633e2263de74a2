// k and the method, where neither is given.
import { partOf, reporting, type Steps } from "../../common/progress";
import { count, grouped } from "../../common/wording";
import { total } from "../../engine/assignment";
import { findConsensus, type Consensus } from "../../engine/consensus/consensus";
import type { Recipe } from "../../engine/consensus/trials";
import type { FitTask } from "../methods/method";
import { levelColumns } from "../methods/mixture";
import { unusedOptionNotes } from "../options/applicability";
import { namesIn } from "../options/option";
import { briefNameOf, OPTIONS, type ChosenOptions, type Settings } from "../options/options";
import { withDefaults } from "../options/read";
import { withoutPins, type Prepared } from "../prepare/prepared";
import { decisionNote, goesWith, isOpen, optionsIn, type Decision } from "./decision";
import { decideSegments, isSegmentation } from "./segments";

/** Fewer distinct rows tell too little about shapes, and k goes by its usual score. */
const FEWEST_ROWS = 20;
const MOST_NEIGHBOURS = 50;

const METHOD_OF: Record<Recipe["by"], Settings["method"]> = {
  centres: "kmeans",
  components: "mixture",
  crowds: "density",
};

const WHY: Record<Consensus["by"], string> = {
  agreement: "none was best by every measure, and this one agrees most with those that scored best",
  borders: "this is the finest with nearly empty space between all its clusters",
  default: "none described them better than a single cloud does, so this is a plain cut",
};

/** The last of the decisions, after which `auto` is off. */
export function* decideMethod({
  settings,
  prepared: pinned,
}: FitTask<Settings>): Steps<Decision | undefined> {
  if (!settings.auto) return undefined;
  const prepared = withoutPins(pinned);
  const done = { options: { auto: false }, notes: [] };
  const { points, unitWeight, scaling, distance } = prepared;
  const isAsked =
    isOpen(settings, "k", "chooseBy", "centroids", "startRows") &&
    settings.method === METHOD_OF.centres;
  if (!isAsked || !distance.isEuclidean || points.distinct < FEWEST_ROWS) return done;

  const rows = { data: points.data, weights: points.weights.map((weight) => weight / unitWeight) };
  // Naming a column of pins must not change how many clusters there are to pin to.
  const unpinned = { ...settings, pinned: undefined };
  const search = findConsensus(rows, {
    ks: settings.kRange,
    mayExceed: isOpen(settings, "kRange"),
    allowed: namesIn(METHOD_OF).filter((by) => by === "centres" || canUse(by, unpinned)),
    levelColumns: levelColumns(scaling.columns),
    seed: settings.seed,
  });
  const voting = isSegmentation(settings) ? 0.4 : 1;
  const found = yield* partOf("comparing", [0, voting], reporting(search));
  if (!found) return done;
  const takesNoPins = settings.pinned !== undefined && found.recipe.by !== "centres";
  const own = takesNoPins ? { k: found.k } : optionsFor(found, prepared);
  const options = { ...done.options, ...own };
  if (isSegmentation(settings)) {
    const cutting = decideSegments({ settings, prepared }, found, options);
    const segments = yield* partOf("comparing", [voting, 1], cutting);
    if (segments) return segments;
  }
  if (takesNoPins) return { options, notes: [noteOnPins(found.k)] };
  return { options, notes: [noteOn(found, withDefaults({ ...optionsIn(settings), ...options }))] };
}

/** Pins go by the result on show, so there have to be as many clusters as it has. */
export function keepingK(settings: Settings, k: number): Decision | undefined {
  if (!isOpen(settings, "k", "centroids", "startRows")) return undefined;
  const brief = `kept ${count(k, "cluster")}`;
  const message = `Kept the last result's ${count(k, "cluster")}, which the pins refer to.`;
  return { options: { k }, notes: [decisionNote(brief, message)] };
}

function noteOnPins(k: number): Decision["notes"][number] {
  const choice = `${count(k, "cluster")} by k-means`;
  return decisionNote(
    `chose ${choice}`,
    `Chose ${choice}. Without pins it would take another method, whose clusters may differ and be numbered otherwise.`,
  );
}

/** Whether it would heed all that the user set. */
function canUse(by: Recipe["by"], settings: Settings): boolean {
  const method = METHOD_OF[by];
  // A range of k has had its say, and a comparison goes where there is none to make.
  const given = { ...optionsIn(settings), kRange: undefined, compareK: undefined, method };
  return (
    isOpen(settings, "method", "columnWeights", "restarts") &&
    goesWith(settings, { method }) &&
    unusedOptionNotes(withDefaults(given)).length === 0
  );
}

function optionsFor({ recipe, k }: Consensus, { points, unitWeight }: Prepared): ChosenOptions {
  const method = METHOD_OF[recipe.by];
  if (recipe.by === "centres") return { k };
  if (recipe.by === "components")
    return { method, k, covariance: recipe.covariance, restarts: recipe.restarts };
  const rows = total(points.weights) / unitWeight;
  return {
    method,
    minClusterSize: Math.round(recipe.leastShare * rows),
    minSamples: Math.min(
      Math.round(recipe.neighbourShare * rows),
      Math.ceil((MOST_NEIGHBOURS * rows) / points.distinct),
    ),
  };
}

function noteOn(
  { recipe, k, by, trials }: Consensus,
  settings: Settings,
): Decision["notes"][number] {
  const name = briefNameOf(settings);
  const choice = recipe.by === "crowds" ? name : `${count(k, "cluster")} by ${name}`;
  const wayBack = {
    title: "Use k-means",
    option: "method",
    value: OPTIONS.method.default,
  } as const;
  return decisionNote(
    `chose ${choice}`,
    `Chose ${choice}: of ${grouped(trials)} ways to group the rows that were tried, ${WHY[by]}.`,
    recipe.by === "centres" ? undefined : wayBack,
  );
}
