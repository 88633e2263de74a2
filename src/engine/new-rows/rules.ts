import { measured, type Assignment } from "../assignment";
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

export function renumberedRule(rule: NewRowRule, order: readonly number[]): NewRowRule {
  return kindOf(rule).renumbered(rule, order);
}
