import type { InspectedColumn } from "../../analysis/inspect";
import { namesIn } from "../../analysis/options/option";
import { choiceOf, type OptionName, type OptionWith } from "../../analysis/options/options";
import { list } from "../../common/wording";
import { numberNotation } from "../numbers/typed";
import { shownCodes, typedCodes } from "../numbers/typed-codes";
import type { Choices } from "./choices";
import { itemsOf } from "./corrections";

export interface Change {
  option: Exclude<OptionWith<"group", "reading" | "columns" | "preparing">, "auto">;
  text: string;
}

/** Each way in which the table is read otherwise than by default, in words. */
export function changesIn(
  { form, corrections }: Choices,
  columns: readonly InspectedColumn[],
): Change[] {
  const nameOf = (place: string): string =>
    columns.find((column) => column.place === place)?.name ?? place;
  const names = (places: string): string => list(itemsOf(places), nameOf);
  const plain = (option: OptionName, value: string): string =>
    choiceOf(option, value).label.toLowerCase();
  const weighed = (pair: string): string =>
    pair
      .replace(/[^:]*$/, numberNotation().shown)
      .replace(/^.*?(?=:)/, nameOf)
      .replace(/:(?!.*:)/, " × ");

  const wording: Record<Change["option"], (value: string) => string> = {
    transpose: () => "Clustering the columns",
    hiddenRows: () => "Hidden rows included",
    headerRow: (row) => `Header in row ${row}`,
    keepRows: (rows) => `Rows kept as data: ${list(itemsOf(rows))}`,
    skipRows: (rows) => `Rows left out: ${list(itemsOf(rows))}`,
    decimal: (value) => `Decimal separator: ${value}`,
    missingCodes: () => `Counted as missing: ${shownCodes(typedCodes(corrections)) ?? "nothing"}`,
    header: (value) => (value === "true" ? "Has a header row" : "No header row"),
    shortHeader: (value) =>
      `Headings ${value === "true" ? "moved one column along" : "left in place"}`,
    label: (place) => `Label column: ${nameOf(place)}`,
    columns: (places) => `Number columns: ${names(places) || "none"}`,
    categories: (places) => `Categories: ${names(places)}`,
    tokens: (places) => `Lists of tags: ${names(places)}`,
    order: () => "Answers in words counted in your order",
    log: (places) => `Logarithm of: ${names(places)}`,
    signedLog: (places) => `Signed logarithm of: ${names(places)}`,
    extremeRows: (value) => `Extreme rows: ${plain("extremeRows", value)}`,
    mostGaps: (share) => `Most gaps in a row: ${numberNotation().shown(share)}`,
    columnWeights: (pairs) => `Column weights: ${list(itemsOf(pairs), weighed)}`,
    value: (place) => `Value: ${nameOf(place)}`,
    outcome: (place) => `Outcome: ${nameOf(place)}`,
    ignore: (places) => `Ignored: ${names(places)}`,
    weights: (place) => `Row weights: ${nameOf(place)}`,
    scale: (value) => `Scaling: ${plain("scale", value)}`,
    missing: (value) => `If a row lacks a value: ${plain("missing", value)}`,
  };
  const set = {
    ...corrections,
    scale: form.scale || undefined,
    missing: form.missing || undefined,
    extremeRows: form.extremeRows || undefined,
  };
  return namesIn(wording).flatMap((option) => {
    const value = set[option];
    return value === undefined ? [] : { option, text: wording[option](value) };
  });
}
