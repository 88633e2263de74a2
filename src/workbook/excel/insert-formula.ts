import { Refusal } from "../../common/message";
import { cellArea, SHEET_COLUMNS, SHEET_ROWS, type Area } from "../../table/address";
import { boundsOf, sourceAddress, type Source } from "../source";
import { ifDenied, inExcel, notAllowedOn, rangeOf } from "./batch";
import { isEmpty, occupancy } from "./free-cells";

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
    const some = places.slice(tried, tried + PLACES_PER_REQUEST);
    const states = await occupancy(sheet, some);
    for (const cell of some.filter((_, at) => states[at] === "free").map(cellArea)) {
      if (await isEmpty(sheet, cell)) return write(sheet, cell, formula);
    }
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
  } catch (error) {
    throw ifDenied(error, notAllowedOn(sheet, "a formula"));
  }
  return sourceAddress({ sheet, areas: [cell] });
}
