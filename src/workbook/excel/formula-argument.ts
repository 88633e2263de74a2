import { Refusal } from "../../common/message";
import { cellArea, intersect, SHEET_ROWS } from "../../table/address";
import { widthOf } from "../../table/cell-store";
import type { Cell, Cells, Hints, Position } from "../../table/cells";
import { firstNumbers, formatHints, placeHints } from "../hints";
import { parseSource, sourceAddress } from "../source";
import type { Contents } from "../workbook";
import * as lookUp from "./formula-look-ups";
import type { Asker, Reference } from "./formula-look-ups";

/** Up to this size, a range's zeros are looked up together with those of other formulas. */
const MOST_CELLS_SHARED = 1_000;
/** From 1927 to 2099. */
const USUAL_DAYS = { first: 10_000, last: 73_050 };
const SECONDS_PER_DAY = 86_400;

/**
 * A formula's data as the pane would read it. Desktop Excel hands a blank over as 0 and a date as a
 * bare number, so both are looked up by address. The values themselves are kept as they arrived,
 * since a read during recalculation may see older ones. A look-up that fails is done without,
 * unless the values show that it could change the answer.
 */
export async function readArgument(
  asker: Asker,
  values: Cells,
  address: string | undefined,
  { datesMatter }: { datesMatter: boolean },
): Promise<Contents<Cells>> {
  const whole = referenceTo(values, address);
  if (!whole) {
    const cells = await readBlanks(asker, values, address);
    return { cells, hints: await separatorHint(asker, cells) };
  }

  const reference = await withoutEmptyTail(asker, whole, values);
  const { sheet, area } = reference;
  const [cells, tables, separator] = await Promise.all([
    withBlanks(asker, values.slice(0, area.rows), reference),
    // A header and a row of totals are also told by what they hold.
    lookUp.tablesNear(asker, reference).catch(doWithout(asker, [])),
    separatorHint(asker, values),
  ]);
  const formats = await readFormats(asker, cells, reference, datesMatter);
  return {
    cells,
    hints: { ...placeHints({ sheet, areas: [area] }, tables), ...formats, ...separator },
  };
}

/** An argument for which only the values count. */
export async function readBlanks(
  asker: Asker,
  values: Cells,
  address: string | undefined,
): Promise<Cells> {
  if (!address || !mayHideBlanks(values)) return values;
  const whole = referenceTo(values, address);
  if (!whole) throw blanksUnknown(address);
  const reference = await withoutEmptyTail(asker, whole, values);
  return withBlanks(asker, values.slice(0, reference.area.rows), reference);
}

/** For cells that start below the header of an Excel table: each column's heading. Else null. */
export async function readTableHeadings(
  asker: Asker,
  values: Cells,
  address: string | undefined,
): Promise<Cell[] | null> {
  const reference = referenceTo(values, address);
  if (!reference) return null;
  const { sheet, area } = reference;
  try {
    const above = (await lookUp.tablesNear(asker, reference)).filter(
      (table) => table.hasHeader && table.area.row < area.row,
    );
    const places = values[0].map((_, at) => {
      const cell = cellArea({ row: area.row, column: area.column + at });
      const table = above.find((one) => intersect(one.area, cell));
      return table && { row: table.area.row, column: cell.column };
    });
    const headed = places.filter((place) => place !== undefined);
    if (headed.length === 0) return null;
    const valueAt = await lookUp.someValues(asker, sheet, headed);
    return places.map((place) => (place && valueAt(place)) ?? null);
  } catch (cause) {
    throw headingsUnknown(asker, reference, cause);
  }
}

/**
 * Where the headings of cells outside a table may stand: in the row just above, or within the sheet's
 * first `depth` rows. From the nearest, each with its number on the sheet.
 */
export async function readRowsAbove(
  asker: Asker,
  values: Cells,
  address: string | undefined,
  depth: number,
): Promise<{ number: number; cells: Cell[] }[]> {
  const reference = referenceTo(values, address);
  if (!reference || reference.area.row === 0) return [];
  const { sheet, area } = reference;
  const places = values[0].map((_, column) => onSheet(reference, { row: -1, column }));
  const [top, valueAt] = await Promise.all([
    lookUp.allValues(asker, { sheet, area: { ...area, row: 0, rows: depth } }),
    lookUp.someValues(asker, sheet, places),
  ]).catch((cause: unknown) => {
    throw headingsUnknown(asker, reference, cause);
  });
  const higher = top.slice(0, area.row - 1).map((cells, row) => ({ number: row + 1, cells }));
  return [
    { number: area.row, cells: places.map((place) => valueAt(place) ?? null) },
    ...higher.reverse(),
  ];
}

export function isOnWeb(): boolean {
  return Office.context.platform === Office.PlatformType.OfficeOnline;
}

/** Null for cells of another workbook, and for an address that is not that of these values. */
function referenceTo(values: Cells, address: string | undefined): Reference | null {
  const source = address ? parseSource(address, "") : null;
  if (source?.areas.length !== 1 || source.sheet === "" || source.sheet.includes("[")) return null;
  const [area] = source.areas;
  const fits = area.rows === values.length && area.columns === widthOf(values);
  return fits ? { sheet: source.sheet, area } : null;
}

/** Whole columns end at their last value. */
async function withoutEmptyTail(asker: Asker, whole: Reference, values: Cells): Promise<Reference> {
  if (values.length < SHEET_ROWS) return whole;
  const used = await lookUp.usedPart(asker, whole).catch(failOnBlanks(asker, whole));
  return { ...whole, area: { ...whole.area, rows: used ? used.row + used.rows : 1 } };
}

async function withBlanks(asker: Asker, values: Cells, reference: Reference): Promise<Cells> {
  if (!mayHideBlanks(values)) return values;
  const valueAt = await readZeros(asker, values, reference).catch(failOnBlanks(asker, reference));
  return values.map((cells, row) =>
    cells.map((value, column) => (value === 0 && valueAt({ row, column }) === "" ? null : value)),
  );
}

async function readZeros(
  asker: Asker,
  values: Cells,
  reference: Reference,
): Promise<(cell: Position) => Cell | undefined> {
  const { sheet, area } = reference;
  if (area.rows * area.columns > MOST_CELLS_SHARED) {
    const cells = await lookUp.allValues(asker, reference);
    return ({ row, column }) => cells[row][column];
  }
  const zeros = values.flatMap((cells, row) =>
    cells.flatMap((value, column) => (value === 0 ? onSheet(reference, { row, column }) : [])),
  );
  const valueAt = await lookUp.someValues(asker, sheet, zeros);
  return (cell) => valueAt(onSheet(reference, cell));
}

async function readFormats(
  asker: Asker,
  cells: Cells,
  reference: Reference,
  datesMatter: boolean,
): Promise<Hints> {
  const numbers = firstNumbers(cells, reference.area.columns);
  const wanted = numbers.flat().map((cell) => onSheet(reference, cell));
  try {
    const formatAt = await lookUp.someFormats(asker, reference.sheet, wanted);
    return formatHints(numbers, (cell) => formatAt(onSheet(reference, cell)));
  } catch (cause) {
    const columns = numbers.map((own) => own.map(({ row, column }) => Number(cells[row][column])));
    if (!asker.signal.aborted && !(datesMatter && columns.some(mayBeDatesOrTimes))) return {};
    const doubt = `Excel did not say which cells of ${addressOf(reference)} are dates.`;
    throw unknown(asker, cause, `Recalculate, or name the columns to use. ${doubt}`);
  }
}

/** The first may be a heading, or stand under one that is a number. */
function mayBeDatesOrTimes(numbers: readonly number[]): boolean {
  const isDay = (number: number): boolean =>
    number >= USUAL_DAYS.first && number <= USUAL_DAYS.last;
  const areWhole = (times: number): boolean =>
    numbers.every((number) => Math.abs(number * times - Math.round(number * times)) < 1e-5);
  // 08:30 is 0.3541666…, which nobody types.
  return numbers.slice(0, 2).some(isDay) || (areWhole(SECONDS_PER_DAY) && !areWhole(1_000));
}

/** Excel is asked for its separator only if there is text that it could settle, as 1,200 or 3/4/25. */
async function separatorHint(asker: Asker, values: Cells): Promise<Hints> {
  const hasText = (pattern: RegExp): boolean =>
    values.some((row) => row.some((value) => typeof value === "string" && pattern.test(value)));
  if (!hasText(/[.,]\d|\d[/-]\d/)) return {};
  try {
    return { decimalSeparator: await lookUp.decimalSeparator(asker) };
  } catch (cause) {
    if (!asker.signal.aborted && !hasText(/\d[.,]\d{3}(?!\d)|^\s*\d\d?[./-]\d\d?[./-]\d/))
      return {};
    const doubt = "Excel did not say how to read numbers or dates that are stored as text.";
    throw unknown(asker, cause, `Recalculate. ${doubt}`);
  }
}

/** On the web a blank arrives as null. */
function mayHideBlanks(values: Cells): boolean {
  return !isOnWeb() && values.some((row) => row.includes(0));
}

function onSheet({ area }: Reference, { row, column }: Position): Position {
  return { row: area.row + row, column: area.column + column };
}

function addressOf({ sheet, area }: Reference): string {
  return sourceAddress({ sheet, areas: [area] });
}

function doWithout<Answer>({ signal }: Asker, instead: Answer): (error: unknown) => Answer {
  return (error) => {
    if (signal.aborted) throw error;
    return instead;
  };
}

function failOnBlanks({ signal }: Asker, reference: Reference): (cause: unknown) => never {
  return (cause) => {
    throw signal.aborted ? cause : blanksUnknown(addressOf(reference), cause);
  };
}

function unknown({ signal }: Asker, cause: unknown, message: string): unknown {
  return signal.aborted ? cause : new Refusal(message, { cause });
}

function headingsUnknown(asker: Asker, reference: Reference, cause: unknown): unknown {
  const doubt = `Excel did not say what headings ${addressOf(reference)} has.`;
  return unknown(asker, cause, `Recalculate, or give the rows with their header. ${doubt}`);
}

function blanksUnknown(address: string, cause?: unknown): Refusal {
  return new Refusal(
    `${address} could not be checked for blank cells, which would count as 0. ` +
      'Recalculate, or pass IF(range="","",range) in place of the range.',
    { cause },
  );
}
