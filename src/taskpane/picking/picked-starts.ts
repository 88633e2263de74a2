// From cells of the workbook to the text of the fields for starting centres and rows.
import { dataRows } from "../../analysis/options/value-types";
import { readOptions, withDefaults } from "../../analysis/options/read";
import { readingOf } from "../../analysis/prepare/prepare-table";
import { Refusal } from "../../common/message";
import { atOnce } from "../../common/progress";
import { count, list, quote } from "../../common/wording";
import { settleCommas } from "../../jobs/decimal-commas";
import { isBlank, withoutBlankRows, type Cell, type Cells } from "../../table/cells";
import {
  gather,
  sheetColumnsOf,
  sheetRowsOf,
  sizeOf,
  sourceAddress,
  within,
  type Source,
} from "../../workbook/source";
import type { Workbook } from "../../workbook/workbook";
import type { Choices } from "../choices/choices";
import { readingOptions } from "../choices/run-options";

const MOST_CELLS = 50_000;

/** As if pasted. A tab ends a lone cell too, so that no comma within it is taken to divide it. */
export async function pickedCentres(workbook: Workbook, picked: Source): Promise<string> {
  const asText = (cell: Cell): string => String(cell ?? "").replace(/[\t\r\n]+/g, " ");
  const rows = await filledRows(workbook, picked);
  return rows.map((row) => row.map(asText).join("\t") + (row.length > 1 ? "" : "\t")).join("\n");
}

/** Cells within the table stand for their rows, and cells elsewhere hold the rows' numbers. */
export async function pickedRows(
  workbook: Workbook,
  picked: Source,
  table: Source,
  choices: Choices,
): Promise<string> {
  const isSameSheet = picked.sheet.toLowerCase() === table.sheet.toLowerCase();
  const inside = isSameSheet ? picked.areas.flatMap((area) => within(table.areas, area)) : [];
  const numbers =
    inside.length > 0
      ? await placesAmongData(workbook, { ...table, areas: inside }, table, choices)
      : await rowNumbersIn(workbook, picked);
  return numbers.join(", ");
}

async function placesAmongData(
  workbook: Workbook,
  picked: Source,
  table: Source,
  choices: Choices,
): Promise<number[]> {
  const settings = withDefaults(readOptions(Object.entries(readingOptions(choices))));
  const { cells, hints } = settleCommas(await workbook.read(table), settings.decimal);
  const { layout } = atOnce(readingOf({ cells, hints, settings }));
  const placeOf = new Map(layout.dataRows.map((row, at) => [layout.grid.rowNumber(row), at + 1]));

  const [linesOf, noun] = settings.transpose ? [sheetColumnsOf, "column"] : [sheetRowsOf, "row"];
  // Area by area, as the clusters keep the order of their starts.
  const lines = picked.areas.flatMap((area) => linesOf({ ...picked, areas: [area] }));
  const places = [...new Set(lines)].map((line) => placeOf.get(line + 1));
  if (places.every((place) => place !== undefined)) return places;
  throw new Refusal(
    `${sourceAddress(picked)} takes in a ${noun} that is not data, such as the headings. ` +
      `Select two or more cells of each ${noun} to start on, or type their address.`,
  );
}

async function rowNumbersIn(workbook: Workbook, picked: Source): Promise<Cell[]> {
  const values = (await filledRows(workbook, picked)).flat().filter((cell) => !isBlank(cell));
  if (dataRows.read(values)) return values;
  throw new Refusal(
    `${sourceAddress(picked)} holds ${list(values, quote)}, but outside the table the cells ` +
      `must hold ${dataRows.expects}.`,
  );
}

async function filledRows(workbook: Workbook, picked: Source): Promise<Cells> {
  const source = { ...picked, areas: gather(picked.areas, picked.areas) };
  const { rows, columns } = sizeOf(source);
  if (rows * columns > MOST_CELLS) {
    throw new Refusal(
      `${sourceAddress(picked)} has ${count(rows * columns, "cell")}. Pick at most ${count(MOST_CELLS, "cell")}.`,
    );
  }
  const { cells } = await workbook.peek(source, rows);
  const filled = withoutBlankRows(cells);
  if (filled.length > 0) return filled;
  throw new Refusal(`${sourceAddress(picked)} is empty. Pick other cells.`);
}
