import { byHand, orInPane, say, type MessageParts } from "../../common/message";
import { note, type Fix, type Note } from "../../common/notes";
import { conflictsIn } from "../options/conflicts";
import {
  OPTION_NAMES,
  type ChosenOptions,
  type OptionName,
  type Settings,
} from "../options/options";
import { withDefaults } from "../options/read";

/** What `auto` settles: ordinary options, and notes that say so. It is plain data. */
export interface Decision {
  options: ChosenOptions;
  notes: Note[];
  /** k was chosen among cuts of rows that have no groups, and was not voted for. */
  cutsSegments?: boolean;
}

export const NO_DECISION: Decision = { options: {}, notes: [] };

export interface Decided {
  settings: Settings;
  /** All the decisions so far, as one. Unset where `auto` was off. */
  decided?: Decision;
}

/** Whether `auto` is on, and may decide all of these. */
export function isOpen({ unset = [] }: Settings, ...names: OptionName[]): boolean {
  return names.every((name) => unset.includes(name));
}

/** Those that the user gave, or that have been decided. */
export function optionsIn(settings: Settings): ChosenOptions {
  const names = OPTION_NAMES.filter((name) => !isOpen(settings, name));
  return Object.fromEntries(names.map((name) => [name, settings[name]]));
}

export function goesWith(settings: Settings, options: ChosenOptions): boolean {
  return conflictsIn(withDefaults({ ...optionsIn(settings), ...options })).length === 0;
}

/** A decision gives way to whatever the user set that it cannot go with. */
export function applying<State extends Decided>(state: State, decision?: Decision): State {
  if (!decision || !goesWith(state.settings, decision.options)) return state;
  const { options, notes } = state.decided ?? NO_DECISION;
  return {
    ...state,
    settings: withDefaults({ ...optionsIn(state.settings), ...decision.options }),
    decided: {
      ...state.decided,
      ...decision,
      options: { ...options, ...decision.options },
      notes: [...notes, ...decision.notes],
    },
  };
}

/** Those that repeat a run without `auto`, whatever it may come to decide. */
export function resolvedOptions(chosen: ChosenOptions, decided = NO_DECISION): ChosenOptions {
  const { auto: _settled, ...resolved } = { ...chosen, ...decided.options };
  return resolved;
}

/** `brief` joins a line of such, and `wayBack` is the setting that overrules it. */
export function decisionNote(brief: string, message: string, wayBack?: Fix): Note {
  const remedy = wayBack ? byHand(howToUndo(wayBack)) : [];
  return { ...note("auto-decided", [message, ...remedy], wayBack), brief };
}

function howToUndo({ option, value }: Fix): MessageParts {
  // A list of places would be long, and tell a reader nothing.
  if (option === "columns")
    return say`To choose for yourself, ${orInPane(say`set {columns}`, "change the columns' roles")}.`;
  if (option === "log")
    return say`To undo that, ${orInPane(say`set {log=${value}}`, say`switch {log} off for each`)}.`;
  return say`To undo that, set {${option}=${value}}.`;
}
