import { orInPane, say } from "../../common/message";
import { note, type Fix, type Note } from "../../common/notes";
import { capitalised, list, quote } from "../../common/wording";
import { columnPlace } from "../grid";
import type { Layout } from "../layout";
import { signOfCode } from "./codes";
import { placeOf } from "./column-reference";
import { holdsText, nameColumn, type Column } from "./columns";
import { namesACategory } from "./headings";

const MOST_CODES = 12;
const SAMPLED_ROWS = 50;
/** A total is looked for among this many columns at the right. */
const MOST_TOTAL_COLUMNS = 3;

/** Columns that are used as numbers, though something speaks for another role. */
export function columnDoubts(
  layout: Layout,
  numbers: readonly Column[],
  areNamed: boolean,
): Note[] {
  const categories = numbers.flatMap((column) => codedCategory(layout, column));
  const always = [...categories, ...hiddenColumns(layout, numbers)];
  if (areNamed || numbers.length < 2) return always;
  const isPivot = layout.columns.some(({ kind }) => kind === "rowLabels");
  return [
    ...always,
    ...(isPivot ? [] : numbers.flatMap((column) => possibleId(layout, column, numbers))),
    ...totalColumn(layout, numbers),
    ...secondTable(layout, numbers),
  ];
}

/** Such as 1 and 2 under "Gender". */
export function mayBeCodes({ ownHeading, tally, order }: Column): boolean {
  const { lowest, highest, hasFractions, booleans } = tally;
  const isCoded = !hasFractions && booleans === 0 && lowest >= 0 && highest <= MOST_CODES;
  return isCoded && !order && lowest < highest && namesACategory(ownHeading);
}

function codedCategory({ grid }: Layout, column: Column): Note[] {
  if (!mayBeCodes(column)) return [];
  const { lowest, highest } = column.tally;
  const message = say`Used ${nameColumn(grid, column)} as numbers, from ${lowest} to ${highest}.
    If they are codes for groups, ${orInPane(say`list it in {categories}`, say`give it {categories}`)}, or leave it out.`;
  const fix: Fix = { title: "Treat as a category", option: "categories", value: placeOf(column) };
  return [note("possible-category", message, fix)];
}

function possibleId(layout: Layout, column: Column, numbers: readonly Column[]): Note[] {
  const { grid, dataRows, label } = layout;
  const hasLabel = label !== null;
  const sign =
    !column.order &&
    signOfCode(grid, dataRows, column, { isFirst: column === numbers[0], hasLabel });
  if (!sign) return [];
  const message =
    `Used ${nameColumn(grid, column)} as a measure, though ${sign}. ` +
    (hasLabel
      ? "If its numbers only name things, leave it out."
      : "If it only names the rows, make it the label.");
  const asLabel: Fix = { title: "Make it the label", option: "label", value: placeOf(column) };
  return [
    {
      code: "possible-id",
      message,
      fix: hasLabel ? without(numbers, [column]) : asLabel,
      column: column.name,
    },
  ];
}

function hiddenColumns({ grid, inputs }: Layout, numbers: readonly Column[]): Note[] {
  const hidden = inputs
    .map(({ column }) => column)
    .filter(({ index }) => grid.hints.hiddenColumns?.includes(index));
  if (hidden.length === 0) return [];
  const them = hidden.length === 1 ? "it is" : "they are";
  const message = `Used ${list(hidden, (column) => nameColumn(grid, column))}, though ${them} hidden.`;
  const fix = without(numbers, hidden);
  const canDo = fix.value !== "" && hidden.every((column) => numbers.includes(column));
  return [{ code: "hidden-columns", message, ...(canDo && { fix }) }];
}

function totalColumn({ grid, dataRows }: Layout, numbers: readonly Column[]): Note[] {
  const sample = dataRows.slice(0, SAMPLED_ROWS);
  const valuesOf = ({ index }: Column): number[] =>
    sample.map((row) => grid.parsed[index].numbers[row] || 0);
  if (sample.length < 3) return [];

  for (let at = numbers.length - 1; at >= Math.max(numbers.length - MOST_TOTAL_COLUMNS, 2); at--) {
    const totals = valuesOf(numbers[at]);
    let rests = totals;
    for (let first = at - 1; first >= 0; first--) {
      rests = valuesOf(numbers[first]).map((value, row) => rests[row] - value);
      const addsUp = rests.every((rest, row) => Math.abs(rest) <= 1e-9 * Math.abs(totals[row]));
      if (!addsUp || first === at - 1 || new Set(totals).size < 3) continue;
      const message =
        `${capitalised(nameColumn(grid, numbers[at]))} is the sum of the ${at - first} before it, ` +
        "which therefore count twice. Leave it out unless you mean that.";
      return [
        {
          code: "total-column",
          message,
          fix: without(numbers, [numbers[at]]),
          column: numbers[at].name,
        },
      ];
    }
  }
  return [];
}

function secondTable({ grid, columns }: Layout, numbers: readonly Column[]): Note[] {
  const ownLabels = columns.find(
    ({ index, kind }) =>
      index > numbers[0].index &&
      (holdsText({ kind }) || kind === "date") &&
      columns[index - 1].kind === "empty" &&
      !columns[index - 1].hasHeading,
  );
  const beyond = numbers.filter(({ index }) => ownLabels && index > ownLabels.index);
  if (!ownLabels || beyond.length === 0) return [];
  const message =
    `Used ${quote(beyond[0].name)} too, though from ${columnPlace(grid, ownLabels.index)} on the ` +
    "cells look like another table. If they are, leave them out.";
  return [{ code: "possible-other-table", message, fix: without(numbers, beyond) }];
}

function without(numbers: readonly Column[], unwanted: readonly Column[]): Fix {
  const rest = numbers.filter((column) => !unwanted.includes(column));
  return { title: "Leave out", option: "columns", value: rest.map(placeOf).join(",") };
}
