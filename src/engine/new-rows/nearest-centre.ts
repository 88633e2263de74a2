import { findNearest } from "../assignment";
import type { RuleKind } from "./rule";

export const BY_NEAREST_CENTRE: RuleKind<{ kind: "nearest-centre" }> = {
  place: (_, { data, centres, geometry }) => findNearest(data, centres, geometry),
  renumbered: (rule) => rule,
};
