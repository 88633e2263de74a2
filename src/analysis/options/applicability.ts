// Which options have a say in a run, given its method, its search and its start.
import { either, say, type MessageParts } from "../../common/message";
import { note, type Note } from "../../common/notes";
import { algorithmOf } from "../../engine/refine/algorithms";
import type { Start } from "../../engine/starts/start";
import { startOf, STARTS, USUAL_START } from "../../engine/starts/starts";
import { METHODS, type MethodName } from "../methods/methods";
import { namesIn } from "./option";
import {
  isSet,
  methodOf,
  OPTION_NAMES,
  optionOf,
  optionsWith,
  type OptionName,
  type Settings,
} from "./options";

export const CLASSIC_OPTIONS = optionsWith("search", "chooses-classic");
const START_OPTIONS: string[] = Object.values<Start>(STARTS).flatMap(({ options = [] }) => options);
const K_OPTIONS = { given: ["k", "kRange", "chooseBy", "compareK"], gridded: ["k"], found: [] };

/** Empty for an option that no method speaks of, and which so serves them all. */
const USERS = new Map(
  OPTION_NAMES.map((name) => {
    const usesIt = (method: MethodName): boolean => {
      const { options = {}, uses, k } = methodOf({ method });
      const ofStarts = uses.includes("init") ? START_OPTIONS : [];
      return [...Object.keys(options), ...uses, ...ofStarts, ...K_OPTIONS[k]].includes(name);
    };
    return [name, namesIn(METHODS).filter(usesIt)];
  }),
);

export function methodsUsing(name: OptionName): MethodName[] {
  const users = USERS.get(name) ?? [];
  return users.length > 0 ? users : namesIn(METHODS);
}

export function servesMethod(name: OptionName, method: MethodName): boolean {
  return methodsUsing(name).includes(method);
}

/** A method with no search makes one run, and counts as classic. */
export function resolveSearch(settings: Settings): "best" | "classic" {
  if (!servesMethod("search", settings.method)) return "classic";
  if (settings.search !== "auto") return settings.search;
  return CLASSIC_OPTIONS.some((name) => settings[name]) ? "classic" : "best";
}

const USUAL_RESTARTS = 10;

export function classicRestarts(settings: Settings, hasEveryCentre: boolean): number {
  if (hasEveryCentre || !appliesTo("restarts", settings)) return 1;
  const method = methodOf(settings);
  const own = "restarts" in method ? method.restarts?.classic : undefined;
  return settings.restarts ?? own ?? USUAL_RESTARTS;
}

/** The setting that leaves an option with no say, if any does. */
function overruledBy(name: OptionName, settings: Settings): [OptionName, string] | null {
  const { method, init = USUAL_START, algorithm = "" } = settings;
  if (!servesMethod(name, method)) return ["method", method];

  const [search, own] = [resolveSearch(settings), optionOf(name).search];
  if (own && (own === "best") !== (search === "best")) return ["search", search];

  const { isFixed, options = [] } = startOf(init);
  const isOfAnotherStart = START_OPTIONS.includes(name) && !options.some((one) => one === name);
  if (isOfAnotherStart || (name === "restarts" && isFixed)) return ["init", nameOfChoice(init)];

  const isStoppingRule = name === "tolerance" || name === "minReassigned";
  return isStoppingRule && algorithmOf(settings.algorithm).transfersRows
    ? ["algorithm", algorithm]
    : null;
}

export function appliesTo(name: OptionName, settings: Settings): boolean {
  return overruledBy(name, settings) === null;
}

export function nameOfChoice(choice: string | object): string {
  return typeof choice === "string" ? choice : "a function";
}

export function unusedOptionNotes(settings: Settings): Note[] {
  const byCause = new Map<string, { cause: MessageParts; unused: MessageParts[] }>();
  for (const name of OPTION_NAMES.filter((one) => isSet(one, settings))) {
    const [option, value = ""] = overruledBy(name, settings) ?? [];
    if (!option) continue;
    const { cause = say`{${option} is ${value}}`, unused = [] } = byCause.get(option) ?? {};
    byCause.set(option, { cause, unused: [...unused, say`{${name}}`] });
  }
  return [...byCause.values()].map(({ cause, unused }) =>
    note("option-unused", say`The run made no use of ${either(unused)}, as ${cause}.`),
  );
}
