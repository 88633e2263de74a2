import { byHand, Refusal, say } from "../common/message";
import { note, type Fix, type Note } from "../common/notes";
import { count, grouped, LISTED_ITEMS, listFirst, quote } from "../common/wording";
import { cellAt } from "./cell-store";
import type { Position } from "./cells";
import type { Column } from "./columns/columns";
import { amountColumns, type Input } from "./columns/roles";
import { lacksLevel } from "./features/levels";
import { addressOf, nameRows, quoteCell, rowWord } from "./grid";
import type { Layout } from "./layout";
import { allowedGaps, keepsGaps, type GapChoices, type MissingRule } from "./missing";
import { leavingOut } from "./rows/spans";
import { isDashText } from "./values/marks";
import type { ParsedGrid } from "./values/parse-grid";
import { hasValue, Holds } from "./values/parsed-column";

/** What the rule for missing values makes of the data rows. */
export interface Gaps {
  /** One per data row; null for a row that is clustered. */
  skipReasons: (string | null)[];
  /** The rows that are clustered. */
  rows: number[];
  notes: Note[];
}

/** Losing more of the rows than this is worth an offer to keep them. */
const TOLERABLE_LOSS = 0.1;
/** In fewer, half of the values is just one gap. */
const FEWEST_COLUMNS_FOR_SPARSE = 4;

export function findGaps(layout: Layout, choices: GapChoices): Gaps {
  const [{ grid, dataRows, inputs }, { missing: rule, mostGaps }] = [layout, choices];
  const amounts = amountColumns(layout);
  const gaps = countGaps(layout);
  const skipReasons = new Array<string | null>(dataRows.length).fill(null);
  if (amounts.length === 0 && gaps.every((missing) => missing === 0))
    return { skipReasons, rows: dataRows, notes: [] };

  const [rows, skipped, tooSparse, incomplete]: number[][] = [[], [], [], []];
  const examples: string[] = [];
  const words: Position[] = [];
  let missingCells = 0;
  // In a PivotTable, a row with no value at all is the heading of a group.
  const hasHeadings = rule === "zero" && layout.pivot.rowLabels !== null;
  const allowed = Math.min(
    allowedGaps(inputs.length, choices),
    inputs.length - Number(hasHeadings),
  );
  const hasLimit = keepsGaps(rule) && mostGaps !== undefined;

  dataRows.forEach((row, at) => {
    const lacking = amounts.find(({ index }) => !hasValue(grid.parsed[index].holds[row]));
    if (gaps[at] === 0 && !lacking) return void rows.push(row);

    const columns = lacking ? [lacking] : gapsIn(layout, row);
    if (rule === "error") throw missingValue(describeGap(grid, row, columns[0]));
    if (hasLimit && gaps[at] > allowed) {
      skipReasons[at] = `It lacks ${gaps[at]} of its ${count(inputs.length, "value")}`;
      return void tooSparse.push(row);
    }
    if (lacking || gaps[at] > allowed) {
      skipReasons[at] = describeGap(grid, row, columns[0]);
      return void skipped.push(row);
    }
    rows.push(row);
    incomplete.push(row);
    for (const { index, order } of columns) {
      if (grid.parsed[index].holds[row] === Holds.Text && !order)
        words.push({ row, column: index });
      if (missingCells++ < LISTED_ITEMS) examples.push(addressOf(grid, row, index));
    }
  });

  if (rows.length === 0 && hasLimit && tooSparse.length > 0) throw allTooSparse(mostGaps);
  const reason = skipReasons[dataRows.indexOf(skipped[0])] ?? undefined;
  if (rows.length === 0) throw noRowLeft(reason, rule, mayMeanZero(layout, skipped));
  const notes = reason ? [skipNote(layout, skipped, reason, rule)] : [];
  if (tooSparse.length > 0) notes.push(tooSparseNote(layout, tooSparse, allowed));
  if (missingCells > 0) {
    const cells = `${count(missingCells, "missing value")} (${listFirst(examples, missingCells)})`;
    notes.push(gapNote(layout, rule, cells, count(incomplete.length, rowWord(grid))));
  }
  // Whoever sets a limit has said how little is enough.
  const restsOnLittle = (at: number): boolean =>
    rule !== "zero" && !hasLimit && isSparse(layout, gaps[at]);
  const sparse = dataRows.filter((_, at) => skipReasons[at] === null && restsOnLittle(at));
  return {
    skipReasons,
    rows,
    notes: [...notes, ...wordNotes(grid, words), ...sparseNotes(grid, sparse)],
  };
}

function isSparse({ inputs: { length } }: Layout, gaps: number): boolean {
  return length >= FEWEST_COLUMNS_FOR_SPARSE && 2 * gaps >= length;
}

function sparseNotes(grid: ParsedGrid, rows: number[]): Note[] {
  if (rows.length === 0) return [];
  const message =
    `Half of the values or more are missing in ${nameRows(grid, rows)}, ` +
    "so the cluster and distance there rest on little.";
  return [{ code: "few-values", message, fix: leavingOut(grid, rows) }];
}

function tooSparseNote({ grid, inputs }: Layout, rows: number[], allowed: number): Note {
  const message =
    `Skipped ${count(rows.length, rowWord(grid))} with more than ${allowed} of ` +
    `${count(inputs.length, "value")} missing: ${nameRows(grid, rows)}.`;
  return { code: "too-few-values", message };
}

function allTooSparse(mostGaps: number): Refusal {
  return new Refusal(
    say`{mostGaps is ${mostGaps}}, and every row lacks more of its values than that. Raise it, or
    leave out the columns that have the most gaps.`,
  );
}

/** Unlike a blank, "Agree" was meant as a value. */
function wordNotes(grid: ParsedGrid, words: Position[]): Note[] {
  if (words.length === 0) return [];
  const [{ row, column }] = words;
  const message =
    `Took ${count(words.length, "cell")} of text among numbers for missing, such as ` +
    `${quoteCell(grid, row, column)}. ` +
    "If such words are answers, replace them with numbers.";
  return [{ code: "words-as-missing", message }];
}

/** For each data row, how many of its inputs are missing. */
export function countGaps({ grid, dataRows, inputs }: Layout): Int32Array {
  const gaps = new Int32Array(dataRows.length);
  for (const input of inputs) {
    const { kind, tally } = input.column;
    // Among dates, a number may have turned out to be no day of the calendar.
    const isComplete =
      input.role === "number" && kind !== "date" && tally.numbers === dataRows.length;
    if (isComplete) continue;
    dataRows.forEach((row, at) => (gaps[at] += Number(isMissing(grid, input, row))));
  }
  return gaps;
}

function gapsIn({ grid, inputs }: Layout, row: number): Column[] {
  return inputs.filter((input) => isMissing(grid, input, row)).map(({ column }) => column);
}

/** A list with no tags is a list all the same. */
function isMissing(grid: ParsedGrid, input: Input, row: number): boolean {
  if (input.role === "number") return !hasValue(grid.parsed[input.column.index].holds[row]);
  return input.role === "category" && lacksLevel(grid, input, row);
}

function describeGap(grid: ParsedGrid, row: number, { index, kind, order }: Column): string {
  const address = addressOf(grid, row, index);
  const holds = grid.parsed[index].holds[row];
  if (holds === Holds.Blank) return `${address} is blank`;
  const cell = cellAt(grid.cells, row, index);
  const isCode =
    holds === Holds.Missing && (kind === "text" || order || /\d\s*$/.test(String(cell)));
  const fault = order
    ? "which is not in the order of its answers"
    : `not a ${kind === "date" ? "date" : "number"}`;
  return `${address} holds ${quote(cell)}, ${isCode ? "which means missing" : fault}`;
}

/** A PivotTable leaves a cell blank where there was nothing to add up, and a report writes a dash. */
function mayMeanZero(layout: Layout, [row]: readonly number[]): boolean {
  const isDash = ({ index }: Column): boolean => isDashText(cellAt(layout.grid.cells, row, index));
  return layout.pivot.rowLabels !== null || gapsIn(layout, row).some(isDash);
}

function skipNote(layout: Layout, skipped: number[], reason: string, rule: MissingRule): Note {
  const { grid, dataRows } = layout;
  const message =
    `Skipped ${grouped(skipped.length)} of ${count(dataRows.length, rowWord(grid))} ` +
    `for a missing value: ${nameRows(grid, skipped)}. ` +
    `${skipped.length === 1 ? "Cell" : "For example,"} ${reason}.`;
  if (rule === "skip" && mayMeanZero(layout, skipped)) {
    const fix: Fix = { title: "Count as zero", option: "missing", value: "zero" };
    return note("rows-skipped", say`${message} If that means zero, set {missing=zero}.`, fix);
  }
  if (rule !== "skip" || skipped.length <= TOLERABLE_LOSS * dataRows.length) {
    return { code: "rows-skipped", message };
  }
  const remedy = byHand(say`To use the values that they do have, set {missing=partial}.`);
  const fix: Fix = { title: "Use the values they have", option: "missing", value: "partial" };
  return note("rows-skipped", [message, ...remedy], fix);
}

function gapNote({ pivot }: Layout, rule: MissingRule, cells: string, rows: string): Note {
  if (rule === "zero") {
    const why = pivot.blanksAreZero ? ", as the PivotTable's own totals do" : "";
    return { code: "values-filled", message: `Counted ${cells} as zero${why}.` };
  }
  return rule === "mean"
    ? { code: "values-filled", message: `Filled ${cells} with the column's mean.` }
    : {
        code: "partial-rows",
        message: `Passed over ${cells}, and clustered ${rows} on the other values alone.`,
      };
}

function missingValue(gap: string): Refusal {
  return new Refusal(
    say`${gap}, and {missing is error}. Fill it in, or set {missing to skip}, {missing:partial},
    {missing:mean} or {missing:zero}.`,
  );
}

function noRowLeft(reason: string | undefined, rule: MissingRule, isZero: boolean): Refusal {
  const setting = isZero ? say`set {missing=zero}, ` : say`set {missing=partial}, `;
  return new Refusal(
    say`No row has a number in every column that is used. For example, ${String(reason)}. Fill the
    gaps, ${rule === "skip" ? setting : ""}or leave out the columns that have them.`,
  );
}
