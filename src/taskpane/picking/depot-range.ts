// Depots stay in the cells that they were picked from, and the choices hold what was last read there.
import { depotsIn, type Depot } from "../../analysis/options/depots";
import { isRefusal, Refusal } from "../../common/message";
import { SHEET_ROWS } from "../../table/address";
import { isBlank, type Cells } from "../../table/cells";
import { cellKey, nameKey } from "../../table/names";
import { kindOf } from "../../table/values/cell-value";
import { boundsOf, requireSource, sourceAddress, type Source } from "../../workbook/source";
import type { Workbook } from "../../workbook/workbook";
import type { Choices } from "../choices/choices";
import { itemsOf } from "../choices/lists";
import { typedCentres } from "../numbers/typed-centres";
import { pickedCentres } from "./picked-starts";

const ROWS_AT_A_TIME = 20;

/** A range that ends where its list ends grows with the list. A part of a list stays that part. */
export async function pickedDepots(workbook: Workbook, picked: Source): Promise<Choices> {
  return {
    centroids: await pickedCentres(workbook, picked),
    depotRange: sourceAddress(picked),
    depotRangeGrows: (await rowsBelow(workbook, picked)) === 0 ? "true" : undefined,
  };
}

/** The change that brings the choices up to date with the cells. */
export async function depotsReadAgain(workbook: Workbook, choices: Choices): Promise<Choices> {
  const { depotRange = "", depotRangeGrows } = choices;
  try {
    const picked = requireSource(depotRange, "");
    const sheets = (await workbook.sheetNames()).map(nameKey);
    if (!sheets.includes(nameKey(picked.sheet)))
      throw new Refusal("That sheet is gone or renamed.");
    const range = depotRangeGrows ? await grown(workbook, picked) : picked;
    const centroids = await pickedCentres(workbook, range);
    const [then, now] = [choices.centroids, centroids].map((text) => typedCentres(text) ?? []);
    if (!hasHeadingsOf(then, now)) throw new Refusal("Their headings have moved or changed.");
    const fixedCentroids = fixedAmong(depotsIn(now), depotsIn(then), choices.fixedCentroids);
    return { centroids, fixedCentroids, depotRange: sourceAddress(range), depotRangeGrows };
  } catch (cause) {
    if (!isRefusal(cause)) throw cause;
    throw new Refusal(
      `The depots can no longer be read from ${depotRange}. ${cause.message} ` +
        "On the Settings tab, pick them again or remove them.",
      { cause },
    );
  }
}

async function grown(workbook: Workbook, range: Source): Promise<Source> {
  const more = await rowsBelow(workbook, range);
  if (more === 0) return range;
  const areas = range.areas.map((area) =>
    area.row + area.rows === endOf(range) ? { ...area, rows: area.rows + more } : area,
  );
  return grown(workbook, { ...range, areas });
}

/** How many of the next few rows are filled, up to the first blank one. */
async function rowsBelow(workbook: Workbook, range: Source): Promise<number> {
  const row = endOf(range);
  const rows = Math.min(ROWS_AT_A_TIME, SHEET_ROWS - row);
  if (rows === 0) return 0;
  const below = { ...range, areas: [{ ...boundsOf(range.areas), row, rows }] };
  const { cells } = await workbook.peek(below, rows);
  const blank = cells.findIndex((one) => one.every(isBlank));
  return blank < 0 ? cells.length : blank;
}

function endOf({ areas }: Source): number {
  const { row, rows } = boundsOf(areas);
  return row + rows;
}

/** An inserted column would push one of them, such as Capacity, out of the range. */
function hasHeadingsOf([headings = []]: Cells, [first = []]: Cells): boolean {
  if (headings.some((cell) => kindOf(cell) === "number")) return true;
  const keys = first.map(cellKey);
  return headings.every((heading) => isBlank(heading) || keys.includes(cellKey(heading)));
}

/** A depot that may move is known by its name, wherever it now stands in the list. */
function fixedAmong(now: Depot[], then: Depot[], fixed?: string): string | undefined {
  if (!fixed || fixed === "all") return fixed;
  const keyOf = ({ name }: Depot, at: number): string => name || String(at);
  const free = then.map(keyOf).filter((_, at) => !itemsOf(fixed).includes(String(at + 1)));
  return now.flatMap((depot, at) => (free.includes(keyOf(depot, at)) ? [] : at + 1)).join(",");
}
