import { say } from "../../common/message";
import { note, type Note } from "../../common/notes";
import { count, grouped, list, plainNumber, quote } from "../../common/wording";
import { nameColumn, type Column } from "../columns/columns";
import { doubts } from "../doubts";
import { nameRows } from "../grid";
import { conversionNotes } from "../values/conversions";
import { leavingOut } from "../rows/spans";
import { dayText } from "../values/day-text";
import type { Carried } from "./carried";
import { dayBeforeStrays } from "./days";
import { NONE } from "./distinct";
import type { Figure } from "./figures";
import { totalOf } from "./groups";
import { FIGURES } from "./names";
import type { Lines } from "./read-lines";

/** What tills write for a buyer whom they do not know. */
const NOBODY = /^(guest|unknown|anonymous|walk.?in|cash)( (customer|sale))?$/i;

/** How the lines were grouped, and what was done about each that is out of the ordinary. */
export function lineNotes(lines: Lines, carried: readonly Carried[], figures: Figure[]): Note[] {
  const { shape, named } = lines;
  const numbers = carried
    .filter(({ column, as }) => column === named.amountColumn || as === "mean" || as === "total")
    .map(({ column }) => column);
  return [
    ...shape.notes,
    groupedNote(lines),
    ...carriedNotes(lines, carried),
    ...lines.notes,
    ...doubts(shape, named.amountColumn ? [named.amountColumn] : numbers),
    ...conversionNotes(shape, numbers),
    ...idNotes(lines),
    ...leftOutNotes(lines),
    ...strayDateNotes(lines),
    ...gapNotes(lines),
    ...returnNotes(lines, figures),
  ];
}

function groupedNote({ named, groups, asOf = NaN }: Lines): Note {
  const { groupBy, dateColumn, amountColumn, orderColumn, sharesOf } = named;
  const counted = orderColumn
    ? `different values of ${quote(orderColumn.name)}`
    : dateColumn
      ? "different days"
      : "lines";
  const sentences = [
    `Grouped ${count(groups.lines.length, "line")} into ${count(groups.size, "row")}, one for each ${quote(groupBy.name)}.`,
    dateColumn &&
      `Recency is the days from the last ${quote(dateColumn.name)} to ${dayText(asOf)}.`,
    `Frequency is the number of ${counted}.`,
    amountColumn && `Monetary is the total of ${quote(amountColumn.name)}.`,
    sharesOf &&
      `The shares are of the ${amountColumn ? "spend" : "lines"}, by ${quote(sharesOf.name)}.`,
  ];
  return { code: "lines-grouped", message: sentences.filter(Boolean).join(" ") };
}

function carriedNotes({ named }: Lines, carried: readonly Carried[]): Note[] {
  const used: Column[] = Object.values(named);
  const told = (kind: Carried["as"], sentence: (names: string) => string): string[] => {
    const columns = carried.filter(
      ({ column, as }) => as === kind && column.kind !== "empty" && !used.includes(column),
    );
    return columns.length > 0 ? [sentence(list(columns, ({ column }) => quote(column.name)))] : [];
  };
  const sentences = [
    ...told("constant", (names) => `Kept ${names}, in which a customer's lines agree.`),
    ...told("agreed", (names) => `Left a gap in ${names} where a customer's lines differ.`),
    ...told("total", (names) => `Added up ${names}.`),
    ...told("mean", (names) => `Took the mean per line of ${names}.`),
    ...told("nothing", (names) => `Left out ${names}, in which a customer's lines differ.`),
  ];
  return sentences.length > 0 ? [{ code: "lines-grouped", message: sentences.join(" ") }] : [];
}

function idNotes({ shape: { grid }, named: { groupBy }, ids, customers }: Lines): Note[] {
  const notes: Note[] = [];
  const [example] = ids.respelled.values();
  if (ids.respelled.size > 0) {
    const message =
      `Took IDs that differ only in case or spaces for the same, such as ${example.map(quote).join(" and ")}. ` +
      `That joined the lines of ${count(ids.respelled.size, "customer")} in ${nameColumn(grid, groupBy)}.`;
    notes.push({ code: "ids-joined", message });
  }
  const value = customers.find((name) => NOBODY.test(name));
  if (value === undefined) return notes;
  const message = say`Took all the lines of ${quote(value)} for one customer's. If it stands for
    buyers who are not known, set {missingCodes=${value}}.`;
  const fix = { title: `Treat ${value} as missing`, option: "missingCodes", value } as const;
  return [...notes, note("possible-missing-code", message, fix)];
}

function leftOutNotes(lines: Lines): Note[] {
  const { shape, named, ids, days, amounts, asOf = NaN } = lines;
  const notes: Note[] = [];
  const unowned = linesWhere(lines, (line) => ids.codes[line] === NONE);
  if (unowned.length > 0) {
    const worth = amounts ? `, worth ${asMoney(totalAt(amounts, unowned))}` : "";
    const message =
      `Left out ${count(unowned.length, "line")} with no customer in ${nameColumn(shape.grid, named.groupBy)}` +
      `${worth}: ${nameLines(lines, unowned)}.`;
    notes.push({ code: "no-customer", message });
  }
  const late = days
    ? linesWhere(lines, (line) => ids.codes[line] !== NONE && days[line] > asOf)
    : [];
  if (late.length === 0) return notes;
  const gone = ids.names.length - lines.customers.length;
  const whose = gone > 0 ? ` That leaves out ${count(gone, "customer")} with no earlier line.` : "";
  const message = say`Did not count ${count(late.length, "later line")}, as {asOf is ${dayText(asOf)}}:
    ${nameLines(lines, late)}.${whose}`;
  return [...notes, note("later-lines", message)];
}

function strayDateNotes(lines: Lines): Note[] {
  const { shape, days, asOf = NaN } = lines;
  const usual = days && dayBeforeStrays(days);
  if (!days || !usual) return [];
  const strays = linesWhere(lines, (line) => days[line] > usual && days[line] <= asOf);
  if (strays.length === 0) return [];
  const message = say`Recency is counted to ${dayText(asOf)}, but the lines end on ${dayText(usual)},
    except for ${nameLines(lines, strays)}. If a date is mistyped there, correct it.`;
  const rows = strays.map((line) => shape.dataRows[line]);
  return [note("stray-dates", message, leavingOut(shape.grid, rows))];
}

function gapNotes(lines: Lines): Note[] {
  const { shape, named, days, amounts, orders, categories } = lines;
  const gaps = (
    column: Column | undefined,
    what: string,
    isGap: (line: number) => boolean,
    effect: string,
  ): Note[] => {
    const lacking = column ? countedWhere(lines, isGap) : [];
    if (!column || lacking.length === 0) return [];
    const message = `There is no ${what} in ${nameColumn(shape.grid, column)} for ${nameLines(lines, lacking)}. Such a line ${effect}.`;
    return [{ code: "line-gaps", message }];
  };
  const undated = `has no say in Recency${orders ? "" : " or Frequency"}`;
  return [
    ...gaps(named.dateColumn, "date", (line) => Number.isNaN(days?.[line]), undated),
    ...gaps(
      named.amountColumn,
      "amount",
      (line) => Number.isNaN(amounts?.[line]),
      "adds nothing to Monetary",
    ),
    ...gaps(
      named.orderColumn,
      "order",
      (line) => orders?.codes[line] === NONE,
      "adds nothing to Frequency",
    ),
    ...gaps(
      named.sharesOf,
      "category",
      (line) => categories?.codes[line] === NONE,
      'counts under "(blank)"',
    ),
  ];
}

function returnNotes(lines: Lines, figures: readonly Figure[]): Note[] {
  const { amounts, categories } = lines;
  const returns = amounts ? countedWhere(lines, (line) => amounts[line] < 0) : [];
  if (!amounts || returns.length === 0) return [];
  const totals = figures.find(({ name }) => name === FIGURES.monetary)?.values ?? [];
  const losers = [...totals].filter((total) => total <= 0).length;
  const sentences = [
    `Monetary is net of ${count(returns.length, "return")} or loss${returns.length === 1 ? "" : "es"}, of ${asMoney(-totalAt(amounts, returns))} in all: ${nameLines(lines, returns)}.`,
    "They count for the other figures as any line does.",
    losers > 0 &&
      `${grouped(losers)} of the customers ${losers === 1 ? "has" : "have"} a total of 0 or less.`,
    categories && "A category in which they outweigh a customer's spend has a share of 0.",
  ];
  return [{ code: "returns", message: sentences.filter(Boolean).join(" ") }];
}

function linesWhere({ owners }: Lines, test: (line: number) => boolean): number[] {
  const found: number[] = [];
  for (let line = 0; line < owners.length; line++) if (test(line)) found.push(line);
  return found;
}

/** Among those that count. */
function countedWhere(lines: Lines, test: (line: number) => boolean): number[] {
  const { owners, days, asOf = NaN } = lines;
  return linesWhere(
    lines,
    (line) => test(line) && owners[line] !== NONE && !(days && days[line] > asOf),
  );
}

function totalAt(amounts: Float64Array, lines: readonly number[]): number {
  return totalOf(Float64Array.from(lines, (line) => amounts[line] || 0).sort());
}

function asMoney(amount: number): string {
  return plainNumber(Math.abs(amount) < 1 ? amount : Number(amount.toFixed(2)));
}

function nameLines({ shape: { grid, dataRows } }: Lines, lines: readonly number[]): string {
  return nameRows(
    grid,
    lines.map((line) => dataRows[line]),
  );
}
