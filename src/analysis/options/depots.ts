// What a range of centres says beside their values: their names and capacities.
import { isBlank, withoutBlankRows, type Cell, type Cells } from "../../table/cells";
import { cellKey, nameKey, tidyName } from "../../table/names";
import { kindOf } from "../../table/values/cell-value";

export interface Depot {
  /** Empty if it has none. */
  name: string;
  /** Undefined unless the range has a column of them. */
  capacity?: Cell;
}

const NAME_HEADING = /^((cluster|depot|territory) )?name$|^(depot|territory|id)$/;
const CAPACITY_HEADING = /^capacity\b/;

/** One for each centre. `used` are the columns that are clustered on, and so hold neither. */
export function depotsIn(centroids: Cells, used: readonly string[] = []): Depot[] {
  const filled = withoutBlankRows(centroids);
  const isText = (cell: Cell | undefined): boolean => kindOf(cell) === "text";
  if (filled.length < 2 || filled[0].some((cell) => kindOf(cell) === "number")) {
    const isNamed = (row: readonly Cell[]): boolean => row.length > used.length && isText(row[0]);
    return filled.map((row) => ({ name: isNamed(row) ? textOf(row[0]) : "" }));
  }

  const [headings, rows] = [filled[0].map(cellKey), filled.slice(1)];
  const taken = used.map(nameKey);
  const spare = [...headings.keys()].filter((at) => !taken.includes(headings[at]));
  const capacityAt = spare.find((at) => CAPACITY_HEADING.test(headings[at]));
  const nameAt =
    spare.find((at) => NAME_HEADING.test(headings[at])) ??
    spare.find((at) => at !== capacityAt && rows.some((row) => isText(row[at])));
  const isLimited = capacityAt !== undefined && rows.some((row) => !isBlank(row[capacityAt]));
  return rows.map((row) => ({
    name: nameAt === undefined ? "" : textOf(row[nameAt]),
    ...(isLimited && { capacity: row[capacityAt] ?? "" }),
  }));
}

export function hasCapacities(depots: readonly Depot[]): boolean {
  return depots.some(({ capacity }) => capacity !== undefined);
}

function textOf(cell: Cell | undefined): string {
  return tidyName(String(cell ?? ""));
}
