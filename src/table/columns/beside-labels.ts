// Spare columns of text that say who or what a row is, where its label alone does not.
import { cellAt } from "../cell-store";
import { isBlank } from "../cells";
import type { Layout } from "../layout";
import { hasRepeats } from "../names";
import { holdsText } from "./columns";

export interface TextColumn {
  column: string;
  /** One for each data row. */
  values: string[];
}

/** Names differ for at least this share of the rows. Some people do share one. */
const DISTINCT_NAMES = 0.8;

/** The first that best tells equal labels apart, as State does for City. */
export function qualifiersOf(layout: Layout, labels: readonly string[]): TextColumn | undefined {
  if (!hasRepeats(labels)) return undefined;
  let [best, most]: [TextColumn | undefined, number] = [undefined, new Set(labels).size];
  for (const spare of spareTexts(layout)) {
    const { size } = new Set(spare.values.map((value, row) => `${labels[row]}\n${value}`));
    if (size > most) [best, most] = [spare, size];
  }
  return best;
}

/** The first that differs for nearly every row, as Customer Name does beside an ID. */
export function fullNamesOf(layout: Layout): TextColumn | undefined {
  for (const spare of spareTexts(layout)) {
    const { values } = spare;
    if (new Set(values.filter(Boolean)).size >= DISTINCT_NAMES * values.length) return spare;
  }
  return undefined;
}

function* spareTexts(layout: Layout): Generator<TextColumn> {
  const { grid, dataRows, columns, inputs, label, pinned, ignored } = layout;
  const taken = new Set([label, pinned, ...inputs.map(({ column }) => column), ...(ignored ?? [])]);
  for (const { name, index } of columns.filter((one) => holdsText(one) && !taken.has(one))) {
    const cells = dataRows.map((row) => cellAt(grid.cells, row, index));
    yield { column: name, values: cells.map((cell) => (isBlank(cell) ? "" : String(cell).trim())) };
  }
}
