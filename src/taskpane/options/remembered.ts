// The only use of office-js-helpers, which is archived. Of its Storage, get and set work.
import { Storage } from "@microsoft/office-js-helpers";
import { optionOf, OPTIONS, optionsWith, optionText } from "../../analysis/options/options";
import { only, REFERENCES, without, type ChoiceName, type Choices } from "../choices/choices";
import type { Remembered } from "../choices/draft";
import { edited } from "../choices/edit";
import { inForce } from "../choices/in-force";

/** Holds an object of option names and their text. Another shape needs another key. */
const OPTIONS_KEY = "options-1";
/** Holds the list of the headings of the table that those were for. */
const HEADINGS_KEY = "headings-1";
/** Holds an object like the first, with the choices of `OF_JOB`. */
const JOB_KEY = "job-1";

/** Each time the pane opens, it starts on Automatic. */
const REMEMBERED = optionsWith("scope", undefined, "machine").filter((name) => name !== "auto");

/** Without these, the remembered method would answer another question. */
const OF_JOB: ChoiceName[] = [
  ...optionsWith("group", "method", "start").filter((name) => optionOf(name).scope === "table"),
  ...REFERENCES,
];

/** The options of the last run that worked. */
export function recall(): Remembered {
  const [stored, headings, job] =
    withStorage((storage) => [OPTIONS_KEY, HEADINGS_KEY, JOB_KEY].map((key) => storage.get(key))) ??
    [];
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
    job: jobIn(job ?? {}),
  };
}

/** Centres that are only a start go with the choice of columns, which is not remembered. */
function jobIn(choices: Choices): Choices {
  const job = only(choices, (name) => OF_JOB.includes(name) && typeof choices[name] === "string");
  return job.fixedCentroids ? job : without(job, ["centroids"]);
}

export function remember(choices: Choices, headings: readonly string[]): void {
  const isRemembered = (name: ChoiceName): boolean => REMEMBERED.some((one) => one === name);
  withStorage((storage) => {
    storage.set(OPTIONS_KEY, only(inForce(choices).choices, isRemembered));
    storage.set(HEADINGS_KEY, headings);
    storage.set(JOB_KEY, jobIn(choices));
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
