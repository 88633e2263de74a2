// A key is what the steps read of a column, whatever its type, and what joins their answer to its row.
import type { Model } from "../../../analysis/model/model";
import type { Expression } from "../../../common/dialect";
import { numberIn } from "../../../table/values/cell-value";
import { MISSING_SIGNS, missingNumbers, missingWords, type ScoringInput } from "../inputs";
import type { Database } from "./database";
import { sqlName, sqlNumber, sqlText } from "./quoting";

/** Stands for a missing number, since NULL would equal nothing in the join. */
export const NO_NUMBER = -1e300;

export function keyName(input: number): string {
  return `key_${input + 1}`;
}

/** Text for a category, an answer, a date or a duration, and else a number. It is never NULL. */
export function keyOf(input: ScoringInput, model: Model, database: Database): Expression {
  const { toText, toIsoText = toText, toNumber, convertsDirectly } = database;
  const column = `t.${sqlName(input.heading, database)}`;
  if (input.levels) return levelKey(column, input.levels, missingNumbers(model), database);
  if (input.order) return levelKey(column, input.order.steps.flat(), [], database);

  const text = `LOWER(TRIM(COALESCE(${(input.time ? toIsoText : toText)(column)}, '')))`;
  const words = ["", ...missingWords(model), "none", ...MISSING_SIGNS];
  const isMissing = `${text} IN (${words.map((word) => sqlText(word, database)).join(", ")})`;
  if (input.time) return `CASE WHEN ${isMissing} THEN '' ELSE ${text} END`;
  return (
    `CASE WHEN ${isMissing} THEN ${sqlNumber(NO_NUMBER, database)} ` +
    `ELSE CASE ${text} WHEN 'true' THEN 1 WHEN 'false' THEN 0 ` +
    `ELSE ${toNumber(convertsDirectly ? column : text)} END END`
  );
}

/**
 * The code 1 reads 1.0, 1.00 or 1e+000 in a column of numbers, so there it goes by its value. In a
 * column of text, 1.10 is not 1.1.
 */
function levelKey(
  column: Expression,
  levels: string[],
  missingCodes: number[],
  database: Database,
): Expression {
  const { toText, toNumber, holdsNumbers, lacksBooleans } = database;
  const text = `COALESCE(${toText(column)}, '')`;
  const written = (own: string): Expression => sqlText(own, database);
  const codes = [...levels, ...missingCodes.map(String)].filter((own) =>
    Number.isFinite(numberIn(own)),
  );
  const branches: string[] = [];
  if (codes.length > 0) {
    const byValue = codes.map((own) => `WHEN ${sqlNumber(+own, database)} THEN ${written(own)}`);
    branches.push(
      `WHEN ${text} IN ('', ${codes.map(written).join(", ")}) THEN ${text}`,
      `WHEN ${holdsNumbers(column, text)} THEN CASE ${toNumber(text)} ${byValue.join(" ")} ELSE ${text} END`,
    );
  }
  if (lacksBooleans && levels.some((level) => /^(true|false)$/i.test(level))) {
    branches.push(`WHEN ${text} = '1' THEN 'true' WHEN ${text} = '0' THEN 'false'`);
  }
  return branches.length === 0 ? text : `CASE ${branches.join(" ")} ELSE ${text} END`;
}
