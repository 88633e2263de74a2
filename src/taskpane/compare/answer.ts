import type { Recalled } from "../../analysis/compare/recall";
import { isRefusal } from "../../common/message";
import type { Progress } from "../../common/progress";
import { compareSeveralK, recallSaved } from "../../jobs/compare";
import { modelNamed } from "../../jobs/saved-models";
import type { Workbook } from "../../workbook/workbook";
import { workerAnalyst } from "../../workers/analyst";
import type { Choices } from "../choices/choices";
import { runOptions } from "../choices/run-options";
import type { SelectedTable } from "../data/use-selection";
import { todaysReading } from "../models/reuse";
import { shownProblem } from "../notes/vocabulary";
import { comparedChoices } from "./basis";
import type { Found, Request, Working } from "./request";

interface Asking {
  workbook: Workbook;
  table: SelectedTable;
  choices: Choices;
  signal: AbortSignal;
  report: (news: Partial<Working>) => void;
}

export async function answer(request: Request, asking: Asking): Promise<Found> {
  const { workbook, table, choices, signal, report } = asking;
  const control = { signal, onProgress: (progress: Progress) => report({ progress }) };
  const job = { workbook, analyst: workerAnalyst(), source: table.source, control };
  if ("several" in request)
    return { several: await compareSeveralK(job, runOptions(comparedChoices(choices)), report) };

  const recalled = new Map<string, Recalled>();
  for (const name of request.saved) {
    try {
      const model = modelNamed(await workbook.storedModels(), name);
      recalled.set(name, await recallSaved(job, name, todaysReading({ name, model }, choices)));
    } catch (error) {
      if (!isRefusal(error)) throw error;
      return {
        recalled,
        problem: `${name} cannot be compared on this table. ${shownProblem(error)}`,
      };
    }
  }
  return { recalled };
}
