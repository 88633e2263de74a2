import { optionOf, OPTIONS, type OptionName, type Settings } from "../../analysis/options/options";
import {
  isRefusal,
  messageOf,
  Refusal,
  worded,
  type Mention,
  type MessageParts,
  type Vocabulary,
} from "../../common/message";
import type { Note } from "../../common/notes";
import { capitalised } from "../../common/wording";
import { DEPOTS, isForTerritories } from "../methods/for-territories";

/** These have no field of their own, but are set for each column in the grid. */
const IN_GRID: Partial<Record<OptionName, string>> = {
  columns: "the role “Cluster on”",
  value: "the role “Value”",
  outcome: "the role “Outcome”",
  weights: "the role “Row weight”",
  load: "the role “Load”",
  categories: "the type “Category”",
  tokens: "the type “Tags”",
  log: "“Logarithm”",
  signedLog: "“Logarithm”",
  columnWeights: "“Weight”",
};

const SWITCHES = new Map(Object.entries({ true: "on", include: "on", false: "off" }));
const STARTS_SENTENCE = /(^|[.?] )$/;
const ASKS_TO_SET = /\bset ([^.]* and )?$/i;

/** A sheet has no links, so there a note says how to make its fix. */
export const ON_SHEETS: Vocabulary = { name: labelled, hasControls: true, linksFixes: false };
const IN_PANE: Vocabulary = { ...ON_SHEETS, linksFixes: true };

const WITH_DEPOTS: Vocabulary = {
  ...IN_PANE,
  name: (mention, before) =>
    mention.option === "centroids" ? `“${DEPOTS}”` : labelled(mention, before),
};

/** A run's refusal, naming the field that holds the centres under these settings. */
export function inWordsOfForm(error: unknown, settings: Settings): unknown {
  if (!isRefusal(error) || !isForTerritories(settings)) return error;
  return new Refusal(messageOf(error, WITH_DEPOTS), { cause: error });
}

export function inPaneWords(message: string | MessageParts): string {
  return worded(message, IN_PANE);
}

export function shownMessage({ message, parts }: Note): string {
  return inPaneWords(parts ?? message);
}

export function shownProblem(error: unknown): string {
  return messageOf(error, IN_PANE);
}

function labelled({ option, value, isSetting }: Mention, before: string): string {
  if (!isOption(option)) return value ?? option;
  const control = IN_GRID[option] ?? `“${optionOf(option).label}”`;
  const name = STARTS_SENTENCE.test(before) ? capitalised(control) : control;
  if (value === undefined) return name;
  const shown = shownValue(option, value);
  if (!isSetting) return shown;
  if (ASKS_TO_SET.test(before)) return `${name} to ${shown}`;
  return value === "true" ? name : `${name} set to ${shown}`;
}

function shownValue(option: OptionName, value: string): string {
  const { choices } = optionOf(option).type;
  const label = choices?.[value]?.label ?? (value === "auto" ? OPTIONS.auto.label : undefined);
  if (label) return `“${label}”`;
  return SWITCHES.get(value) ?? (/^-?[\d.]+$/.test(value) ? value : `“${value}”`);
}

function isOption(name: string): name is OptionName {
  return name in OPTIONS;
}
