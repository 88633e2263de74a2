import { DEEPEST_HEADER, holdsCustomers, isOfLines } from "../analysis/lines/model-lines";
import type { Model } from "../analysis/model/model";
import type { Settings } from "../analysis/options/options";
import { PREDICT_OPTIONS, settingsForModel } from "../analysis/predict";
import { isRefusal, Refusal } from "../common/message";
import { quote } from "../common/wording";
import { modelNamed } from "../jobs/saved-models";
import { nameColumn } from "../report/tables/main";
import { widthOf } from "../table/cell-store";
import { isBlank, type Cell, type Cells } from "../table/cells";
import { cellKey, nameKey } from "../table/names";
import { readArgument, readRowsAbove, readTableHeadings } from "../workbook/excel/formula-argument";
import { storedModels } from "../workbook/excel/stored-results";
import type { Answer } from "../workers/questions";
import type { Subject } from "../workers/shared/shared-analyst";
import { cellsOf, formulaOptions, readOptionCells, type Call, type Values } from "./arguments";
import { headingsForLoneRow, isHeaderOf, lacksValues } from "./lone-row";
import { modelOrName } from "./model-cells";
import { clusterNumbers, columnSpill, shown, type RowColumn, type Spill } from "./spill";

/** What Excel heads a table with that was made without headings, in its commonest languages. */
const STOCK_HEADING = /^(Column|Spalte|Colonne|Columna|Colonna|Coluna|Kolom|Kolumn|列) ?\d+$/;

type PredictArguments = [newData: Values, model: Values, options: Values];
/** What a formula shows of the rows that it has placed. */
type Showing = (placed: Answer<"placeRows">) => RowColumn;

export function predict(call: Call, args: PredictArguments): Promise<Spill> {
  return place(call, args, clusterNumbers);
}

export function predictNames(call: Call, args: PredictArguments): Promise<Spill> {
  return place(call, args, nameColumn);
}

async function place(
  call: Call,
  [newData, modelCells, optionCells]: PredictArguments,
  showing: Showing,
): Promise<Spill> {
  const given = modelOrName(cellsOf(modelCells));
  const options = formulaOptions(await readOptionCells(call, optionCells), PREDICT_OPTIONS);
  const model = typeof given === "string" ? await savedModel(call, given) : given;
  const settings = settingsForModel(model, options);
  const { headings, ...data } = await readNewData(call, cellsOf(newData), model, settings);

  const subject = { ...data, settings };
  const isLone = (settings.transpose ? widthOf(data.cells) : data.cells.length) === 1;
  if (isLone && !isHeaderOf(model, data.cells.flat()))
    return [[await clusterOfOne(call, model, subject, headings, showing)]];
  const whole = headings ? under(headings, subject) : subject;
  // It takes no search, so there is little to gain by keeping it.
  const placements = await call.analyst.unshared(whole, call.signal)("placeRows", { model });
  return columnSpill(whole, placements, showing(placements)).slice(headings ? 1 : 0);
}

/** The formulas of a burst load the models once, and parse each once. */
async function savedModel({ bursts, signal }: Call, name: string): Promise<Model> {
  const { stored, parsed } = await bursts.share("models", null, signal, async () => ({
    stored: await storedModels(),
    parsed: new Map<string, Model>(),
  }));
  const model = parsed.get(name) ?? modelNamed(stored, name);
  parsed.set(name, model);
  return model;
}

/** `headings` are those of the Excel table that the cells stand in, if they have none of their own. */
async function readNewData(
  call: Call,
  values: Cells,
  model: Model,
  { header, headerRow, transpose }: Settings,
): Promise<Omit<Subject, "settings"> & { headings: Cell[] | null }> {
  const [address] = call.addresses;
  const hasHeader = values.slice(0, DEEPEST_HEADER).some((row) => isHeaderOf(model, row));
  const seeksHeadings =
    model.hasHeadings && !hasHeader && !transpose && header === "auto" && !headerRow;
  // Under its heading, a date is the same number whether or not it is known as one.
  const datesMatter = !hasHeader || isOfLines(model) || model.columns.some(({ source }) => source);
  const [data, headings] = await Promise.all([
    readArgument(call, values, address, { datesMatter }),
    seeksHeadings ? readTableHeadings(call, values, address) : null,
  ]);
  if (seeksHeadings && !headings) await requireModelsOrder(call, values, model);
  const areStock = headings?.every((one) => one === null || STOCK_HEADING.test(String(one)));
  return {
    ...data,
    headings: headings && areStock && !isHeaderOf(model, headings) ? null : headings,
  };
}

/** Headings above a plain range may be another list's, so they can stop a match by order, but make none. */
async function requireModelsOrder(call: Call, values: Cells, { columns }: Model): Promise<void> {
  const names = columns.filter(({ source }) => !source).map(({ name }) => name);
  if (names.length < 2) return;
  const keys = names.map(nameKey);
  const rows = await readRowsAbove(call, values, call.addresses[0], DEEPEST_HEADER);
  for (const { number, cells } of rows) {
    const order = [...new Set(cells.map(cellKey))]
      .map((key) => keys.indexOf(key))
      .filter((j) => j >= 0);
    if (order.length < 2) continue;
    const early = order.findIndex((j, at) => j > order[at + 1]);
    if (early < 0) return;
    throw new Refusal(
      "Give the rows with their header, or make them an Excel table. Without one they go by order, " +
        `but row ${number} has ${quote(names[order[early]])} before ${quote(names[order[early + 1]])}, ` +
        'unlike the model. If that is not their header, add "header=false".',
    );
  }
}

/** As though the headings stood just above the cells. */
function under(headings: Cell[], { cells, hints, settings }: Subject): Subject {
  const { origin = { row: 0, column: 0 }, totalRows, dateCells } = hints;
  return {
    cells: [headings, ...cells],
    hints: {
      ...hints,
      origin: { ...origin, row: origin.row - 1 },
      startsWithHeader: true,
      totalRows: totalRows?.map((row) => row + 1),
      dateCells: dateCells?.map((cell) => ({ ...cell, row: cell.row + 1 })),
    },
    settings,
  };
}

/** It is given a header, since with nothing to compare it with, 2019, 2024 would pass for one. */
async function clusterOfOne(
  { analyst, signal }: Call,
  model: Model,
  { cells, hints, settings }: Subject,
  tableHeadings: Cell[] | null,
  showing: Showing,
): Promise<Spill[0][0]> {
  const { origin = { row: 0, column: 0 }, decimalSeparator, totalRows } = hints;
  const { transpose } = settings;
  const values = cells.flat();
  if (values.every(isBlank) || (!transpose && totalRows?.length)) return "";
  if (isOfLines(model) && !holdsCustomers(model, [tableHeadings ?? []])) {
    throw new Refusal(
      "The model was made from order lines, and one line does not tell a customer's cluster. " +
        "Give all the lines, with their header, in one formula.",
    );
  }

  const headings = tableHeadings ?? headingsForLoneRow(model, values, transpose ? {} : hints);
  const headed = { ...settings, header: true, label: "none" };
  const subject = transpose
    ? {
        cells: values.map((value, at) => [headings[at], value]),
        hints: { origin: { ...origin, column: origin.column - 1 }, decimalSeparator },
        settings: headed,
      }
    : under(headings, { cells, hints, settings: headed });
  try {
    const ask = analyst.unshared(subject, signal);
    const placed = await ask("placeRows", { model: { ...model, hasHeadings: true } });
    return shown(showing(placed).values[0]);
  } catch (error) {
    // A table with no usable row is refused, but this is one row of many.
    if (isRefusal(error) && lacksValues(model, settings, [headings, values])) return "";
    throw error;
  }
}
