import { reordered, type Mixture } from "../mixture/mixture";
import { likeliest, probabilitiesOf } from "../mixture/probabilities";
import type { RuleKind } from "./rule";

/** A row goes to the component of a mixture that most probably made it. */
export const BY_LIKELIEST: RuleKind<{ kind: "likeliest"; mixture: Mixture }> = {
  place({ mixture }, { data }) {
    const memberships = probabilitiesOf(mixture, data);
    return { labels: likeliest(memberships), memberships };
  },
  renumbered: (rule, order) => ({ ...rule, mixture: reordered(rule.mixture, order) }),
};
