import { emptyMatrix } from "../../common/matrix";
import type { Steps } from "../../common/progress";
import { emptyAssignment, measured, type Assignment } from "../assignment";
import type { Labelling } from "../labelling";
import { BY_LANDMARKS } from "./landmarks";
import { BY_LIKELIEST } from "./likeliest";
import { BY_NEAREST_CENTRE } from "./nearest-centre";
import type { NewRows, RuleKind } from "./rule";
import { BY_SPLITS } from "./splits";

const RULES = {
  "nearest-centre": BY_NEAREST_CENTRE,
  splits: BY_SPLITS,
  landmarks: BY_LANDMARKS,
  likeliest: BY_LIKELIEST,
};

/** How a row that took no part in a fit gets its cluster. */
export type NewRowRule = Parameters<(typeof RULES)[keyof typeof RULES]["place"]>[0];

const ROWS_PER_STEP = 5_000;

function kindOf({ kind }: NewRowRule): RuleKind<NewRowRule> {
  return RULES[kind] as RuleKind<NewRowRule>;
}

export function assignNewRows(
  rows: NewRows,
  rule: NewRowRule = { kind: "nearest-centre" },
): Assignment & Labelling {
  const placed = kindOf(rule).place(rule, rows);
  return { ...placed, ...measured(rows.data, placed.labels, rows.centres, rows.geometry) };
}

/** The same, some rows at a time: a rule may compare each with a thousand others. */
export function* assignInSteps(rows: NewRows, rule: NewRowRule): Steps<Assignment & Labelling> {
  const { data, centres } = rows;
  const all: Assignment & Labelling = emptyAssignment(data.rows);
  for (let first = 0; first < data.rows; first += ROWS_PER_STEP) {
    yield { phase: "scoring", fraction: first / data.rows };
    const values = data.values.subarray(
      first * data.columns,
      (first + ROWS_PER_STEP) * data.columns,
    );
    const some = { ...data, values, rows: values.length / data.columns };
    const { labels, costs, memberships } = assignNewRows({ ...rows, data: some }, rule);
    all.labels.set(labels, first);
    all.costs.set(costs, first);
    if (!memberships) continue;
    all.memberships ??= emptyMatrix(data.rows, centres.rows);
    all.memberships.values.set(memberships.values, first * centres.rows);
  }
  return all;
}

export function renumberedRule(rule: NewRowRule, order: readonly number[]): NewRowRule {
  return kindOf(rule).renumbered(rule, order);
}
