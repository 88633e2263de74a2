import { fromRows, stacked } from "../../common/matrix";
import { NOISE } from "../labelling";
import type { RuleKind } from "./rule";

/** A row goes with the nearest landmark, or the first of several. Beyond its reach, it is noise. */
export interface Landmarks {
  kind: "landmarks";
  /** These three have one entry per landmark, which may itself be noise. */
  rows: number[][];
  clusters: number[];
  reaches: number[];
  /** The share of the fitted rows that they would put elsewhere than the fit did. */
  misplaced: number;
}

export const BY_LANDMARKS: RuleKind<Landmarks> = {
  place({ rows, clusters, reaches }, { data, geometry: { formOf, between } }) {
    const forms = formOf(stacked(fromRows(rows, data.columns), data));
    const labels = new Int32Array(data.rows).map((_, row) => {
      let [nearest, least] = [0, Infinity];
      for (let landmark = 0; landmark < rows.length; landmark++) {
        const distance = between(forms, rows.length + row, landmark);
        if (!(distance < least)) continue;
        nearest = landmark;
        least = distance;
      }
      return least <= reaches[nearest] ? clusters[nearest] : NOISE;
    });
    return { labels };
  },
  renumbered: (rule, order) => ({
    ...rule,
    clusters: rule.clusters.map((label) => (label === NOISE ? NOISE : order.indexOf(label))),
  }),
};
