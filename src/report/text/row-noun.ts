import type { Analysis } from "../../analysis/analyze";
import type { Assignments } from "../../analysis/fit/assignments";
import { sum } from "../../common/numbers";
import { capitalised } from "../../common/wording";

/** Beside a table of order lines, "rows" would be taken for those. */
export function rowNoun({ customers }: Pick<Assignments, "customers">): string {
  return customers ? "customer" : "row";
}

export function rowsHeading(result: Pick<Assignments, "customers">): string {
  return capitalised(`${rowNoun(result)}s`);
}

/** Those that were not skipped: noise took part, though it is in no cluster. */
export function rowsUsed({ sizes, noiseRows = 0 }: Pick<Analysis, "sizes" | "noiseRows">): number {
  return sum(sizes) + noiseRows;
}
