import { ifDenied, inExcel } from "./batch";

export function sheetNames(): Promise<string[]> {
  return inExcel(async (context) => {
    const sheets = context.workbook.worksheets.load("items/name");
    await context.sync();
    return sheets.items.map(({ name }) => name);
  });
}

export async function deleteSheets(names: readonly string[]): Promise<void> {
  try {
    await inExcel(async (context) => {
      for (const name of names) context.workbook.worksheets.getItem(name).delete();
      await context.sync();
    });
  } catch (error) {
    throw ifDenied(
      error,
      "Excel does not allow sheets to be deleted here. Enable editing, or unprotect the workbook " +
        "(Review > Protect Workbook).",
    );
  }
}
