// The one check of which options can go together. Most of it follows from the definitions' traits.
import { keepsGaps } from "../../table/missing";
import { either, orInPane, Refusal, say, type MessageParts } from "../../common/message";
import { distanceOf } from "../../engine/geometry/metric";
import { algorithmOf } from "../../engine/refine/algorithms";
import { ANCHORING } from "../methods/method";
import { CLASSIC_OPTIONS, methodsUsing, servesMethod } from "./applicability";
import type { Clash } from "./option";
import {
  isSet,
  methodOf,
  optionOf,
  optionsWith,
  optionText,
  type OptionName,
  type Settings,
} from "./options";

export interface Conflict {
  /** The two that cannot both stay as they are. */
  options: [OptionName, OptionName];
  /** Without the options' names, for a pane that shows it beside them. */
  reason: string;
  message: MessageParts;
}

type Rule = (settings: Settings) => Clash<OptionName> | false | undefined;

const DECISIVE = optionsWith("isDecisive", true);

const optionOfAnotherMethod: Rule = (settings) => {
  const special = algorithmOf(settings.algorithm).needs ? (["algorithm"] as const) : [];
  const name = [...DECISIVE, ...special].find(
    (one) => isSet(one, settings) && !servesMethod(one, settings.method),
  );
  if (!name) return false;
  const methods = either(methodsUsing(name).map((method) => say`{method:${method}}`));
  const remedy = say`Leave {${name}} out, or set {method} to ${methods}`;
  return [name, "method", "this method has no use for it", remedy];
};

const classicOptionUnderBest: Rule = (settings) => {
  const isBest = settings.search === "best" && servesMethod("search", settings.method);
  const name = CLASSIC_OPTIONS.find((one) => isBest && settings[one]);
  const reason = "the best fit chooses its own starts and steps";
  return name && ["search", name, reason, say`Leave {${name}} out, or set {search to classic}`];
};

const methodAndDistance: Rule = (settings) =>
  methodOf(settings).clashWith?.(distanceOf(settings.metric), settings);

const algorithmAndGeometry: Rule = (settings) => {
  const { needs, transfersRows } = algorithmOf(settings.algorithm);
  const { isEuclidean, obeysTriangleInequality } = distanceOf(settings.metric);
  const remedy = say`Set {algorithm to auto}`;
  if (needs === "triangle inequality") {
    const reason = "skipping distances needs the triangle inequality, which this distance lacks";
    return !obeysTriangleInequality && ["algorithm", "metric", reason, remedy];
  }
  if (transfersRows && methodOf(settings).usesMedians) {
    return ["algorithm", "method", "Hartigan and Wong's moves are worked out for means", remedy];
  }
  const reason = "this algorithm is worked out for the Euclidean distance";
  return needs && !isEuclidean && ["algorithm", "metric", reason, remedy];
};

const gaps: Rule = (settings) => {
  const name = algorithmOf(settings.algorithm).needs
    ? "algorithm"
    : methodOf(settings).needsWholeRows?.(settings);
  if (!name || settings.missing !== "partial") return false;
  const remedy = say`Set {missing to mean} or {missing:skip}, or choose another {${name}}`;
  return [name, "missing", "it needs a value in every column", remedy];
};

const degreesOnly: Rule = (settings) => {
  if (!distanceOf(settings.metric).isGeographic) return false;
  if (keepsGaps(settings.missing)) {
    return [
      "metric",
      "missing",
      "a place needs both of its coordinates",
      say`Set {missing to skip}`,
    ];
  }
  const name = (
    ["scale", "log", "signedLog", "columnWeights", "categories", "tokens"] as const
  ).find((one) => isSet(one, settings) && optionText(one, settings[one]) !== "");
  if (!name) return false;
  const reason = "ground distance needs latitude and longitude alone, in plain degrees";
  return [
    "metric",
    name,
    reason,
    name === "scale"
      ? say`Set {scale to none}`
      : orInPane(say`Leave {${name}} out`, say`Use {${name}} for no column`),
  ];
};

const weightsOfOwnDistance: Rule = ({ metric, columnWeights }) => {
  const [reason, remedy] = ["a function sees only the values", say`Weigh the columns inside it`];
  return (
    typeof metric === "function" && columnWeights && ["metric", "columnWeights", reason, remedy]
  );
};

const gapStatistic: Rule = (settings) => {
  if (settings.chooseBy !== "gap" || !servesMethod("chooseBy", settings.method)) return false;
  const { usesMedians, limitOn, hasLikelihood } = methodOf(settings);
  const name =
    usesMedians || limitOn || hasLikelihood
      ? "method"
      : !distanceOf(settings.metric).isEuclidean && "metric";
  const reason = "the gap compares with plain k-means on random data";
  return name && ["chooseBy", name, reason, say`Set {chooseBy to silhouette}`];
};

const bicWithoutLikelihood: Rule = (settings) => {
  if (settings.chooseBy !== "bic" || !servesMethod("chooseBy", settings.method)) return false;
  const remedy = say`Set {chooseBy to silhouette}, or {method to mixture}`;
  const reason = "only a mixture has a BIC";
  return !methodOf(settings).hasLikelihood && ["chooseBy", "method", reason, remedy];
};

const twoStarts: Rule = ({ centroids, startRows }) =>
  centroids &&
  startRows && ["centroids", "startRows", "a run has one start", say`Keep one of them`];

const fixedWithoutCentres: Rule = ({ fixedCentroids, centroids }) => {
  const [reason, remedy] = ["only given centres can stay put", say`Give them in {centroids}`];
  return fixedCentroids && !centroids && ["fixedCentroids", "centroids", reason, remedy];
};

const anchors: Rule = (settings) => {
  const name = ANCHORING.find((one) => settings[one]);
  if (!name) return false;
  if (algorithmOf(settings.algorithm).transfersRows) {
    const reason = "Hartigan and Wong's moves take every centre and row to be free";
    return [name, "algorithm", reason, say`Set {algorithm to auto}`];
  }
  if (settings.emptyClusters === "drop") {
    const reason = "dropping a cluster would change the others' numbers";
    return [name, "emptyClusters", reason, say`Set {emptyClusters to keep}`];
  }
  const reason = "the steps are those of the textbook's k-means";
  return settings.showSteps && [name, "showSteps", reason, say`Leave {showSteps} off`];
};

const withinMethod: Rule = (settings) => methodOf(settings).clash?.(settings);

const steps: Rule = ({ showSteps, metric, algorithm, emptyClusters }) => {
  const name = !distanceOf(metric).isEuclidean
    ? "metric"
    : algorithmOf(algorithm).transfersRows
      ? "algorithm"
      : emptyClusters === "drop" && "emptyClusters";
  const reason = "the steps are those of the textbook's k-means";
  return showSteps && name && ["showSteps", name, reason, say`Leave {showSteps} or {${name}} out`];
};

const linesUngrouped: Rule = (settings) => {
  const name = optionsWith("group", "lines").find((one) => settings[one] !== undefined);
  const remedy = say`Name the customers' column in {groupBy}`;
  return (
    name && !settings.groupBy && [name, "groupBy", "it serves only to group order lines", remedy]
  );
};

const dayWithoutDates: Rule = ({ asOf, dateColumn }) =>
  asOf !== undefined &&
  !dateColumn && ["asOf", "dateColumn", "Recency needs each line's day", say`Set {dateColumn}`];

const RULES = [
  linesUngrouped,
  dayWithoutDates,
  optionOfAnotherMethod,
  classicOptionUnderBest,
  methodAndDistance,
  algorithmAndGeometry,
  gaps,
  degreesOnly,
  weightsOfOwnDistance,
  gapStatistic,
  bicWithoutLikelihood,
  twoStarts,
  fixedWithoutCentres,
  anchors,
  withinMethod,
  steps,
];

export function conflictsIn(settings: Settings): Conflict[] {
  return RULES.flatMap((rule) => {
    const clash = rule(settings);
    if (!clash) return [];
    const [first, second, reason, remedy] = clash;
    const message = say`${stated(first, settings)} and ${stated(second, settings)}, but ${reason}. ${remedy}.`;
    return { options: [first, second], reason, message };
  });
}

export function requireNoConflict(settings: Settings): Settings {
  const [conflict] = conflictsIn(settings);
  if (conflict) throw new Refusal(conflict.message);
  return settings;
}

function stated(name: OptionName, settings: Settings): MessageParts {
  if (settings[name] === undefined) return say`{${name}} is unset`;
  const value = optionOf(name).type.store?.(settings[name], String) ?? settings[name];
  if (typeof value === "object") return say`{${name}} is set`;
  return say`{${name} is ${typeof value === "function" ? "a function" : `${value as string}`}}`;
}
