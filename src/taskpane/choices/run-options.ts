import { isOpen } from "../../analysis/auto/decision";
import { codesText } from "../../analysis/options/codes";
import { optionsWith, type ChosenOptions } from "../../analysis/options/options";
import { readOptions } from "../../analysis/options/read";
import { Refusal } from "../../common/message";
import { typedCentres } from "../numbers/typed-centres";
import { typedCodes } from "../numbers/typed-codes";
import type { Choices } from "./choices";
import { inForce } from "./in-force";

export const NO_COLUMN = "No column is ticked. Tick at least one under Columns to use.";

export function ticksNothing({ columns, categories, tokens }: Choices): boolean {
  return columns === "" && !categories && !tokens;
}

export function runOptions(all: Choices): ChosenOptions {
  const { choices, settings } = inForce(all);
  if (ticksNothing(choices)) throw new Refusal(NO_COLUMN);
  const centroids = typedCentres(choices.centroids);
  // Depots with capacities would otherwise choose another method than the one on show.
  const namesMethod = choices.fixedCentroids && !isOpen(settings, "method");
  const method = namesMethod ? settings.method : choices.method;
  return readOptions(Object.entries({ ...asOptions(choices), centroids, method }));
}

/** Those that decide how the table is read, as text. A half-typed k is not among them. */
export function readingOptions(all: Choices): Choices {
  const typed = asOptions(inForce(all).choices);
  const names = [
    ...optionsWith("group", "reading", "lines", "columns", "preparing"),
    "method",
    "metric",
    "linkage",
    "load",
    "pinned",
  ] as const;
  return Object.fromEntries(names.map((name) => [name, typed[name]]));
}

/** `columns` cannot be empty, so where no numbers are ticked it names the other ticked columns. */
export function asOptions({ coordinates: _asColumns, ...choices }: Choices): Choices {
  const { columns, categories, tokens } = choices;
  return {
    ...choices,
    columns: columns === "" ? (categories ?? tokens) : columns,
    missingCodes: codesText(typedCodes(choices)) || undefined,
  };
}
