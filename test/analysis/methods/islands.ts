// A method that the product does not have: it finds its own k, leaves noise, and has no centres.
import type { Method } from "../../../src/analysis/methods/method";
import type { OptionTable } from "../../../src/analysis/options/option";
import { aboveZero } from "../../../src/analysis/options/value-types";
import { fromRows, indexes } from "../../../src/common/matrix";
import { NOISE } from "../../../src/engine/labelling";

const OPTIONS = {
  reach: {
    label: "Reach",
    help: "Rows this near to each other are on one island.",
    type: aboveZero(),
    default: 1.5,
    group: "method",
  },
} satisfies OptionTable;

export const ISLANDS: Method<typeof OPTIONS, { strays: number }> = {
  label: "Islands",
  help: "Rows that can reach each other. One that can reach no other is noise.",
  words: {
    name: "island finding",
    how: ({ reach }) => `Rows within ${reach} of each other were joined.`,
    newRowCaveat: "The model's islands have no centres",
  },
  options: OPTIONS,
  uses: [],
  k: "found",
  *findLabels({ settings }, { data, geometry }) {
    yield { phase: "clustering", fraction: 0 };
    const [rows, forms] = [[...indexes(data.rows)], geometry.formOf(data)];
    const labels = new Int32Array(data.rows).fill(NOISE);
    let k = 0;
    for (const first of rows) {
      if (labels[first] !== NOISE) continue;
      const island = new Set([first]);
      for (const row of island) {
        for (const other of rows)
          if (geometry.between(forms, row, other) <= settings.reach) island.add(other);
      }
      if (island.size === 1) continue;
      for (const row of island) labels[row] = k;
      k++;
    }
    const shares = rows.map((row) => [...indexes(k)].map((label) => Number(labels[row] === label)));
    const strays = labels.filter((label) => label === NOISE).length;
    return { labels, memberships: fromRows(shares, k), conclude: () => ({ extras: { strays } }) };
  },
};
