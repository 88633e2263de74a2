import type { Note } from "../../../common/notes";
import { throwIfCancelled, type Control } from "../../../common/progress";
import { chartLayout } from "../../../report/plan/chart-layout";
import { tableArea, type SheetPlan } from "../../../report/plan/sheet-plan";
import type { Area } from "../../../table/address";
import type { Namer } from "../../unique-names";
import { errorCode, rangeAt } from "../batch";
import { inRequests, type DrawCall, type OptionalCall } from "./draw-call";
import { addDropDowns, drawFrame, drawTable, fillsItsColumns, nameExcelTable } from "./draw-cells";
import { drawChart, type DrawnChart } from "./draw-chart";
import { finishChart, layOutChart } from "./draw-chart-look";

/** Applies the calls to the sheet, in one request. */
type Send = (calls: DrawCall[]) => Promise<void>;

const NOT_A_TABLE =
  "The assignments fill every row of the sheet, so they are plain cells. To filter them, click in " +
  "them and press Ctrl+T.";

/** In three passes, each of which needs Excel to have finished the one before. */
export async function drawSheet(
  plan: SheetPlan,
  nameTable: Namer,
  sendToExcel: Send,
  control: Control,
): Promise<Note[]> {
  const rows = plan.tables.reduce((total, table) => total + tableArea(table).rows, 0);
  let rowsDrawn = 0;
  const send: Send = async (calls) => {
    throwIfCancelled(control.signal);
    await sendToExcel(calls);
    for (const { rowsWritten = 0 } of calls) rowsDrawn += rowsWritten;
    control.onProgress?.({ phase: "writing", fraction: rows > 0 ? rowsDrawn / rows : 1 });
  };

  const charts = plan.charts.map(drawChart);
  const emptyCharts = charts.map(({ add }) => add);
  for (const request of inRequests(content(plan, emptyCharts))) await send(request);
  for (const request of inRequests(charts.flatMap(({ fill }) => fill))) await send(request);

  const refused: OptionalCall[] = [];
  for (const request of inRequests(optionalCalls(plan, charts, nameTable))) {
    refused.push(...(await refusedAmong(request, send)));
  }
  const messages = new Set(refused.flatMap(({ ifRefused }) => ifRefused ?? []));
  if (plan.tables.some(fillsItsColumns)) messages.add(NOT_A_TABLE);
  return [...messages].map((message) => ({ code: "not-drawn", message }));
}

function* content(plan: SheetPlan, emptyCharts: DrawCall[]): Generator<DrawCall> {
  yield* drawFrame(plan);
  for (const table of plan.tables) yield* drawTable(table);
  yield* emptyCharts;
}

function* optionalCalls(
  plan: SheetPlan,
  drawn: DrawnChart[],
  nameTable: Namer,
): Generator<OptionalCall> {
  const { tables, charts, columnWidths, frozen, printArea } = plan;
  for (const table of tables) {
    if (table.tableName && !fillsItsColumns(table))
      yield nameExcelTable(table, nameTable(table.tableName));
    yield* addDropDowns(table);
  }
  for (const [index, block] of charts.entries()) {
    yield* finishChart(block.chart, index);
    const layout = chartLayout(block, columnWidths);
    if (layout) yield layOutChart(layout, drawn[index].size(), index);
  }
  if (frozen) {
    const corner = { row: 0, column: 0, ...frozen };
    yield { apply: (sheet) => sheet.freezePanes.freezeAt(rangeAt(sheet, corner)) };
  }
  if (printArea) yield { apply: (sheet) => setUpPrinting(sheet, printArea) };
}

function setUpPrinting(sheet: Excel.Worksheet, area: Area): void {
  sheet.pageLayout.setPrintArea(rangeAt(sheet, area));
  sheet.pageLayout.orientation = "Landscape";
  // 0 stands for as many pages as it takes.
  sheet.pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 0 };
}

/** A refusal ends its request, so each half is then sent again until the refused stand alone. */
async function refusedAmong(request: OptionalCall[], send: Send): Promise<OptionalCall[]> {
  try {
    await send(request);
    return [];
  } catch (error) {
    if (!errorCode(error)) throw error;
    if (request.length === 1) return request;
  }
  const half = Math.ceil(request.length / 2);
  const first = await refusedAmong(request.slice(0, half), send);
  return [...first, ...(await refusedAmong(request.slice(half), send))];
}
