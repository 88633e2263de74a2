// What a door does with the options that it is given.
import { orInPane, Refusal, say } from "../../common/message";
import { nearest, quote } from "../../common/wording";
import { distanceOf } from "../../engine/geometry/metric";
import { isBlank, type Cell } from "../../table/cells";
import { METHODS, type MethodName } from "../methods/methods";
import { codesWithDecimalCommas } from "./codes";
import { requireNoConflict } from "./conflicts";
import { depotsIn, hasCapacities } from "./depots";
import { namesIn } from "./option";
import {
  methodOf,
  OPTION_NAMES,
  optionOf,
  type ChosenOptions,
  type OptionName,
  type Settings,
} from "./options";
import { EXAMPLE, wordKey, type OptionEntry } from "./text";

/** An option's own name wins over another's label. */
const BY_KEY = new Map([
  ...OPTION_NAMES.map((name) => [wordKey(optionOf(name).label), name] as const),
  ...OPTION_NAMES.map((name) => [wordKey(name), name] as const),
]);

const DEFAULTS = readOptions(OPTION_NAMES.map((name) => [name, optionOf(name).default]));

/**
 * Names ignore case, spaces, hyphens and underscores, and may be the pane's. A blank value leaves
 * the option unset.
 */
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
  const named = options.method ?? impliedMethod(options);
  const method = named ?? DEFAULTS.method;
  const filled = (own: ChosenOptions = {}): Settings => {
    const entries = OPTION_NAMES.map((name) => [
      name,
      options[name] ?? own[name] ?? DEFAULTS[name],
    ]);
    return { ...Object.fromEntries(entries), method } as Settings;
  };
  const plain = filled();
  const settings = filled(methodOf(plain).defaults?.(plain));
  if (!options.auto) return settings;
  const given = { ...options, method: named, k: options.k === "auto" ? undefined : options.k };
  return { ...settings, unset: OPTION_NAMES.filter((name) => given[name] === undefined) };
}

/** An option that only one method declares chooses that method. */
function impliedMethod(options: ChosenOptions): MethodName | undefined {
  const declaring = (name: OptionName): MethodName[] =>
    namesIn(METHODS).filter((method) => name in (METHODS[method].options ?? {}));
  const set = OPTION_NAMES.filter((name) => options[name] !== undefined);
  return set.map(declaring).find(({ length }) => length === 1)?.[0] ?? methodForDepots(options);
}

/** Off the globe, a column headed Capacity may be one of those that are clustered on. */
function methodForDepots(options: ChosenOptions): MethodName | undefined {
  const { centroids = [], fixedCentroids, metric } = options;
  const hasDepots = fixedCentroids && metric && distanceOf(metric).isGeographic;
  return hasDepots && hasCapacities(depotsIn(centroids)) ? "balanced" : undefined;
}

function optionNamed(given: string, allowed: readonly OptionName[]): OptionName {
  const name = BY_KEY.get(wordKey(given));
  if (name && allowed.includes(name)) return name;
  const labels = allowed.map((one) => optionOf(one).label);
  const near = !name && (nearest(given.replace(/[\s_-]/g, ""), allowed) ?? nearest(given, labels));
  const advice = near ? ` The nearest is ${quote(near)}.` : "";
  throw new Refusal(`There is no option ${quote(given)} here.${advice}`);
}

function readValue(name: OptionName, given: unknown): unknown {
  const { read, expects, advise, choices } = optionOf(name).type;
  const value = read(given);
  // A list would take the next option for one of its items. A heading may well hold a space.
  requireOneOption(name, given, /[,\n]([\w -]+)=/g);
  // Any word may mean missing, so there the slip would never show.
  if (value === undefined || name === "missingCodes") requireOneOption(name, given, /\s(\w+)\s*=/g);
  if (value !== undefined) return value;
  const typed = `${expects}.${advise?.(given) ?? ""}`;
  const must = choices ? orInPane(typed, "one of those in its list.") : typed;
  throw new Refusal(say`{${name}} is ${quote(given)}, but it must be ${must}`);
}

function requireOneOption(name: OptionName, given: unknown, nextName: RegExp): void {
  if (typeof given !== "string") return;
  const names = [...given.replace(/"[^"]*"/g, "").matchAll(nextName)].map(([, one]) => one.trim());
  const next = names.find((one) => BY_KEY.has(wordKey(one)));
  if (next === undefined) return;
  throw new Refusal(
    orInPane(
      say`Put a semicolon before ${quote(next)}, as in ${EXAMPLE}. Without one, {${name}} is
      ${quote(given)}.`,
      say`{${name}} is ${quote(given)}, but ${quote(next)} is set in a field of its own.`,
    ),
  );
}
