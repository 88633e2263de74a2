import { writeXlsx as writeWorkbook } from "hucre/xlsx";
import type { SheetPlan } from "../../../report/sheet-plan";
import type { FileSheet } from "../file-sheet";
import { copySheet } from "./copy-sheet";
import { finishCharts } from "./finish-charts";
import { resultSheet } from "./result-sheet";
import { sheetNamer, tableNamer } from "./unique-names";

/** A new workbook: a copy of each source sheet, then the result sheets. It opens on the last. */
export async function writeXlsx(
  copies: FileSheet[],
  results: { name: string; plan: SheetPlan }[],
): Promise<Uint8Array> {
  const nameSheet = sheetNamer();
  const nameTable = tableNamer();
  const sheets = [
    ...copies.map((copy) => copySheet(nameSheet(copy.name), copy)),
    ...results.map(({ name, plan }) => resultSheet(nameSheet(name), plan, nameTable)),
  ];
  const workbook = await writeWorkbook({ sheets, activeSheet: sheets.length - 1 });
  return results.some(({ plan }) => plan.charts.length > 0) ? finishCharts(workbook) : workbook;
}
