// What puts the columns on an equal footing: logarithms, the scale, and rows that would swamp it.
import type { Passes } from "../../common/progress";
import { count, list, quote } from "../../common/wording";
import { distanceOf } from "../../engine/geometry/metric";
import { nameOneUnit, namePositions } from "../../table/columns/units";
import { FIGURES, SHARE_OF } from "../../table/lines/names";
import { logarithm, type ColumnTransform } from "../../table/scaling/scaling";
import {
  distinctValues,
  innerRange,
  meanOf,
  sortedColumn,
  valueAfter,
  type SortedColumn,
} from "../../table/scaling/sorted-column";
import type { Settings } from "../options/options";
import { extremeRowsOf } from "../prepare/extreme-rows";
import type { Numbers } from "../prepare/prepare";
import { applying, decisionNote, isOpen, type Decided, type Decision } from "./decision";

/** A column of numbers. */
interface Measure extends ColumnTransform {
  /** As an option names it. */
  reference: string;
  column: SortedColumn;
}

/** A few extreme values at either end should decide nothing. */
const TRIMMED = 0.01;
const LONG_TAIL = {
  fewestRows: 30,
  fewestValues: 20,
  leastSkew: 1,
  /** The amounts near the top are this many times the median one. */
  leastReach: 4,
};
/** How many times the widest column's deviation may be the narrowest's. */
const LIKE_SPREAD = { inOneUnit: 7, otherwise: 1.5 };

/** `referenceOf` names a column of the matrix, as an option would. */
export function* scaleAutomatically<State extends Decided>(
  state: State,
  numbersUnder: (settings: Settings) => Numbers,
  referenceOf: (j: number) => string,
): Passes<State> {
  const { settings } = state;
  if (!settings.auto || (takesValuesAsTheyStand(settings) && !comparesPatterns(settings)))
    return state;
  const numbers = numbersUnder(settings);
  const { matrix, weights, transforms } = numbers;
  const columns: SortedColumn[] = [];
  for (const [j, { source }] of transforms.entries()) {
    if (!source) columns[j] = sortedColumn(matrix, j, weights);
    yield (0.6 * j) / transforms.length;
  }
  const plain = transforms.flatMap((transform, j): Measure[] =>
    transform.source ? [] : [{ ...transform, reference: referenceOf(j), column: columns[j] }],
  );
  const scaled = decideScaling(numbers, settings, plain).reduce(applying, state);
  yield 0.8;
  return applying(scaled, decideExtremes(numbersUnder(scaled.settings), scaled.settings, columns));
}

function decideScaling(
  numbers: Numbers,
  settings: Settings,
  plain: readonly Measure[],
): (Decision | undefined)[] {
  // Whoever asks for no scaling wants the numbers as they are.
  const mayLog =
    isOpen(settings, "log", "signedLog") &&
    (isOpen(settings, "scale") || settings.scale !== "none") &&
    !namePositions(plain.map(({ name }) => name));
  if (comparesPatterns(settings)) {
    const isAllPlain = plain.length === numbers.transforms.length;
    return mayLog && isAllPlain ? [decideLogarithms(loggedTogether(plain))] : [];
  }
  // From 0 to 1, ln(1 + x) is nearly a straight line.
  const isShare = ({ name }: Measure): boolean =>
    settings.sharesOf !== undefined && name.startsWith(SHARE_OF);
  const measures = plain.map((one) =>
    mayLog && !isShare(one) ? { ...one, log: logarithmFor(one) } : one,
  );
  const hasTags = numbers.transforms.some(({ source }) => source?.role === "tokens");
  // Days, orders and money have a like spread only by chance.
  const hasFigures =
    settings.groupBy !== undefined &&
    measures.some(({ name }) => Object.values(FIGURES).includes(name));
  return [
    isOpen(settings, "scale") ? decideScale(measures, hasTags, hasFigures) : undefined,
    mayLog ? decideLogarithms(measures) : undefined,
  ];
}

/** A far place is still a place, and a shape is the same at any size. */
function takesValuesAsTheyStand({ metric, scale }: Settings): boolean {
  const { isGeographic, shape } = distanceOf(metric);
  return Boolean(isGeographic ?? shape) || scale === "rows";
}

/** A correlation is swayed by a row's largest values. One of ranks is not, and an angle is about shares. */
function comparesPatterns({ metric, scale }: Settings): boolean {
  return distanceOf(metric).shape === "deviations" && scale !== "rows";
}

/** All or none, as the logarithm of only some columns would bend every row's pattern. */
function loggedTogether(measures: readonly Measure[]): Measure[] {
  const areAmounts = measures.every(({ column, time }) => time !== "date" && column.values[0] >= 0);
  const areSkewed = measures.filter(logarithmFor).length > measures.length / 2;
  return areAmounts && areSkewed ? measures.map((one) => ({ ...one, log: true })) : [];
}

function decideExtremes(
  numbers: Numbers,
  settings: Settings,
  columns: readonly SortedColumn[],
): Decision | undefined {
  if (!isOpen(settings, "extremeRows") || takesValuesAsTheyStand(settings)) return undefined;
  const { length } = extremeRowsOf(numbers, columns);
  if (length === 0) return undefined;
  const rows = count(length, "extreme row");
  const note = decisionNote(
    `set ${rows} aside`,
    `Kept ${rows} from pulling on the scaling and the centres.`,
    {
      title: length === 1 ? "Count it" : "Count them",
      option: "extremeRows",
      value: "count",
    },
  );
  return { options: { extremeRows: "aside" }, notes: [note] };
}

function logarithmFor({ column, time }: Measure): ColumnTransform["log"] {
  const { fewestRows, fewestValues, leastSkew, leastReach } = LONG_TAIL;
  if (time === "date" || column.rows < fewestRows || distinctValues(column) < fewestValues)
    return undefined;
  const log = column.values[0] < 0 ? "signed" : true;
  const [[low, high], median] = [innerRange(column, TRIMMED), valueAfter(column, column.rows / 2)];
  // An amount has its bulk near 0, and mostly above it.
  const isAmount = median >= 0 && high >= leastReach * median && high > -low;
  const skew = isAmount ? momentsOf(column, undefined).skew() : 0;
  const helps = skew >= leastSkew && Math.abs(momentsOf(column, log).skew()) < skew;
  return helps ? log : undefined;
}

function momentsOf(
  column: SortedColumn,
  log: ColumnTransform["log"],
): { deviation: number; skew: () => number } {
  // Of a few rows, none can be spared.
  const [low, high] =
    column.rows < LONG_TAIL.fewestRows ? [-Infinity, Infinity] : innerRange(column, TRIMMED);
  const taken = (value: number): number => logarithm(Math.min(Math.max(value, low), high), { log });
  const mean = meanOf(column, taken);
  const deviation = Math.sqrt(meanOf(column, (value) => (taken(value) - mean) ** 2));
  return {
    deviation,
    skew: () => meanOf(column, (value) => ((taken(value) - mean) / deviation) ** 3),
  };
}

function decideLogarithms(measures: readonly Measure[]): Decision | undefined {
  const logged = measures.filter(({ log }) => log);
  if (logged.length === 0) return undefined;
  const [log, signedLog] = [true, "signed"].map((kind) =>
    logged.filter((one) => one.log === kind).map(({ reference }) => reference),
  );
  const signs = signedLog.length > 0 ? " Values below 0 kept their sign." : "";
  return {
    options: { ...(log.length > 0 && { log }), ...(signedLog.length > 0 && { signedLog }) },
    notes: [
      decisionNote(
        `took logarithms of ${count(logged.length, "column")}`,
        `Took logarithms of ${list(logged, ({ name }) => quote(name))}, where a long tail of large values would outweigh the rest.${signs}`,
        { title: "Take none", option: "log", value: "none" },
      ),
    ],
  };
}

function decideScale(
  measures: readonly Measure[],
  hasTags: boolean,
  differInUnit: boolean,
): Decision | undefined {
  if (measures.length + Number(hasTags) < 2) return undefined;
  if (!hasTags && !differInUnit && isOfLikeSpread(measures)) {
    const why = "Did not scale the columns, as they have a like spread, or seem to share one unit.";
    const wayBack = { title: "Standardise", option: "scale", value: "zscore" } as const;
    return {
      options: { scale: "none" },
      notes: [decisionNote("left the columns unscaled", why, wayBack)],
    };
  }
  const columns = count(measures.length, "column");
  return {
    options: { scale: "zscore" },
    notes: [
      decisionNote(
        `standardised ${columns}`,
        `Standardised ${columns}, so that each counts equally whatever its unit.`,
        { title: "Do not scale", option: "scale", value: "none" },
      ),
    ],
  };
}

/** Within one unit, a column that varies more does tell more, up to a point. */
function isOfLikeSpread(measures: readonly Measure[]): boolean {
  const deviations = measures
    .map(({ column, log }) => momentsOf(column, log).deviation)
    .filter((deviation) => deviation > 0)
    .sort((a, b) => a - b);
  if (deviations.length < 2) return true;
  // Among many columns some always vary little, and one that varies much does not yet swamp them.
  const tenth = Math.floor(deviations.length / 10);
  const widest = deviations[deviations.length - 1] / Math.sqrt(Math.max(tenth, 1));
  const ratio = Math.max(widest, deviations[deviations.length - 1 - tenth]) / deviations[tenth];
  const isOneUnit =
    measures.every(({ log }) => Boolean(log) === Boolean(measures[0].log)) &&
    (shareOneScale(measures) || nameOneUnit(measures.map(({ name }) => name)));
  return ratio <= (isOneUnit ? LIKE_SPREAD.inOneUnit : LIKE_SPREAD.otherwise);
}

/** Ratings or flags: whole numbers, which in most columns reach both ends of one short scale. */
function shareOneScale(measures: readonly Measure[]): boolean {
  const ends = measures.map(({ column: { values } }) => [values[0], values[values.length - 1]]);
  const [lowest, highest] = [Math.min(...ends.flat()), Math.max(...ends.flat())];
  const whole = ends.filter(([low, high]) => low === lowest && high === highest);
  return (
    highest - lowest <= 10 &&
    whole.length > measures.length / 2 &&
    measures.every(({ column }) => column.values.every(Number.isInteger))
  );
}
