import { optionsWith } from "../../analysis/options/options";

/** The options that stay as they are from one table to the next. */
export const LASTING_OPTIONS = optionsWith("scope", undefined, "machine");

/** As typed. Empty text leaves an option unset. */
export type Form = Record<(typeof LASTING_OPTIONS)[number], string>;

export const NEW_FORM = {
  ...Object.fromEntries(LASTING_OPTIONS.map((name) => [name, ""])),
  auto: "true",
} as Form;

export function isLasting(name: string): name is keyof Form {
  return name in NEW_FORM;
}
