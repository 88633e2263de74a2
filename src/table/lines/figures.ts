// The columns that a customer's lines add up to.
import { Refusal, say } from "../../common/message";
import { grouped } from "../../common/wording";
import { nameColumn } from "../columns/columns";
import { nameKey } from "../names";
import { formatOfNumbers, SHARE } from "../values/column-format";
import { inOrder, NONE, type Distinct } from "./distinct";
import { groupsOf, highestIn, sizesOf, summarised, totalOf, varietyIn } from "./groups";
import { FIGURES, SHARE_OF } from "./names";
import type { Lines } from "./read-lines";

export interface Figure {
  name: string;
  numberFormat: string;
  /** For each customer, with NaN for a gap. */
  values: Float64Array;
}

const UNNAMED = "(blank)";
const MOST_SHARES = 50;

/** A share that is `expected` is there even if nobody bought such a thing. */
export function figuresOf(lines: Lines, expected: readonly string[]): Figure[] {
  const { shape, named, groups, days, amounts, orders, categories, asOf = NaN } = lines;
  const figures: Figure[] = [];
  if (days) {
    const values = highestIn(groups, days).map((last) => asOf - last);
    figures.push({ name: FIGURES.recency, numberFormat: "General", values });
  }
  const counted = orders?.codes ?? days;
  const values = counted ? varietyIn(groups, counted) : sizesOf(groups);
  figures.push({ name: FIGURES.frequency, numberFormat: "General", values });
  if (amounts && named.amountColumn) {
    const numberFormat = formatOfNumbers(shape.grid, named.amountColumn);
    const totals = summarised(groups, amounts, totalOf);
    figures.push({ name: FIGURES.monetary, numberFormat, values: totals });
  }
  if (!categories) return figures;

  const shares = sharesOf(lines, categories);
  const keys = new Set([...shares, ...shape.columns].map(({ name }) => nameKey(name)));
  const unsold = expected
    .filter((name) => name.startsWith(SHARE_OF) && !keys.has(nameKey(name)))
    .map((name) => ({ name, numberFormat: SHARE, values: new Float64Array(groups.size) }));
  return [...figures, ...shares, ...unsold];
}

/** A category in which returns outweigh sales counts as 0, so that every share is from 0 to 1. */
function sharesOf({ shape, named, groups, owners, amounts }: Lines, found: Distinct): Figure[] {
  if (found.names.length > MOST_SHARES && named.sharesOf) {
    throw new Refusal(
      say`{sharesOf} names ${nameColumn(shape.grid, named.sharesOf)}, which has
      ${grouped(found.names.length)} different values. Name a column of up to ${MOST_SHARES} categories.`,
    );
  }
  const names = [...found.names, UNNAMED];
  const [cells, isUsed] = [new Int32Array(owners.length).fill(NONE), names.map(() => false)];
  for (const line of groups.lines) {
    const code = found.codes[line] === NONE ? found.names.length : found.codes[line];
    cells[line] = code * groups.size + owners[line];
    isUsed[code] = true;
  }
  const byCell = groupsOf(cells, names.length * groups.size);
  const spends = amounts ? summarised(byCell, amounts, totalOf) : sizesOf(byCell);
  const codes = [...inOrder(found), found.names.length].filter((code) => isUsed[code]);
  const parts = codes.map((code) =>
    spends.slice(code * groups.size, (code + 1) * groups.size).map((one) => Math.max(one, 0)),
  );
  const wholes = new Float64Array(groups.size).map((_, customer) =>
    parts.reduce((whole, part) => whole + part[customer], 0),
  );
  return codes.map((code, at) => ({
    name: SHARE_OF + names[code],
    numberFormat: SHARE,
    values: parts[at].map((part, customer) => part / wholes[customer] || 0),
  }));
}
