// What a door does with the options that it is given.
import { Refusal, say } from "../../common/message";
import { nearest, quote } from "../../common/wording";
import { isBlank, type Cell } from "../../table/cells";
import { METHODS, type MethodName } from "../methods/methods";
import { codesWithDecimalCommas } from "./codes";
import { requireNoConflict } from "./conflicts";
import { namesIn } from "./option";
import {
  methodOf,
  OPTION_NAMES,
  optionOf,
  OPTIONS,
  type ChosenOptions,
  type OptionName,
  type Settings,
} from "./options";
import type { OptionEntry } from "./text";

const DEFAULTS = readOptions(OPTION_NAMES.map((name) => [name, optionOf(name).default]));

/** Names ignore case, spaces, hyphens and underscores. A blank value leaves the option unset. */
export function readOptions(
  entries: Iterable<OptionEntry>,
  allowed: readonly OptionName[] = OPTION_NAMES,
): ChosenOptions {
  const options: Record<string, unknown> = {};
  let codes: unknown;
  for (const [givenName, given] of entries) {
    const name = optionNamed(givenName, allowed);
    if (isBlank(given as Cell)) continue;
    if (name in options) throw new Refusal(say`{${name}} is set twice. Set it once.`);
    options[name] = readValue(name, given);
    if (name === "missingCodes") codes = given;
  }
  if (options.decimal === "comma" && typeof codes === "string") {
    options.missingCodes = readValue("missingCodes", codesWithDecimalCommas(codes));
  }
  return options;
}

/** Refuses options that cannot go together. */
export function resolveOptions(options: ChosenOptions): Settings {
  return requireNoConflict(withDefaults(options));
}

export function withDefaults(options: ChosenOptions): Settings {
  const method = options.method ?? impliedMethod(options) ?? DEFAULTS.method;
  const filled = (own: ChosenOptions = {}): Settings => {
    const entries = OPTION_NAMES.map((name) => [
      name,
      options[name] ?? own[name] ?? DEFAULTS[name],
    ]);
    return { ...Object.fromEntries(entries), method } as Settings;
  };
  const plain = filled();
  return filled(methodOf(plain).defaults?.(plain));
}

/** An option that only one method declares chooses that method. */
function impliedMethod(options: ChosenOptions): MethodName | undefined {
  const declaring = (name: OptionName): MethodName[] =>
    namesIn(METHODS).filter((method) => name in (METHODS[method].options ?? {}));
  const set = OPTION_NAMES.filter((name) => options[name] !== undefined);
  return set.map(declaring).find(({ length }) => length === 1)?.[0];
}

function optionNamed(given: string, allowed: readonly OptionName[]): OptionName {
  const key = given.replace(/[\s_-]/g, "").toLowerCase();
  const name = allowed.find((candidate) => candidate.toLowerCase() === key);
  if (name) return name;
  throw new Refusal(
    `There is no option ${quote(given)} here. The nearest is ${quote(nearest(key, allowed))}.`,
  );
}

function readValue(name: OptionName, given: unknown): unknown {
  const { read, expects, advise } = OPTIONS[name].type;
  const value = read(given);
  if (value !== undefined) return value;
  const advice = advise ? ` ${advise(given)}` : "";
  throw new Refusal(say`{${name}} is ${quote(given)}, but it must be ${expects}.${advice}`);
}
