// From the header's rows to a name for each column.
import { byHand, say } from "../../common/message";
import { note, type Fix, type Note } from "../../common/notes";
import { capitalised, cut, quote } from "../../common/wording";
import { cellAt } from "../cell-store";
import type { Cell } from "../cells";
import { columnPlace, nameRows } from "../grid";
import { distinctNames, nameKey, tidyName } from "../names";
import type { RowRoles } from "../rows/find-rows";
import { headingsIn, NO_SUBHEADING } from "../rows/header-rows";
import { textReader } from "../values/cell-value";
import { isDashText } from "../values/marks";
import type { ParsedGrid } from "../values/parse-grid";
import { hasValue, Holds } from "../values/parsed-column";
import { findShortness, type Shortness } from "./short-header";

export interface Naming {
  /** From all of the header's rows. Empty where there is none. */
  heading: string;
  /** Without its group and its unit. It is what tells the column's kind. */
  ownHeading: string;
  /** The heading, made distinct; "Column C" where there is none. */
  name: string;
  /** What the header row alone calls it, as stored models and options may. */
  plainName: string;
}

export interface NamingChoices {
  shortHeader: "auto" | boolean;
}

export interface Namings extends Shortness {
  namings: Naming[];
}

/** A longer group is a survey's question, which would swamp every table and chart. */
const LONGEST_GROUP = 40;

const textOf = (cell: Cell | undefined): string => tidyName(textReader()(cell));

export function nameColumns(grid: ParsedGrid, rows: RowRoles, choices: NamingChoices): Namings {
  const { headerRow, upperHeaderRow } = rows;
  const textIn = (row: number | null, column: number): string =>
    row === null || rows.otherColumns.includes(column)
      ? ""
      : textOf(cellAt(grid.cells, row, column));
  const plain = grid.parsed.map(
    (_, column) => textIn(headerRow, column) || textIn(upperHeaderRow, column),
  );
  const joined = rows.headingRows.length > 1 ? joinedHeadings(grid, rows, plain) : plain;

  const { isShort, notes } = findShortness(grid, rows, joined, choices.shortHeader);
  const placed = (headings: string[]): string[] =>
    isShort ? ["", ...headings.slice(0, -1)] : headings;
  const named = (headings: string[]): string[] =>
    distinctNames(headings.map((text, index) => text || capitalised(columnPlace(grid, index))));

  const [headings, own, plainNames] = [placed(joined), placed(plain), named(plain)];
  const namings = named(headings).map((name, at) => ({
    heading: headings[at],
    ownHeading: own[at] && headings[at].includes(own[at]) ? own[at] : headings[at],
    name,
    plainName: plainNames[at],
  }));
  const example = joined.find(
    (text, at) => plain[at] && text !== plain[at] && text.includes(plain[at]),
  );
  return { namings, isShort, notes: [...joinedNote(grid, rows, example), ...notes] };
}

function joinedHeadings(grid: ParsedGrid, rows: RowRoles, plain: string[]): string[] {
  const cells = headingsIn(grid, rows.headingRows);
  const parts = cells.map((own) => {
    const texts = own.map(textOf).filter((text) => text !== "" && !isDashText(text));
    const isRepeat = (text: string, at: number): boolean =>
      nameKey(text) === nameKey(texts[at - 1]);
    return texts.filter(
      (text, at) => at === 0 || !(NO_SUBHEADING.test(text) || isRepeat(text, at)),
    );
  });
  const corner = grid.parsed.findIndex(({ holds }) => holds[rows.dataRows[0]] !== Holds.Blank);
  const isUnique = (text: string): boolean =>
    parts.filter((own) => nameKey(own.slice(1).join(" ")) === nameKey(text)).length === 1;

  return parts.map((own, column) => {
    const namesRows = column === corner && !hasValue(grid.parsed[column].holds[rows.dataRows[0]]);
    if (rows.otherColumns.includes(column) || (namesRows && plain[column])) return plain[column];
    const [group = "", ...others] = own;
    const rest = others.join(" ");
    if (group.length <= LONGEST_GROUP || rest === "" || group === plain[column])
      return own.join(" ");
    return isUnique(rest) ? rest : `${cut(group, LONGEST_GROUP).replace(/\s+\S*$/, "")}… ${rest}`;
  });
}

function joinedNote(
  grid: ParsedGrid,
  { headerRow, headingRows }: RowRoles,
  example?: string,
): Note[] {
  if (headerRow === null || example === undefined) return [];
  const joined = `Joined ${nameRows(grid, headingRows)} into one heading, as in ${quote(example)}.`;
  if (grid.turned) return [{ code: "headings-joined", message: joined }];
  const value = String(grid.rowNumber(headerRow));
  const fix: Fix = { title: `Use row ${value} alone`, option: "headerRow", value };
  const remedy = byHand(say`To use row ${value} alone, set {headerRow=${value}}.`);
  return [note("headings-joined", [joined, ...remedy], fix)];
}
