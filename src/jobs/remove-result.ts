import { Refusal } from "../common/message";
import { quote, series } from "../common/wording";
import { detailsName, listsName } from "../report/sheets/sheet-names";
import type { Workbook } from "../workbook/workbook";

/** Takes away the sheets and the model of this name, and says what there was to take. */
export async function removeResult(workbook: Workbook, name: string): Promise<string> {
  const existing = await workbook.sheetNames();
  // A renamed sheet is one that the user means to keep, and its charts need the details.
  if (!existing.includes(name) && (await workbook.assignedRows(name))) {
    throw new Refusal(
      `Nothing was removed, as the sheet ${quote(name)} has been renamed. Delete its sheets ` +
        "yourself, and its model under Saved models.",
    );
  }
  const sheets = [name, listsName(name), detailsName(name)].filter((sheet) =>
    existing.includes(sheet),
  );
  const hasModel = (await workbook.storedModels()).some((model) => model.name === name);
  await workbook.deleteSheets(sheets);
  if (hasModel) await workbook.deleteModel(name);

  const removed = [...sheets, ...(hasModel ? ["the model"] : [])];
  return removed.length > 0
    ? `Removed ${series(removed, "and")}.`
    : `There is no sheet ${name} any more.`;
}
