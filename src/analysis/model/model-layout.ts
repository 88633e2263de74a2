import { Refusal } from "../../common/message";
import type { Note } from "../../common/notes";
import { count, list, quote } from "../../common/wording";
import { byPlainNames, columnNamed, findColumn } from "../../table/columns/column-reference";
import { isNumeric, type Column } from "../../table/columns/columns";
import { chooseLabel, isKeyword, type Input } from "../../table/columns/roles";
import { originOf, placesByOrigin } from "../../table/features/features";
import { columnPlace } from "../../table/grid";
import type { Layout, Shape } from "../../table/layout";
import type { Settings } from "../options/options";
import type { Model } from "./model";

/** A column of the sheet that the model was made from. */
interface Needed {
  name: string;
  role: Input["role"];
  /** Its centroids are numbers such as 20240131, and not counts of days. */
  isPacked: boolean;
}

/** 31 December 9999. */
const LATEST_DAY = 2_958_465;

/** Columns go by heading where the model and the cells both have headings, and else by order. */
export function layoutFor(model: Model, shape: Shape, settings: Settings): Layout {
  const { grid, columns, dataRows, headerRow } = shape;
  if (dataRows.length === 0)
    return { ...shape, label: null, weights: null, load: null, inputs: [] };

  const needed = placesByOrigin(model.columns).map(([j]): Needed => ({
    name: originOf(model.columns[j]),
    role: model.columns[j].source?.role ?? "number",
    isPacked: model.centroids[0][j] > LATEST_DAY,
  }));
  const byHeading = model.hasHeadings && headerRow !== null;
  const named = isKeyword(settings.label) ? null : findColumn(columns, settings.label, "label");
  const used = byHeading
    ? matchByHeading(needed, columns)
    : matchByOrder(
        needed,
        columns.filter((column) => column !== named),
      );

  const names = [model.label ?? "", ...needed.map(({ name }) => name)];
  const modelsLabel =
    settings.label.toLowerCase() === "auto" &&
    (byPlainNames(columns, names)?.[0] ?? columnNamed(columns, names[0]));
  const label = modelsLabel || chooseLabel(grid, dataRows, columns, settings.label, used);
  const inputs = used.map((column, at): Input => {
    const { role, isPacked } = needed[at];
    return {
      column: isPacked && column.kind === "date" ? { ...column, kind: "number" } : column,
      role,
    };
  });
  const layout = { ...shape, label, weights: null, load: null, inputs };
  if (byHeading) return layout;

  const pairs = list(
    [...used.entries()],
    ([at, { index }]) => `${columnPlace(grid, index)} as ${quote(needed[at].name)}`,
  );
  const byOrder: Note = {
    code: "columns-by-order",
    message: `Matched the columns by order: ${pairs}.`,
  };
  return { ...layout, notes: [...shape.notes, byOrder] };
}

function matchByHeading(needed: readonly Needed[], columns: readonly Column[]): Column[] {
  const names = needed.map(({ name }) => name);
  return (
    byPlainNames(columns, names) ??
    names.map((name) => {
      const column = columnNamed(columns, name);
      if (column) return column;
      throw new Refusal(
        `The model needs a column headed ${quote(name)}, and the data has none. ` +
          "Add it, or correct its heading.",
      );
    })
  );
}

/** A few new rows may well be equal in a column that varied, or the other way round. */
function matchByOrder(needed: readonly Needed[], columns: readonly Column[]): Column[] {
  const samePlaces = needed.flatMap(({ name }) => columnNamed(columns, name) ?? []);
  if (needed.some(({ role }) => role !== "number")) {
    if (samePlaces.length === needed.length) return samePlaces;
    throw new Refusal(
      `The model needs ${list(needed, ({ name }) => quote(name))}, and with categories or tags ` +
        "they cannot be matched by order. Give the data the header that the model was made with.",
    );
  }
  const numbers = columns.filter(isNumeric);
  const match = [
    numbers,
    numbers.filter(({ kind }) => kind === "number"),
    samePlaces.filter(({ hasNumbers }) => hasNumbers),
  ].find(({ length }) => length === needed.length);
  if (match) return match;
  throw new Refusal(
    `The model has ${count(needed.length, "column")} (${list(needed, ({ name }) => name)}), but the ` +
      `data has ${count(numbers.length, "column")} of numbers. Give the same columns, in the same order.`,
  );
}
