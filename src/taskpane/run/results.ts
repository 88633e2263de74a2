// The last result of each table, which outlasts a failed run and a visit to another table.
import { sourceAddress, type Source } from "../../workbook/source";
import type { Choices } from "../choices/choices";
import { runKey } from "../choices/in-force";
import { itemsOf, listOf } from "../choices/lists";
import { isSameTable, type Outline } from "../choices/outline";
import type { Outcome } from "../models/reuse";

export interface KeptResult {
  table: Outline;
  /** Those that it was run with. */
  choices: Choices;
  outcome: Outcome;
}

export interface ShownResult {
  outcome: Outcome;
  /** What is no longer as it was for the run. */
  changed?: "range" | "settings";
}

/** A result holds a cluster for every row, and so takes much memory. */
const MOST_KEPT = 3;
const MOST_NAMED = 10;

export function withResult(kept: readonly KeptResult[], result: KeptResult): KeptResult[] {
  const others = kept.filter(({ table }) => !isSameTable(table, result.table));
  return [result, ...others].slice(0, MOST_KEPT);
}

/** The `results` of the choices, with one more. The older ones stand in for one that is removed. */
export function withNewest({ results }: Choices, name: string): string | undefined {
  return listOf([...new Set([name, ...itemsOf(results)])].slice(0, MOST_NAMED));
}

/** `original` takes off the columns that were added for a result. */
export function resultFor(
  kept: readonly KeptResult[],
  table: Outline,
  choices: Choices,
  original: (table: Source) => Source,
): ShownResult | undefined {
  const found = kept.find((one) => isSameTable(one.table, table));
  if (!found) return undefined;
  const { sheet } = table.source;
  const { source, reuse } = found.outcome;
  const outcome =
    source.sheet === sheet ? found.outcome : { ...found.outcome, source: { ...source, sheet } };

  const [then, now] = [source, table.source].map((one) => ({ ...original(one), sheet }));
  if (sourceAddress(then) !== sourceAddress(now)) return { outcome, changed: "range" };
  const isAsRun = reuse ?? runKey(found.choices) === runKey(choices);
  return isAsRun ? { outcome } : { outcome, changed: "settings" };
}
