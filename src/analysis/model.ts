import * as v from "valibot";
import { Refusal } from "../common/refusal";
import type { ColumnScale } from "../table/scaling";

export const MODEL_FORMAT = "cluster-analysis-model";
export const MODEL_VERSION = 1;

/** All that `predict` needs. Users store it, so a change of meaning needs a new version. */
export interface Model {
  format: typeof MODEL_FORMAT;
  version: typeof MODEL_VERSION;
  method: "kmeans";
  metric: "euclidean";
  /** The heading of the label column. */
  label: string | null;
  /** Whether the columns' names came from a header row. */
  hasHeadings: boolean;
  columns: ({ name: string } & ColumnScale)[];
  /** In scaled units, so that new rows meet the very numbers that the fitted rows met. */
  centres: number[][];
}

const finite = v.pipe(v.number(), v.finite());

const SCHEMA: v.GenericSchema<Model> = v.pipe(
  v.object({
    format: v.literal(MODEL_FORMAT),
    version: v.literal(MODEL_VERSION),
    method: v.literal("kmeans"),
    metric: v.literal("euclidean"),
    label: v.nullable(v.string()),
    hasHeadings: v.boolean(),
    columns: v.pipe(
      v.array(
        v.object({ name: v.string(), offset: finite, divisor: v.pipe(finite, v.gtValue(0)) }),
      ),
      v.nonEmpty(),
    ),
    centres: v.pipe(v.array(v.array(finite)), v.nonEmpty()),
  }),
  v.check(
    ({ centres, columns }) => centres.every((centre) => centre.length === columns.length),
    "Each centre needs one value per column",
  ),
);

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
      `The model is of version ${version}, and this Cluster Analysis reads version ` +
        `${MODEL_VERSION}. Update Cluster Analysis.`,
    );
  }
  const parsed = v.safeParse(SCHEMA, given);
  if (parsed.success) return parsed.output;
  const [issue] = parsed.issues;
  throw new Refusal(
    `The model is damaged at ${v.getDotPath(issue) ?? "centres"} (${issue.message}). ` +
      "Save it again from its data.",
  );
}
