import { readModel, type Model } from "../analysis/model/model";
import type { Previous } from "../analysis/model/previous";
import { isRefusal, Refusal } from "../common/refusal";
import { newestFirst, previousResult } from "../jobs/saved-models";
import type { Workbook } from "../workbook/workbook";
import { openWorkbook, readText } from "./disk";

/** A saved model, the output of --json, or a result workbook, of which the newest result is taken. */
export async function openEarlier(path: string): Promise<Previous & { model: Model }> {
  const file = /\.xls[xm]$/i.test(path) ? await openWorkbook(path) : await readText(path);
  try {
    const previous = typeof file === "string" ? fromJson(file) : await fromWorkbook(file);
    return { ...previous, model: readModel(previous.model) };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    throw new Refusal(`"${path}" cannot be used as a model. ${error.message}`);
  }
}

async function fromWorkbook(workbook: Workbook): Promise<Previous> {
  const newest = newestFirst(await workbook.storedModels()).at(0);
  if (newest) return previousResult(workbook, newest.name);
  throw new Refusal("It holds no model. Use a workbook that this command wrote.");
}

function fromJson(text: string): Previous {
  try {
    const saved = JSON.parse(text) as (Partial<Previous> & Model) | null;
    return {
      model: saved?.model ?? (saved as Model),
      rowLabels: saved?.rowLabels,
      clusters: saved?.clusters,
    };
  } catch {
    throw new Refusal("It is not JSON. Use a file written by --save-model.");
  }
}
