import { say } from "../../common/message";
import { note, type Fix, type Note } from "../../common/notes";
import { count, list, LISTED_ITEMS, listFirst, quote } from "../../common/wording";
import { nameColumn, type Column } from "../columns/columns";
import { addressOf } from "../grid";
import type { Shape } from "../layout";
import type { Decimal } from "./amount";
import type { ParsedGrid } from "./parse-grid";
import { hasValue, Holds, type DecimalReading } from "./parsed-column";

const GROUNDS: Partial<Record<DecimalReading["basis"], string>> = {
  table: "as in the other columns",
  excel: "as in Excel's settings",
};
const MOST_EXAMPLES = 3;

/** Says which cells of these columns were not numbers on the sheet, and what they were read as. */
export function conversionNotes(shape: Shape, columns: readonly Column[]): Note[] {
  return [
    ...ambiguityNotes(shape, columns),
    ...columns.flatMap((column) => mixedUnitsNote(shape, column)),
    ...textNumberNote(shape, columns),
    ...booleanNote(shape, columns),
  ];
}

/** One note for all the columns that were decided in the same way. */
function ambiguityNotes({ grid }: Shape, columns: readonly Column[]): Note[] {
  const groups = new Map<string, { reading: DecimalReading; alike: Column[] }>();
  for (const column of columns) {
    const reading = grid.parsed[column.index].decimal;
    if (!reading || !isInDoubt(reading, grid.parsed[column.index].holds)) continue;
    const key = `${reading.basis} ${reading.sign}`;
    const group = groups.get(key) ?? { reading, alike: [] };
    group.alike.push(column);
    groups.set(key, group);
  }
  return [...groups.values()].map(({ reading: { sign, basis, ambiguousRow }, alike }) => {
    const other = sign === "point" ? "comma" : "point";
    const names = list(alike, (column) => nameColumn(grid, column));
    const example =
      ambiguousRow === undefined ? "" : `Read ${conversion(grid, ambiguousRow, alike[0].index)}. `;
    const message =
      basis === "mixed"
        ? say`Decimal points and decimal commas are mixed in ${names}, and both were read.
          ${example}Check the cells, or set {decimal} to read only one kind.`
        : say`${example}In ${names} the ${sign} was taken for the decimal sign,
          ${GROUNDS[basis] ?? "though the cells do not settle that"}. If it is the ${other}, set {decimal=${other}}.`;
    const fix = decimalFix(basis === "mixed" ? sign : other);
    return note(basis in GROUNDS ? "decimal-sign" : "ambiguous-number", message, fix);
  });
}

function isInDoubt({ basis, ambiguousRow }: DecimalReading, holds: Uint8Array): boolean {
  if (basis === "mixed") return true;
  if (ambiguousRow === undefined || basis === "option" || basis === "column") return false;
  // Beside columns with decimal points, 1.234 is just another number.
  return basis !== "table" || holds[ambiguousRow] === Holds.Amount;
}

function decimalFix(sign: Decimal): Fix {
  return { title: `Read ${sign}s as the decimal sign`, option: "decimal", value: sign };
}

function mixedUnitsNote({ grid, dataRows }: Shape, column: Column): Note[] {
  const { units, holds, numbers } = grid.parsed[column.index];
  const rows = [...units.values()];
  if (units.size === 1 && units.has("%")) {
    const lacksSign = (row: number): boolean =>
      hasValue(holds[row]) &&
      Math.abs(numbers[row]) > 1 &&
      !String(grid.cells[row][column.index]).includes("%");
    rows.push(...dataRows.filter(lacksSign).slice(0, 1));
  }
  if (rows.length < 2) return [];
  const message =
    `The units in ${nameColumn(grid, column)} differ, and were not converted: read ` +
    `${list(rows, (row) => conversion(grid, row, column.index))}. Give the column one unit.`;
  return [{ code: "mixed-units", message }];
}

/** Every cell of a text file is text, so there only amounts such as "$20" are worth a word. */
function textNumberNote({ grid, dataRows }: Shape, columns: readonly Column[]): Note[] {
  const least = grid.hints.untyped ? Holds.Amount : Holds.PlainText;
  const addresses: string[] = [];
  const examples: string[] = [];
  let cells = 0;
  for (const { index } of columns.filter(({ tally }) => tally.numbersAsText > 0)) {
    const { holds } = grid.parsed[index];
    let hasExample = examples.length === MOST_EXAMPLES;
    for (let at = 0; at < dataRows.length; at++) {
      const row = dataRows[at];
      if (holds[row] < least) continue;
      if (cells++ < LISTED_ITEMS) addresses.push(addressOf(grid, row, index));
      if (hasExample || holds[row] !== Holds.Amount) continue;
      examples.push(conversion(grid, row, index));
      hasExample = true;
    }
  }
  if (cells === 0) return [];
  const message =
    `Read ${count(cells, "number")} stored as text: ${listFirst(addresses, cells)}.` +
    (examples.length > 0 ? ` For example, ${list(examples)}.` : "");
  return [{ code: "numbers-as-text", message }];
}

function booleanNote({ grid }: Shape, columns: readonly Column[]): Note[] {
  const found = columns.filter(({ tally }) => tally.booleans > 0);
  if (found.length === 0) return [];
  const message = `Counted TRUE as 1 and FALSE as 0 in ${list(found, (column) => nameColumn(grid, column))}.`;
  return [{ code: "booleans", message }];
}

function conversion(grid: ParsedGrid, row: number, column: number): string {
  const value = grid.parsed[column].numbers[row];
  return `${quote(grid.cells[row][column])} in ${addressOf(grid, row, column)} as ${value}`;
}
