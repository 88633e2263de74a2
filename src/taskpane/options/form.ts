import { OPTIONS } from "../../analysis/options";

const SEARCH_OPTIONS = [
  "search",
  "effort",
  "algorithm",
  "restarts",
  "seed",
  "maxIterations",
  "workers",
] as const;

/** The options that stay as they are from one table to the next. */
export const LASTING_OPTIONS = ["k", "scale", "missing", ...SEARCH_OPTIONS] as const;

/** As typed. Empty text leaves an option unset. */
export type Form = Record<(typeof LASTING_OPTIONS)[number], string>;

export const NEW_FORM: Form = {
  k: "3",
  scale: "",
  missing: "",
  search: "",
  effort: "",
  algorithm: "",
  restarts: "",
  seed: "",
  maxIterations: "",
  workers: "",
};

export function isLasting(name: string): name is keyof Form {
  return name in NEW_FORM;
}

/** The options of the search that differ from their defaults, so that none works unseen. */
export function changedOptions(form: Form, centroids: string): string[] {
  const typed = { ...form, centroids };
  return [...SEARCH_OPTIONS, "centroids" as const]
    .filter((name) => !["", String(OPTIONS[name].default)].includes(typed[name].trim()))
    .map((name) =>
      name === "search" || name === "effort" ? typed[name] : OPTIONS[name].title.toLowerCase(),
    );
}
