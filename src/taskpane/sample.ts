import csv from "../../assets/sample-customers.csv";
import { tableArea } from "../report/plan/sheet-plan";
import { PLAIN_NUMBER } from "../table/values/cell-value";
import { sheetNamer } from "../workbook/unique-names";
import type { Workbook } from "../workbook/workbook";

const NAME = "Sample customers";

export function sampleFile(): File {
  return new File([csv], `${NAME}.csv`);
}

/** On a new sheet, so that nothing of the user's is overwritten. */
export async function insertSample(workbook: Workbook): Promise<void> {
  const lines = csv.trim().split(/\r?\n/);
  const rows = lines.map((line) =>
    line.split(",").map((text) => (PLAIN_NUMBER.test(text) ? Number(text) : text)),
  );
  const { planDataSheet } = await import("../report/sheets/data-sheet");
  const plan = planDataSheet(rows, "Customers");
  const { name } = await workbook.addSheet((taken) => sheetNamer(taken)(NAME), plan);
  await workbook.select({ sheet: name, areas: [tableArea(plan.tables[0])] });
}
