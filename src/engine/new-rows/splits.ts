import { fromRows } from "../../common/matrix";
import type { RuleKind } from "./rule";

/** A cluster's rows that are nearer to the second of the centres leave it, and go `into` another. */
export interface Split {
  cluster: number;
  into: number;
  centres: number[][];
}

/** Every row starts in the cluster of the first split, and meets the splits in their order. */
export const BY_SPLITS: RuleKind<{ kind: "splits"; splits: Split[] }> = {
  place({ splits }, { data, geometry: { formOf, cost } }) {
    const labels = new Int32Array(data.rows).fill(splits.at(0)?.cluster ?? 0);
    const forms = formOf(data);
    for (const { cluster, into, centres } of splits) {
      const pair = formOf(fromRows(centres, data.columns));
      for (let row = 0; row < data.rows; row++) {
        if (labels[row] !== cluster) continue;
        if (cost(forms, row, pair, 1) < cost(forms, row, pair, 0)) labels[row] = into;
      }
    }
    return { labels };
  },
  renumbered: (rule, order) => ({
    ...rule,
    splits: rule.splits.map((split) => ({
      ...split,
      cluster: order.indexOf(split.cluster),
      into: order.indexOf(split.into),
    })),
  }),
};
