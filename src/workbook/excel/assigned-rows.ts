import type { Control } from "../../common/progress";
import { ASSIGNMENTS } from "../../report/plan/sheet-plan";
import type { Cells } from "../../table/cells";
import { AREA, areaOf, inExcel } from "./batch";
import { readCells } from "./read-cells";

export async function assignedRows(sheet: string, control?: Control): Promise<Cells | null> {
  const area = await inExcel(async (context) => {
    const worksheet = context.workbook.worksheets.getItemOrNullObject(sheet);
    await context.sync();
    if (worksheet.isNullObject) return null;
    const tables = worksheet.tables.load("items/name");
    await context.sync();
    const table = tables.items.find(({ name }) => name.startsWith(ASSIGNMENTS));
    const range = table?.getRange().load(AREA);
    await context.sync();
    return range ? areaOf(range) : null;
  });
  return area && readCells({ sheet, areas: [area] }, control);
}
