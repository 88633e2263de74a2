// A model's options must still mean the same on another sheet, with its columns in another order.
import { CUSTOM } from "../../engine/geometry/metric";
import { withoutBlankRows } from "../../table/cells";
import type { Column } from "../../table/columns/columns";
import { originNames } from "../../table/features/features";
import type { Layout } from "../../table/layout";
import { inQuotes } from "../../table/names";
import { ordersOf } from "../../table/ordered/order";
import { kindOf, numberIn } from "../../table/values/cell-value";
import type { Model } from "../model/model";
import { depotsIn } from "./depots";
import { namesIn } from "./option";
import {
  isSet,
  methodOf,
  OPTION_NAMES,
  optionOf,
  optionsWith,
  optionText,
  type ChosenOptions,
  type OptionName,
  type Settings,
} from "./options";
import { readOptions, withDefaults } from "./read";

/** Those that were set, with places such as #3 as headings. Functions and rows' numbers are left out. */
export function storedOptions(settings: Settings, { columns }: Layout): Model["options"] {
  const byHeading = headingReferences(columns);
  const ofMethod = methodOf(settings).defaults?.(settings) ?? {};
  const entries = OPTION_NAMES.flatMap((name) => {
    const [{ type, scope }, value] = [optionOf(name), settings[name]];
    const isTold =
      isSet(name, settings) || (name in ofMethod && !followsFromOthers(name, settings));
    if (!isTold || scope === "machine" || optionText(name, value) === null) return [];
    return [[name, type.store?.(value, byHeading) ?? value] as const];
  });
  return Object.fromEntries(entries);
}

/** Those that only a program can give, such as a function. */
export function unstorableOptions(settings: Settings): OptionName[] {
  return OPTION_NAMES.filter(
    (name) => settings[name] !== undefined && optionText(name, settings[name]) === null,
  );
}

/** Left unset, it would have the same value. A method has defaults of its own, and may be implied. */
export function followsFromOthers(name: OptionName, options: ChosenOptions): boolean {
  const [value, unset] = [options[name], withDefaults({ ...options, [name]: undefined })[name]];
  if (value === undefined || unset === undefined) return value === undefined;
  return optionText(name, value) === optionText(name, unset);
}

/** Those that cluster other rows in the same way: on the same columns, and into as many clusters. */
export function optionsToRepeat(model: Model): ChosenOptions {
  const ofOneRun: string[] = optionsWith("scope", "rows", "run");
  const kept = readOptions(
    Object.entries(model.options).filter(([name]) => !ofOneRun.includes(name)),
  );
  // Left to the depots' own column, they follow it when other depots are given.
  if (hasCapacitiesOfDepots(kept)) delete kept.capacities;
  const options: ChosenOptions = {
    ...(methodOf(model).k === "given" && { k: Math.max(model.centres.length, startsIn(kept)) }),
    ...kept,
    ...(model.hasHeadings && columnsOf(model, kept)),
    ...ordersIn(model, kept),
  };
  // The options alone may not tell these: releases left out whatever was the general default.
  const { method, metric, reading } = model;
  const ran = { method, metric: metric === CUSTOM ? undefined : metric, missing: reading.missing };
  return namesIn(ran).reduce((rest, name) => {
    const told = { ...rest, [name]: ran[name] };
    return followsFromOthers(name, told) ? rest : told;
  }, options);
}

function hasCapacitiesOfDepots({
  centroids = [],
  fixedCentroids,
  capacities,
}: ChosenOptions): boolean {
  const ofDepots = depotsIn(centroids).map(({ capacity }) => numberIn(capacity));
  return fixedCentroids !== undefined && String(capacities) === String(ofDepots);
}

/** Why the model's own rows need not be nearest to their centroids, as new rows will be. */
export function newRowCaveatOf(model: Model): string | undefined {
  const ofMethod = methodOf(model).words.newRowCaveat;
  if (!model.options.pinned) return ofMethod;
  const ofPins = "The model had rows pinned to their clusters, which does not hold for new rows";
  return ofMethod ? `${ofPins}. ${ofMethod}` : ofPins;
}

/** How many starting centres are given. */
export function startsIn({ centroids = [] }: ChosenOptions): number {
  const filled = withoutBlankRows(centroids);
  return filled.filter((row) => row.some((cell) => kindOf(cell) === "number")).length;
}

/** With those that were recognised, since other answers might be recognised as another scale. */
function ordersIn({ columns }: Model, { order: given = [] }: ChosenOptions): ChosenOptions {
  const order = ordersOf([...given.map((one) => ({ order: one })), ...columns]);
  return order.length > 0 ? { order } : {};
}

function columnsOf({ columns }: Model, { columnWeights }: ChosenOptions): ChosenOptions {
  const named = (role: string): string[] =>
    originNames(columns.filter(({ source }) => (source?.role ?? "number") === role)).map(
      asReference,
    );
  const [numbers, categories, tokens] = ["number", "category", "tokens"].map(named);
  const all = [...numbers, ...categories, ...tokens];
  const inOrder = columnWeights && "inOrder" in columnWeights && columnWeights.inOrder;
  return {
    columns: all,
    ...(categories.length > 0 && { categories }),
    ...(tokens.length > 0 && { tokens }),
    ...(inOrder && { columnWeights: { byColumn: all.map((name, at) => [name, inOrder[at]]) } }),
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
export function asReference(heading: string): string {
  return /^(#\d+|auto|none|all|".*")$/is.test(heading) ? inQuotes(heading) : heading;
}
