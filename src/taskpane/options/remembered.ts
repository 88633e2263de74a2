// The only use of office-js-helpers, which is archived. Of its Storage, get and set work.
import { Storage } from "@microsoft/office-js-helpers";
import { OPTIONS, optionText } from "../../analysis/options/options";
import { LASTING_OPTIONS, NEW_FORM, type Form } from "./form";

/** Holds an object of option names and their text. Another shape needs another key. */
const KEY = "options-1";

/** Each time the pane opens, it starts on Automatic. */
const REMEMBERED = LASTING_OPTIONS.filter((name) => name !== "auto");

/** The options of the last run that worked. */
export function recallForm(): Form {
  const stored = withStorage((storage) => storage.get(KEY));
  const form = { ...NEW_FORM };
  for (const name of REMEMBERED) {
    const value = OPTIONS[name].type.read(stored?.[name]);
    // An automatic k is an empty field.
    if (value !== undefined && !(name === "k" && value === "auto"))
      form[name] = optionText(name, value) ?? "";
  }
  return form;
}

export function rememberForm(form: Form): void {
  const set = REMEMBERED.filter((name) => form[name] !== "");
  const entries = set.map((name) => [name, form[name]] as const);
  withStorage((storage) => storage.set(KEY, Object.fromEntries(entries)));
}

function withStorage<Result>(job: (storage: Storage<Partial<Form>>) => Result): Result | undefined {
  // On the web, Office asks that keys be kept apart by this prefix.
  const partition = typeof Office === "undefined" ? "" : (Office.context?.partitionKey ?? "");
  try {
    return job(new Storage(`${partition}cluster-analysis`));
  } catch {
    // A browser may forbid storage to a framed page. The pane then starts from its defaults.
    return undefined;
  }
}
