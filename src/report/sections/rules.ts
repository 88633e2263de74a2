import type { RunResult } from "../../analysis/analyze";
import type { RuleColumn } from "../../analysis/describe/rules/rule-columns";
import type { Leaf, Rules } from "../../analysis/describe/rules/rules";
import { count, list, quote, series, wrap } from "../../common/wording";
import { section, table, text, oneLine, type Block } from "../plan/blocks";
import { rulesFormula, rulesSql } from "../rules/code";
import { finderOf, ruleWords, valueWords } from "../rules/words";
import { PERCENT, shownText, WHOLE } from "../style/number-formats";
import { centred, clusterColumn, countingTo, figures, texts } from "../tables/columns";

/** In characters. A longer rule goes on in the next row, and a longer query fits in no cell. */
const LONGEST = { line: 80, query: 30_000 };
const KEY =
  "Each row meets exactly one rule. Coverage: the share of all rows that meet it. " +
  "Right: the share of those that are in its cluster.";

export function rulesSection({ analysis: { rules, k, sizes }, ruleColumns }: RunResult): Block[] {
  if (!rules || rules.leaves.length < 2) return [];
  const { leaves } = rules;
  return section("Simple rules", [
    text(rulesVerdict(rules, sizes)),
    ruleTable(leaves, ruleColumns, k),
    text(KEY + aboutGaps(ruleColumns), "muted"),
    ...codeBlocks(leaves, ruleColumns),
  ]);
}

export function rulesVerdict({ accuracy, leaves }: Rules, sizes: readonly number[]): string {
  const missed = countingTo(sizes.length).filter(
    (cluster) => sizes[cluster - 1] > 0 && !leaves.some((leaf) => leaf.cluster === cluster),
  );
  const clusters = missed.length > 1 ? "clusters" : "cluster";
  const lack = missed.length > 0 ? ` None of them picks out ${clusters} ${list(missed)}.` : "";
  // Rounded down, so that 100% means every row.
  const share = shownText(Math.floor(accuracy * 1_000 + 1e-9) / 1_000, PERCENT);
  return `These ${count(leaves.length, "rule")} give ${share} of the rows their cluster.${lack}`;
}

function ruleTable(leaves: readonly Leaf[], columns: readonly RuleColumn[], k: number): Block {
  const columnOf = finderOf(columns);
  const lines = leaves.map(({ conditions }) => wrap(ruleWords(conditions, columnOf), LONGEST.line));
  const each = (field: Exclude<keyof Leaf, "conditions">): (number | null)[] =>
    leaves.flatMap((leaf, at) => lines[at].map((_, line) => (line === 0 ? leaf[field] : null)));
  return table([
    clusterColumn("Gives", k, each("cluster")),
    figures("Rows", each("rows"), WHOLE),
    figures("Coverage", each("coverage"), PERCENT),
    centred("Right", each("accuracy"), PERCENT),
    texts("Rule", lines.flat(), "spans"),
  ]);
}

function aboutGaps(columns: readonly RuleColumn[]): string {
  const fills = columns.flatMap((column) =>
    column.gapAs === undefined
      ? []
      : `${valueWords(column.gapAs, column)} in ${column.subject.text}`,
  );
  return fills.length > 0 ? ` A blank counts as ${series(fills, "and")}.` : "";
}

/** Why the rules cannot be had as code; null if they can. */
export function whyNoCode(columns: readonly RuleColumn[]): string | null {
  if (columns.some(({ cells }) => cells === "grouped"))
    return "There is no formula or SQL for these rules, as they test a customer's figures, which the order lines do not hold.";
  const converted = columns.filter(({ cells }) => cells === "converted");
  if (converted.length === 0) return null;
  const names = list(converted, ({ name }) => quote(name));
  const why = `There is no formula or SQL for these rules, as the cells of ${names} had to be converted.`;
  return `${why} A scoring sheet gives new rows their cluster.`;
}

function codeBlocks(leaves: readonly Leaf[], columns: readonly RuleColumn[]): Block[] {
  const why = whyNoCode(columns);
  if (why) return [text(why, "muted")];
  const [formula, sql] = [rulesFormula(leaves, columns), rulesSql(leaves, columns)];
  const cells = list(columns, ({ cell }) => cell);
  const howTo = `As a formula on ${cells}. Copy it from the formula bar, put it beside those cells, and fill it along the data:`;
  return [
    ...(formula
      ? [text(howTo, "muted"), oneLine(formula)]
      : [text("These rules are too long for one formula.", "muted")]),
    ...(sql.length <= LONGEST.query
      ? [text("As SQL, for DuckDB or PostgreSQL:", "muted"), oneLine(sql)]
      : []),
  ];
}
