import { chartLayout } from "../../../report/plan/chart-layout";
import type { Printing, SheetPlan } from "../../../report/plan/sheet-plan";
import type { Surroundings } from "../../planned-sheets";
import { errorCode, rangeAt } from "../batch";
import { callsFor, inRequests, type DrawCall, type OptionalCall } from "./draw-call";
import {
  addDropDowns,
  addLink,
  drawFrame,
  drawTable,
  fillsItsColumns,
  nameExcelTable,
} from "./draw-cells";
import { drawChart, type DrawnChart } from "./draw-chart";
import { finishChart, layOutChart } from "./draw-chart-look";

/** Applies the calls to the sheet, in one request. */
type Send = (calls: DrawCall[]) => Promise<void>;

const NOT_A_TABLE =
  "The assignments fill every row of the sheet, so they are plain cells. To filter them, click in " +
  "them and press Ctrl+T.";

/** In three passes, each of which needs Excel to have finished the one before. Gives what was not drawn. */
export async function drawSheet(
  plan: SheetPlan,
  surroundings: Surroundings,
  send: Send,
): Promise<Set<string>> {
  const charts = plan.charts.map((block, index) => drawChart(block, index, surroundings.dataSheet));
  const emptyCharts = charts.map(({ add }) => add);
  for (const request of inRequests(content(plan, emptyCharts))) await send(request);
  for (const request of inRequests(charts.flatMap(({ fill }) => fill))) await send(request);

  const refused: OptionalCall[] = [];
  for (const request of inRequests(optionalCalls(plan, charts, surroundings))) {
    refused.push(...(await refusedAmong(request, send)));
  }
  const messages = new Set(refused.flatMap(({ ifRefused }) => ifRefused ?? []));
  if (plan.tables.some(fillsItsColumns)) messages.add(NOT_A_TABLE);
  return messages;
}

function* content(plan: SheetPlan, emptyCharts: DrawCall[]): Generator<DrawCall> {
  yield* drawFrame(plan);
  for (const table of plan.tables) yield* drawTable(table);
  yield* emptyCharts;
}

function* optionalCalls(
  plan: SheetPlan,
  drawn: DrawnChart[],
  { nameTable, targets }: Surroundings,
): Generator<OptionalCall> {
  const { texts, tables, charts, columnWidths, frozen, print } = plan;
  for (const table of tables) {
    if (table.tableName && !fillsItsColumns(table))
      yield nameExcelTable(table, nameTable(table.tableName));
    yield* addDropDowns(table);
  }
  for (const [index, block] of charts.entries()) {
    yield* finishChart(block.chart, index);
    const size = drawn[index].size();
    const layout = chartLayout(block, columnWidths, size);
    if (layout) yield layOutChart(layout, size, index);
  }
  if (frozen) {
    const corner = { row: 0, column: 0, ...frozen };
    yield { apply: (sheet) => sheet.freezePanes.freezeAt(rangeAt(sheet, corner)) };
  }
  for (const text of texts) {
    const target = text.style === "link" && targets.get(text.text);
    if (target) yield addLink(text, target);
  }
  if (!print) return;
  yield { apply: (sheet) => setUpPrinting(sheet, print) };
  yield* callsFor(print.breaks, (sheet, row) =>
    sheet.horizontalPageBreaks.add(sheet.getCell(row, 0)),
  );
}

function setUpPrinting(sheet: Excel.Worksheet, { area, orientation, isOnePage }: Printing): void {
  sheet.pageLayout.setPrintArea(rangeAt(sheet, area));
  sheet.pageLayout.orientation = orientation === "portrait" ? "Portrait" : "Landscape";
  // 0 stands for as many pages as it takes.
  sheet.pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: isOnePage ? 1 : 0 };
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
