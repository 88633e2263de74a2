// A model's options must still mean the same on another sheet, with its columns in another order.
import { originOf } from "../../table/features";
import type { Layout } from "../../table/layout";
import { inQuotes } from "../../table/names";
import { isMap, isSet } from "../applicability";
import type { Model } from "../model/model";
import { numbersIn } from "./option";
import {
  OPTION_NAMES,
  readOptions,
  type OptionName,
  type Options,
  type Settings,
} from "../options";
import { canBeWritten } from "../written-options";

const NAMING_COLUMNS: OptionName[] = [
  "label",
  "columns",
  "categories",
  "tokens",
  "log",
  "weights",
  "load",
  "columnWeights",
];
/** These speak of one sheet's rows, or of one result's clusters. */
const OF_ONE_RUN = ["keepRows", "skipRows", "headerRow", "startRows", "clusterNames", "showSteps"];

/** Those that were set, with places such as #3 as headings. Functions and rows' numbers are left out. */
export function storedOptions(settings: Settings, { columns }: Layout): Model["options"] {
  const byHeading = (reference: string): string => {
    const column = columns.at(Number(/^#(\d+)$/.exec(reference)?.[1] ?? Infinity) - 1);
    return column?.hasHeading ? asReference(column.name) : reference;
  };
  const stored = (name: OptionName): unknown => {
    const value = settings[name];
    if (!NAMING_COLUMNS.includes(name)) return value;
    if (typeof value === "string") return byHeading(value);
    if (numbersIn(value)) return Array.from(value as number[]);
    if (Array.isArray(value)) return (value as string[]).map(byHeading);
    return Object.fromEntries(
      Object.entries(value as object).map(([key, weight]) => [byHeading(key), weight]),
    );
  };
  const isWorthStoring = (name: OptionName): boolean =>
    isSet(name, settings) && name !== "workers" && canBeWritten(name, settings[name]);
  return Object.fromEntries(
    OPTION_NAMES.filter(isWorthStoring).map((name) => [name, stored(name)]),
  );
}

/** Those that cluster other rows in the same way: on the same columns, and into as many clusters. */
export function optionsToRepeat(model: Model): Options {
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
  const kept = Object.entries(model.options).filter(([name]) => !OF_ONE_RUN.includes(name));
  return {
    ...(!isMap(model.method) && { k: model.centres.length }),
    ...readOptions(kept),
    ...(model.hasHeadings && roles),
  };
}

/** Quotes keep a heading from being taken for a place or a keyword. */
function asReference(heading: string): string {
  return /^(#\d+|auto|none|all|".*")$/is.test(heading) ? inQuotes(heading) : heading;
}
