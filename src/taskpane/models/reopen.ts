import type { Model } from "../../analysis/model/model";
import { readOptions } from "../../analysis/options";
import { settleCommas } from "../../jobs/decimal-commas";
import type { Workbook } from "../../workbook/workbook";
import { workerAnalyst } from "../../workers/analyst";
import type { Choices } from "../choices/choices";
import type { Corrections } from "../choices/corrections";
import type { SelectedTable } from "../data/use-selection";
import { reopenedChoices, sheetCorrections } from "./reopened-choices";

/** The model's options as choices for the table, which is read the way the model read its own. */
export async function reopen(
  workbook: Workbook,
  table: SelectedTable,
  model: Model,
  own: Corrections,
): Promise<Choices> {
  const options = readOptions(Object.entries(sheetCorrections(model, own)));
  // Turned, the sample lacks whole columns.
  const contents = options.transpose ? await workbook.read(table.source) : table.sample;
  const { cells, hints } = settleCommas(contents, options.decimal);
  const { columns } = await workerAnalyst().inspect(cells, { ...options, hints });
  return reopenedChoices(model, columns, own);
}
