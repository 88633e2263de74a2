import { readModel, type Model, type SavedModel } from "../../../analysis/model/model";
import { distinctNames } from "../../../table/names";
import { inputsOf } from "../inputs";
import { formulaFor, tooLarge } from "../refusals";
import { describeRule, ruleInWords } from "../rule";
import type { Database } from "./database";
import { databaseOf, DEFAULT_DIALECT, type SqlDialectName } from "./dialects";
import { keyName, keyOf } from "./keys";
import { sqlName, sqlText, tableNameParts } from "./quoting";
import { sqlSteps } from "./steps";

export interface SqlOptions {
  /** Such as customers or sales.customers. */
  table?: string;
  /** The database that is to run the query; duckdb unless given. */
  dialect?: SqlDialectName;
}

export const DEFAULT_TABLE = "data";
const ANSWERS = ["cluster", "cluster_name", "cluster_distance", "cluster_probability"];
/** PostgreSQL selects at most 1,664 columns. */
const MOST_COLUMNS = 1_600;

/**
 * A SELECT of the table's rows, each with its cluster, the cluster's name and its distance. The
 * workings are made apart and joined back, since standard SQL cannot leave columns out of a `*`.
 */
export function sqlFor(
  saved: SavedModel,
  { table = DEFAULT_TABLE, dialect = DEFAULT_DIALECT }: SqlOptions = {},
): string {
  const database = databaseOf(dialect);
  const model = readModel(saved);
  const formula = formulaFor(model, "SQL");
  const parts = tableNameParts(table, database);
  const source = `${parts.map((part) => sqlName(part, database)).join(".")} AS t`;
  const inputs = inputsOf(model);
  const workings = sqlSteps(inputs, database);
  const { cluster, distances, probability } = describeRule(model, formula, workings);
  const keys = inputs.map((input) => keyOf(input, model, database));
  if (keys.length + workings.steps.flat().length > MOST_COLUMNS) throw tooLarge(model, "SQL");

  // A step of the table's own name would hide the table.
  const prefix = /^step_/i.test(parts[0]) ? "stage" : "step";
  const distinct = keys.map((key, at) => `${key} AS ${keyName(at)}`);
  const steps = [
    `AS (\n  SELECT DISTINCT${lines(distinct)}\n  FROM ${source}\n)`,
    ...workings.steps.map((added, at) => database.step(`*,${lines(added)}`, `${prefix}_${at + 1}`)),
  ];
  const inSteps = (name: string): string => `s.${name}`;
  const clusterNames = model.names.map((name) => sqlText(name, database));
  const answers = [
    inSteps(cluster),
    workings.pick(inSteps(cluster), clusterNames),
    workings.pick(inSteps(cluster), distances.map(inSteps)),
    ...(probability ? [inSteps(probability)] : []),
  ];
  const aliases = answerNames(model, database);
  return [
    ...[`Written for ${database.label}.`, ...ruleInWords(model)].map((line) => `-- ${line}`),
    `WITH ${steps.map((step, at) => `${prefix}_${at + 1} ${step}`).join(", ")}`,
    `SELECT t.*,${lines(answers.map((answer, at) => `${answer} AS ${aliases[at]}`))}`,
    `FROM ${source}`,
    `LEFT JOIN ${prefix}_${steps.length} AS s`,
    `  ON ${keys.map((key, at) => `s.${keyName(at)} = ${key}`).join("\n  AND ")}\n`,
  ].join("\n");
}

function answerNames(model: Model, database: Database): string[] {
  const headings = [...inputsOf(model).map(({ heading }) => heading), model.label ?? ""];
  return distinctNames([...headings, ...ANSWERS])
    .slice(headings.length)
    .map((name) => (database.needsPlainAliases ? name.replace(/ \((\d+)\)/, "_$1") : name))
    .map((name) => sqlName(name, database));
}

function lines(columns: string[]): string {
  return columns.map((column) => `\n    ${column}`).join(",");
}
