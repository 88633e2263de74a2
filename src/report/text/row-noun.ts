import type { Assignments } from "../../analysis/fit/assignments";
import { capitalised } from "../../common/wording";

/** Beside a table of order lines, "rows" would be taken for those. */
export function rowNoun({ customers }: Pick<Assignments, "customers">): string {
  return customers ? "customer" : "row";
}

export function rowsHeading(result: Pick<Assignments, "customers">): string {
  return capitalised(`${rowNoun(result)}s`);
}
