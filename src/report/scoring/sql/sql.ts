import { readModel, type Model, type SavedModel } from "../../../analysis/model/model";
import { distinctNames } from "../../../table/names";
import { inputsOf, MISSING_SIGNS, missingWords } from "../inputs";
import { formulaFor, tooLarge } from "../refusals";
import { describeRule, ruleInWords } from "../rule";
import {
  keyName,
  numberKey,
  sqlDialect,
  sqlName,
  sqlTableName,
  sqlText,
  textKey,
} from "./sql-dialect";

export interface SqlOptions {
  /** Such as customers or sales.customers. */
  table?: string;
}

export const DEFAULT_TABLE = "data";
const ANSWERS = ["cluster", "cluster_name", "cluster_distance"];
/** PostgreSQL selects at most 1,664 columns. */
const MOST_COLUMNS = 1_600;

/**
 * A SELECT of the table's rows, each with its cluster, the cluster's name and its distance. The
 * workings are made apart and joined back, since standard SQL cannot leave columns out of a `*`.
 */
export function sqlFor(saved: SavedModel, { table = DEFAULT_TABLE }: SqlOptions = {}): string {
  const model = readModel(saved);
  const formula = formulaFor(model, "SQL");
  const source = `${sqlTableName(table)} AS t`;
  const dialect = sqlDialect();
  const { cluster, distances } = describeRule(model, formula, dialect);
  const keys = keysOf(model);
  if (keys.length + dialect.steps.flat().length > MOST_COLUMNS) throw tooLarge(model, "SQL");

  // A step of the table's own name would hide the table.
  const prefix = /^"?step_/i.test(table) ? "stage" : "step";
  const distinct = keys.map((key, at) => `${key} AS ${keyName(at)}`);
  const steps = [
    `SELECT DISTINCT${lines(distinct)}\n  FROM ${source}`,
    ...dialect.steps.map((added, at) => `SELECT *,${lines(added)}\n  FROM ${prefix}_${at + 1}`),
  ];
  const headings = [...inputsOf(model).map(({ heading }) => heading), model.label ?? ""];
  const names = distinctNames([...headings, ...ANSWERS]).slice(headings.length);
  const inSteps = (name: string): string => `s.${name}`;
  const answers = [
    inSteps(cluster),
    dialect.pick(inSteps(cluster), model.names.map(sqlText)),
    dialect.pick(inSteps(cluster), distances.map(inSteps)),
  ];
  return [
    ...ruleInWords(model).map((line) => `-- ${line}`),
    `WITH ${steps.map((step, at) => `${prefix}_${at + 1} AS (\n  ${step}\n)`).join(", ")}`,
    `SELECT t.*,${lines(answers.map((answer, at) => `${answer} AS ${sqlName(names[at])}`))}`,
    `FROM ${source}`,
    `LEFT JOIN ${prefix}_${steps.length} AS s`,
    `  ON ${keys.map((key, at) => `s.${keyName(at)} = ${key}`).join("\n  AND ")}\n`,
  ].join("\n");
}

function keysOf(model: Model): string[] {
  const words = [...missingWords(model), "none", ...MISSING_SIGNS];
  return inputsOf(model).map(({ heading, levels }) => {
    const column = `t.${sqlName(heading)}`;
    return levels ? textKey(column) : numberKey(column, words);
  });
}

function lines(columns: string[]): string {
  return columns.map((column) => `\n    ${column}`).join(",");
}
