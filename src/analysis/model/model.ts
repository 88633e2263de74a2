import * as v from "valibot";
import { Refusal } from "../../common/message";
import { DISTANCES, type DistanceName } from "../../engine/distances/distances";
import { CUSTOM, distanceOf } from "../../engine/geometry/metric";
import type { NewRowRule } from "../../engine/new-rows/rules";
import type { Split } from "../../engine/new-rows/splits";
import { MISSING_RULES, type MissingRule } from "../../table/missing";
import { SCALES, type Scaling } from "../../table/scaling/scaling";
import { METHODS, type MethodName } from "../methods/methods";
import { namesIn } from "../options/option";
import { finite, rows } from "./fields";
import { RULE, SPLITS, storedRule } from "./stored-rules";

export const MODEL_FORMAT = "cluster-analysis-model";
export const MODEL_VERSION = 4;

/** All that `predict` needs. Users store it, so a change of meaning needs a new version. */
export interface Model extends Scaling {
  format: typeof MODEL_FORMAT;
  version: typeof MODEL_VERSION;
  method: MethodName;
  /** A program's own function is not stored, and such a model cannot assign rows. */
  metric: DistanceName | typeof CUSTOM;
  /** Only for a metric that is not Euclidean. The others have a `weight` in each column. */
  columnWeights?: readonly number[];
  /** Only for haversine: which of the two columns is the latitude, from 0. */
  latitudeAt?: number;
  /** Only for bisecting, with clusters from 0 and centres in scaled units. */
  splits?: Split[];
  /** Only where new rows go neither to the nearest centre nor down the splits. */
  rule?: NewRowRule;
  names: string[];
  /** For each cluster, the distance beyond which a row is far from it. Earlier versions have none. */
  farBeyond?: number[];
  /** Those that were set, by the names and with the values that `analyze` takes. */
  options: Record<string, unknown>;
  /** The names of those that only a program could give, such as a function, if there were any. */
  notStored?: string[];
  /** The heading of the label column. */
  label: string | null;
  /** Whether the columns' names came from a header row. */
  hasHeadings: boolean;
  /** Only where each heading stood one column left of its values. */
  hasShortHeader?: true;
  /** Only of order lines with dates: from the first line to the day that Recency was counted to. */
  daysCovered?: number;
  /** The options that new rows are read with, unless others are given. */
  reading: {
    missing: MissingRule;
    mostGaps?: number;
    missingCodes: string[];
    decimal: "auto" | "point" | "comma";
    transpose: boolean;
  };
  /** In scaled units, so that new rows meet the very numbers that the fitted rows met. */
  centres: number[][];
  /** In the user's units, to be shown. */
  centroids: number[][];
}

/** It knew no rule for new rows but the nearest centre and the splits. */
export type ModelVersion3 = Omit<Model, "version" | "rule"> & { version: 3 };

/** It knew only k-means with the Euclidean distance. */
export type ModelVersion2 = Omit<ModelVersion3, "version" | "names" | "options"> & { version: 2 };

/** It knew only columns of numbers, with an offset and a divisor. */
export type ModelVersion1 = Omit<ModelVersion2, "version" | "reading" | "scale" | "centroids"> & {
  version: 1;
};

export type SavedModel = Model | ModelVersion3 | ModelVersion2 | ModelVersion1;

const PLAIN_COLUMN = { name: v.string(), offset: finite, divisor: v.pipe(finite, v.gtValue(0)) };

const VERSION_1 = v.object({
  format: v.literal(MODEL_FORMAT),
  version: v.literal(1),
  method: v.literal("kmeans"),
  metric: v.literal("euclidean"),
  label: v.nullable(v.string()),
  hasHeadings: v.boolean(),
  columns: v.pipe(v.array(v.object(PLAIN_COLUMN)), v.nonEmpty()),
  centres: rows,
});

const COLUMN = v.object({
  ...PLAIN_COLUMN,
  source: v.optional(
    v.object({ column: v.string(), role: v.picklist(["category", "tokens"]), level: v.string() }),
  ),
  time: v.optional(v.picklist(["date", "duration"])),
  fill: v.optional(finite),
  log: v.optional(v.union([v.literal(true), v.literal("signed")])),
  weight: v.optional(v.pipe(finite, v.minValue(0))),
});

const VERSION_2 = v.object({
  ...VERSION_1.entries,
  version: v.literal(2),
  reading: v.object({
    missing: v.picklist(MISSING_RULES),
    mostGaps: v.optional(v.pipe(finite, v.minValue(0), v.maxValue(1))),
    missingCodes: v.array(v.string()),
    decimal: v.picklist(["auto", "point", "comma"]),
    transpose: v.boolean(),
  }),
  scale: v.picklist(SCALES),
  columns: v.pipe(v.array(COLUMN), v.nonEmpty()),
  centroids: rows,
});

/** A column can be weighted by its own name and by that of its category. */
const MOST_COLUMN_WEIGHT = 1e30;

const VERSION_3 = v.object({
  ...VERSION_2.entries,
  version: v.literal(3),
  method: v.picklist(namesIn(METHODS)),
  metric: v.picklist([...namesIn(DISTANCES), CUSTOM]),
  columnWeights: v.optional(v.array(v.pipe(finite, v.minValue(0), v.maxValue(MOST_COLUMN_WEIGHT)))),
  names: v.array(v.string()),
  farBeyond: v.optional(v.array(v.pipe(finite, v.minValue(0)))),
  options: v.record(v.string(), v.unknown()),
  notStored: v.optional(v.array(v.string())),
  hasShortHeader: v.optional(v.literal(true)),
  latitudeAt: v.optional(v.picklist([0, 1])),
  splits: v.optional(SPLITS),
});

const ORDER = v.object({
  steps: v.pipe(v.array(v.pipe(v.array(v.string()), v.nonEmpty())), v.minLength(2)),
  gaps: v.array(v.string()),
});

const VERSION_4 = v.object({
  ...VERSION_3.entries,
  version: v.literal(4),
  columns: v.pipe(v.array(v.object({ ...COLUMN.entries, order: v.optional(ORDER) })), v.nonEmpty()),
  rule: v.optional(RULE),
  daysCovered: v.optional(v.pipe(finite, v.minValue(1))),
});

const SCHEMA: v.GenericSchema<unknown, Model> = v.pipe(
  v.variant("version", [VERSION_1, VERSION_2, VERSION_3, VERSION_4]),
  v.check(
    ({ centres, columns }) => centres.every((centre) => centre.length === columns.length),
    "Each centre needs one value per column",
  ),
  v.transform((model): Model => migrated(model)),
  v.check(
    ({ centres, centroids, columns }) =>
      centroids.length === centres.length &&
      centroids.every(({ length }) => length === columns.length),
    "Each centre needs a centroid with one value per column",
  ),
  v.check(
    ({ centres, names, farBeyond = names }) =>
      names.length === centres.length && farBeyond.length === centres.length,
    "Each centre needs one name and one reach",
  ),
  v.check(fitsItsMetric, "The metric or its weights do not fit the centres"),
  v.check(fitsItsRule, "The splits or the rule for new rows do not fit the centres"),
);

function fitsItsMetric({ metric, columns, columnWeights, latitudeAt }: Model): boolean {
  return (
    (!distanceOf(metric).isGeographic || (columns.length === 2 && latitudeAt !== undefined)) &&
    (!columnWeights || columnWeights.length === columns.length)
  );
}

function fitsItsRule(model: Model): boolean {
  const rule = ruleOf(model);
  return storedRule(rule).fits(rule, { k: model.centres.length, columns: model.columns.length });
}

function migrated(model: SavedModel): Model {
  if (model.version === MODEL_VERSION) return model;
  if (model.version === 3) return { ...model, version: MODEL_VERSION };
  if (model.version === 1) return migrated(fromVersion1(model));
  const names = model.centres.map((_, label) => `Cluster ${label + 1}`);
  return { ...model, version: MODEL_VERSION, names, options: optionsShownBy(model) };
}

/** Before options were stored, a model still showed most of them. */
function optionsShownBy({ scale, reading, columns }: ModelVersion2): Model["options"] {
  const logged = columns.filter(({ log }) => log).map(({ name }) => name);
  const weighted = columns.filter(({ weight }) => weight !== undefined);
  return {
    ...(scale !== "none" && { scale }),
    ...(reading.missing !== "skip" && { missing: reading.missing }),
    ...(reading.missingCodes.length > 0 && { missingCodes: reading.missingCodes }),
    ...(reading.decimal !== "auto" && { decimal: reading.decimal }),
    ...(reading.transpose && { transpose: true }),
    ...(logged.length > 0 && { log: logged }),
    ...(weighted.length > 0 && {
      columnWeights: Object.fromEntries(weighted.map(({ name, weight }) => [name, weight])),
    }),
  };
}

function fromVersion1(model: ModelVersion1): ModelVersion2 {
  const { columns, centres } = model;
  const isScaled = columns.some(({ offset, divisor }) => offset !== 0 || divisor !== 1);
  return {
    ...model,
    version: 2,
    reading: { missing: "skip", missingCodes: [], decimal: "auto", transpose: false },
    scale: isScaled ? "zscore" : "none",
    centroids: centres.map((centre) =>
      centre.map((value, j) => value * columns[j].divisor + columns[j].offset),
    ),
  };
}

export function ruleOf({ rule, splits }: Model): NewRowRule {
  return rule ?? (splits ? { kind: "splits", splits } : { kind: "nearest-centre" });
}

/** The splits keep the field that they were released in. */
export function ruleFields(rule?: NewRowRule): Pick<Model, "rule" | "splits"> {
  return rule?.kind === "splits" ? { splits: rule.splits } : { ...(rule && { rule }) };
}

export function readModel(given: unknown): Model {
  const { format, version } = (given ?? {}) as { format?: unknown; version?: unknown };
  if (format !== MODEL_FORMAT) {
    throw new Refusal(
      "This is not a Cluster Analysis model. Use the model of an analysis, " +
        "or a file written by --save-model.",
    );
  }
  if (typeof version === "number" && version > MODEL_VERSION) {
    throw new Refusal(
      `The model is of version ${version}, and this Cluster Analysis reads up to version ` +
        `${MODEL_VERSION}. Update Cluster Analysis.`,
    );
  }
  const parsed = v.safeParse(SCHEMA, given);
  if (parsed.success) return parsed.output;
  const [issue] = parsed.issues;
  const fault = issue.received === "undefined" ? "it is missing" : issue.message;
  throw new Refusal(
    `The model is damaged at ${v.getDotPath(issue) ?? "centres"} (${fault}). ` +
      "Save it again from its data.",
  );
}

/** Of text, such as a file's or a workbook's. */
export function parseModel(text: string): Model {
  try {
    return readModel(JSON.parse(text));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new Refusal("The model is damaged: it is not JSON. Save it again from its data.");
  }
}
