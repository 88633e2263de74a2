import type { Matrix } from "../../common/matrix";
import type { Geometry } from "../geometry/geometry";
import type { Labelling } from "../labelling";

/** Rows that took no part in a fit, and the fit's centres, both in scaled units. */
export interface NewRows {
  data: Matrix;
  centres: Matrix;
  geometry: Geometry;
}

/** The arithmetic of one kind of rule. A rule itself is plain data, which a model stores. */
export interface RuleKind<Rule> {
  /** It may leave a row as noise, and may give memberships. */
  place: (rule: Rule, rows: NewRows) => Labelling;
  /** `order` has the old labels in their new order. */
  renumbered: (rule: Rule, order: readonly number[]) => Rule;
}
