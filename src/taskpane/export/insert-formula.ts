import { formulaText } from "../../jobs/formula-text";
import type { Source } from "../../workbook/source";
import type { Workbook } from "../../workbook/workbook";
import type { Choices } from "../choices/choices";
import { runOptions } from "../choices/run-options";

/** Gives the address of the cell. */
export type InsertFormula = (source: Source) => Promise<string>;

/** Undefined for a workbook that cannot calculate one. */
export function formulaInserter(
  workbook: Workbook,
  choicesOf: (source: Source) => Choices,
): InsertFormula | undefined {
  const insert = workbook.insertFormula?.bind(workbook);
  if (!insert) return undefined;
  return async (source) => {
    const { hidesRows } = await workbook.peek(source, 1);
    const options = runOptions(choicesOf(source));
    const formula = formulaText(source, options, { hidesRows });
    // One selected cell would now stand for a wider block: another table, without these choices.
    await workbook.select(source);
    return insert(source, formula, options.transpose ?? false);
  };
}
