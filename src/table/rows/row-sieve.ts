import { byHand, say, type MessageParts } from "../../common/message";
import { note, type Fix, type Note, type NoteCode } from "../../common/notes";
import { nameRows, quoteRows, type Grid } from "../grid";
import { leavingOut, rowsIn, spansOf } from "./spans";
import type { Totals } from "./totals";

export interface SieveChoices {
  hiddenRows: "skip" | "include";
  keepRows: readonly (string | number)[] | undefined;
  skipRows: readonly (string | number)[] | undefined;
}

/** A message spells out the setting that overrules it only while that is short. */
const LONGEST_SETTING = 30;

/** Rows from which some are taken, each time with a note, unless the user says to keep them. */
export class RowSieve {
  readonly notes: Note[] = [];
  private readonly kept: Set<number>;

  constructor(
    private readonly grid: Grid,
    public rows: number[],
    private readonly choices: SieveChoices,
  ) {
    this.kept = rowsIn(grid, choices.keepRows);
  }

  leaveOut(code: NoteCode, why: string, candidates: Iterable<number>): void {
    const rows = this.take([...candidates].filter((row) => !this.kept.has(row)));
    if (rows.length === 0) return;
    const fix: Fix = { title: "Keep as data", option: "keepRows", value: spansOf(this.grid, rows) };
    const message = say`Left out ${quoteRows(this.grid, rows)}: ${why}.${overruling(rows, fix)}`;
    this.notes.push(note(code, message, fix));
  }

  /** A total on a filtered sheet may sum all of its rows, or only those that show. */
  leaveOutTotals(find: (rows: readonly number[]) => Totals): void {
    const { grid } = this;
    this.leaveOut("total-rows", "the table's totals", grid.hints.totalRows ?? []);
    const hidden = new Set(grid.hints.hiddenRows);
    const views =
      hidden.size > 0 ? [this.rows, this.rows.filter((row) => !hidden.has(row))] : [this.rows];
    const found = views.map(find);
    this.leaveOut(
      "total-rows",
      "a total or other summary of the data",
      found.flatMap(({ certain }) => certain),
    );

    const unwanted = rowsIn(grid, this.choices.skipRows);
    const doubtful = found[0].doubtful.filter(
      (row) =>
        !this.kept.has(row) &&
        !unwanted.has(row) &&
        !found.at(-1)?.certain.includes(row) &&
        !(hidden.has(row) && this.choices.hiddenRows === "skip"),
    );
    if (doubtful.length === 0) return;
    const fix = leavingOut(grid, doubtful);
    const look = doubtful.length === 1 ? "it looks like a total" : "they look like totals";
    const message = say`Kept ${quoteRows(grid, doubtful)} as data: ${look}, but the values do not
      prove that.${overruling(doubtful, fix)}`;
    this.notes.push(note("possible-total", message, fix));
  }

  leaveOutUnwanted(): void {
    const { grid, choices } = this;
    const skipped = this.take(rowsIn(grid, choices.skipRows));
    if (skipped.length > 0) {
      const message = say`Left out ${nameRows(grid, skipped)}, as {skipRows} asks.`;
      this.notes.push(note("rows-left-out", message));
    }
    if (choices.hiddenRows === "include") return;
    const hidden = this.take((grid.hints.hiddenRows ?? []).filter((row) => !this.kept.has(row)));
    if (hidden.length === 0) return;
    const remedy = byHand(say`To use them, set {hiddenRows=include}.`);
    const message = say`Left out ${nameRows(grid, hidden)}: hidden or filtered out.${remedy}`;
    const fix: Fix = { title: "Include hidden rows", option: "hiddenRows", value: "include" };
    this.notes.push(note("hidden-rows", message, fix));
  }

  /** Gives those of the candidates that were still there. */
  private take(candidates: Iterable<number>): number[] {
    const wanted = new Set(candidates);
    if (wanted.size === 0) return [];
    const taken = this.rows.filter((row) => wanted.has(row));
    this.rows = this.rows.filter((row) => !wanted.has(row));
    return taken;
  }
}

function overruling(rows: readonly number[], { option, value }: Fix): MessageParts {
  const them = rows.length === 1 ? "it" : "them";
  const aim = option === "keepRows" ? `keep ${them}` : `leave ${them} out`;
  return value.length > LONGEST_SETTING
    ? say` To ${aim}, use {${option}}.`
    : byHand(say`To ${aim}, set {${option}=${value}}.`);
}
