// The only use of office-js-helpers, which is archived. Of its Storage, get and set work.
import { Storage } from "@microsoft/office-js-helpers";
import { OPTIONS, optionsWith, optionText } from "../../analysis/options/options";
import { only, type ChoiceName, type Choices } from "../choices/choices";
import type { Remembered } from "../choices/draft";
import { edited } from "../choices/edit";
import { inForce } from "../choices/in-force";

/** Holds an object of option names and their text. Another shape needs another key. */
const OPTIONS_KEY = "options-1";
/** Holds the list of the headings of the table that those were for. */
const HEADINGS_KEY = "headings-1";

/** Each time the pane opens, it starts on Automatic. */
const REMEMBERED = optionsWith("scope", undefined, "machine").filter((name) => name !== "auto");

/** The options of the last run that worked. */
export function recall(): Remembered {
  const [stored, headings] =
    withStorage((storage) => [OPTIONS_KEY, HEADINGS_KEY].map((key) => storage.get(key))) ?? [];
  const choices: Choices = {};
  for (const name of REMEMBERED) {
    const value = OPTIONS[name].type.read((stored as Choices | undefined)?.[name]);
    // An automatic k is an empty field.
    if (value !== undefined && !(name === "k" && value === "auto"))
      choices[name] = optionText(name, value) ?? undefined;
  }
  return {
    choices: edited({}, { replace: choices }),
    headings: Array.isArray(headings) ? headings.map(String) : undefined,
  };
}

export function remember({ choices, headings }: Required<Remembered>): void {
  const isRemembered = (name: ChoiceName): boolean => REMEMBERED.some((one) => one === name);
  withStorage((storage) => {
    storage.set(OPTIONS_KEY, only(inForce(choices).choices, isRemembered));
    storage.set(HEADINGS_KEY, headings);
  });
}

function withStorage<Result>(job: (storage: Storage<unknown>) => Result): Result | undefined {
  // On the web, Office asks that keys be kept apart by this prefix.
  const partition = typeof Office === "undefined" ? "" : (Office.context?.partitionKey ?? "");
  try {
    return job(new Storage(`${partition}cluster-analysis`));
  } catch {
    // A browser may forbid storage to a framed page. The pane then starts from its defaults.
    return undefined;
  }
}
