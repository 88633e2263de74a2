import { fromRows, LARGEST_VALUE, rowOf, type Matrix } from "../common/matrix";
import { Refusal, say } from "../common/message";
import { published, type Note } from "../common/notes";
import { partOf, runSteps, type Control, type Steps } from "../common/progress";
import { capitalised } from "../common/wording";
import { clusterSizes, total, type Assignment } from "../engine/assignment";
import { costsAt, type Geometry } from "../engine/geometry/geometry";
import { CUSTOM, geometryFor, type Metric } from "../engine/geometry/metric";
import type { Labelling } from "../engine/labelling";
import { assignInSteps } from "../engine/new-rows/rules";
import { asRead, type AsRead } from "../table/as-read";
import type { Cells, Hints } from "../table/cells";
import { originNames } from "../table/features/features";
import { createGrid, nameRows, type Grid } from "../table/grid";
import type { Layout } from "../table/layout";
import { findGroupedShape } from "../table/lines/group-lines";
import { ordersOf } from "../table/ordered/order";
import { perDataRow, readTable, type Table } from "../table/read-table";
import { toScaledUnits, type Scaling } from "../table/scaling/scaling";
import { assignmentsOf, noiseAmong, type Assignments } from "./fit/assignments";
import { groupingIn, holdsCustomers, periodNotes } from "./lines/model-lines";
import { readModel, ruleOf, type Model, type SavedModel } from "./model/model";
import { layoutFor } from "./model/model-layout";
import { flatRowNotes } from "./notes/data-notes";
import {
  farRowNotes,
  landmarkNote,
  repeatedHeadingNotes,
  strayCodeNotes,
} from "./notes/new-row-notes";
import { optionsWith, type ChosenOptions, type Options, type Settings } from "./options/options";
import { readOptions, withDefaults } from "./options/read";
import { newRowCaveatOf } from "./options/stored";
import { requireDegrees, requireLogarithms } from "./prepare/prepare";
import { cellNamer, checkedCells, preparing, type RunInput } from "./prepare/prepare-table";

export const PREDICT_OPTIONS = [
  ...optionsWith("group", "reading"),
  "missing" as const,
  "asOf" as const,
];

export type PredictOptions = Pick<Options, (typeof PREDICT_OPTIONS)[number]> &
  Control & { hints?: Hints };

export interface Prediction extends Assignments {
  /** From each data row to every centre, in scaled units; null for a row that was skipped. */
  distances: (number[] | null)[];
  /** Whether a data row is far from every cluster; null if it was skipped, or the model cannot tell. */
  isFar: (boolean | null)[];
  /** Only of a model that gives them: for each data row, how likely it is to belong to each cluster. */
  probabilities?: (number[] | null)[];
  /** These two have one entry per cluster. */
  names: string[];
  sizes: number[];
  /** Only where some rows are noise. */
  noiseRows?: number;
  /** The total cost of the rows. */
  objective: number;
}

export interface AssignedRows extends Prediction {
  asRead: AsRead;
}

const ROWS_PER_STEP = 1_000;

/** Assigns each row to a cluster of a model, under the model's own scaling. */
export async function predict(
  saved: SavedModel,
  cells: Cells,
  { hints, signal, onProgress, ...options }: PredictOptions = {},
): Promise<Prediction> {
  const chosen = readOptions(Object.entries(options), PREDICT_OPTIONS);
  const model = readModel(saved);
  const settings = settingsForModel(model, chosen);
  const steps = assignRows({ cells: checkedCells(cells), hints, settings, model });
  const { asRead: _unused, ...prediction } = await runSteps(steps, { signal, onProgress });
  return published(prediction);
}

export function settingsForModel(model: Model, chosen: ChosenOptions): Settings {
  if (chosen.asOf && !groupingIn(model).dateColumn) {
    throw new Refusal(
      say`{asOf is ${chosen.asOf}}, but the model was not made from order lines with dates. Leave it out.`,
    );
  }
  return withDefaults({ ...model.reading, ...chosen });
}

export function* assignRows(run: RunInput & { model: Model }): Steps<AssignedRows> {
  const { cells, hints, settings, model } = run;
  yield { phase: "preparing", fraction: 0 };
  const finding = findGroupedShape(createGrid(cells, hints), {
    ...settings,
    ...(!holdsCustomers(model, cells) && groupingIn(model)),
    expected: originNames(model.columns),
    columns: originNames(model.columns),
    knownOrders: ordersOf(model.columns),
  });
  const layout = layoutFor(model, yield* preparing([0, 1], finding), settings);
  const { table, data, centres, geometry, assignment } = yield* partOf(
    "scoring",
    [0, 0.5],
    assignToModel(model, layout, settings),
  );
  const distances = yield* partOf("scoring", [0.5, 1], allDistances(data, centres, geometry));
  const [{ farBeyond }, { memberships }] = [model, assignment];
  const isFar = distances.map(
    (own) => farBeyond?.every((limit, label) => own[label] > limit) ?? null,
  );
  const farRows = table.gridRows.filter((_, row) => isFar[row]);
  const sizes = clusterSizes(assignment.labels, centres.rows);
  return {
    asRead: asRead(layout),
    names: model.names,
    sizes,
    ...noiseAmong(assignment.labels, sizes),
    objective: total(assignment.costs),
    ...assignmentsOf(layout, table, assignment.labels, (row) =>
      geometry.distance(assignment.costs[row]),
    ),
    distances: perDataRow(table, (row) => distances[row]),
    isFar: perDataRow(table, (row) => isFar[row]),
    ...(memberships && { probabilities: perDataRow(table, (row) => [...rowOf(memberships, row)]) }),
    notes: [
      ...periodNotes(model, layout),
      ...farRowNotes(layout.grid, farRows),
      ...repeatedHeadingNotes(layout),
      ...strayCodeNotes(model, layout, table),
      ...flatRowNotes(layout.grid, table, { scaling: model, metric: metricIn(model), geometry }),
      ...ruleNotes(model),
      ...table.notes,
    ],
  };
}

interface Assigned {
  table: Table;
  /** These two in the model's scaled units. */
  data: Matrix;
  centres: Matrix;
  geometry: Geometry;
  assignment: Assignment & Labelling;
}

/** The layout's inputs are the model's columns, in their order. */
export function* assignToModel(model: Model, layout: Layout, settings: Settings): Steps<Assigned> {
  const { missing, mostGaps } = settings;
  const table = readTable(layout, { missing, mostGaps, features: model.columns });
  const [metric, nameCell] = [metricIn(model), cellNamer(layout, table)];
  requireLogarithms(table.matrix, model.columns, nameCell);
  requireDegrees(table.matrix, metric, nameCell);
  const data = toScaledUnits(table.matrix, scalingFor(model, settings));
  requireWithinReach(layout.grid, table, data);
  const centres = fromRows(model.centres, data.columns);
  const geometry = geometryFor({ source: data }, metric);
  const assignment = yield* assignInSteps({ data, centres, geometry }, ruleOf(model));
  return { table, data, centres, geometry, assignment };
}

function ruleNotes(model: Model): Note[] {
  const rule = ruleOf(model);
  if (rule.kind === "landmarks") return [landmarkNote(rule)];
  const own = newRowCaveatOf(model);
  if (!own) return [];
  const message = `Each row went to the nearest centroid. ${own}, so even its own rows may fall differently here.`;
  return [{ code: "nearest-centre", message }];
}

function metricIn({ metric: kind, columnWeights, latitudeAt }: Model): Metric {
  if (kind !== CUSTOM) return { kind, columnWeights, latitudeAt };
  throw new Refusal(
    say`The model was made with a function as its {metric}, which a model cannot hold. Measure new
    rows against its centres with that function, or use a named {metric}.`,
  );
}

/** Gaps are filled with the means of the fitted rows, never with those of the new ones. */
function scalingFor({ scale, columns }: Model, { missing }: Settings): Scaling {
  if (missing !== "mean")
    return { scale, columns: columns.map(({ fill: _unused, ...rest }) => rest) };
  if (columns.every(({ fill }) => fill !== undefined)) return { scale, columns };
  throw new Refusal(
    say`{missing is mean}, but the model holds no means to fill in. Make it again with {missing=mean}, or set {missing to partial}.`,
  );
}

/** Dividing by a tiny deviation can carry a row past what a distance can hold. */
function requireWithinReach(grid: Grid, { gridRows }: Table, { values, columns }: Matrix): void {
  const beyond = Math.floor(values.findIndex((value) => Math.abs(value) > LARGEST_VALUE) / columns);
  if (beyond < 0) return;
  throw new Refusal(
    `${capitalised(nameRows(grid, [gridRows[beyond]]))} lies too far from the model's centres to ` +
      "be measured. Give it in the units of the data that the model was made from.",
  );
}

export function* allDistances(
  data: Matrix,
  centres: Matrix,
  geometry: Geometry,
): Steps<number[][]> {
  const costAt = costsAt(geometry, data, centres);
  const labels = [...Array(centres.rows).keys()];
  const distances: number[][] = [];
  for (let row = 0; row < data.rows; row++) {
    distances.push(labels.map((label) => geometry.distance(costAt(row, label))));
    if (row % ROWS_PER_STEP === 0) yield { phase: "scoring", fraction: row / data.rows };
  }
  return distances;
}
