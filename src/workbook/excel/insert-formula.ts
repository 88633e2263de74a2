import { Refusal } from "../../common/message";
import { quote } from "../../common/wording";
import { SHEET_COLUMNS, SHEET_ROWS, type Area } from "../../table/address";
import { boundsOf, sourceAddress, type Source } from "../source";
import { errorCode, inExcel, rangeOf } from "./batch";

const PLACES_PER_REQUEST = 16;
/** Any further from its data, a formula would no longer be read beside it. */
const MOST_PLACES = 256;

export async function insertFormula(
  { sheet, areas }: Source,
  formula: string,
  isAcross: boolean,
): Promise<string> {
  const places = placesBy(boundsOf(areas), isAcross);
  for (let tried = 0; tried < places.length; tried += PLACES_PER_REQUEST) {
    const free = await firstFree(sheet, places.slice(tried, tried + PLACES_PER_REQUEST));
    if (free) return write(sheet, firstCellOf(free), formula);
  }
  const line = isAcross ? "row below" : "column beside";
  throw new Refusal(
    `There is no empty ${line} the data for the formula. Insert one, and try again.`,
  );
}

/** The areas that the formula could spill into, from the nearest. */
function placesBy(data: Area, isAcross: boolean): Area[] {
  const first = isAcross ? data.row + data.rows : data.column + data.columns;
  const length = Math.min(MOST_PLACES, (isAcross ? SHEET_ROWS : SHEET_COLUMNS) - first);
  return Array.from({ length }, (_, step) =>
    isAcross
      ? { ...data, row: first + step, rows: 1 }
      : { ...data, column: first + step, columns: 1 },
  );
}

function firstFree(sheet: string, places: Area[]): Promise<Area | undefined> {
  return inExcel(async (context) => {
    const checks = places.map((place) => ({
      used: rangeOf(context, sheet, place).getUsedRangeOrNullObject(true),
      tables: rangeOf(context, sheet, withCellsBefore(place)).getTables(false).load("items/name"),
      // The one cell that is written is looked at itself, as it may hold a formula that shows nothing.
      cell: rangeOf(context, sheet, firstCellOf(place)).load("formulas,rowHidden,columnHidden"),
    }));
    await context.sync();
    return places.find((_, at) => {
      const { used, tables, cell } = checks[at];
      const isHidden = places[at].rows === 1 ? cell.rowHidden : cell.columnHidden;
      return (
        used.isNullObject && tables.items.length === 0 && cell.formulas[0][0] === "" && !isHidden
      );
    });
  });
}

/** A spill cannot live in a table, and a table grows over what is entered to its right or below it. */
export function withCellsBefore({ row, column, rows, columns }: Area): Area {
  const [up, left] = [Math.min(row, 1), Math.min(column, 1)];
  return { row: row - up, column: column - left, rows: rows + up, columns: columns + left };
}

function firstCellOf(area: Area): Area {
  return { ...area, rows: 1, columns: 1 };
}

async function write(sheet: string, cell: Area, formula: string): Promise<string> {
  try {
    await inExcel(async (context) => {
      const range = rangeOf(context, sheet, cell).load("numberFormat");
      await context.sync();
      // A cell that is formatted as text would show the formula, and not calculate it.
      if (range.numberFormat[0][0] === "@") range.numberFormat = [["General"]];
      range.formulas = [[formula]];
      await context.sync();
    });
  } catch (cause) {
    if (errorCode(cause) !== "AccessDenied") throw cause;
    throw new Refusal(
      `Excel does not allow a formula on ${quote(sheet)}. Enable editing, or unprotect the sheet ` +
        "(Review > Unprotect Sheet).",
      { cause },
    );
  }
  return sourceAddress({ sheet, areas: [cell] });
}
