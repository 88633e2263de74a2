import type { Shown } from "../../jobs/insert-formula";
import { sourceAddress, type Source } from "../../workbook/source";
import type { Workbook } from "../../workbook/workbook";
import { workerAnalyst } from "../../workers/analyst";
import type { Choices } from "../choices/choices";
import { runOptions } from "../choices/run-options";
import { todaysReading, type Outcome } from "../models/reuse";

/** Says where it went, and what else the user must know. */
export type InsertFormula = (source: Source, choices: Choices) => Promise<string>;

/** Undefined for a workbook that cannot calculate one. */
export function formulaInserter(workbook: Workbook, outcome?: Outcome): InsertFormula | undefined {
  const insert = workbook.insertFormula?.bind(workbook);
  if (!insert) return undefined;
  return async (source, choices) => {
    // One selected cell would come to stand for a wider block: another table, without these choices.
    // It is done first, so as not to undo a click that the user makes meanwhile.
    await workbook.select(source);
    // Loaded only now, which spares the pane's start.
    const { formulaForOptions, formulaForResult } = await import("../../jobs/insert-formula");
    const job = { workbook, analyst: workerAnalyst(), source, control: {} };
    const isOnShow = outcome && sourceAddress(outcome.source) === sourceAddress(source);
    const shown = isOnShow && shownIn(outcome);
    const formula = shown
      ? await formulaForResult(job, {
          ...shown,
          reading: todaysReading(shown, choices),
        })
      : await formulaForOptions(job, runOptions(choices));
    const address = await insert(formula.source, formula.text, formula.spillsAcross);
    return [`Inserted the formula at ${address}.`, ...formula.remarks].join(" ");
  };
}

function shownIn(outcome: Outcome): Shown {
  if ("prediction" in outcome) return { ...outcome.reuse, placements: outcome.prediction };
  const { analysis } = outcome.result;
  const { name } = outcome.sheet;
  return { name, model: analysis.model, placements: analysis, options: outcome.options };
}
