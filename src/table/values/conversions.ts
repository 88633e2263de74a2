import { byHand, say } from "../../common/message";
import { note, type Fix, type Note, type NoteCode } from "../../common/notes";
import { count, list, LISTED_ITEMS, listFirst } from "../../common/wording";
import { cellAt } from "../cell-store";
import { nameColumn, type Column } from "../columns/columns";
import { addressOf, quoteCell } from "../grid";
import type { Shape } from "../layout";
import type { Decimal } from "./amount";
import type { ParsedGrid } from "./parse-grid";
import {
  hasValue,
  Holds,
  type DecimalReading,
  type ParsedColumn,
  type Rewriting,
} from "./parsed-column";

const GROUNDS: Partial<Record<DecimalReading["basis"], string>> = {
  table: "as in the other columns",
  excel: "as in Excel's settings",
  locale: "as in your regional settings",
  delimiter: "as is usual where semicolons separate the cells",
};
/** What was read in part, and how. */
const REWRITINGS: Record<Rewriting["reason"], { code: NoteCode; what: string; how: string }> = {
  footnote: { code: "footnote-marks", what: "number", how: "without a footnote mark" },
  cap: { code: "capped-values", what: "capped value", how: "as the limit itself" },
  point: { code: "labelled-points", what: "labelled point", how: "by number" },
  dash: { code: "dashes-as-zero", what: "cell", how: "with an accounting dash as zero" },
  unit: { code: "units-dropped", what: "value", how: "without the unit" },
};
const MOST_EXAMPLES = 3;

/** Says which cells of these columns were not numbers on the sheet, and what they were read as. */
export function conversionNotes(shape: Shape, columns: readonly Column[]): Note[] {
  return [
    ...ambiguityNotes(shape, columns),
    ...columns.flatMap((column) => mixedUnitsNote(shape, column)),
    ...rewritingNotes(shape, columns),
    ...textNumberNote(shape, columns),
    ...booleanNote(shape, columns),
  ];
}

/** One note for all the columns that were decided in the same way. */
function ambiguityNotes({ grid }: Shape, columns: readonly Column[]): Note[] {
  const groups = new Map<string, { reading: DecimalReading; alike: Column[] }>();
  for (const column of columns) {
    const reading = grid.parsed[column.index].decimal;
    if (!reading || !isInDoubt(reading, grid.parsed[column.index])) continue;
    const key = `${reading.basis} ${reading.sign}`;
    const group = groups.get(key) ?? { reading, alike: [] };
    group.alike.push(column);
    groups.set(key, group);
  }
  return [...groups.values()].map(({ reading: { sign, basis }, alike }) => {
    const { ambiguousRow } = grid.parsed[alike[0].index];
    const usage = grid.hints.delimiter === ";" ? GROUNDS.delimiter : GROUNDS.locale;
    const hunch = sign === "comma" ? `${usage}, ` : "";
    const other = sign === "point" ? "comma" : "point";
    const names = list(alike, (column) => nameColumn(grid, column));
    const example =
      ambiguousRow === undefined ? "" : `Read ${conversion(grid, ambiguousRow, alike[0].index)}. `;
    const message =
      basis === "mixed"
        ? say`Decimal points and decimal commas are mixed in ${names}, and both were read.
          ${example}Check the cells, or set {decimal} to read only one kind.`
        : say`${example}In ${names} the ${sign} was taken for the decimal sign,
          ${GROUNDS[basis] ?? `${hunch}though the cells do not settle that`}. If it is the ${other}, set {decimal=${other}}.`;
    const fix = decimalFix(basis === "mixed" ? sign : other);
    return note(basis in GROUNDS ? "decimal-sign" : "ambiguous-number", message, fix);
  });
}

function isInDoubt({ basis }: DecimalReading, { ambiguousRow, holds }: ParsedColumn): boolean {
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
      !String(cellAt(grid.cells, row, column.index)).includes("%");
    rows.push(...dataRows.filter(lacksSign).slice(0, 1));
  }
  if (rows.length < 2) return [];
  const message =
    `The units in ${nameColumn(grid, column)} differ, and were not converted: read ` +
    `${list(rows, (row) => conversion(grid, row, column.index))}. Give the column one unit.`;
  return [{ code: "mixed-units", message }];
}

function rewritingNotes({ grid, dataRows }: Shape, columns: readonly Column[]): Note[] {
  const cells = columns.flatMap(({ index }) => {
    const { rewritten, holds } = grid.parsed[index];
    const rows = rewritten.size > 0 ? dataRows : [];
    return rows
      .filter((row) => rewritten.has(row) && hasValue(holds[row]))
      .map((row) => ({ row, index, reason: rewritten.get(row)?.reason }));
  });
  return Object.entries(REWRITINGS).flatMap(([reason, { code, what, how }]) => {
    const alike = cells.filter((cell) => cell.reason === reason);
    if (alike.length === 0) return [];
    const examples = alike
      .slice(0, MOST_EXAMPLES)
      .map(({ row, index }) => conversion(grid, row, index));
    const message = `Read ${count(alike.length, what)} ${how}: ${listFirst(examples, alike.length)}.`;
    if (reason !== "dash") return { code, message };
    const fix: Fix = { title: "Treat dashes as missing", option: "missingCodes", value: "-" };
    const remedy = byHand(say`If a dash means "missing", set {missingCodes=-}.`);
    return note(code, [message, ...remedy], fix);
  });
}

/** Every cell of a text file is text, so there only amounts such as "$20" are worth a word. */
function textNumberNote({ grid, dataRows }: Shape, columns: readonly Column[]): Note[] {
  const least = grid.hints.untyped ? Holds.Amount : Holds.PlainText;
  const addresses: string[] = [];
  const examples: string[] = [];
  let cells = 0;
  for (const { index } of columns.filter(({ tally }) => tally.numbersAsText > 0)) {
    const { holds, rewritten } = grid.parsed[index];
    let hasExample = examples.length === MOST_EXAMPLES;
    for (let at = 0; at < dataRows.length; at++) {
      const row = dataRows[at];
      if (holds[row] < least || rewritten.has(row)) continue;
      if (cells++ < LISTED_ITEMS) addresses.push(addressOf(grid, row, index));
      if (hasExample || holds[row] !== Holds.Amount) continue;
      examples.push(conversion(grid, row, index));
      hasExample = true;
    }
  }
  if (cells === 0) return [];
  const how = grid.hints.untyped ? "written with a separator or a symbol" : "stored as text";
  const message =
    `Read ${count(cells, "number")} ${how}: ${listFirst(addresses, cells)}.` +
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
  return `${quoteCell(grid, row, column)} as ${value}`;
}
