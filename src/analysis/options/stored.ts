// A model's options must still mean the same on another sheet, with its columns in another order.
import type { Column } from "../../table/columns/columns";
import { originOf } from "../../table/features/features";
import type { Layout } from "../../table/layout";
import { inQuotes } from "../../table/names";
import type { Model } from "../model/model";
import {
  isSet,
  methodOf,
  OPTION_NAMES,
  optionOf,
  optionsWith,
  optionText,
  type ChosenOptions,
  type Settings,
} from "./options";
import { readOptions } from "./read";

/** Those that were set, with places such as #3 as headings. Functions and rows' numbers are left out. */
export function storedOptions(settings: Settings, { columns }: Layout): Model["options"] {
  const byHeading = headingReferences(columns);
  const entries = OPTION_NAMES.flatMap((name) => {
    const [{ type, scope }, value] = [optionOf(name), settings[name]];
    if (!isSet(name, settings) || scope === "machine" || optionText(name, value) === null)
      return [];
    return [[name, type.store?.(value, byHeading) ?? value] as const];
  });
  return Object.fromEntries(entries);
}

/** Those that cluster other rows in the same way: on the same columns, and into as many clusters. */
export function optionsToRepeat(model: Model): ChosenOptions {
  const named = (role: string): string[] => [
    ...new Set(
      model.columns
        .filter(({ source }) => (source?.role ?? "number") === role)
        .map((one) => asReference(originOf(one))),
    ),
  ];
  const [numbers, categories, tokens] = ["number", "category", "tokens"].map(named);
  const roles = {
    columns: [...numbers, ...categories, ...tokens],
    ...(categories.length > 0 && { categories }),
    ...(tokens.length > 0 && { tokens }),
  };
  const ofOneRun: string[] = optionsWith("scope", "rows", "run");
  const kept = Object.entries(model.options).filter(([name]) => !ofOneRun.includes(name));
  return {
    ...(methodOf(model).k === "given" && { k: model.centres.length }),
    ...readOptions(kept),
    ...(model.hasHeadings && roles),
  };
}

/** Turns a place such as #3 into its column's heading, if it has one. */
export function headingReferences(
  columns: readonly Pick<Column, "name" | "hasHeading">[],
): (reference: string) => string {
  return (reference) => {
    const column = columns.at(Number(/^#(\d+)$/.exec(reference)?.[1] ?? Infinity) - 1);
    return column?.hasHeading ? asReference(column.name) : reference;
  };
}

/** Quotes keep a heading from being taken for a place or a keyword. */
function asReference(heading: string): string {
  return /^(#\d+|auto|none|all|".*")$/is.test(heading) ? inQuotes(heading) : heading;
}
