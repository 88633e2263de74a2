import type { Area } from "../../table/address";
import { sheetColumnsOf, sliceRows, type Source } from "../source";
import { inExcel, rangesOf } from "./batch";

/** Two cuts then reach the single columns of the widest sheet. */
const PARTS_PER_CUT = 128;
const AREAS_PER_REQUEST = 2_000;

/**
 * Excel says whether all, none or some of a range's columns are hidden, so those with some are cut
 * up and asked again. `getColumnProperties` would tell at once, but office.js sends it as a write.
 */
export async function readHiddenColumns(source: Source): Promise<number[]> {
  const hidden = new Set<number>();
  const unknown = [...sliceRows(source, 0, 1).areas];
  while (unknown.length > 0) {
    const areas = unknown.splice(0, AREAS_PER_REQUEST);
    const answers = await areHidden({ ...source, areas });
    areas.forEach((area, at) => {
      if (answers[at] === null && area.columns > 1) unknown.push(...partsOf(area));
      if (answers[at])
        sheetColumnsOf({ ...source, areas: [area] }).forEach((one) => hidden.add(one));
    });
  }
  return sheetColumnsOf(source).flatMap((column, index) => (hidden.has(column) ? index : []));
}

function areHidden(source: Source): Promise<(boolean | null)[]> {
  return inExcel(async (context) => {
    const ranges = rangesOf(context, source).map((range) => range.load("columnHidden"));
    await context.sync();
    return ranges.map(({ columnHidden }) => columnHidden);
  });
}

function partsOf(area: Area): Area[] {
  const width = Math.ceil(area.columns / PARTS_PER_CUT);
  return Array.from({ length: Math.ceil(area.columns / width) }, (_, part) => ({
    ...area,
    column: area.column + part * width,
    columns: Math.min(width, area.columns - part * width),
  }));
}
