import type { InspectedColumn } from "../../analysis/inspect";
import {
  choiceOf,
  OPTION_NAMES,
  optionOf,
  optionsWith,
  type OptionName,
} from "../../analysis/options/options";
import { list } from "../../common/wording";
import { notationFor, numberNotation } from "../numbers/typed";
import { shownCodes, typedCodes } from "../numbers/typed-codes";
import { only, type Choices } from "./choices";
import { itemsOf } from "./lists";
import type { Form } from "./form";

export interface Change {
  option: OptionName;
  text: string;
}

/** Their fields are in view beside the list. */
const ON_SHOW: OptionName[] = ["auto", "k", ...optionsWith("group", "lines")];

/** Each way in which the run differs from a first one, in words. */
export function changesIn(choices: Choices, columns: readonly InspectedColumn[]): Change[] {
  const nameOf = (place: string): string =>
    columns.find((column) => column.place === place)?.name ?? place;
  const names = (places: string): string => list(itemsOf(places), nameOf);
  const weighed = (pair: string): string =>
    pair
      .replace(/[^:]*$/, numberNotation().shown)
      .replace(/^.*?(?=:)/, nameOf)
      .replace(/:(?!.*:)/, " × ");

  const ownWording: Partial<Record<OptionName, (value: string) => string>> = {
    transpose: () => "Clustering the columns",
    hiddenRows: () => "Hidden rows included",
    headerRow: (row) => `Header in row ${row}`,
    keepRows: (rows) => `Rows kept as data: ${list(itemsOf(rows))}`,
    skipRows: (rows) => `Rows left out: ${list(itemsOf(rows))}`,
    missingCodes: () => `Counted as missing: ${shownCodes(typedCodes(choices)) ?? "nothing"}`,
    header: (value) => (value === "true" ? "Has a header row" : "No header row"),
    shortHeader: (value) =>
      `Headings ${value === "true" ? "moved one column along" : "left in place"}`,
    columns: (places) => `Number columns: ${names(places) || "none"}`,
    categories: (places) => `Categories: ${names(places)}`,
    order: () => "Answers in words counted in your order",
    log: (places) => `Logarithm of: ${names(places)}`,
    signedLog: (places) => `Signed logarithm of: ${names(places)}`,
    columnWeights: (pairs) => `Column weights: ${list(itemsOf(pairs), weighed)}`,
    ignore: (places) => `Ignored: ${names(places)}`,
    centroids: () => (choices.fixedCentroids ? "Your own centres" : "Your own starting centres"),
  };
  const usualWording = (option: OptionName, value: string): string => {
    const { label, type, default: preset } = optionOf(option);
    if (typeof preset === "boolean") return label;
    if (type.choices) return `${label}: ${choiceOf(option, value).label}`;
    return `${label}: ${type.namesColumns ? names(value) : notationFor(type).shown(value)}`;
  };
  return OPTION_NAMES.flatMap((option) => {
    const value = choices[option];
    if (value === undefined || ON_SHOW.includes(option)) return [];
    return { option, text: ownWording[option]?.(value) ?? usualWording(option, value) };
  });
}

/** Without those that only follow from others, and so cannot be undone. */
export function ownChoices({ choices, typed }: Form): Choices {
  return only(choices, (name) => name in typed && !(name === "columns" && choices.coordinates));
}

/** How many of the changes have their fields on the Settings tab. */
export function settingChanges(form: Form): number {
  const isOnDataTab = (name: OptionName): boolean =>
    ["header", "hiddenRows", "kRange", "chooseBy", "gridSize"].includes(name) ||
    Boolean(optionOf(name).type.namesColumns);
  return changesIn(ownChoices(form), []).filter(({ option }) => !isOnDataTab(option)).length;
}
