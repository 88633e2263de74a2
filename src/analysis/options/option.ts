import type { MessageParts } from "../../common/message";

/** All that is particular to one option. The doors and the manual read it from here. */
export interface Option {
  /** What the pane calls it. */
  label: string;
  help: string;
  /** What the pane says, where that is not `help`; and what its field shows while it is empty. */
  hint?: string;
  placeholder?: string;
  type: ValueType;
  /** As a user would give it. */
  default?: string | number | boolean;
  /** The stage of a run that it has a say in. It decides which calls take it, and its place in the pane. */
  group:
    "reading" | "lines" | "columns" | "preparing" | "k" | "method" | "start" | "search" | "report";
  /**
   * What it holds for. Unset: for any table, so the pane remembers it and a model repeats it.
   * - "machine": remembered, but of no effect on a result, and so not kept in a model.
   * - "table": not remembered, but for the groups "method" and "start", which hold a job's limits.
   * - "sheet": not remembered, and it holds whichever way the table is turned.
   * - "rows" and "run": of rows by their numbers, or of one result. A model does not repeat it.
   */
  scope?: "machine" | "table" | "sheet" | "rows" | "run";
  /** The only search that has a use for it. To set one that is "chooses-classic" chooses that. */
  search?: "best" | "classic" | "chooses-classic";
  /** A method with no use for it refuses it: to pass over it would answer another question. */
  isDecisive?: boolean;
  /** Under `auto`, to leave it unset is not to choose its default. The pane's list says so. */
  isAutomatic?: boolean;
}

export type OptionTable = Record<string, Option>;

/** Checked, with the defaults filled in. */
export type SettingsOf<Table> = {
  [Name in keyof Table]: Table[Name] extends { type: ValueType<infer Value, unknown> }
    ? Value | (Table[Name] extends { default: unknown } ? never : undefined)
    : never;
};

/** Two options that cannot both stay as they are. The reason does not name them. */
export type Clash<Name> = [first: Name, second: Name, reason: string, remedy: MessageParts];

/** The values that an option takes: `Given` from a program, or a user's text, become a `Value`. */
export interface ValueType<Value = unknown, Given = Value> {
  /** Completes "it must be ...". */
  expects: string;
  /** Undefined for a value that it does not take. */
  read: (given: unknown) => Value | undefined;
  /** What follows the refusal of a value: a space and a sentence, or nothing. */
  advise?: (given: unknown) => string;
  /** The text that reads back as the value; null if only a program can give it. Unset: `String`. */
  write?(value: Value): string | null;
  /** As a model keeps it, where a column's place becomes its heading. Unset: as it is. */
  store?(this: void, value: Value, byHeading: (reference: string) => string): Given;
  /** What the pane calls each value, and says about it. */
  choices?: Record<string, Choice>;
  /** A note's fix adds its items to the list, and does not replace it. */
  grows?: boolean;
  /** Its items are columns, whose places the pane keeps up to date. */
  namesColumns?: boolean;
}

export interface Choice {
  /** It may end with a second name in brackets, and is also read without that. */
  label: string;
  /** What an earlier release called it, which users' formulas may still say. */
  formerLabel?: string;
  help: string;
  /** Few have a use for it, so the pane lists it apart. */
  isExpert?: boolean;
}

export function namesIn<Name extends string>(table: Partial<Record<Name, unknown>>): Name[] {
  return Object.keys(table) as Name[];
}
