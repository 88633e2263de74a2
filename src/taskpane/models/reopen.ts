import type { InspectedColumn } from "../../analysis/inspect";
import { groupingIn } from "../../analysis/lines/model-lines";
import type { Model } from "../../analysis/model/model";
import {
  optionsWith,
  optionText,
  type ChosenOptions,
  type OptionName,
} from "../../analysis/options/options";
import { readOptions, withDefaults } from "../../analysis/options/read";
import { followsFromOthers, optionsToRepeat } from "../../analysis/options/stored";
import { Refusal } from "../../common/message";
import { quote } from "../../common/wording";
import { distanceOf } from "../../engine/geometry/metric";
import { settleCommas } from "../../jobs/decimal-commas";
import { feedOf } from "../../table/cell-store";
import { columnNamed } from "../../table/columns/column-reference";
import { LINE_COLUMNS } from "../../table/lines/names";
import { unquote } from "../../table/names";
import type { Workbook } from "../../workbook/workbook";
import { workerAnalyst } from "../../workers/analyst";
import { only, type Choices } from "../choices/choices";
import { listOf } from "../choices/lists";
import { asOptions } from "../choices/run-options";
import type { SelectedTable } from "../data/use-selection";
import { shownCodes } from "../numbers/typed-codes";

/** The model's options as choices for the table, which is read the way the model read its own. */
export async function reopen(
  workbook: Workbook,
  table: SelectedTable,
  model: Model,
  own: Choices,
): Promise<Choices> {
  const reading = asOptions(sheetChoices(model, own));
  const settings = withDefaults({ ...readOptions(Object.entries(reading)), ...groupingIn(model) });
  // Turned, the sample lacks whole columns, and of order lines it may lack a category.
  const contents =
    settings.transpose || settings.sharesOf ? await workbook.read(table.source) : table.sample;
  const feed = feedOf(settleCommas(contents, settings.decimal));
  const { columns } = await workerAnalyst()("inspect", feed, { settings });
  return reopenedChoices(model, columns, own);
}

const KEYWORD = /^(auto|none|all|#\d+)$/i;

/** The choices that repeat the model's run on a table with these columns. */
export function reopenedChoices(
  model: Model,
  columns: readonly InspectedColumn[],
  own: Choices,
): Choices {
  const options = withoutImplied(optionsToRepeat(model));
  const general = [
    ...optionsWith("scope", undefined, "machine"),
    ...optionsWith("group", "method"),
  ];
  const ofColumns = columnChoices({ label: labelOf(model, columns), ...options }, columns);
  const choices = {
    ...Object.fromEntries(general.map((name) => [name, asText(name, options)])),
    centroids: options.centroids?.map((row) => row.join("; ")).join("\n"),
    fixedCentroids: asText("fixedCentroids", options),
    ...sheetChoices(model, own),
    ...ofColumns,
    asOf: options.dateColumn && own.asOf,
    ...(distanceOf(model.metric).isGeographic && {
      metric: model.metric,
      coordinates: ofColumns.columns,
    }),
  };
  return only(choices, () => true);
}

/** What the user has said about the rows of the selected table still holds. */
function sheetChoices(model: Model, own: Choices): Choices {
  const options = optionsToRepeat(model);
  const { headerRow, keepRows, skipRows } = own;
  return {
    headerRow,
    keepRows,
    skipRows,
    header: headerRow ? undefined : (own.header ?? asText("header", options)),
    shortHeader: own.shortHeader ?? asText("shortHeader", options),
    hiddenRows: own.hiddenRows ?? options.hiddenRows,
    decimal: own.decimal ?? options.decimal,
    transpose: asText("transpose", options),
    mostGaps: asText("mostGaps", options),
    missingCodes: shownCodes(options.missingCodes),
    order: asText("order", options),
  };
}

function columnChoices(options: ChosenOptions, columns: readonly InspectedColumn[]): Choices {
  const place = (reference: string): string => placeOf(reference, columns);
  const places = (references: readonly string[] = []): string[] => references.map(place);
  const one = (given: unknown): string | undefined =>
    typeof given === "string" ? place(given) : undefined;

  const used = places(options.columns);
  const [categories, tokens] = [places(options.categories), places(options.tokens)];
  const numbers = used.filter((column) => ![...categories, ...tokens].includes(column));
  const { columnWeights = { inOrder: [] } } = options;
  // Weights are in order only where the model has no headings.
  const inUse = options.columns
    ? used
    : columns.filter(({ role }) => role === "number").map((column) => column.place);
  const weights =
    "inOrder" in columnWeights
      ? columnWeights.inOrder.map((weight, at) => `${inUse[at]}:${weight}`)
      : columnWeights.byColumn.map(([name, weight]) => `${place(name)}:${weight}`);
  return {
    ...Object.fromEntries(LINE_COLUMNS.map((name) => [name, one(options[name])])),
    label: one(options.label),
    weights: one(options.weights),
    load: one(options.load),
    pinned: one(options.pinned),
    value: one(options.value),
    outcome: one(options.outcome),
    columns: options.columns && numbers.join(","),
    categories: listOf(categories),
    tokens: listOf(tokens),
    ignore: listOf(places(options.ignore?.filter((name) => isAmong(name, columns)))),
    log: listOf(places(options.log)),
    signedLog: listOf(places(options.signedLog)),
    columnWeights: listOf(weights),
  };
}

/** Only where the table has the model's label column, and a run would take another. */
function labelOf({ label }: Model, columns: readonly InspectedColumn[]): string | undefined {
  const column = label === null ? undefined : columnNamed(columns, label);
  return column?.role === "label" ? undefined : column?.place;
}

function isAmong(reference: string, columns: readonly InspectedColumn[]): boolean {
  const isPlace = columns.some(({ place }) => place === reference);
  return isPlace || columnNamed(columns, unquote(reference)) !== undefined;
}

function placeOf(reference: string, columns: readonly InspectedColumn[]): string {
  if (KEYWORD.test(reference)) return reference;
  const column = columnNamed(columns, reference) ?? columnNamed(columns, unquote(reference));
  if (column) return column.place;
  throw new Refusal(
    `The options were not put back: they need a column headed ${quote(unquote(reference))}, ` +
      "and the selected table has none. Select a table that has it, and press Reopen again.",
  );
}

/** Left unset, these two go on following the method, as they did before the run. */
function withoutImplied(options: ChosenOptions): ChosenOptions {
  return (["linkage", "metric"] as const).reduce(
    (rest, name) => (followsFromOthers(name, rest) ? { ...rest, [name]: undefined } : rest),
    options,
  );
}

function asText(name: OptionName, options: ChosenOptions): string | undefined {
  return (options[name] !== undefined && optionText(name, options[name])) || undefined;
}
