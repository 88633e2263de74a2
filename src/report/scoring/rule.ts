// What `predict` does to a row, as expressions in a dialect.
import { isOfLines } from "../../analysis/lines/model-lines";
import { ruleOf, type Model } from "../../analysis/model/model";
import { storedRule } from "../../analysis/model/stored-rules";
import { newRowCaveatOf } from "../../analysis/options/stored";
import {
  added,
  rowArithmetic,
  type Dialect,
  type Expression,
  type RowArithmetic,
} from "../../common/dialect";
import type { Formula, Measure, Terms } from "../../engine/distances/distance";
import type { NewRowRule } from "../../engine/new-rows/rules";
import type { Split } from "../../engine/new-rows/splits";
import { gapRuleOf, lacksRoomForGaps, type GapRule } from "./inputs";
import { likeliestOf } from "./mixture";
import { readRow, scaleRow, type ReadRow } from "./read-row";

export interface Rule extends Omit<ReadRow, "values"> {
  /** The row can have a cluster. If not, those below are nothing. */
  isSound: Expression;
  /** From 1. */
  cluster: Expression;
  /** To each centre. */
  distances: Expression[];
  /** Only of a mixture: that the row belongs to its cluster. */
  probability?: Expression;
}

export function describeRule(model: Model, formula: Formula, dialect: Dialect): Rule {
  const { values, ...read } = readRow(model, dialect);
  const isSound = `${read.fault}=0`;
  const row = rowArithmetic(dialect, isSound, gapRuleOf(model) === "partial");
  const scaled = scaleRow(model, values, row);
  const measure = formula(termsOf(model, scaled, row), row, model.latitudeAt ?? 0);
  const costs = row.define("cost", measure.costs("centre", model.centres));
  const distances = row.define("distance", measure.distance ? costs.map(measure.distance) : costs);
  const rule = ruleOf(model);
  if (rule.kind === "likeliest")
    return { ...read, isSound, distances, ...likeliestOf(rule.mixture, scaled, row) };
  const [cluster] = row.define("chosen", [choiceBy(rule, costs, measure, row)]);
  return { ...read, isSound, cluster, distances };
}

function choiceBy(
  rule: Exclude<NewRowRule, { kind: "likeliest" }>,
  costs: Expression[],
  measure: Measure,
  row: RowArithmetic,
): Expression {
  switch (rule.kind) {
    case "nearest-centre":
      return row.placeOfFirstLeast(costs);
    case "splits":
      return descend(rule.splits, measure, row);
    case "landmarks":
      throw new Error("formulaFor refuses this rule.");
  }
}

/** One term for each path through the splits, since nesting them would soon pass Excel's limit. */
function descend(splits: Split[], measure: Measure, row: RowArithmetic): Expression {
  if (splits.length === 0) return "1";
  const halves = splits.flatMap(({ centres }) => centres);
  const costs = row.define("half_cost", measure.costs("half", halves));
  let paths = [{ label: splits[0].cluster, turns: [] as Expression[] }];
  splits.forEach(({ cluster, into }, at) => {
    const [staying, leaving] = costs.slice(2 * at);
    paths = paths.flatMap(({ label, turns }) =>
      label === cluster
        ? [
            { label, turns: [...turns, `${leaving}>=${staying}`] },
            { label: into, turns: [...turns, `${leaving}<${staying}`] },
          ]
        : { label, turns },
    );
  });
  return added(paths.map(({ label, turns }) => row.when(row.all(turns), `${label + 1}`, "0")));
}

const ONE_ROW_PER_CUSTOMER =
  "This takes one row per customer, with the figures worked out as in the assignment table, and not order lines.";
const GAP_RULES: Record<GapRule, string> = {
  skip: "A row with a missing value gets no cluster.",
  mean: "A missing value counts as its column's mean.",
  zero: "A missing value counts as zero.",
  partial: "A row with missing values is placed by the values that it has.",
};

const NO_ROOM_FOR_GAPS =
  "The saved model can place rows with missing values, but it is too large to do so here.";

/** Lines that hold none of the user's text, and so are safe in a comment. */
export function ruleInWords(model: Model): string[] {
  return [howRowsArePlaced(model), ...ruleCaveats(model)];
}

export function howRowsArePlaced(model: Model): string {
  return `Each row ${storedRule(ruleOf(model)).placing}. ${GAP_RULES[gapRuleOf(model)]}`;
}

export function ruleCaveats(model: Model): string[] {
  return [...(isOfLines(model) ? [ONE_ROW_PER_CUSTOMER] : []), ...placingCaveats(model)];
}

function placingCaveats(model: Model): string[] {
  if (lacksRoomForGaps(model)) return [NO_ROOM_FOR_GAPS];
  const own = newRowCaveatOf(model);
  return own ? [`${own}, so even its own rows may fall differently here.`] : [];
}

function termsOf({ columnWeights }: Model, scaled: Expression[], row: RowArithmetic): Terms {
  const places = [...scaled.keys()].filter((j) => columnWeights?.[j] !== 0);
  const values = places.map((j) => scaled[j]);
  const factors = places.map((j) => {
    const weight = columnWeights?.[j] ?? 1;
    return weight === 1 ? "" : `${row.number(`weight_${j + 1}`, weight)}*`;
  });
  return {
    values,
    centreOf: (name, centre) => places.map((j) => row.number(`${name}_${j + 1}`, centre[j])),
    total: (term) => row.sumOver(values, (at) => factors[at] + term(at)),
  };
}
