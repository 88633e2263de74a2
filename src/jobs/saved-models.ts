// Using again what earlier runs have saved in a workbook.
import { parseModel, type Model } from "../analysis/model/model";
import type { Previous } from "../analysis/model/previous";
import { isRefusal, Refusal } from "../common/message";
import type { Control } from "../common/progress";
import { didYouMean, list, quote } from "../common/wording";
import { nameKey } from "../table/names";
import { numberIn } from "../table/values/cell-value";
import type { StoredModel, Workbook } from "../workbook/workbook";

export interface NamedModel {
  name: string;
  model: Model;
}

/** One that cannot be read is listed with the reason, and left as it is. */
export type ListedModel = { name: string } & ({ model: Model } | { problem: string });

/** From the newest. */
export async function listModels(workbook: Workbook): Promise<ListedModel[]> {
  return newestFirst(await workbook.storedModels()).map(({ name, text }) => {
    try {
      return { name, model: parseModel(text) };
    } catch (error) {
      if (!isRefusal(error)) throw error;
      return { name, problem: error.message };
    }
  });
}

export function newestFirst(models: readonly StoredModel[]): StoredModel[] {
  return [...models].sort((a, b) => b.name.localeCompare(a.name, "en", { numeric: true }));
}

/** Case and stray spaces do not count. */
export function modelNamed(models: readonly StoredModel[], name: string): Model {
  const stored = models.find((one) => nameKey(one.name) === nameKey(name));
  if (stored) return parseModel(stored.text);
  const others =
    models.length > 0
      ? `It has ${list(newestFirst(models), (one) => quote(one.name))}.`
      : "Each run from the pane saves one, under its sheet's name.";
  // One that differs in its number is another run, and no slip.
  const digits = (text: string): string => text.replace(/\D/g, "");
  const alike = models.map((one) => one.name).filter((one) => digits(one) === digits(name));
  throw new Refusal(
    `This workbook has no saved model named ${quote(name)}.${didYouMean(name, alike)} ${others}`,
  );
}

/** The model, and its rows' clusters for as long as its result sheet still has them. */
export async function previousResult(
  workbook: Workbook,
  name: string,
  control?: Control,
): Promise<Previous> {
  const model = modelNamed(await workbook.storedModels(), name);
  const [headings = [], ...rows] = (await workbook.assignedRows(name, control)) ?? [];
  const at = headings.indexOf("Cluster");
  if (at < 1) return { model };
  return {
    model,
    rowLabels: rows.map(([label]) => String(label ?? "")),
    clusters: rows.map((row) => numberIn(row[at]) || null),
  };
}
