// What `predict` does to a row, as expressions in a dialect.
import type { Model } from "../../analysis/model/model";
import type { Split } from "../../engine/new-rows";
import { sum, type Dialect, type Expression } from "../../common/dialect";
import { measureFor, type Measure } from "./measure";
import { gapRuleOf } from "./missing-values";
import { readRow, type ReadRow } from "./read-row";
import { rowArithmetic, type RowArithmetic } from "./row-arithmetic";
import { scaleRow } from "./scale-row";

export interface Rule extends Omit<ReadRow, "values"> {
  /** The row can have a cluster. If not, the two below are nothing. */
  isSound: Expression;
  /** From 1. */
  cluster: Expression;
  /** To each centre. */
  distances: Expression[];
}

export function describeRule(model: Model, dialect: Dialect): Rule {
  const { values, ...read } = readRow(model, dialect);
  const isSound = `${read.fault}=0`;
  const row = rowArithmetic(dialect, isSound, gapRuleOf(model) === "partial");
  const measure = measureFor(model, scaleRow(model, values, row), row);
  const costs = row.define("cost", measure.costs("centre", model.centres));
  const distances = row.define("distance", costs.map(measure.distance));
  const [cluster] = row.define("chosen", [
    model.splits ? descend(model.splits, measure, row) : row.placeOfFirstLeast(costs),
  ]);
  return { ...read, isSound, cluster, distances };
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
  return sum(paths.map(({ label, turns }) => row.when(row.all(turns), `${label + 1}`, "0")));
}
