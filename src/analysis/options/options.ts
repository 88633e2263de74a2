import { LINE_OPTIONS } from "../lines/line-options";
import type { Method } from "../methods/method";
import { METHODS, type MethodExtras, type MethodName } from "../methods/methods";
import { namesIn, type Choice, type Option, type SettingsOf, type ValueType } from "./option";
import { choice } from "./value-types";
import { BASIC_OPTIONS, OTHER_OPTIONS, SEARCH_OPTIONS } from "./shared";

type Intersection<Union> = (Union extends unknown ? (one: Union) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never;
type OwnOptions = Intersection<NonNullable<(typeof METHODS)[MethodName]["options"]>>;

/** Every option, once. The pane, the formula, the command's help and the manual all read this. */
export const OPTIONS = {
  ...BASIC_OPTIONS,
  method: {
    label: "Method",
    help: "How the clusters are found. An option that only one method has chooses that method.",
    type: choice(METHODS),
    default: "kmeans",
    group: "method",
    isAutomatic: true,
  } satisfies Option,
  ...SEARCH_OPTIONS,
  ...(Object.assign({}, ...Object.values(METHODS).map(({ options }) => options)) as OwnOptions),
  ...OTHER_OPTIONS,
  ...LINE_OPTIONS,
};

export type OptionName = keyof typeof OPTIONS;
export const OPTION_NAMES = namesIn(OPTIONS);

type GivenTo<Declared> = Declared extends { type: ValueType<unknown, infer Given> } ? Given : never;
/** What a program may set. */
export type Options = { [Name in OptionName]?: GivenTo<(typeof OPTIONS)[Name]> };
/** Checked, with the defaults filled in. Past a door, there is nothing else. */
export type Settings = SettingsOf<typeof OPTIONS> & {
  /** Only while `auto` is on: the options that it may decide. */
  unset?: OptionName[];
};
/** Checked, but only those that were set. */
export type ChosenOptions = Partial<SettingsOf<typeof OPTIONS>>;

type TraitOf<Declared, Key extends string> =
  Declared extends Record<Key, infer Value> ? Value : undefined;
export type OptionWith<Key extends keyof Option, Value> = {
  [Name in OptionName]: TraitOf<(typeof OPTIONS)[Name], Key> extends Value ? Name : never;
}[OptionName];

export function optionOf(name: OptionName): Option {
  return OPTIONS[name];
}

/** In the table's order. */
export function optionsWith<Key extends keyof Option, const Value extends Option[Key]>(
  key: Key,
  ...values: Value[]
): OptionWith<Key, Value>[] {
  const has = (name: OptionName): name is OptionWith<Key, Value> =>
    values.some((value) => optionOf(name)[key] === value);
  return OPTION_NAMES.filter(has);
}

export function methodOf({
  method,
}: {
  method: MethodName;
}): Method<object, MethodExtras, SettingsOf<typeof OPTIONS>> {
  return METHODS[method];
}

/** Null for a value that only a program can give, such as a function. */
export function optionText(name: OptionName, value: unknown): string | null {
  const { type } = optionOf(name);
  return type.write ? type.write(value) : String(value);
}

export function isSet(name: OptionName, settings: Settings): boolean {
  const preset = optionOf(name).default;
  if (preset === undefined) return settings[name] !== undefined;
  return optionText(name, settings[name]) !== String(preset);
}

/** What the pane calls this value of an option, and says about it. */
export function choiceOf(name: OptionName, value: string): Choice {
  return optionOf(name).type.choices?.[value] ?? { label: value, help: "" };
}

/** Without what follows a comma, so that it can stand within a sentence. */
export function briefNameOf(settings: { method: MethodName }): string {
  return methodOf(settings).words.name.split(",")[0];
}
