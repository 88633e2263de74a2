// A model names its columns by heading and holds values; the form goes by place and holds text.
import type { Model } from "../../analysis/model/model";
import { numbersIn } from "../../analysis/options/option";
import { withDefaults, type Options } from "../../analysis/options";
import { optionsToRepeat } from "../../analysis/options/stored";
import { Refusal } from "../../common/refusal";
import { quote } from "../../common/wording";
import { nameKey, unquote } from "../../table/names";
import type { Choices } from "../choices/choices";
import type { Column } from "../choices/column-choices";
import { listOf, type Corrections } from "../choices/corrections";
import { LASTING_OPTIONS, NEW_FORM } from "../options/form";

const KEYWORD = /^(auto|none|all|#\d+)$/i;

/** The choices that repeat the model's run on a table with these columns. */
export function reopenedChoices(
  model: Model,
  columns: readonly Column[],
  own: Corrections,
): Choices {
  const options = withoutImplied(optionsToRepeat(model));
  const form = { ...NEW_FORM };
  for (const name of LASTING_OPTIONS) form[name] = asText(options[name]) ?? "";
  return {
    form,
    centroids: options.centroids?.map((row) => row.join("; ")).join("\n") ?? "",
    corrections: {
      ...sheetCorrections(model, own),
      ...columnCorrections(options, columns),
      maxLoad: asText(options.maxLoad),
      minSize: asText(options.minSize),
      maxSize: asText(options.maxSize),
      gridBounds: asText(options.gridBounds),
    },
  };
}

/** What the user has said about the rows of the selected table still holds. */
export function sheetCorrections(model: Model, own: Corrections): Corrections {
  const { transpose, missingCodes, decimal, hiddenRows, header } = optionsToRepeat(model);
  const { headerRow, keepRows, skipRows } = own;
  return {
    headerRow,
    keepRows,
    skipRows,
    header: headerRow ? undefined : (own.header ?? asText(header)),
    hiddenRows: own.hiddenRows ?? hiddenRows,
    decimal: own.decimal ?? decimal,
    transpose: asText(transpose),
    missingCodes: asText(missingCodes),
  };
}

function columnCorrections(options: Options, columns: readonly Column[]): Corrections {
  const place = (reference: string): string => placeOf(reference, columns);
  const places = (references: readonly string[] = []): string[] => references.map(place);
  const one = (given: unknown): string | undefined =>
    typeof given === "string" ? place(given) : undefined;

  const used = places(options.columns);
  const [categories, tokens] = [places(options.categories), places(options.tokens)];
  const numbers = used.filter((column) => ![...categories, ...tokens].includes(column));
  const isInOrder = numbersIn(options.columnWeights) !== undefined;
  const weights = Object.entries(options.columnWeights ?? {}).map(
    ([key, weight], at) => `${isInOrder ? used[at] : place(key)}:${String(weight)}`,
  );
  return {
    label: one(options.label),
    weights: one(options.weights),
    load: one(options.load),
    columns: options.columns && numbers.join(","),
    categories: listOf(categories),
    tokens: listOf(tokens),
    log: listOf(places(options.log)),
    columnWeights: listOf(weights),
  };
}

function placeOf(reference: string, columns: readonly Column[]): string {
  if (KEYWORD.test(reference)) return reference;
  const headed = (heading: string): Column | undefined =>
    columns.find(({ name }) => nameKey(name) === nameKey(heading));
  const column = headed(reference) ?? headed(unquote(reference));
  if (column) return column.place;
  throw new Refusal(
    `The options were not put back: they need a column headed ${quote(unquote(reference))}, ` +
      "and the selected table has none. Select a table that has it, and press Reopen again.",
  );
}

/** Left unset, these two go on following the method, as they did before the run. */
function withoutImplied(options: Options): Options {
  return (["linkage", "metric"] as const).reduce((rest, name) => {
    const unset = { ...rest, [name]: undefined };
    return withDefaults(unset)[name] === rest[name] ? unset : rest;
  }, options);
}

function asText(value: Options[keyof Options]): string | undefined {
  if (Array.isArray(value)) return listOf(value.map(String));
  const isPlain =
    typeof value === "string" || typeof value === "number" || typeof value === "boolean";
  return isPlain ? String(value) : undefined;
}
