// All that the user has set in the pane, and the one function that changes it.
import { optionsWith } from "../../analysis/options/options";
import { parseSpan } from "../../table/rows/spans";
import { NEW_CHOICES, only, without, type ChoiceName, type Choices } from "./choices";
import { itemsOf, listOf } from "./lists";
import { edited, type Edit } from "./edit";
import { areAlike, isHeading, isSameTable, newIndexes, type Outline } from "./outline";
import { withPlacesMoved } from "./places";

export type Tab = "data" | "settings" | "result";

/** Those of the last run before the pane was opened. An earlier release kept no headings. */
export interface Remembered {
  choices: Choices;
  headings?: readonly string[];
  /** Its load, limits, depots and pins, whose places are among those headings. */
  job?: Choices;
}

export interface Draft {
  /** The one that was last worked on comes first. */
  tables: readonly { outline: Outline; choices: Choices }[];
  remembered: Remembered;
  /** It holds for that table. Any other opens on its data. */
  shown?: { outline: Outline; tab: Tab };
}

export type Action = { table: Outline } & ({ edit: Edit } | { show: Tab });

export interface TableChoices {
  choices: Choices;
  /** The headings of the columns that had choices, and are gone. */
  lost: string[];
}

const MOST_TABLES = 50;

/** All else is a question that each table answers for itself. */
const CARRIED: readonly ChoiceName[] = ["auto", "effort", "seed", "workers"];

export function reduce(draft: Draft, { table, ...action }: Action): Draft {
  if ("show" in action) return { ...draft, shown: { outline: table, tab: action.show } };
  const all = edited(choicesFor(draft, table).choices, action.edit);
  const choices = all.coordinates === table.coordinates ? without(all, ["coordinates"]) : all;
  const others = draft.tables.filter(({ outline }) => !isSameTable(outline, table));
  return { ...draft, tables: [{ outline: table, choices }, ...others].slice(0, MOST_TABLES) };
}

export function tabFor({ shown }: Draft, table: Outline): Tab {
  return shown && isSameTable(shown.outline, table) ? shown.tab : "data";
}

/** Its own; or else those of a table like it; or else what suits any table. */
export function choicesFor(draft: Draft, table: Outline): TableChoices {
  const own = draft.tables.find(({ outline }) => isSameTable(outline, table));
  const like =
    own ?? draft.tables.find(({ outline }) => areAlike(outline.headings, table.headings));
  const { choices, lost } = like
    ? movedOver(own?.choices ?? withoutRows(like.choices), like.outline, table)
    : carriedOver(draft, table);
  return { choices: only({ coordinates: table.coordinates, ...choices }, () => true), lost };
}

function carriedOver({ tables, remembered }: Draft, table: Outline): TableChoices {
  const { choices, headings, job = {} } = remembered;
  const isTheirTable = headings ? areAlike(headings, table.headings) : tables.length === 0;
  const last = tables.at(0)?.choices ?? { ...NEW_CHOICES, ...choices };
  const carried = only(last, (name) => CARRIED.includes(name));
  if (!isTheirTable) return { choices: carried, lost: [] };
  const moved = movedOver(job, { ...table, headings: [...(headings ?? [])] }, table);
  return { ...moved, choices: { ...carried, ...choices, ...moved.choices } };
}

function withoutRows(choices: Choices): Choices {
  return without(choices, [...optionsWith("scope", "rows", "run"), "results"]);
}

function movedOver(choices: Choices, from: Outline, to: Outline): TableChoices {
  const rowsDown = to.headerRow - from.headerRow;
  const lost = new Set<string>();
  const indexes = newIndexes(from.headings, to.headings);
  const toNewPlace = (place: string): string | undefined => {
    const at = Number(place.slice(1)) - 1;
    if (indexes[at] !== undefined) return `#${indexes[at] + 1}`;
    // A customer's figures follow the columns of the lines.
    if (choices.groupBy && at >= indexes.length)
      return `#${at - indexes.length + to.headings.length + 1}`;
    const heading = from.headings.at(at) ?? place;
    lost.add(isHeading(heading) ? heading : place);
    return undefined;
  };
  // The columns of a turned table are the sheet's rows, which move together.
  const inRange = rowsDown - (to.source.areas[0].row - from.source.areas[0].row);
  const toNewRow = (place: string): string => `#${Number(place.slice(1)) + inRange}`;
  const isTurned = choices.transpose === "true";

  const moved = withPlacesMoved(choices, isTurned ? toNewRow : toNewPlace);
  for (const name of rowsDown === 0 ? [] : (["headerRow", "keepRows", "skipRows"] as const)) {
    moved[name] = listOf(itemsOf(moved[name]).map((span) => shifted(span, rowsDown)));
  }
  const hasNoneLeft = moved.columns === "" && choices.columns !== "";
  return { choices: hasNoneLeft ? without(moved, ["columns"]) : moved, lost: [...lost] };
}

function shifted(span: string, rows: number): string {
  return parseSpan(span) ? span.replace(/\d+/g, (row) => String(Number(row) + rows)) : span;
}
