import type { Condition, Rules } from "../../../src/analysis/describe/rules/rules";
import type { AnalyzeOptions, Cell } from "../../../src/index";
import { drawn } from "../../fixtures/drawn";

const AWKWARD = ["O'Neil", 'a "b"', "=1+1", "x*", "c\\d"];
const STEPS = ["Never", "Rarely", "Often", "Always"];
const rows = drawn([90, 3, 101, 5]).map((row) => row.map((value) => value + 50));
const table = (headings: string[], cellsOf: (row: number[], at: number) => Cell[]): Cell[][] => [
  headings,
  ...rows.map(cellsOf),
];

export const CASES: Record<string, [cells: Cell[][], options: AnalyzeOptions]> = {
  numbers: [table(['A "x"', "B's"], ([a, b]) => [a / 7 - 9, b * 1e-9]), { k: 4, scale: "zscore" }],
  gaps: [
    table(["A", "B"], ([a, b], at) => [at % 9 ? a + 0.5 : null, at % 9 === 4 ? null : b + 0.5]),
    { k: 3, missing: "partial" },
  ],
  categories: [
    table(["Kind", "B"], ([a, b], at) => [at % 11 ? AWKWARD[a % 5] : null, b / 50]),
    { k: 4, categories: ["Kind"], missing: "mean", label: "none" },
  ],
  "answers, codes and flags": [
    table(["Runs", "Zone", "Paid"], ([a, b, c]) => [STEPS[a % 4], b % 3, c > 50]),
    { k: 6, order: STEPS.join("<"), categories: ["Zone"], scale: "zscore" },
  ],
};

/** For each row, by the conditions as the manual defines them. */
export function clustersBy({ leaves }: Rules, [header, ...body]: Cell[][]): number[] {
  return body.map((row) => {
    const meets = ({ column, above, atMost, oneOf, orBlank }: Condition): boolean => {
      const cell = row[header.indexOf(column)];
      if (cell === null) return orBlank === true;
      if (oneOf) return oneOf.includes(String(cell));
      return Number(cell) > (above ?? -Infinity) && Number(cell) <= (atMost ?? Infinity);
    };
    const met = leaves.filter(({ conditions }) => conditions.every(meets));
    if (met.length !== 1) throw new Error(`${met.length} rules hold for ${row.join()}.`);
    return met[0].cluster;
  });
}
