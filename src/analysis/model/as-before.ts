// Reading today's table as an earlier run read its own, where that takes a look at the cells.
import { isRefusal, Refusal } from "../../common/message";
import type { Note } from "../../common/notes";
import { sum } from "../../common/numbers";
import { atOnce, type Passes, type Steps } from "../../common/progress";
import { quote } from "../../common/wording";
import { distanceOf } from "../../engine/geometry/metric";
import { cellAt } from "../../table/cell-store";
import { isBlank } from "../../table/cells";
import { byPlainNames, columnNamed, placeOf } from "../../table/columns/column-reference";
import { originNames } from "../../table/features/features";
import { withRoles } from "../../table/find-layout";
import { createGrid, type Grid } from "../../table/grid";
import type { Shape } from "../../table/layout";
import { findGroupedShape } from "../../table/lines/group-lines";
import { nameKey, unquote } from "../../table/names";
import { withOrders, wordColumns } from "../../table/ordered/with-orders";
import { conflictsIn } from "../options/conflicts";
import { optionText, type ChosenOptions, type Settings } from "../options/options";
import { readOptions } from "../options/read";
import { asReference, optionsToRepeat } from "../options/stored";
import {
  prepareReading,
  preparing,
  type PreparedTable,
  type RunInput,
} from "../prepare/prepare-table";
import { readModel, type Model } from "./model";
import type { Previous } from "./previous";

export function* prepareAsBefore(run: RunInput, previous: Previous): Steps<PreparedTable> {
  const model = readModel(previous.model);
  const prepare = (settings: Settings): Steps<PreparedTable> =>
    prepareFor(model, { ...run, settings });
  const { rowLabels } = previous;
  const numbered = rowLabels && withRowNumbers(model, run.settings);
  // Rows' numbers still hold if they give the very same rows, in the same order.
  if (numbered) {
    try {
      const same = yield* prepare(numbered);
      const { rowLabels: today, skipReasons } = same.table;
      const isSame =
        today.length === rowLabels.length && today.every((one, at) => one === rowLabels[at]);
      if (isSame && (numbered.startRows ?? []).every((row) => skipReasons[row - 1] === null))
        return same;
    } catch (error) {
      if (!isRefusal(error)) throw error;
    }
  }
  return yield* prepare(run.settings);
}

/** Null if there are none to try. Nothing is known of the rows that `skipRows` left out, so it is never tried. */
function withRowNumbers(model: Model, settings: Settings): Settings | null {
  const { headerRow, keepRows, startRows } = readOptions(Object.entries(model.options));
  const canStart =
    startRows &&
    startRows.length <= Number(settings.k) &&
    conflictsIn({ ...settings, startRows }).length === 0;
  const unset = Object.entries({
    headerRow,
    keepRows,
    startRows: canStart ? startRows : undefined,
  }).filter(
    ([name, value]) => value !== undefined && settings[name as keyof Settings] === undefined,
  );
  return unset.length > 0 ? { ...settings, ...Object.fromEntries(unset) } : null;
}

function* prepareFor(model: Model, run: RunInput): Steps<PreparedTable> {
  yield { phase: "preparing", fraction: 0 };
  const grid = createGrid(run.cells, run.hints);
  const earlier = optionsToRepeat(model);
  const { shape, shortHeader } = yield* preparing([0, 0.4], shapeFor(model, grid, run.settings));
  const settings = {
    ...run.settings,
    shortHeader,
    label: labelFor(model, earlier, shape, run.settings),
    ignore: ignoredAmong(shape, earlier, run.settings),
  };
  requireColumns(model, earlier, shape, settings);
  const choices = { ...settings, seeksCoordinates: distanceOf(settings.metric).isGeographic };
  const layout = withRoles(withEarlierOrders(model, earlier, shape, settings), choices);
  return yield* prepareReading({ layout, settings });
}

/** A column keeps its own order, though today's answers might fit another of the model's too. */
function withEarlierOrders(
  model: Model,
  earlier: ChosenOptions,
  shape: Shape,
  settings: Settings,
): Shape {
  const { order, missingCodes } = settings;
  if (!order || optionText("order", order) !== optionText("order", earlier.order ?? []))
    return shape;
  const counted = [...shape.columns.filter((one) => one.order), ...wordColumns(shape, settings)];
  return withOrders(
    shape,
    counted,
    missingCodes,
    ({ name }) => model.columns.find((column) => nameKey(column.name) === nameKey(name))?.order,
  );
}

const AS_IT_STANDS: Note = {
  code: "short-header",
  message:
    "The header seems to be one cell short, as R writes it, but the earlier run left the headings in " +
    "place, and so did this one. If they belong one column to the right, cluster the table afresh.",
};

type Shaped = Pick<Settings, "shortHeader"> & { shape: Shape };

/** A heading must stand for the column that it stood for then, whether or not the header is short. */
function* shapeFor(model: Model, grid: Grid, settings: Settings): Passes<Shaped> {
  const expected = originNames(model.columns);
  const shape = yield* findGroupedShape(grid, { ...settings, expected });
  const reshaped = (shortHeader: Settings["shortHeader"], ...notes: Note[]): Shaped => {
    const other = atOnce(findGroupedShape(grid, { ...settings, expected, shortHeader }));
    return { shortHeader, shape: { ...other, notes: [...other.notes, ...notes] } };
  };
  const { shortHeader } = settings;
  if (
    shortHeader === true &&
    model.options.shortHeader === true &&
    headsLastColumn(shape.grouping?.lines ?? shape)
  )
    return reshaped("auto");
  if (shortHeader !== "auto") return { shape, shortHeader };

  const wasShort = model.hasShortHeader ?? model.options.shortHeader === true;
  const mayBeShort = shape.notes.some(({ code }) => code === "short-header");
  if (wasShort && mayBeShort && !shape.hasShortHeader) return reshaped(true);
  if (!wasShort && shape.hasShortHeader && hasPlainNames(model, shape))
    return reshaped(false, AS_IT_STANDS);
  return { shape, shortHeader };
}

function headsLastColumn({ grid, columns, headingRows }: Shape): boolean {
  const last = columns.filter(({ kind }) => kind !== "empty").at(-1);
  return headingRows.some((row) => last && !isBlank(cellAt(grid.cells, row, last.index)));
}

/** Releases took such a header as it stands. Where the names fit either way, the values tell which. */
function hasPlainNames(model: Model, { grid, columns, dataRows }: Shape): boolean {
  if (!model.hasHeadings) return false;
  const isCorner = nameKey(model.label ?? "") === nameKey(columns[0].plainName);
  if (isCorner || byPlainNames(columns, originNames(model.columns))) return true;
  const mean = (values: number[]): number => sum(values) / values.length;
  const votes = model.columns.map(({ name, source }, j) => {
    const then = mean(model.centroids.map((centroid) => centroid[j]));
    const [moved, plain] = (["name", "plainName"] as const).map((way) => {
      const column = columns.find((one) => nameKey(one[way]) === nameKey(name));
      const values = column ? dataRows.map((row) => grid.parsed[column.index].numbers[row]) : [];
      return Math.abs(mean(values.filter(Number.isFinite)) - then);
    });
    if (source || Number.isNaN(plain)) return 0;
    return Number.isNaN(moved) ? 1 : Math.sign(moved - plain);
  });
  return sum(votes) > 0;
}

/** Rows can be followed only by the label that they had, whichever column would be taken today. */
function labelFor(
  model: Model,
  earlier: ChosenOptions,
  { columns }: Shape,
  { label }: Settings,
): string {
  const isGiven = label.toLowerCase() !== "auto" && label !== earlier.label;
  if (isGiven || model.label === null) return label;
  const column = columnNamed(columns, model.label);
  return column ? asReference(column.name) : "auto";
}

/** A column that the model ignored need not be there today. */
function ignoredAmong(
  { columns }: Shape,
  earlier: ChosenOptions,
  { ignore }: Settings,
): Settings["ignore"] {
  const isThere = (name: string): boolean =>
    columns.some((column) => placeOf(column) === name) ||
    columnNamed(columns, unquote(name)) !== undefined;
  return ignore?.filter((name) => !earlier.ignore?.includes(name) || isThere(name));
}

/** A missing column is refused as it is in assigning rows, and not by an option that nobody typed. */
function requireColumns(
  model: Model,
  earlier: ChosenOptions,
  { columns, dataRows }: Shape,
  settings: Settings,
): void {
  if (dataRows.length === 0 || !model.hasHeadings) return;
  for (const name of [
    "columns",
    "categories",
    "tokens",
    "weights",
    "load",
    "pinned",
    "value",
    "outcome",
  ] as const) {
    const [then, now] = [earlier[name], settings[name]];
    if (!then || !now || optionText(name, then) !== optionText(name, now)) continue;
    const headings = [then as string | string[]]
      .flat()
      .filter((one) => !/^#\d+$/.test(one))
      .map(unquote);
    const missing = headings.find((heading) => !columnNamed(columns, heading));
    if (missing === undefined) continue;
    throw new Refusal(
      `The model needs a column headed ${quote(missing)}, and the data has none. Add it, or correct its heading.`,
    );
  }
}
