import { Refusal } from "../../common/message";
import { quote } from "../../common/wording";
import type { Area } from "../../table/address";
import type { Source } from "../source";
import { unlessSilent } from "./watchdog";

const TOO_MUCH =
  "Excel on the web would not take so much at once. Try again, or open the workbook in desktop Excel.";

/** By code, since Excel's own messages are localized, and rarely name a remedy. */
const EXPLANATIONS: Partial<Record<string, string>> = {
  AccessDenied:
    "Excel does not allow a new sheet here. Enable editing, unprotect the workbook " +
    "(Review > Protect Workbook), or save a copy of your own.",
  InactiveWorkbook: "Another workbook came to the front. Go back to this one and try again.",
  InvalidOperationInCellEditMode: "A cell is being edited. Press Enter or Esc, and try again.",
  InvalidSelection: "No cells are selected. Click a cell in your table.",
  ItemNotFound:
    "A sheet was not found: it may have been renamed or deleted. Select the data again.",
  RequestPayloadSizeLimitExceeded: TOO_MUCH,
  ResponsePayloadSizeLimitExceeded: TOO_MUCH,
  InvalidOrTimedOutSession: "Excel's session has ended. Reload the page, and try again.",
};

/** Runs in a context of its own, which waits while the user is editing a cell. */
export async function inExcel<Result>(
  work: (context: Excel.RequestContext) => Promise<Result>,
): Promise<Result> {
  try {
    return await unlessSilent(Excel.run({ delayForCellEdit: true }, work));
  } catch (error) {
    throw error instanceof OfficeExtension.Error ? explained(error) : error;
  }
}

/** Excel's code for an error that `inExcel` threw. */
export function errorCode(error: unknown): string | undefined {
  const cause = error instanceof Error ? error.cause : undefined;
  return cause instanceof OfficeExtension.Error ? cause.code : undefined;
}

/** In place of the usual explanation of a denial, which speaks of a new sheet. */
export function ifDenied(error: unknown, message: string): unknown {
  return errorCode(error) === "AccessDenied" ? new Refusal(message, { cause: error }) : error;
}

export function notAllowedOn(sheet: string, what: string): string {
  return (
    `Excel does not allow ${what} on ${quote(sheet)}. Enable editing, or unprotect the sheet ` +
    "(Review > Unprotect Sheet)."
  );
}

export function rangeAt(sheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range {
  return sheet.getRangeByIndexes(row, column, rows, columns);
}

export function rangeOf(context: Excel.RequestContext, sheet: string, area: Area): Excel.Range {
  return rangeAt(context.workbook.worksheets.getItem(sheet), area);
}

export function rangesOf(context: Excel.RequestContext, source: Source): Excel.Range[] {
  const sheet = context.workbook.worksheets.getItem(source.sheet);
  return source.areas.map((area) => rangeAt(sheet, area));
}

/** The area from the top down, in parts of about so many cells. */
export function* bandsOf(area: Area, cells: number): Generator<Area> {
  const step = Math.ceil(cells / area.columns);
  for (let done = 0; done < area.rows; done += step) {
    yield { ...area, row: area.row + done, rows: Math.min(step, area.rows - done) };
  }
}

/** What `areaOf` needs loaded. */
export const AREA = "rowIndex,columnIndex,rowCount,columnCount";

export function areaOf({ rowIndex, columnIndex, rowCount, columnCount }: Excel.Range): Area {
  return { row: rowIndex, column: columnIndex, rows: rowCount, columns: columnCount };
}

function explained(cause: OfficeExtension.Error): Error {
  const explanation = EXPLANATIONS[cause.code];
  if (explanation) return new Refusal(explanation, { cause });
  return new Error(`Excel reported an error (${cause.code}): ${cause.message} Try again.`, {
    cause,
  });
}
