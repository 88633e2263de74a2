import { byHand, orInPane, say } from "../../common/message";
import { note, type Fix, type Note } from "../../common/notes";
import { list, quote } from "../../common/wording";
import { cellAt } from "../cell-store";
import { columnPlace, quoteCell, type Grid } from "../grid";
import type { Layout } from "../layout";
import { columnDoubts } from "./column-doubts";
import { placeOf } from "./column-reference";
import { nameColumn, type Column, type ColumnKind } from "./columns";
import { coordinateNotes } from "./coordinates";
import { numberColumns, type RoleChoices } from "./roles";

const WHY_LEFT_OUT: Record<Exclude<ColumnKind, "number">, string> = {
  id: "its heading marks it as an ID",
  serial: "it gives each row a number of its own, as an ID does",
  clusters: "its heading marks it as the result of an earlier clustering",
  code: "it holds codes with a leading zero",
  rowLabels: "it names the rows of a PivotTable",
  total: "it is a total of other columns",
  date: "it holds dates or times",
  duration: "it holds durations",
  quantity: "it holds values with a unit",
  year: "it holds the year",
  constant: "it has the same value throughout",
  sparse: "fewer than half of its rows hold a number",
  aside: "it stands beside the table",
  ofLines: "it belongs to the lines, and has no one value for a customer",
  text: "it holds text",
  empty: "it has no values",
};

/** With a smaller share of numbers, a label is plain names. */
const LEAST_NUMBERS_IN_A_LABEL = 0.1;
/** More columns of one kind share a note. */
const MOST_NOTES_PER_KIND = 10;

/** Says which columns were left out or renamed, and which may have the wrong role. */
export function columnNotes(
  layout: Layout,
  choices: RoleChoices,
  explained: readonly Column[] = [],
): Note[] {
  const { grid, label } = layout;
  const numbers = numberColumns(layout);
  // Whoever names the columns knows which are left out.
  const isGuessed = !choices.columns && label !== null && choices.label.toLowerCase() === "auto";
  return [
    ...headingNote(layout),
    ...(choices.columns ? [] : leftOutNotes(layout, explained)),
    ...(choices.seeksCoordinates ? coordinateNotes(grid, numbers) : []),
    ...(isGuessed ? labelNote(grid, label) : []),
    ...columnDoubts(layout, numbers, choices.columns !== undefined),
  ];
}

/** Null for a column that is used by default. */
export function whyLeftOut(grid: Grid, { kind, index, tally }: Column): string | null {
  if (kind === "number") return null;
  if (kind === "code" && tally.firstCode === undefined)
    return `it holds codes, all of ${tally.lowest.toFixed(0).length} digits`;
  const row = kind === "code" ? tally.firstCode : tally.firstText;
  if (row === undefined || !["text", "code", "aside", "quantity"].includes(kind))
    return WHY_LEFT_OUT[kind];
  const example = quoteCell(grid, row, index);
  if (/^=\S/.test(String(cellAt(grid.cells, row, index)))) {
    return `it holds formulas with no saved result, such as ${example} (open and save the file in Excel)`;
  }
  return `${WHY_LEFT_OUT[kind]}, ${kind === "aside" ? "with" : "such as"} ${example}`;
}

function leftOutNotes(layout: Layout, explained: readonly Column[]): Note[] {
  const { grid, columns, label, weights, load, value, outcome, inputs, otherColumns } = layout;
  const taken = new Set([
    label,
    weights,
    load,
    layout.pinned,
    value,
    outcome,
    ...explained,
    ...(layout.ignored ?? []),
    ...inputs.map(({ column }) => column),
  ]);
  const leftOut = columns.filter(
    (column) =>
      !taken.has(column) &&
      !otherColumns.includes(column.index) &&
      (column.kind !== "empty" || column.hasHeading),
  );
  const byKind = new Map<ColumnKind, Column[]>(leftOut.map(({ kind }) => [kind, []]));
  for (const column of leftOut) byKind.get(column.kind)?.push(column);

  return leftOut.flatMap((column) => {
    const alike = byKind.get(column.kind) ?? [];
    const isShared = alike.length > MOST_NOTES_PER_KIND;
    if (isShared && column !== alike[0]) return [];
    const names = list(isShared ? alike : [column], (one) => nameColumn(grid, one));
    const message = `Left out ${names}: ${isShared ? "for each, " : ""}${whyLeftOut(grid, column) ?? "it is not a latitude or a longitude"}.`;
    if (column.kind !== "quantity" && column.kind !== "duration")
      return [{ code: "column-left-out", message }];
    const wanted = [...numberColumns(layout), ...(isShared ? alike : [column])].sort(
      (a, b) => a.index - b.index,
    );
    const fix: Fix = {
      title: "Use as numbers",
      option: "columns",
      value: wanted.map(placeOf).join(","),
    };
    const them = isShared ? "them" : "it";
    const how = orInPane(say`name ${them} in {columns}`, say`give ${them} {columns}`);
    const remedy = byHand(say`To use the numbers, ${how}.`);
    return [note("column-left-out", [message, ...remedy], fix)];
  });
}

/** A label of plain names needs no remark, but one of digits or amounts may be a lost measure. */
function labelNote(grid: Grid, label: Column): Note[] {
  const { numbers, texts } = label.tally;
  const areNames = label.kind === "text" || label.kind === "rowLabels";
  if (areNames && numbers < LEAST_NUMBERS_IN_A_LABEL * (numbers + texts)) return [];
  const message =
    `Took ${nameColumn(grid, label)} as the label, and did not cluster on it: ` +
    `${whyLeftOut(grid, label)}.`;
  return [{ code: "column-as-label", message }];
}

function headingNote({ grid, headerRow, inputs }: Layout): Note[] {
  const renamed = inputs
    .map(({ column }) => column)
    .filter(({ name, heading }) => name !== heading);
  if (headerRow === null || renamed.length === 0) return [];
  const names = list(
    renamed,
    ({ index, name }) => `${columnPlace(grid, index)} is called ${quote(name)}`,
  );
  return [{ code: "columns-named", message: `Where a heading is blank or repeated, ${names}.` }];
}
