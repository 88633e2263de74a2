import { namesIn } from "../../analysis/options/option";
import type { OptionName } from "../../analysis/options/options";

/**
 * All that the user has set for one table, as typed. The rest is decided at the run, from all of the
 * rows. Columns are named by their places, and an empty `columns` means that no number is ticked.
 */
export type Choices = Partial<Record<ChoiceName, string>>;

/** On the globe, `coordinates` stands in for `columns`, which so stays as it was. */
export type ChoiceName = OptionName | "coordinates" | Reference;

/** The address that the depots are read from, and whether rows that are added below it count. */
export const DEPOT_RANGE = ["depotRange", "depotRangeGrows"] as const;

/** These point to other parts of the workbook. `results` names the table's own, from the newest. */
export const REFERENCES = [...DEPOT_RANGE, "results"] as const;
type Reference = (typeof REFERENCES)[number];

export function isReference(name: ChoiceName): name is Reference {
  return REFERENCES.some((one) => one === name);
}

export const NEW_CHOICES: Choices = { auto: "true" };

export function isAutomatic({ auto }: Choices): boolean {
  return auto === "true";
}

/** Those that are set, and pass the test. */
export function only(choices: Choices, isKept: (name: ChoiceName) => boolean): Choices {
  const kept = namesIn(choices).filter((name) => choices[name] !== undefined && isKept(name));
  return Object.fromEntries(kept.map((name) => [name, choices[name]]));
}

export function without(choices: Choices, names: readonly ChoiceName[]): Choices {
  return only(choices, (name) => !names.includes(name));
}
