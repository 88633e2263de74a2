import type { Model } from "../../analysis/model/model";
import { OWN_RULES } from "../../analysis/predict";
import { gapRuleOf, type GapRule } from "./missing-values";

const GAP_RULES: Record<GapRule, string> = {
  skip: "A row with a missing value gets no cluster.",
  mean: "A missing value counts as its column's mean.",
  partial: "A row with missing values is placed by the values that it has.",
};

/** Lines that hold none of the user's text, and so are safe in a comment. */
export function ruleInWords(model: Model): string[] {
  return [howRowsArePlaced(model), ...ruleCaveats(model)];
}

export function howRowsArePlaced(model: Model): string {
  const rule = model.splits ? "follows the model's splits" : "goes to the nearest centroid";
  return `Each row ${rule}. ${GAP_RULES[gapRuleOf(model)]}`;
}

export function ruleCaveats({ method }: Model): string[] {
  const own = OWN_RULES[method];
  return own ? [`${own}, so even its own rows may fall differently here.`] : [];
}
