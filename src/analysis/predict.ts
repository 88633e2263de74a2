import { fromRows, type Matrix } from "../common/matrix";
import { runSteps, type Control, type Steps } from "../common/progress";
import { Refusal } from "../common/refusal";
import { count, list, quote } from "../common/wording";
import { clusterSizes, emptyAssignment, totalCost } from "../engine/assignment";
import { euclidean } from "../engine/euclidean";
import type { Cells, Hints } from "../table/cells";
import { columnNamed, findColumn } from "../table/column-reference";
import { describeColumns, type Column } from "../table/columns";
import type { Grid } from "../table/grid";
import { chooseLabel, type Layout } from "../table/layout";
import { perDataRow, readTable, type Table } from "../table/read-table";
import { findRows } from "../table/rows";
import { toScaledUnits } from "../table/scaling";
import { assignmentsOf, checkedGrid, type Assignments } from "./assignments";
import { readModel, type Model } from "./model";
import { readOptions, withDefaults, type Options, type Settings } from "./options";

export const PREDICT_OPTIONS = ["header", "label", "hiddenRows"] as const;

export type PredictOptions = Pick<Options, (typeof PREDICT_OPTIONS)[number]> &
  Control & { hints?: Hints };

export interface Prediction extends Assignments {
  /** From each data row to every centre, in scaled units; null for a row that was skipped. */
  distances: (number[] | null)[];
  sizes: number[];
  objective: number;
}

const ROWS_PER_STEP = 1_000;

/** Assigns each row to the nearest centre of a model, under the model's own scaling. */
export async function predict(
  model: Model,
  cells: Cells,
  { hints, signal, onProgress, ...options }: PredictOptions = {},
): Promise<Prediction> {
  const settings = withDefaults(readOptions(Object.entries(options), PREDICT_OPTIONS));
  const steps = predictionSteps(readModel(model), checkedGrid(cells, hints), settings);
  return runSteps(steps, { signal, onProgress });
}

function* predictionSteps(model: Model, grid: Grid, settings: Settings): Steps<Prediction> {
  yield { phase: "preparing", fraction: 0 };
  const layout = layoutFor(model, grid, settings);
  const table = readTable(grid, layout);
  const data = toScaledUnits(table.matrix, model.columns);
  const centres = fromRows(model.centres, data.columns);

  const assignment = emptyAssignment(data.rows);
  euclidean.nearestFinder(data, centres.rows)(centres, assignment);
  requireWithinReach(table, assignment.costs);
  const distances = yield* allDistances(data, centres);
  return {
    sizes: clusterSizes(assignment.labels, centres.rows),
    objective: totalCost(assignment.costs),
    ...assignmentsOf(grid, layout, table, assignment),
    distances: perDataRow(table, (row) => distances[row]),
  };
}

/** Dividing by a tiny deviation can carry a row past what a distance can hold. */
function requireWithinReach(table: Table, costs: Float64Array): void {
  const beyond = perDataRow(table, (row) => costs[row]).indexOf(Infinity);
  if (beyond < 0) return;
  throw new Refusal(
    `Row ${table.rowNumbers[beyond]} lies too far from the model's centres to be measured. ` +
      "Give it in the units of the data that the model was made from.",
  );
}

function* allDistances(data: Matrix, centres: Matrix): Steps<number[][]> {
  const { cost, distance } = euclidean;
  const labels = [...Array(centres.rows).keys()];
  const distances: number[][] = [];
  for (let row = 0; row < data.rows; row++) {
    distances.push(labels.map((label) => distance(cost(data, row, centres, label))));
    if (row % ROWS_PER_STEP === 0) yield { phase: "scoring", fraction: row / data.rows };
  }
  return distances;
}

/** Columns go by heading where the model and the cells both have headings, and else by order. */
function layoutFor(model: Model, grid: Grid, settings: Settings): Layout {
  const rows = findRows(grid, settings);
  const columns = describeColumns(grid, rows);
  if (rows.dataRows.length === 0) return { ...rows, columns, label: null, used: [] };

  const byHeading = model.hasHeadings && rows.headerRow !== null;
  const choice = settings.label.toLowerCase();
  const named = ["auto", "none"].includes(choice)
    ? null
    : findColumn(columns, settings.label, "label");
  const measures = columns.filter((column) => column !== named);
  const used = byHeading ? matchByHeading(model, columns) : matchByOrder(model, measures);
  const modelsLabel = choice === "auto" && columnNamed(columns, model.label ?? "");
  const label = modelsLabel || chooseLabel(grid, rows, columns, settings.label, used);
  if (byHeading) return { ...rows, columns, label, used };

  const pairs = list(
    [...used.entries()],
    ([j, { index }]) => `${grid.letters(index)} as ${quote(model.columns[j].name)}`,
  );
  const note = { code: "columns-by-order", message: `Matched the columns by order: ${pairs}.` };
  return { ...rows, columns, label, used, notes: [...rows.notes, note] };
}

function matchByHeading(model: Model, columns: readonly Column[]): Column[] {
  return model.columns.map(({ name }) => {
    const column = columnNamed(columns, name);
    if (column) return column;
    throw new Refusal(
      `The model needs a column headed ${quote(name)}, and the data has none. ` +
        "Add it, or correct its heading.",
    );
  });
}

function matchByOrder(model: Model, columns: readonly Column[]): Column[] {
  const numbers = columns.filter(({ kind }) => kind === "number");
  if (numbers.length === model.columns.length) return numbers;
  throw new Refusal(
    `The model has ${count(model.columns.length, "column")} ` +
      `(${list(model.columns, ({ name }) => name)}), but the data has ` +
      `${count(numbers.length, "column")} of numbers. Give the same columns, in the same order.`,
  );
}
