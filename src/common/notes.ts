import { either, say, worded, type MessageParts, type Vocabulary } from "./message";

/**
 * A routine note tells what any reader of the table would have done, or what the user asked for. A
 * serious one changes how far the result can be trusted, and has a few words for its summary.
 */
type NoteKind = { severity: "routine" | "warning" } | { severity: "serious"; caution: string };

const ROUTINE: NoteKind = { severity: "routine" };
const WARNING: NoteKind = { severity: "warning" };
const serious = (caution: string): NoteKind => ({ severity: "serious", caution });

export const NOTES = {
  "dominant-column": serious("One column outweighs the others."),
  "dominant-code": serious("A column that may hold codes outweighs the others."),
  "extreme-rows": serious("A few extreme rows have a cluster to themselves."),
  "flat-rows": serious("Some rows have no pattern to compare."),
  "zero-coordinates": serious("Some rows lie at 0, 0."),
  "k-at-limit": serious("More clusters may fit better."),
  "unstable-clusters": serious("Not every cluster is stable."),
  "mostly-noise": serious("Most rows are noise."),
  "uneven-loads": serious("The loads could not be made equal."),
  "not-converged": serious("The run stopped before it had settled."),
  "order-lines": serious("The rows look like order lines, and not customers."),
  "stray-dates": serious("A few dates lie long after all others."),
  "other-period": serious("The lines cover a shorter or longer time than before."),
  "figures-offered": WARNING,
  "no-customer": WARNING,
  "later-lines": WARNING,
  "line-gaps": WARNING,
  "capacities-as-rows": serious("The capacities count rows, and limit nothing."),
  "stray-rows": WARNING,
  "pins-offered": WARNING,
  "no-structure": WARNING,
  "empty-clusters": WARNING,
  "clusters-of-copies": WARNING,
  "option-unused": WARNING,
  "coordinates-by-order": WARNING,
  "outside-grid": WARNING,
  refreshed: WARNING,
  "rows-pinned": WARNING,
  "repeated-labels": WARNING,
  "possible-total": WARNING,
  "possible-category": WARNING,
  "possible-id": WARNING,
  "possible-other-table": WARNING,
  "total-column": WARNING,
  "possible-missing-code": WARNING,
  "ambiguous-number": WARNING,
  "ambiguous-date": WARNING,
  "ambiguous-delimiter": WARNING,
  "encoding-guessed": WARNING,
  "stray-quote": WARNING,
  "lines-split": ROUTINE,
  "mixed-units": WARNING,
  "capped-values": WARNING,
  "short-header": WARNING,
  "hidden-columns": WARNING,
  "overlong-rows": WARNING,
  "no-header": WARNING,
  "other-table": WARNING,
  "rows-skipped": WARNING,
  "few-values": WARNING,
  "words-as-missing": WARNING,
  "centroid-filled": WARNING,
  "unknown-level": WARNING,
  "unknown-answer": WARNING,
  "far-rows": WARNING,
  "repeated-heading": WARNING,
  "nearest-centre": WARNING,
  "columns-by-order": WARNING,
  "sheet-chosen": WARNING,
  "not-drawn": WARNING,
  "no-outlines": WARNING,
  "model-not-saved": WARNING,
  "small-components": WARNING,
  "value-total": WARNING,
  "lines-grouped": ROUTINE,
  "ids-joined": ROUTINE,
  "times-of-day": ROUTINE,
  returns: ROUTINE,
  "k-chosen": ROUTINE,
  "sizes-chosen": ROUTINE,
  "noise-rows": ROUTINE,
  "by-landmarks": ROUTINE,
  "covariance-chosen": ROUTINE,
  "two-valued-columns": ROUTINE,
  "variance-floor": ROUTINE,
  "numbers-as-header": ROUTINE,
  "title-rows": ROUTINE,
  "unit-row": ROUTINE,
  "headings-joined": ROUTINE,
  "repeated-header": ROUTINE,
  "remark-rows": ROUTINE,
  "total-rows": ROUTINE,
  "hidden-rows": ROUTINE,
  "rows-left-out": ROUTINE,
  "column-left-out": ROUTINE,
  "column-as-label": ROUTINE,
  "columns-named": ROUTINE,
  "numbers-as-text": ROUTINE,
  "decimal-sign": ROUTINE,
  "footnote-marks": ROUTINE,
  "labelled-points": ROUTINE,
  "dashes-as-zero": ROUTINE,
  "units-dropped": ROUTINE,
  "ordered-answers": ROUTINE,
  durations: ROUTINE,
  booleans: ROUTINE,
  "dates-as-days": ROUTINE,
  "partial-rows": ROUTINE,
  "values-filled": ROUTINE,
  "too-few-values": ROUTINE,
  "rows-set-aside": ROUTINE,
  "outcome-word": ROUTINE,
  "compared-gaps": ROUTINE,
  "territories-offered": ROUTINE,
  "auto-decided": ROUTINE,
  "auto-offered": ROUTINE,
};

export type NoteCode = keyof typeof NOTES;

/** Something that was decided about the data, or is doubtful in the result. */
export interface Note {
  /** For programs: it stays the same when the message is reworded. */
  code: NoteCode;
  message: string;
  /** Only of what `auto` decided: a few words, such as "standardised 14 columns". */
  brief?: string;
  fix?: Fix;
  /** The name of the column that may be no measure. */
  column?: string;
  /** Where the message refers to options, for a door that has other words for them. */
  parts?: MessageParts;
}

type RowOption = "header" | "headerRow" | "shortHeader" | "keepRows" | "skipRows" | "hiddenRows";
type ColumnOption = "label" | "columns" | "categories" | "load" | "pinned";
type LineOption = "groupBy" | "dateColumn" | "amountColumn" | "orderColumn" | "sharesOf";
type ValueOption = "decimal" | "missingCodes" | "missing" | "scale" | "log" | "extremeRows";

export interface FixSetting {
  option:
    RowOption | ColumnOption | LineOption | ValueOption | "auto" | "method" | "metric" | "kRange";
  /** As option text. For a list option, these are items to add. */
  value: string;
}

/** The setting that overrules the decision, or removes the doubt. */
export interface Fix extends FixSetting {
  /** What a button calls it. */
  title: string;
  /** Further settings, which are made together with it. */
  with?: FixSetting[];
}

export function settingsOf({ option, value, with: others = [] }: Fix): FixSetting[] {
  return [{ option, value }, ...others];
}

/** "a=1, b=2 and c=3", in each door's words. */
export function spelledOut(fix: Fix): MessageParts {
  const settings = settingsOf(fix).map(({ option, value }) => say`{${option}=${value}}`);
  return either(settings, "and");
}

export function note(code: NoteCode, parts: MessageParts, fix?: Fix): Note {
  return { code, message: worded(parts), ...(fix && { fix }), parts };
}

/** With the messages of its notes in a door's own words. */
export function reworded<Result extends { notes: Note[] }>(
  result: Result,
  vocabulary?: Vocabulary,
): Result {
  const notes = result.notes.map((one) => ({
    ...one,
    message: worded(one.parts ?? one.message, vocabulary),
  }));
  return { ...result, notes };
}

/** As the library and the JSON have it, whose notes are worded once and for all. */
export function published<Result extends { notes: Note[] }>(result: Result): Result {
  return { ...result, notes: result.notes.map(({ parts: _worded, ...rest }) => rest) };
}
