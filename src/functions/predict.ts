import type { Model } from "../analysis/model/model";
import { settingsForModel } from "../analysis/predict";
import { isRefusal } from "../common/message";
import { modelNamed } from "../jobs/saved-models";
import { isBlank, widthOf, type Cell, type Hints } from "../table/cells";
import { storedModels } from "../workbook/excel/stored-results";
import { cellsOf, readData, type Call, type Values } from "./arguments";
import { headingsForLoneRow, isHeaderOf, lacksValues } from "./lone-row";
import { modelOrName } from "./model-cells";
import { clusterSpill, shown, type Spill } from "./spill";

export async function predict(
  call: Call,
  [newData, modelCells]: [newData: Values, model: Values],
): Promise<Spill> {
  const given = modelOrName(cellsOf(modelCells));
  const { model, cells, hints } = await call.inTurn(async () => ({
    model: typeof given === "string" ? modelNamed(await storedModels(), given) : given,
    ...(await readData(call, newData)),
  }));
  const { transpose } = model.reading;
  const isLone =
    (transpose ? widthOf(cells) : cells.length) === 1 && !isHeaderOf(model, cells.flat());
  if (isLone) return [[await clusterOfOne(call, model, cells.flat(), hints)]];
  const subject = { cells, hints, settings: settingsForModel(model, {}) };
  // It takes no search, so there is little to gain by keeping it.
  const ask = call.analyst.unshared(subject, call.signal);
  return clusterSpill(subject, await ask("placeRows", { model }));
}

/** It is given a header, since with nothing to compare it with, 2019, 2024 would pass for one. */
async function clusterOfOne(
  { analyst, signal }: Call,
  model: Model,
  values: Cell[],
  { origin = { row: 0, column: 0 }, numberFormats, decimalSeparator }: Hints,
): Promise<Spill[0][0]> {
  if (values.every(isBlank)) return "";
  const { transpose } = model.reading;
  const headings = headingsForLoneRow(model, values, transpose ? {} : { numberFormats });
  const [cells, place] = transpose
    ? [
        values.map((value, at) => [headings[at], value]),
        { origin: { ...origin, column: origin.column - 1 } },
      ]
    : [[headings, values], { origin: { ...origin, row: origin.row - 1 }, numberFormats }];
  const settings = settingsForModel(model, { header: true, label: "none" });
  const ask = analyst.unshared({ cells, hints: { ...place, decimalSeparator }, settings }, signal);
  try {
    const { clusters } = await ask("placeRows", { model: { ...model, hasHeadings: true } });
    return shown(clusters[0]);
  } catch (error) {
    // A table with no usable row is refused, but this is one row of many.
    if (isRefusal(error) && lacksValues(model, values, headings)) return "";
    throw error;
  }
}
