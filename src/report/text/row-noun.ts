import type { Assignments } from "../../analysis/fit/assignments";

/** Beside a table of order lines, "rows" would be taken for those. */
export function rowNoun({ customers }: Pick<Assignments, "customers">): string {
  return customers ? "customer" : "row";
}
