import { OPTIONS, readOptions, type Options } from "../../analysis/options";
import { Refusal } from "../../common/refusal";
import type { Cells } from "../../table/cells";
import type { TableChoices } from "../data/use-table-choices";

/** The options that stay as they are from one table to the next. */
export const LASTING_OPTIONS = ["k", "scale", "restarts", "seed", "maxIterations"] as const;

/** As typed. Empty text leaves an option unset. */
export type Form = Record<(typeof LASTING_OPTIONS)[number], string>;

export const NEW_FORM: Form = {
  k: "3",
  scale: "",
  restarts: "",
  seed: "",
  maxIterations: "",
};

export function optionsOf(form: Form, { corrections, centroids: typed }: TableChoices): Options {
  if (corrections.columns?.length === 0) {
    throw new Refusal("No column is ticked. Tick at least one under Columns to use.");
  }
  const centroids = typed.trim() === "" ? undefined : cellsIn(typed);
  return readOptions(Object.entries({ ...form, ...corrections, centroids }));
}

/** The folded options that differ from their defaults, so that none works unseen. */
export function changedOptions(form: Form, centroids: string): string[] {
  const typed = { ...form, centroids };
  return [...LASTING_OPTIONS, "centroids" as const]
    .filter((name) => name !== "k")
    .filter((name) => !["", String(OPTIONS[name].default)].includes(typed[name].trim()))
    .map((name) => (name === "scale" ? "standardised" : OPTIONS[name].title.toLowerCase()));
}

/** Cells pasted from a sheet have tabs between them; typed ones have semicolons or commas. */
function cellsIn(text: string): Cells {
  const separator = ["\t", ";"].find((candidate) => text.includes(candidate)) ?? ",";
  return text.split(/\r?\n/).map((line) => line.split(separator));
}
